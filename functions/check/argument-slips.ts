import { inEveryLanguage, inLanguage, type ArgumentSpec, type Text } from "../formula";
import { withArgument, type Calculation, type Slip } from "./slip";

type Values = Record<string, unknown>;

/** A quantity among the arguments: one number, a list of them, or a column of a table. */
interface Quantity {
  readonly label: Text;
  /** Quantities of one group can be swapped: the lone numbers, or the columns of one table. */
  readonly group?: string;
  readonly key: string;
  /** The records that hold it under `key`. */
  holders(values: Values): Values[];
}

const isNumeric = ({ kind }: ArgumentSpec): boolean => kind === "quantity" || kind === "either";

function quantitiesOf({ formula }: Calculation): Quantity[] {
  return Object.entries(formula.args).flatMap(([key, { spec }]): Quantity[] => {
    const { label, columns = {} } = spec;
    if (isNumeric(spec)) return [{ label, key, group: "", holders: (values) => [values] }];
    if (spec.kind === "list") return [{ label, key, holders: (values) => [values] }];
    return Object.entries(columns)
      .filter(([, column]) => isNumeric(column))
      .map(([name, column]) => ({
        ...{ label: column.label, key: name, group: key },
        holders: (values) => (Array.isArray(values[key]) ? (values[key] as Values[]) : []),
      }));
  });
}

function scaled(value: unknown, factor: number): unknown {
  if (typeof value === "number") return value * factor;
  if (Array.isArray(value)) return value.map((part) => scaled(part, factor));
  const isAligned = typeof value === "object" && value !== null && "cells" in value;
  return isAligned ? { ...value, cells: scaled(value.cells, factor) } : value;
}

const FACTORS = [
  { size: 1000, as: { en: "kilo, or mm for m", es: "kilo, o mm por m", pt: "quilo, ou mm por m" } },
  {
    size: 100,
    as: {
      en: "per cent for a fraction",
      es: "por ciento por fracción",
      pt: "percentagem por fração",
    },
  },
  {
    size: 3.6,
    as: {
      en: "m³/h and L/s, or MJ and kWh",
      es: "m³/h y L/s, o MJ y kWh",
      pt: "m³/h e L/s, ou MJ e kWh",
    },
  },
  { size: 3600, as: { en: "hours and seconds", es: "horas y segundos", pt: "horas e segundos" } },
];
const A_UNIT = { en: "a unit", es: "una unidad", pt: "uma unidade" };
const THE_FIGURE = { en: "your figure", es: "su cifra", pt: "o seu valor" };

export function* unitSlips(calculation: Calculation): Generator<Slip> {
  for (const quantity of [undefined, ...quantitiesOf(calculation)]) {
    for (const { size, as } of FACTORS) {
      for (const [sign, factor] of [
        ["×", size],
        ["÷", 1 / size],
      ] as const) {
        const words = inEveryLanguage(
          (l) =>
            `${A_UNIT[l]}: ${inLanguage(quantity?.label ?? THE_FIGURE, l)} ${sign} ${size} (${as[l]})`,
        );
        const tamper = (values: Values): void =>
          quantity
            ?.holders(values)
            .forEach((holder) => (holder[quantity.key] = scaled(holder[quantity.key], factor)));
        yield quantity ? { kind: "unit", words, tamper } : { kind: "unit", words, factor };
      }
    }
  }
}

const SWAPPED = {
  en: "two values swapped",
  es: "dos valores intercambiados",
  pt: "dois valores trocados",
};

export function* swaps(calculation: Calculation): Generator<Slip> {
  const quantities = quantitiesOf(calculation).filter(({ group }) => group !== undefined);
  for (const [index, first] of quantities.entries()) {
    for (const second of quantities.slice(index + 1).filter(({ group }) => group === first.group)) {
      yield {
        kind: "swap",
        words: inEveryLanguage(
          (l) => `${SWAPPED[l]}: ${inLanguage(first.label, l)} ↔ ${inLanguage(second.label, l)}`,
        ),
        tamper(values) {
          for (const holder of first.holders(values)) {
            const [a, b] = [holder[first.key], holder[second.key]];
            if (typeof a === "number" && typeof b === "number")
              [holder[first.key], holder[second.key]] = [b, a];
          }
        },
      };
    }
  }
}

const OTHER_EDITION = { en: "the other edition", es: "la otra edición", pt: "a outra edição" };
const OTHER_ROW = {
  en: "another row of the table",
  es: "otra fila de la tabla",
  pt: "outra linha da tabela",
};
/** Of a longer list, only the neighbours are tried. */
const MOST_ALL_TRIED = 9;

/** Another keyword in one argument: the other edition, or the row beside the right one. */
export function* keywordSlips(
  { formula, cells }: Calculation,
  kind: "edition" | "row",
): Generator<Slip> {
  for (const [index, [name, { spec }]] of Object.entries(formula.args).entries()) {
    const { choices = [], label, storedForm } = spec;
    if (spec.isRange || /edition/i.test(name) !== (kind === "edition")) continue;
    const spelt = (raw: unknown): unknown => storedForm?.(String([raw].flat(2)[0]), "en");
    const chosen = choices.findIndex(
      ({ key }) => spelt(key) === spelt(cells[index] ?? spec.default),
    );
    for (const [at, choice] of choices.entries()) {
      if (at === chosen || (choices.length > MOST_ALL_TRIED && Math.abs(at - chosen) > 1)) continue;
      const lead = kind === "edition" ? OTHER_EDITION : OTHER_ROW;
      yield {
        kind,
        words: inEveryLanguage(
          (l) => `${lead[l]}: ${inLanguage(label, l)} = ${inLanguage(choice.label, l)}`,
        ),
        cells: withArgument(cells, index, choice.key),
      };
    }
  }
}

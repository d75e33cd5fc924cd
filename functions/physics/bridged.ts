import {
  aligned,
  atMost,
  formatNumber,
  formula,
  fraction,
  matrix,
  refuse,
  sum,
  type ValuesOf,
} from "../formula";
import { direction, resistance } from "./arguments";
import { ownSurfaces, surfaceResistances } from "./layers";
import { ISO_6946 } from "./source";

/** Of the upper bound to the lower, beyond which the method does not hold. Unconfirmed. */
export const WIDEST_BOUNDS = 1.5;

export const TOO_BRIDGED = {
  en: "The upper bound is over 1.5 times the lower (a limit that is unconfirmed): the method does not hold, and a numerical one is needed",
  es: "El límite superior supera 1,5 veces el inferior (valor sin confirmar): el método no es válido y se necesita uno numérico",
  pt: "O limite superior excede 1,5 vezes o inferior (valor não confirmado): o método não é válido e é necessário um método numérico",
};

const sectioned = {
  shares: aligned(
    fraction({
      label: {
        en: "Share of the area of each section",
        es: "Fracción de superficie de cada sección",
        pt: "Fração da área de cada secção",
      },
    }),
  ),
  resistances: matrix(resistance.optional(), {
    label: {
      en: "Resistances: a row a layer, a column a section",
      es: "Resistencias: una fila por capa, una columna por sección",
      pt: "Resistências: uma linha por camada, uma coluna por secção",
    },
  }),
};

interface Section {
  readonly number: number;
  readonly share: number;
  readonly layers: readonly number[];
}

function sectionsOf({ shares: { cells }, resistances }: ValuesOf<typeof sectioned>): Section[] {
  const [found, expected] = [cells.length, resistances[0].length];
  if (found !== expected) {
    refuse(
      {
        en: `has ${found} entries; expected ${expected}, one for each column of resistances`,
        es: `tiene ${found} entradas; se esperan ${expected}, una por columna de resistances`,
        pt: `tem ${found} entradas; esperam-se ${expected}, uma por coluna de resistances`,
      },
      "shares",
    );
  }
  const total = sum(cells, (share) => share ?? 0);
  if (!atMost(Math.abs(total - 1), 0.001)) {
    const shown = formatNumber(total);
    refuse(
      {
        en: `add up to ${shown}; expected 1, within 0.001`,
        es: `suman ${shown}; se espera 1, con un margen de 0,001`,
        pt: `somam ${shown}; espera-se 1, com uma margem de 0,001`,
      },
      "shares",
    );
  }
  const firsts = resistances.map(
    ([first], i) =>
      first ??
      refuse(
        {
          en: `layer ${i + 1} is blank or 0 in the first column; expected a resistance above 0`,
          es: `la capa ${i + 1} está vacía o es 0 en la primera columna; se espera una resistencia mayor que 0`,
          pt: `a camada ${i + 1} está vazia ou é 0 na primeira coluna; espera-se uma resistência maior que 0`,
        },
        "resistances",
      ),
  );
  return cells.flatMap((share, column) => {
    const number = column + 1;
    if (share === undefined && resistances.some((row) => row[column] !== undefined)) {
      refuse(
        {
          en: `section ${number} has resistances but no share; expected a number from 0 to 1`,
          es: `la sección ${number} tiene resistencias pero no fracción; se espera un número de 0 a 1`,
          pt: `a secção ${number} tem resistências mas não tem fração; espera-se um número de 0 a 1`,
        },
        "shares",
      );
    }
    return share
      ? { number, share, layers: resistances.map((row, i) => row[column] ?? firsts[i]) }
      : [];
  });
}

export const uBridged = formula({
  id: "PHYS.U_BRIDGED",
  summary: {
    en: "U-value with bridged layers, such as insulation between studs",
    es: "Transmitancia térmica con capas heterogéneas, como aislante entre montantes",
    pt: "Coeficiente de transmissão térmica com camadas heterogéneas, como isolamento entre montantes",
  },
  notes: {
    en: "A blank resistance, or 0, repeats the first column. Not valid where metal bridges the insulation, or where the upper bound is over 1.5 times the lower (unconfirmed): the working then warns.",
    es: "Una resistencia vacía, o 0, repite la primera columna. No es válido si un metal atraviesa el aislante, ni si el límite superior supera 1,5 veces el inferior (sin confirmar): el desarrollo lo avisa.",
    pt: "Uma resistência vazia, ou 0, repete a primeira coluna. Não é válido se um metal atravessar o isolamento, nem se o limite superior exceder 1,5 vezes o inferior (não confirmado): o desenvolvimento avisa.",
  },
  source: ISO_6946.clause("6.7.2"),
  args: { ...sectioned, direction, ...ownSurfaces },
  unit: "W/m²K",
  example: [
    [[0.85, 0.15]],
    [
      [0.06, null],
      [3.5, 1.167],
      [0.069, null],
    ],
  ],
  compute(given, step) {
    const sections = sectionsOf(given);
    const { rsi, rse } = surfaceResistances(given, step);

    const parallel = (symbol: string, values: readonly number[]): number => {
      const terms = sections.map(
        ({ share }, i) => `${formatNumber(share)}/${formatNumber(values[i])}`,
      );
      return step(
        `${symbol} = 1/(${terms.join(" + ")})`,
        1 / sum(sections, ({ share }, i) => share / values[i]),
        "m²K/W",
      );
    };
    const totals = sections.map(({ number, layers }) =>
      step(`RT${number} = Rsi + ΣR + Rse`, rsi + sum(layers) + rse, "m²K/W", {
        where: { ΣR: sum(layers) },
      }),
    );
    const upper = parallel("R′", totals);
    const mixed = sum(given.resistances, (_, i) =>
      parallel(
        `R${i + 1}`,
        sections.map(({ layers }) => layers[i]),
      ),
    );
    const lower = step("R″ = Rsi + ΣR + Rse", rsi + mixed + rse, "m²K/W", { where: { ΣR: mixed } });

    if (!atMost(upper / lower, WIDEST_BOUNDS))
      step.warn(TOO_BRIDGED, ISO_6946.clause("6.7.2", "unconfirmed"));
    return step("U = 1/RT", 1 / step("RT = (R′ + R″)/2", (upper + lower) / 2, "m²K/W"), "W/m²K");
  },
});

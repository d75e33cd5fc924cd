import { inEveryLanguage, inLanguage, type AnyArgument, type Text } from "../../functions/formula";
import { TABLES, type TableName } from "../../functions/simulation/building/building";
import { scheduledBounds, words } from "../../functions/simulation/building/columns";
import { result, type Cells, type Rule } from "../language";
import { replaceReferences } from "../layout/references";
import { partHolding, type Part, type Parts } from "./parts";

// The engine's commonest refusals, as formulas, so that they show while the user types.

interface Check {
  readonly holds: string;
  readonly message: Text;
}

const SURFACE_RESISTANCES = 0.17;
/** Sizes are typed to the centimetre, and their products rounded. */
const SLACK = 1.005;

/** The "=" keeps a name such as ">1980" from being read as a comparison. */
const being = (column: string): string => `"="&[@${column}]`;
const countIn = (table: string, column: string): string =>
  `COUNTIF([${table}.name], ${being(column)})`;

const known = (column: string, tables: readonly TableName[], message: Text): Check => ({
  holds: `${tables.map((table) => countIn(table, column)).join("+")}>0`,
  message,
});

const UNKNOWN = {
  zones: words(["unknown zone", "zona desconocida", "zona desconhecida"]),
  constructions: words([
    "unknown construction",
    "construcción desconocida",
    "construção desconhecida",
  ]),
  glazings: words(["unknown glazing", "acristalamiento desconocido", "envidraçado desconhecido"]),
  surfaces: words(["unknown surface", "superficie desconocida", "superfície desconhecida"]),
  windows: words(["unknown window", "ventana desconocida", "janela desconhecida"]),
  grounds: words(["unknown ground", "terreno desconocido", "solo desconhecido"]),
  schedules: words(["unknown schedule", "horario desconocido", "horário desconhecido"]),
  rules: words(["unknown rule", "regla desconocida", "regra desconhecida"]),
};

type Named = keyof typeof UNKNOWN;

/** What a column names, in whichever table it stands. */
const REFERS_TO: Readonly<Record<string, readonly Named[]>> = {
  zone: ["zones"],
  construction: ["constructions"],
  glazing: ["glazings"],
  surface: ["surfaces"],
  on: ["surfaces", "windows"],
  schedule: ["schedules"],
  ...Object.fromEntries(
    ["when", "bypass", "blind", "occupied"].map((column) => [column, ["rules", "schedules"]]),
  ),
};

const USED_TWICE = words(["name used twice", "nombre repetido", "nome repetido"]);
const NEEDS_SIZE: Check = {
  holds: 'OR([@area]<>"", AND([@width]<>"", [@height]<>""))',
  message: words(["needs a size", "faltan las medidas", "faltam as medidas"]),
};

/** The area of the rows of a table that have this row's surface in a column. */
const areaBy = (table: string, column: string): string =>
  `(SUMIF([${table}.${column}], ${being("surface")}, [${table}.area])
    + SUMPRODUCT(([${table}.${column}]&""=[@surface]&"")*([${table}.area]=""), [${table}.width], [${table}.height]))`;

function withinSurface(start: string, size: string): Check {
  const room = `SUMIF([surfaces.name], ${being("surface")}, [surfaces.${size}])`;
  return {
    holds: `OR(${room}=0, N([@${start}])+N([@${size}])<=${SLACK}*${room})`,
    message: words(["beyond its surface", "se sale de su superficie", "sai da sua superfície"]),
  };
}

const RESISTANCE = `SUMIF([layers.construction], ${being("name")}, [layers.layerResistance])`;
const U = `1/(${RESISTANCE}+${SURFACE_RESISTANCES})`;

const CHECKS: Readonly<Record<string, readonly Check[]>> = {
  "zones.name": [
    {
      holds: `COUNTIFS([surfaces.zone], ${being("name")}, [surfaces.tilt], ">120")
        + COUNTIFS([surfaces.neighbour], ${being("name")}, [surfaces.outside], [surfaces.outside#zone], [surfaces.tilt], "<60")>0`,
      message: words(["has no floor", "no tiene suelo", "não tem pavimento"]),
    },
  ],
  "constructions.name": [
    {
      holds: `COUNTIF([layers.construction], ${being("name")})>0`,
      message: words(["has no layers", "no tiene capas", "não tem camadas"]),
    },
    {
      holds: `AND(${U}>=0.02, OR(${U}<=5.5,
        COUNTIFS([layers.construction], ${being("name")}, [layers.thickness], ">0.1", [layers.layerResistance], ">0")=0))`,
      message: words(["implausible U", "U inverosímil", "U inverosímil"]),
    },
  ],
  "layers.construction": [
    {
      holds: 'OR([@resistance]<>"", AND([@thickness]<>"", [@conductivity]<>""))',
      message: words(["needs thickness and λ", "faltan espesor y λ", "faltam espessura e λ"]),
    },
    {
      holds:
        'OR([@density]&[@specificHeat]="", AND([@thickness]<>"", [@density]<>"", [@specificHeat]<>""))',
      message: words([
        "needs thickness, ρ and c",
        "faltan espesor, ρ o c",
        "faltam espessura, ρ ou c",
      ]),
    },
  ],
  "surfaces.name": [
    NEEDS_SIZE,
    {
      holds: `OR([@neighbour]<>"", NOT([@outside=zone|ground]))`,
      message: words([
        "name the zone or ground",
        "falta la zona o el terreno",
        "falta a zona ou o solo",
      ]),
    },
  ],
  "surfaces.tilt": [
    {
      holds: `OR([@azimuth]<>"", [@tilt]=0, [@tilt]=180, AND([@outside]<>"", NOT([@outside=outdoors])))`,
      message: words(["needs an azimuth", "falta el azimut", "falta o azimute"]),
    },
  ],
  "surfaces.neighbour": [
    {
      holds: "[@outside=zone|ground]",
      message: words(["check the other side", "revise el otro lado", "verifique o outro lado"]),
    },
    {
      holds: `OR(NOT([@outside=zone]), ${countIn("zones", "neighbour")}>0)`,
      message: UNKNOWN.zones,
    },
    {
      holds: `OR(NOT([@outside=ground]), ${countIn("grounds", "neighbour")}>0)`,
      message: UNKNOWN.grounds,
    },
  ],
  "windows.name": [NEEDS_SIZE],
  "windows.surface": [
    {
      holds: `${areaBy("windows", "surface")}<=${SLACK}*${areaBy("surfaces", "name")}`,
      message: words(["larger than its wall", "mayor que su muro", "maior que a sua parede"]),
    },
  ],
  "windows.width": [withinSurface("left", "width")],
  "windows.height": [withinSurface("sill", "height")],
  "links.neighbour": [known("neighbour", ["zones"], UNKNOWN.zones)],
};

const RESULTS: Partial<
  Record<TableName, Record<string, [label: Text, formula: string, unit: string]>>
> = {
  layers: {
    layerResistance: [
      { en: "R" },
      'IF([@resistance]="", [@thickness]/[@conductivity], [@resistance])',
      "m²K/W",
    ],
  },
  constructions: { u: [{ en: "U" }, U, "W/m²K"] },
};

/** The expression in these sheets' names; `undefined` if it needs a column that they leave out. */
function onSheets(expression: string, parts: Parts, within: Part): string | undefined {
  let isComplete = true;
  const renamed = replaceReferences(expression, (inside) => {
    const [, table, column, rest] = /^(?:@|(\w+)\.)(\w+)(.*)$/.exec(inside) ?? [];
    const isResult = table !== undefined && column in (RESULTS[table as TableName] ?? {});
    const part = isResult
      ? parts.tables.find((each) => each.table === table && column in liveResults(parts, each))
      : table
        ? partHolding(parts, table, column)
        : column in within.columns && within;
    if (!part) isComplete = false;
    return table && part ? `[${part.name}.${column}${rest}]` : `[${inside}]`;
  });
  return isComplete ? renamed : undefined;
}

/** A column that takes a number or a schedule has no range of its own to check. */
function ofVarying({ table }: Part, column: string): Check[] {
  const { label } = (TABLES[table] as Record<string, AnyArgument>)[column].spec;
  const bounds = scheduledBounds.get(label)?.spec.bounds;
  if (!bounds) return [];
  const cell = `[@${column}]`;
  return [
    {
      holds: `IF(ISNUMBER(${cell}), AND(${cell}>=${bounds.min}, ${cell}<=${bounds.max}), TRUE)`,
      message: words(["out of range", "fuera de rango", "fora do intervalo"]),
    },
    {
      holds: `OR(ISNUMBER(${cell}), ${countIn("schedules", column)}>0)`,
      message: UNKNOWN.schedules,
    },
  ];
}

function ofName({ table, name, isDetails }: Part, parts: Parts): Rule[] {
  if (!(table in UNKNOWN) || table === "schedules") return [];
  const once = { holds: `COUNTIF([${name}.name], ${being("name")})=1`, message: USED_TWICE };
  if (!isDetails) return [once];
  const main = partHolding(parts, table, "name")?.name ?? table;
  return [{ holds: `${countIn(main, "name")}>0`, message: UNKNOWN[table as Named] }, once];
}

/** Columns whose message says by itself which cell of the row is meant. */
const SPEAK_FOR_THEMSELVES = ["name", "zone", "construction", "glazing", "surface", "on", "tilt"];

export function liveRules(parts: Parts, part: Part, column: string): Rule[] {
  const targets = REFERS_TO[column];
  const checks = [
    ...(targets ? [known(column, targets, UNKNOWN[targets[0]])] : []),
    ...ofVarying(part, column),
    ...(part.isDetails ? [] : (CHECKS[`${part.table}.${column}`] ?? [])),
  ];
  const { label } = part.columns[column].spec;
  const worded = (message: Text): Text =>
    SPEAK_FOR_THEMSELVES.includes(column)
      ? message
      : inEveryLanguage(
          (language) => `${inLanguage(label, language)}: ${inLanguage(message, language)}`,
        );
  return [
    ...(column === "name" ? ofName(part, parts) : []),
    ...checks.flatMap(({ holds, message }) => {
      const expression = onSheets(holds, parts, part);
      return expression ? { holds: expression, message: worded(message) } : [];
    }),
  ];
}

/** Each layer's resistance, and each construction's U. */
export function liveResults(parts: Parts, part: Part): Cells {
  return Object.fromEntries(
    Object.entries(RESULTS[part.table] ?? {}).flatMap(([column, [label, formula, unit]]) => {
      const expression = onSheets(formula, parts, part);
      return expression ? [[column, result(label, expression, { unit, decimals: 3 })]] : [];
    }),
  );
}

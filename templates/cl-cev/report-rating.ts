import { SCALE } from "../../functions/chile/cev/rating";
import {
  compare,
  form,
  heading,
  note,
  result,
  scales,
  sheet,
  subheading,
  type Block,
  type Cells,
} from "../language";
import { HAS_FANS } from "./air";
import { AREA, estimate, PER_AREA, U, words } from "./parts";

const COLOURS = [
  "#00693C",
  "#009640",
  "#52AE32",
  "#C8D400",
  "#FFED00",
  "#FBBA00",
  "#EC6608",
  "#E30613",
];

function rangeOf(index: number): string {
  const limit = (above: number): string => `${Math.round(100 * above)} %`;
  if (index === SCALE.length - 1) return `"≤ ${limit(SCALE[index - 1].above)}: menos eficiente"`;
  return `"> ${limit(SCALE[index].above)}${index === 0 ? ": más eficiente" : ""}"`;
}

const ladder = scales({
  title: "% de ahorro (estimación)",
  current: "[letter]",
  value: "100*[saving]",
  decimals: 0,
  classes: SCALE.map(({ letter }, index) => ({
    label: letter,
    colour: COLOURS[index],
    range: rangeOf(index),
  })),
});

const identity = (page: string): Block =>
  form({
    [`${page}Code`]: words("Código de evaluación", "[code]"),
    [`${page}Region`]: words("Región", "[region]"),
    [`${page}Comuna`]: words("Comuna", "[comuna]"),
    [`${page}Address`]: words("Dirección", "[address]"),
    [`${page}Roll`]: words("Rol", "[roll]"),
    [`${page}Type`]: words("Tipo de vivienda", "[dwellingType]"),
    [`${page}Area`]: result("Superficie interior útil", "[area]", AREA),
  });

const demands = (page: string): Block =>
  form({
    [`${page}Heating`]: result("Demanda energética para calefacción", "[heating]", PER_AREA),
    [`${page}Cooling`]: result("Demanda energética para enfriamiento", "[cooling]", PER_AREA),
    [`${page}Total`]: result("Demanda energética total", "[totalDemand]", {
      ...PER_AREA,
      strong: true,
    }),
    [`${page}Basis`]: words("Base", "[basis]"),
  });

export const label = sheet("Informe 1", "Informe de evaluación de eficiencia energética", [
  heading("Etiqueta"),
  identity("label"),
  ladder,
  heading("Requerimiento energético"),
  demands("label"),
  form({ labelIssued: words("Emitida el", "[issued]") }),
  estimate,
]);

/** The library's entry that covers the most area, or the next. */
function ranked(
  key: string,
  label: string,
  [table, column]: readonly string[],
  rank: number,
  limit?: string,
): Cells {
  const when = `COUNTIF([${table}.${column}], ">0")>=${rank}`;
  const pick = (wanted: string): string =>
    `INDEX([${table}.${wanted}], MATCH(LARGE([${table}.${column}], ${rank}), [${table}.${column}], 0))`;
  const u =
    column === "inFloors"
      ? `SUMIF([floors.type], [${key}Name], [floors.loss])/SUMIF([floors.type], [${key}Name], [floors.exposed])`
      : pick("u");
  return {
    [`${key}Name`]: result(label, pick("name"), { when, width: 20, unit: U.unit }),
    [`${key}U`]: result(label, u, { when }),
    ...(limit && { [`${key}Limit`]: result(label, `[${limit}]`, { when }) }),
  };
}

const [WALLS, ROOFS, GLASS] = [
  ["types", "inWalls"],
  ["types", "inRoofs"],
  ["glasses", "inWindows"],
];

export const architecture = sheet("Informe 2", "Informe: demanda y arquitectura", [
  heading("Vivienda"),
  identity("report"),
  form({
    reportZone: words("Zona térmica", "[zone]"),
    reportClient: words("Solicitado por", "[client]"),
    reportAssessor: words("Evaluado por", "[assessor]"),
  }),
  heading("Demanda"),
  demands("report"),
  form({
    reportReference: result("Demanda de referencia", "[referenceDemand]", PER_AREA),
    reportSaving: result("Ahorro", "[saving]", { percent: true, decimals: 0 }),
    reportLetter: result("Letra", "[letter]", { width: 6, strong: true }),
  }),
  heading("Principales características de arquitectura"),
  compare(
    ["Descripción", "U", "Exigencia U (2007)"],
    [
      ranked("mainWall", "Muro principal", WALLS, 1, "referenceWallU"),
      ranked("secondWall", "Muro secundario", WALLS, 2, "referenceWallU"),
      ranked("mainFloor", "Piso principal", ["types", "inFloors"], 1, "referenceFloorU"),
      ranked("mainDoor", "Puerta principal", ["doorTypes", "inDoors"], 1),
      ranked("mainRoof", "Techo principal", ROOFS, 1, "referenceRoofU"),
      ranked("secondRoof", "Techo secundario", ROOFS, 2, "referenceRoofU"),
      ranked("mainGlass", "Superficie vidriada principal", GLASS, 1),
      ranked("secondGlass", "Superficie vidriada secundaria", GLASS, 2),
    ],
  ),
  note(
    "La exigencia del piso rige solo para pisos ventilados. No se verifica la reglamentación térmica vigente.",
  ),
  subheading("Superficie vidriada, ventilación e infiltraciones"),
  form({
    glazingLimit: result(
      "Vidriado máximo con el vidrio principal (2007)",
      "TERMO.CL.CEV_MAX_GLAZING([oldZone], [mainGlassU])",
      { when: "ISNUMBER([mainGlassU])", percent: true, decimals: 0 },
    ),
    reportVentilation: words("Ventilación", `IF(${HAS_FANS}, "Mecánica: ", "Natural: ")&[fans]`),
    reportLeast: result("Ventilación mínima", "[leastVentilation]", { unit: "1/h" }),
    reportInfiltration: result("Infiltraciones", "[infiltration]", { unit: "1/h" }),
  }),
  estimate,
]);

import { SCALE } from "../../functions/chile/cev/rating";
import { form, given, heading, result, scales, sheet, table, type Block } from "../language";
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

interface Ranked {
  readonly label: string;
  /** The library's column of areas, and the place in it from the largest. */
  readonly areas: string;
  readonly rank: number;
  readonly u?: string;
  readonly limit?: string;
}

const ofFloor = (column: string): string =>
  `SUMIF([floors.type], [@description], [floors.${column}])`;
const IS_VENTILATED =
  "COUNTIFS([floors.type], [@description], [floors.kind], [floors.kind#floor])>0";

const ELEMENTS: readonly Ranked[] = [
  { label: "Muro principal", areas: "types.inWalls", rank: 1, limit: "[referenceWallU]" },
  { label: "Muro secundario", areas: "types.inWalls", rank: 2, limit: "[referenceWallU]" },
  {
    label: "Piso principal",
    areas: "types.inFloors",
    rank: 1,
    u: `${ofFloor("loss")}/${ofFloor("exposed")}`,
    limit: `IF(${IS_VENTILATED}, [referenceFloorU], "—")`,
  },
  { label: "Puerta principal", areas: "doorTypes.inDoors", rank: 1 },
  { label: "Techo principal", areas: "types.inRoofs", rank: 1, limit: "[referenceRoofU]" },
  { label: "Techo secundario", areas: "types.inRoofs", rank: 2, limit: "[referenceRoofU]" },
  { label: "Superficie vidriada principal", areas: "glasses.inWindows", rank: 1 },
  { label: "Superficie vidriada secundaria", areas: "glasses.inWindows", rank: 2 },
];

const MAIN_GLASS_U = `INDEX([elements.u], ${1 + ELEMENTS.findIndex(({ areas }) => areas === "glasses.inWindows")})`;

const pick = ({ areas, rank }: Ranked, column: string): string =>
  `INDEX([${areas.split(".")[0]}.${column}], MATCH(LARGE([${areas}], ${rank}), [${areas}], 0))`;

/** One formula for a column whose rows each have their own. */
function byRow(formulaOf: (element: Ranked) => string): string {
  const rows = ELEMENTS.map(
    (each) => `IF(COUNTIF([${each.areas}], ">0")>=${each.rank}, ${formulaOf(each)}, "—")`,
  );
  return `CHOOSE([@#], ${rows.join(", ")})`;
}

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
  table("elements", {
    element: given(
      "Elemento",
      ELEMENTS.map(({ label }) => label),
      { width: 38 },
    ),
    description: result(
      "Descripción",
      byRow((element) => pick(element, "name")),
      { width: 26 },
    ),
    u: result(
      "Proyecto",
      byRow((element) => element.u ?? pick(element, "u")),
      U,
    ),
    limit: result(
      "Exigencia 2007",
      byRow(({ limit = '"—"' }) => limit),
      U,
    ),
  }),
  form({
    glazingLimit: result(
      "Vidriado máximo en 2007",
      `TERMO.CL.CEV_MAX_GLAZING([oldZone], ${MAIN_GLASS_U})`,
      { when: `ISNUMBER(${MAIN_GLASS_U})`, note: "De las fachadas", percent: true, decimals: 0 },
    ),
    reportVentilation: words("Ventilación", `IF(${HAS_FANS}, "Mecánica: ", "Natural: ")&[fans]`),
    reportLeast: result("Ventilación mínima", "[leastVentilation]", { unit: "1/h" }),
    reportInfiltration: result("Infiltraciones", "[infiltration]", { unit: "1/h" }),
  }),
  estimate,
]);

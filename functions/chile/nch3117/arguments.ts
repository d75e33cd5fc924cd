import {
  count,
  either,
  flag,
  fraction,
  keyword,
  list,
  quantity,
  refuse,
  type Argument,
  type Bounds,
  type Step,
} from "../../formula";
import * as ground from "../../physics/ground";

const measured =
  (unit: string, usual: Bounds) =>
  (symbol: string, en: string, es: string, bounds: Bounds = usual): Argument<number> =>
    quantity({ label: { en, es }, symbol, unit, ...bounds });

const length = measured("m", { min: 0 });
const surface = measured("m²", { above: 0 });
const resistance = measured("m²K/W", { min: 0 });
const transmittance = measured("W/m²K", { above: 0 });
const coefficient = measured("W/K", { min: 0 });
const temperature = measured("°C", { min: -60, max: 60 });
const amplitude = measured("K", { min: 0, max: 60 });
const shift = measured("", { min: 0, max: 12 });
export const heatFlow = measured("W", {});

export const area = surface("A", "Area of the floor", "Superficie del piso");
export const edgeArea = surface(
  "Ae",
  "Floor area of the rooms at the edge",
  "Superficie de los recintos del borde",
);
export const coreArea = surface(
  "Am",
  "Floor area of the core",
  "Superficie de los recintos centrales",
  { min: 0 },
);
export const perimeter = length("P", "Exposed perimeter", "Perímetro expuesto", { above: 0 });
export const dimension = length("B", "Characteristic dimension", "Dimensión característica", {
  above: 0,
});
export const w = length("w", "Full thickness of the outer walls", "Espesor de los muros", {
  min: 0,
  max: 5,
});
export const h = length(
  "h",
  "Height of the floor above the ground outside",
  "Alto del piso sobre el nivel del suelo exterior",
);
export const z = length(
  "z",
  "Depth below the ground outside",
  "Profundidad bajo el nivel del suelo exterior",
);
export const df = length(
  "df",
  "Equivalent thickness of the floor",
  "Espesor equivalente del piso",
  { above: 0 },
);
export const dg = length(
  "dg",
  "Equivalent thickness of the ground",
  "Espesor equivalente del suelo",
  { above: 0 },
);
export const dw = length(
  "dw",
  "Equivalent thickness of the walls",
  "Espesor equivalente de los muros",
  { above: 0 },
);
export const volume = measured("m³", { min: 0 })(
  "V",
  "Volume of the basement",
  "Volumen del subterráneo",
);
export const airChanges = measured("1/h", { min: 0 })(
  "n",
  "Air changes of the basement",
  "Renovaciones de aire del subterráneo",
);
export const heatedShare = fraction({
  label: {
    en: "Heated share of the area in contact with the ground",
    es: "Fracción calefaccionada del área en contacto con el suelo",
  },
  symbol: "f",
});

export const rf = resistance(
  "Rf",
  "Resistance of the floor, without its surfaces",
  "Resistencia térmica del piso, sin superficies",
);
export const rw = resistance(
  "Rw",
  "Resistance of the walls below ground",
  "Resistencia térmica de los muros enterrados",
);
export const rIns = resistance(
  "Rins",
  "Resistance of insulation on the ground",
  "Resistencia del aislamiento sobre el suelo",
).default(0);
export const u = transmittance(
  "U",
  "U of the floor, with the ground",
  "Transmitancia del piso, con el efecto del suelo",
);
export const uf = transmittance(
  "Uf",
  "U of the floor over the void or basement",
  "Transmitancia del piso sobre el entrepiso o subterráneo",
);
export const ug = transmittance("Ug", "U through the ground", "Transmitancia a través del suelo");
export const ux = transmittance(
  "Ux",
  "U through the void's walls and vents",
  "Transmitancia por muros y ventilación del entrepiso",
  { min: 0 },
);
export const uw = transmittance(
  "Uw",
  "U of the walls above ground",
  "Transmitancia de los muros sobre el suelo",
  { min: 0 },
);
export const ubf = transmittance(
  "Ubf",
  "U of the basement's floor",
  "Transmitancia del piso del subterráneo",
);
export const ubw = transmittance(
  "Ubw",
  "U of the basement's walls",
  "Transmitancia de los muros del subterráneo",
  { min: 0 },
);
export const psiWf = measured("W/mK", {})(
  "Ψwf",
  "Junction of wall and floor",
  "Transmitancia lineal de la junta muro/piso",
);
export const psiEdge = measured("W/mK", { max: 0 })(
  "Ψed",
  "Edge insulation",
  "Transmitancia lineal del aislamiento de borde",
).default(0);

export const position = keyword({
  label: { en: "Position of the edge insulation", es: "Posición del aislamiento de borde" },
  options: ["horizontal", "vertical"],
});
export const edgeWidth = length("D", "Width or depth", "Ancho o profundidad", { above: 0 });
export const rn = resistance("Rn", "Resistance of the insulation", "Resistencia del aislante", {
  above: 0,
});
export const dn = length("dn", "Thickness of the insulation", "Espesor del aislante");
export const addedThickness = length(
  "d′",
  "Added equivalent thickness",
  "Espesor equivalente adicional",
);

export const eps = measured("m²/m", { min: 0, max: 3 })(
  "ε",
  "Vent area for each metre of perimeter",
  "Área de ventilación por metro de perímetro",
);
export const wind = measured("m/s", { min: 0, max: 50 })(
  "v",
  "Mean wind speed at 10 m",
  "Velocidad media del viento a 10 m",
);
export const airFlow = measured("m³/s", { min: 0 })(
  "V̇",
  "Air flow through the void",
  "Caudal de aire del entrepiso",
);
const SHIELDING = { en: "Wind shielding", es: "Protección contra el viento" };
export const shieldingKind = keyword({
  label: SHIELDING,
  options: {
    sheltered: { es: "protegida" },
    average: { es: "promedio", aliases: ["media"] },
    exposed: { es: "expuesta" },
  },
});
export const shielding = either(
  { label: SHIELDING, symbol: "fw" },
  shieldingKind.map((kind): number => ground.WIND_SHIELDING[kind]),
  fraction({ label: SHIELDING, above: 0 }),
);

export const SOIL = { en: "Soil", es: "Categoría de suelo" };
export const SOIL_NAMES = {
  clay: { es: "arcilla", aliases: ["limo", "silt"] },
  sand: { es: "arena", aliases: ["grava", "gravel"] },
  rock: { es: "roca" },
};
export const soilKind = keyword({ label: SOIL, options: SOIL_NAMES });
export const lambda = measured("W/mK", { above: 0 })(
  "λ",
  "Conductivity of the soil",
  "Conductividad térmica del suelo",
);
export const rhoc = measured("J/m³K", { min: 1e4 })(
  "ρc",
  "Heat capacity of the soil",
  "Capacidad térmica del suelo",
);
export const soil = either(
  { label: { en: "Soil, or its conductivity", es: "Suelo, o su conductividad" } },
  soilKind,
  lambda,
).default("sand");
export const delta = length(
  "δ",
  "Periodic penetration depth",
  "Profundidad de penetración periódica",
  { above: 0 },
).optional();

type GivenSoil = ground.SoilKind | number;

export const conductivityOf = (given: GivenSoil, step: Step): number =>
  typeof given === "number" ? step("λ", given, "W/mK") : ground.soilConductivity(given, step);

/** A depth that is given replaces the table's. */
export function soilOf(
  { soil, delta }: { soil: GivenSoil; delta?: number },
  step: Step,
): ground.Soil {
  if (delta !== undefined) return { conductivity: conductivityOf(soil, step), penetration: delta };
  if (typeof soil !== "number") return ground.tabulatedSoil(soil, step);
  refuse(
    {
      en: "is missing; a soil given by its conductivity needs it, from CL.NCH3117_DELTA",
      es: "falta; un suelo dado por su conductividad la necesita, de CL.NCH3117_DELTA",
    },
    "delta",
  );
}

const FILMS = {
  usual: {},
  cooled: { insideFilm: 0.1 },
  "ground-surface": { outsideFilm: 0 },
  "cooled-ground-surface": { insideFilm: 0.1, outsideFilm: 0 },
};

export const surfaces = keyword({
  label: { en: "Surface resistances", es: "Resistencias de superficie" },
  options: {
    usual: { es: "habituales" },
    cooled: { es: "edificio refrigerado" },
    "ground-surface": { es: "sin Rse" },
    "cooled-ground-surface": { es: "refrigerado y sin Rse" },
  },
}).default("usual");

export const SURFACES_NOTE = {
  en: "Rsi is 0.17 for floors and 0.13 for walls, and Rse 0.04: ISO 6946, which NCh3117 cites and does not print. Under a cooled building Rsi is 0.10; with the temperature of the ground's surface, Rse is 0.",
  es: "Rsi es 0,17 en pisos y 0,13 en muros, y Rse 0,04: ISO 6946, que NCh3117 cita y no imprime. En un edificio refrigerado Rsi es 0,10; con la temperatura de la superficie del suelo, Rse es 0.",
};

export const filmsOf = (kind: keyof typeof FILMS): ground.Films => FILMS[kind];

export const floorOf = (
  given: { w: number; rf: number; soil: GivenSoil; surfaces: keyof typeof FILMS },
  step: Step,
): ground.FloorSection => ({
  wallThickness: given.w,
  floorResistance: given.rf,
  conductivity: conductivityOf(given.soil, step),
  ...filmsOf(given.surfaces),
});

export const isoRule = flag({
  label: {
    en: "Take dw for df where it is less (ISO 13370:2007)",
    es: "Usar dw en vez de df si es menor (ISO 13370:2007)",
  },
}).default(false);

export const hg = coefficient("Hg", "Steady coefficient", "Coeficiente en régimen estacionario");
export const hpi = coefficient(
  "Hpi",
  "Internal periodic coefficient",
  "Coeficiente periódico interior",
);
export const hpe = coefficient(
  "Hpe",
  "External periodic coefficient",
  "Coeficiente periódico exterior",
);
export const ti = temperature("θi", "Indoor temperature", "Temperatura interior");
export const te = temperature("θe", "Outdoor temperature", "Temperatura exterior");
export const supplyTemperature = temperature(
  "θve",
  "Temperature of the ventilating air",
  "Temperatura del aire de ventilación",
);
export const indoorMean = temperature("θi", "Yearly mean indoors", "Media anual interior");
export const outdoorMean = temperature("θe", "Yearly mean outdoors", "Media anual exterior");
export const indoorAmplitude = amplitude(
  "Δθi",
  "Amplitude indoors: half the range",
  "Amplitud interior: la mitad del rango",
);
export const outdoorAmplitude = amplitude(
  "Δθe",
  "Amplitude outdoors: half the range",
  "Amplitud exterior: la mitad del rango",
);
export const month = count({ label: { en: "Month", es: "Mes" }, symbol: "m", min: 1, max: 12 });
export const months = quantity({
  label: { en: "Months in the season", es: "Meses de la temporada" },
  symbol: "n",
  min: 1,
  max: 12,
});
export const coldestMonth = shift(
  "τ",
  "Coldest month, about 7 in Chile",
  "Mes más frío, cerca de 7 en Chile",
  { above: 0, max: 12.5 },
);
export const lead = shift(
  "α",
  "Months by which the flow leads the indoor swing",
  "Meses de adelanto respecto del ciclo interior",
).default(0);
export const lag = shift(
  "β",
  "Months by which the flow lags the outdoor swing",
  "Meses de retraso respecto del ciclo exterior",
).default(1);
export const season = keyword({
  label: { en: "Season", es: "Temporada" },
  options: {
    heating: { es: "calefacción", aliases: ["temporada de calor"] },
    cooling: { es: "refrigeración", aliases: ["temporada de frío"] },
  },
});

export const outdoorMonths = list(te.describedAs({ symbol: undefined }), { length: 12 });
export const indoorMonths = list(ti.describedAs({ symbol: undefined })).map((values) => {
  if (values.length === 1) return Array<number>(12).fill(values[0]);
  if (values.length === 12) return values;
  refuse({
    en: `has ${values.length} values; expected 1 or 12`,
    es: `tiene ${values.length} valores; se esperan 1 o 12`,
  });
});

export const unheatedOf = (
  given: Record<"area" | "perimeter" | "uf" | "z" | "h" | "uw" | "volume" | "n", number>,
): ground.UnheatedBasement => ({
  ...given,
  deckU: given.uf,
  depth: given.z,
  height: given.h,
  upperWallU: given.uw,
  airChanges: given.n,
});

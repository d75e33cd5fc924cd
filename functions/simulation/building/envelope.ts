import { keyword } from "../../formula";
import {
  amount,
  area,
  azimuth,
  height,
  LENGTH,
  name,
  named,
  schedule,
  share,
  sill,
} from "./columns";
import { surface, TEMPERATURE, varying, width, words, zone } from "./columns";
import { construction, glazing } from "./materials";
import { FIXED_COEFFICIENTS } from "./settings";

const distance = { min: 0, max: 1000 };
const resistance = { min: 0, max: 20 };

/** Tilt and azimuth are those of the outer face: a roof has tilt 0, a wall 90 and a floor 180. */
export const SURFACES = {
  name,
  zone,
  construction,
  outside: keyword({
    label: words(["Other side", "Otro lado", "Outro lado"]),
    options: {
      outdoors: { es: "exterior", pt: "exterior" },
      sheltered: { en: "outdoor air only", es: "solo aire exterior", pt: "só ar exterior" },
      ground: { es: "terreno", pt: "solo" },
      zone: { es: "zona", pt: "zona" },
      adiabatic: { es: "adiabático", pt: "adiabático" },
      temperature: { es: "temperatura", pt: "temperatura" },
    },
  }).default("outdoors"),
  /** The zone or the ground contact on the other side. */
  neighbour: named(["Zone or ground", "Zona o terreno", "Zona ou solo"]).optional(),
  tilt: amount(["Tilt", "Inclinación", "Inclinação"], "°", { min: 0, max: 180 }),
  azimuth: azimuth.optional(),
  width: width.optional(),
  height: height.optional(),
  /** With its windows. Not needed with a width and a height. */
  area: area.optional(),
  /** Of its lowest edge above the ground. If blank, 0; or 3 m for a roof. */
  level: amount(["Level", "Cota", "Cota"], "m", { min: -100, max: 1000 }).optional(),
  /** That of the outer face itself, unless `outerConvection` is given. */
  temperature: varying(
    ["Temperature beyond", "Temperatura del otro lado", "Temperatura do outro lado"],
    "°C",
    TEMPERATURE,
  ).optional(),
  ...FIXED_COEFFICIENTS,
};

/** Sizes include the frame. `left` and `sill` are from the surface's lower left corner, seen from outside. */
export const WINDOWS = {
  name,
  surface,
  glazing,
  width: width.optional(),
  height: height.optional(),
  area: area.optional(),
  left: amount(
    ["From the left", "Desde la izquierda", "Desde a esquerda"],
    "m",
    distance,
  ).optional(),
  sill: sill.optional(),
  reveal: amount(["Reveal", "Retranqueo", "Recuo"], "m", { min: 0, max: 10 }).default(0),
  frameShare: share(["Frame share", "Fracción de marco", "Fração de caixilho"], {
    max: 0.99,
  }).default(0),
  frameU: amount(["Frame U", "U del marco", "U do caixilho"], "W/m²K", {
    min: 0.1,
    max: 20,
  }).optional(),
  frameAbsorptance: share([
    "Frame absorptance",
    "Absortancia del marco",
    "Absortância do caixilho",
  ]).default(0.6),
  /** Multiplies all the sun that reaches the glass. */
  shadeFactor: varying(["Shade factor", "Factor de sombra", "Fator de sombreamento"], "", {
    min: 0,
    max: 2,
  }).default(1),
  addedResistance: varying(
    ["Added resistance", "Resistencia añadida", "Resistência adicional"],
    "m²K/W",
    resistance,
  ).default(0),
  /** The rule or schedule that closes a movable shade. */
  blind: named([
    "Blind closed when",
    "Persiana cerrada cuando",
    "Estore fechado quando",
  ]).optional(),
  blindFactor: share([
    "Sun through the blind",
    "Sol que pasa la persiana",
    "Sol que passa o estore",
  ]).optional(),
  blindResistance: amount(
    ["Blind's resistance", "Resistencia de la persiana", "Resistência do estore"],
    "m²K/W",
    resistance,
  ).default(0),
};

/**
 * A thin plate at right angles to a surface, by an edge of that surface or of a window in it.
 * On a window that has no position, it shades that window only.
 */
export const SHADES = {
  on: named(["Surface or window", "Superficie o ventana", "Superfície ou janela"]),
  kind: keyword({
    label: words(["Kind", "Tipo", "Tipo"]),
    options: {
      overhang: { es: "voladizo", pt: "pala horizontal" },
      "left-fin": { en: "left fin", es: "aleta izquierda", pt: "pala esquerda" },
      "right-fin": { en: "right fin", es: "aleta derecha", pt: "pala direita" },
    },
  }),
  depth: amount(["Depth", "Profundidad", "Profundidade"], "m", LENGTH),
  gap: amount(
    ["Gap from the edge", "Distancia al borde", "Distância à aresta"],
    "m",
    distance,
  ).default(0),
  before: amount(
    [
      "Beyond the left or bottom",
      "Sobresale a la izquierda o abajo",
      "Excede à esquerda ou em baixo",
    ],
    "m",
    distance,
  ).default(0),
  after: amount(
    ["Beyond the right or top", "Sobresale a la derecha o arriba", "Excede à direita ou em cima"],
    "m",
    distance,
  ).default(0),
};

/** A stretch of raised horizon, clockwise from one azimuth to another. With no surface, all see it. */
export const OBSTACLES = {
  surface: surface.optional(),
  from: azimuth.describedAs({ label: words(["From azimuth", "Desde el azimut", "Do azimute"]) }),
  to: azimuth.describedAs({ label: words(["To azimuth", "Hasta el azimut", "Ao azimute"]) }),
  altitude: amount(["Altitude", "Altura angular", "Altura angular"], "°", { above: 0, max: 90 }),
};

export const BRIDGES = {
  name: name.optional(),
  zone,
  psi: amount(["ψ", "ψ", "ψ"], "W/mK", { min: -2, max: 10 }),
  length: amount(["Length", "Longitud", "Comprimento"], "m", { above: 0, max: 1e6 }),
};

/** The floors and walls that name a ground contact share its geometry, by ISO 13370. */
export const GROUNDS = {
  name,
  kind: keyword({
    label: words(["Kind", "Tipo", "Tipo"]),
    options: {
      slab: { es: "solera", pt: "laje térrea" },
      basement: { es: "sótano", pt: "cave" },
      suspended: { es: "cámara ventilada", pt: "desvão ventilado" },
    },
  }).default("slab"),
  perimeter: amount(["Exposed perimeter", "Perímetro expuesto", "Perímetro exposto"], "m", {
    above: 0,
    max: 1e5,
  }),
  wallThickness: amount(["Wall thickness", "Espesor del muro", "Espessura da parede"], "m", {
    min: 0,
    max: 5,
  }).default(0.3),
  conductivity: amount(
    ["Soil conductivity", "Conductividad del terreno", "Condutibilidade do solo"],
    "W/mK",
    { min: 0.1, max: 10 },
  ).default(2),
  heatCapacity: amount(
    ["Soil heat capacity", "Capacidad térmica del terreno", "Capacidade térmica do solo"],
    "MJ/m³K",
    { min: 0.1, max: 10 },
  ).default(2),
  /** Of a basement's floor below the ground, or of a suspended floor above it. */
  depth: amount(["Depth or height", "Profundidad o altura", "Profundidade ou altura"], "m", {
    min: 0,
    max: 30,
  }).default(0),
  edge: keyword({
    label: words(["Edge insulation", "Aislamiento perimetral", "Isolamento perimetral"]),
    options: { horizontal: {}, vertical: {} },
  }).optional(),
  edgeWidth: amount(["Its width", "Su ancho", "A sua largura"], "m", {
    above: 0,
    max: 20,
  }).optional(),
  edgeResistance: amount(["Its resistance", "Su resistencia", "A sua resistência"], "m²K/W", {
    above: 0,
    max: 20,
  }).optional(),
  edgeThickness: amount(["Its thickness", "Su espesor", "A sua espessura"], "m", {
    min: 0,
    max: 2,
  }).default(0),
  voidWallU: amount(
    ["U of the void's walls", "U de los muros de la cámara", "U das paredes do desvão"],
    "W/m²K",
    { above: 0, max: 10 },
  ).optional(),
  voidVents: amount(
    ["Vents of the void", "Aberturas de la cámara", "Aberturas do desvão"],
    "m²/m",
    { min: 0, max: 1 },
  ).optional(),
  shielding: keyword({
    label: words(["Wind at the vents", "Viento en las aberturas", "Vento nas aberturas"]),
    options: {
      sheltered: { es: "protegido", pt: "abrigado" },
      average: { es: "medio", pt: "médio" },
      exposed: { es: "expuesto", pt: "exposto" },
    },
  }).default("average"),
};

/** Heat put straight into a face of a surface: a heated floor, or sun that the user places. */
export const SOURCES = {
  surface,
  face: keyword({
    label: words(["Face", "Cara", "Face"]),
    options: {
      inner: { es: "interior", pt: "interior" },
      outer: { es: "exterior", pt: "exterior" },
    },
  }).default("inner"),
  power: amount(["Power", "Potencia", "Potência"], "W", { min: -1e9, max: 1e9 }),
  schedule: schedule.optional(),
};

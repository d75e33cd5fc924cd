import { flag, keyword } from "../../formula";
import { amount, area, height, name, named, schedule, share, sill, TEMPERATURE } from "./columns";
import { varying, width, words, zone, type Words } from "./columns";

const temperature = (label: Words): ReturnType<typeof varying> => varying(label, "°C", TEMPERATURE);
const power = { above: 0, max: 1e10 };
const flow = { min: 0, max: 1e8 };

/** The name of a rule, or of a schedule that is above 0 when it holds. */
const condition = (label: Words): ReturnType<typeof named> => named(label);

/** A zone with no set point floats freely, and so it does in the hours that its schedule leaves blank. */
export const ZONES = {
  name,
  volume: amount(["Volume", "Volumen", "Volume"], "m³", { min: 0.001, max: 1e8 }),
  /** That of its floors, if blank. */
  floorArea: area
    .describedAs({ label: words(["Floor area", "Superficie útil", "Área útil"]) })
    .optional(),
  infiltration: varying(["Infiltration", "Infiltración", "Infiltração"], "1/h", {
    min: 0,
    max: 200,
  }).default(0),
  heating: temperature(["Heat to", "Calentar hasta", "Aquecer até"]).optional(),
  cooling: temperature(["Cool to", "Enfriar hasta", "Arrefecer até"]).optional(),
  senses: keyword({
    label: words(["Thermostat senses", "El termostato mide", "O termóstato mede"]),
    options: { air: { es: "aire", pt: "ar" }, operative: { es: "operativa", pt: "operativa" } },
  }).default("air"),
  heatingLimit: amount(
    ["Heating power", "Potencia de calefacción", "Potência de aquecimento"],
    "W",
    power,
  ).optional(),
  coolingLimit: amount(
    ["Cooling power", "Potencia de refrigeración", "Potência de arrefecimento"],
    "W",
    power,
  ).optional(),
  coolingStarts: temperature([
    "Cooling starts above",
    "La refrigeración arranca sobre",
    "O arrefecimento arranca acima de",
  ]).optional(),
  /** Held while the zone has a heating set point, and while it has a cooling one. */
  minHumidity: share(["Least humidity", "Humedad mínima", "Humidade mínima"], {
    above: 0,
  }).optional(),
  maxHumidity: share(["Greatest humidity", "Humedad máxima", "Humidade máxima"], {
    above: 0,
  }).optional(),
  /** Cooling also dries the air, as a coil of this ratio does, down to 7.7 g/kg. */
  sensibleRatio: share(
    ["Sensible heat ratio", "Factor de calor sensible", "Fator de calor sensível"],
    { min: 0.3 },
  ).optional(),
  /** Drawn through the zone's openings and cracks. */
  exhaust: varying(["Exhaust fan", "Extractor", "Extrator"], "m³/h", flow).optional(),
  furniture: amount(
    [
      "Heat capacity of furniture",
      "Capacidad térmica del mobiliario",
      "Capacidade térmica do mobiliário",
    ],
    "kJ/K",
    { min: 0, max: 1e9 },
  ).default(0),
  masslessAir: flag({
    label: words(["Air stores no heat", "El aire no acumula calor", "O ar não acumula calor"]),
  }).default(false),
  occupied: condition(["Occupied when", "Ocupada cuando", "Ocupada quando"]).optional(),
  comfortLow: temperature(["Comfortable from", "Confort desde", "Conforto desde"]).default(20),
  comfortHigh: temperature(["Comfortable up to", "Confort hasta", "Conforto até"]).default(26),
  count: amount(["Copies", "Repeticiones", "Repetições"], "", {
    min: 1,
    max: 1e4,
    integer: true,
  }).default(1),
};

/** The schedule multiplies both powers. */
export const GAINS = {
  name: name.optional(),
  zone,
  sensible: amount(["Sensible heat", "Calor sensible", "Calor sensível"], "W", {
    min: -1e9,
    max: 1e9,
  }),
  radiant: share(["Radiant share", "Fracción radiante", "Fração radiante"]).default(0.5),
  latent: amount(["Latent heat", "Calor latente", "Calor latente"], "W", {
    min: 0,
    max: 1e9,
  }).default(0),
  schedule: schedule.optional(),
};

/** Outdoor air in and as much out. The schedule multiplies the flow. */
export const VENTILATION = {
  name: name.optional(),
  zone,
  flow: amount(["Outdoor air", "Aire exterior", "Ar exterior"], "m³/h", flow),
  schedule: schedule.optional(),
  when: condition(["Runs when", "Funciona cuando", "Funciona quando"]).optional(),
  recovery: share(["Heat recovery", "Recuperación de calor", "Recuperação de calor"]).default(0),
  bypass: condition(["Bypassed when", "Con baipás cuando", "Com bypass quando"]).optional(),
};

/** Windows, doors and cracks of the airflow network. On a window, the sizes are the window's if blank. */
export const OPENINGS = {
  name: name.optional(),
  on: named(["Surface or window", "Superficie o ventana", "Superfície ou janela"]),
  width: width.optional(),
  height: height.optional(),
  sill: sill.optional(),
  /** 0 makes it a crack. */
  openShare: share(["Share that opens", "Fracción que abre", "Fração que abre"]).default(1),
  /** Always open, if blank. */
  when: condition(["Open when", "Abierta cuando", "Aberta quando"]).optional(),
  discharge: share(
    ["Discharge coefficient", "Coeficiente de descarga", "Coeficiente de descarga"],
    { above: 0 },
  ).default(0.6),
  leakage: amount(
    ["Leakage at 1 Pa, shut", "Fuga a 1 Pa, cerrada", "Fuga a 1 Pa, fechada"],
    "kg/s",
    { min: 0, max: 100 },
  ).default(0),
  exponent: amount(["Its exponent", "Su exponente", "O seu expoente"], "", {
    min: 0.5,
    max: 1,
  }).default(0.65),
  pressureCoefficient: amount(["Fixed Cp", "Cp fijo", "Cp fixo"], "", {
    min: -3,
    max: 3,
  }).optional(),
};

/**
 * Heat that passes from a zone's air to another's, or outdoors if the neighbour is blank. A `door`
 * carries size·|ΔT|^1.5/√θ, θ being their mean in kelvin; a `vent` the same, but only to the zone.
 */
export const LINKS = {
  name: name.optional(),
  zone,
  neighbour: zone
    .describedAs({ label: words(["Other zone", "Otra zona", "Outra zona"]) })
    .optional(),
  kind: keyword({
    label: words(["Kind", "Tipo", "Tipo"]),
    options: {
      conductance: { es: "conductancia", pt: "condutância" },
      door: { es: "puerta", pt: "porta" },
      vent: { es: "ventanilla", pt: "abertura" },
    },
  }).default("conductance"),
  size: varying(["Size", "Magnitud", "Grandeza"], "W/K", { min: 0, max: 1e7 }),
};

/** A rule holds when all its conditions do. Temperatures are those of the step before. */
export const RULES = {
  name,
  schedule: schedule.optional(),
  indoorAbove: temperature(["Indoors from", "Interior desde", "Interior desde"]).optional(),
  outdoorAbove: temperature(["Outdoors from", "Exterior desde", "Exterior desde"]).optional(),
  outdoorBelow: temperature(["Outdoors up to", "Exterior hasta", "Exterior até"]).optional(),
  coolerOutside: flag({
    label: words(["Cooler outside", "Más fresco fuera", "Mais fresco fora"]),
  }).default(false),
  /** On the window, for a blind; otherwise on the horizontal. */
  sunAbove: amount(["Sun above", "Sol sobre", "Sol acima de"], "W/m²", {
    min: 0,
    max: 1500,
  }).optional(),
  windBelow: amount(["Wind up to", "Viento hasta", "Vento até"], "m/s", {
    above: 0,
    max: 60,
  }).optional(),
};

const month = { min: 1, max: 12, integer: true };
const day = { min: 1, max: 31, integer: true };
const anyValue = { min: -1e9, max: 1e9 };

/**
 * The rows of one name make a schedule, a later row overriding an earlier. Hours that no row covers,
 * and rows with no value, are off. Hours and dates may wrap round midnight and the new year.
 */
export const SCHEDULES = {
  name,
  days: keyword({
    label: words(["Days", "Días", "Dias"]),
    options: {
      all: { es: "todos", pt: "todos" },
      weekdays: { es: "lunes a viernes", pt: "segunda a sexta" },
      weekend: { es: "fin de semana", pt: "fim de semana" },
      saturday: { es: "sábado", pt: "sábado" },
      sunday: { es: "domingo", pt: "domingo" },
    },
  }).default("all"),
  fromHour: amount(["From hour", "Desde la hora", "Da hora"], "", {
    min: 0,
    max: 23,
    integer: true,
  }).default(0),
  toHour: amount(["To hour", "Hasta la hora", "À hora"], "", {
    min: 0,
    max: 24,
    integer: true,
  }).default(24),
  value: amount(["Value", "Valor", "Valor"], "", anyValue).optional(),
  rampTo: amount(["Ramp to", "Rampa hasta", "Rampa até"], "", anyValue).optional(),
  fromMonth: amount(["From month", "Desde el mes", "Do mês"], "", month).default(1),
  fromDay: amount(["From day", "Desde el día", "Do dia"], "", day).default(1),
  toMonth: amount(["To month", "Hasta el mes", "Ao mês"], "", month).default(12),
  toDay: amount(["To day", "Hasta el día", "Ao dia"], "", day).default(31),
};

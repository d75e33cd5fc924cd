import {
  count,
  fraction,
  quantity,
  type Argument,
  type Bounds,
  type ValuesOf,
} from "../../../formula";

type Setting = Argument<number, number | undefined>;

const figure = (en: string, pt: string, unit: string, value: number, bounds: Bounds): Setting =>
  quantity({ label: { en, pt }, unit: unit || undefined, ...bounds }).default(value);
const share = (en: string, pt: string, value: number, bounds: Bounds = {}): Setting =>
  fraction({ label: { en, pt }, ...bounds }).default(value);
const persons = (en: string, pt: string, value: number): Setting =>
  count({ label: { en, pt }, min: 1, max: 20 }).default(value);

const HEAT = { min: 0, max: 1000 };
const ROOM_AIR = { min: 10, max: 35 };
const CRACK = { above: 0, max: 0.1 };
const EXPONENT = { min: 0.5, max: 1 };
const RESISTANCE = { min: 0.01, max: 5 };

/*
 * NBR 15575-1 is not public. These are the figures of its authors' EnergyPlus inputs (labeee/codes,
 * 2020) and of their 2022 calculator, so every one may be changed.
 */

export const USE = {
  bedroomPersons: persons("Persons in a bedroom", "Pessoas por dormitório", 2),
  mostLivingPersons: persons("Most persons in a living room", "Máximo de pessoas na sala", 4),
  livingHeat: figure(
    "Heat of a person in a living room",
    "Calor por pessoa, na sala",
    "W",
    108,
    HEAT,
  ),
  bedroomHeat: figure(
    "Heat of a person in a bedroom",
    "Calor por pessoa, no dormitório",
    "W",
    81,
    HEAT,
  ),
  // What EnergyPlus's correlation gives at 24 °C.
  livingSensible: share("Its sensible share, in a living room", "Parcela sensível, na sala", 0.63),
  bedroomSensible: share(
    "Its sensible share, in a bedroom",
    "Parcela sensível, no dormitório",
    0.81,
  ),
  personRadiant: share("Radiant share of persons", "Fração radiante das pessoas", 0.3),
  lightingPower: figure("Lighting", "Iluminação", "W/m²", 5, { min: 0, max: 50 }),
  lightingRadiant: share(
    "Radiant and visible share of lighting",
    "Fração radiante e visível da iluminação",
    0.55,
  ),
  equipmentPower: figure("Equipment of a living room", "Equipamentos da sala", "W", 120, HEAT),
  equipmentRadiant: share("Radiant share of equipment", "Fração radiante dos equipamentos", 0.3),
};

export const OPERATION = {
  openAbove: figure("Windows open from", "Janelas abrem a partir de", "°C", 19, ROOM_AIR),
  discharge: share("Discharge coefficient", "Coeficiente de descarga", 0.65, { above: 0 }),
  windowCrack: figure(
    "Cracks of a window, at 1 Pa",
    "Frestas da janela, a 1 Pa",
    "kg/(s·m)",
    0.00028,
    CRACK,
  ),
  windowExponent: figure("Their exponent", "Expoente das frestas da janela", "", 0.63, EXPONENT),
  doorCrack: figure(
    "Cracks of a door, at 1 Pa",
    "Frestas da porta, a 1 Pa",
    "kg/(s·m)",
    0.0024,
    CRACK,
  ),
  doorExponent: figure("Their exponent", "Expoente das frestas da porta", "", 0.59, EXPONENT),
  coolTo: figure("Cooling set point", "Setpoint de refrigeração", "°C", 23, ROOM_AIR),
  heatTo: figure("Heating set point", "Setpoint de aquecimento", "°C", 21, ROOM_AIR),
  // The default of EnergyPlus's ideal system.
  sensibleRatio: share(
    "Sensible share of cooling",
    "Fator de calor sensível da refrigeração",
    0.7,
    { min: 0.3 },
  ),
};

export const REFERENCE = {
  concreteThickness: figure("Walls and slabs: thickness", "Paredes e lajes: espessura", "m", 0.1, {
    above: 0,
    max: 0.5,
  }),
  concreteConductivity: figure(
    "Walls and slabs: conductivity",
    "Paredes e lajes: condutividade",
    "W/(m·K)",
    1.75,
    { min: 0.1, max: 5 },
  ),
  concreteDensity: figure(
    "Walls and slabs: density",
    "Paredes e lajes: massa específica",
    "kg/m³",
    2200,
    { min: 100, max: 4000 },
  ),
  wallAbsorptance: share("Absorptance of the walls", "Absortância das paredes", 0.58),
  innerAbsorptance: share("Absorptance indoors", "Absortância das faces internas", 0.5),
  roofAbsorptance: share("Absorptance of the roof", "Absortância da cobertura", 0.65),
  sheetThickness: figure("Fibre-cement sheet", "Telha de fibrocimento", "m", 0.006, {
    above: 0,
    max: 0.05,
  }),
  atticResistance: figure(
    "Air layer of the roof",
    "Câmara de ar da cobertura",
    "m²·K/W",
    0.21,
    RESISTANCE,
  ),
  roofInsulation: figure(
    "Roof insulation, in zone 8",
    "Isolamento da cobertura, na ZB 8",
    "m²·K/W",
    0.67,
    RESISTANCE,
  ),
  glazedShare: share(
    "Glazing over floor area",
    "Elementos transparentes sobre a área de piso",
    0.17,
    { above: 0 },
  ),
  referenceOpening: share("Share of it that opens", "Fator de abertura para ventilação", 0.45, {
    above: 0,
  }),
  glassFactor: share("Solar factor of the glass", "Fator solar do vidro", 0.87, {
    above: 0,
    max: 0.95,
  }),
  glassU: figure("U of the glass", "Transmitância do vidro", "W/(m²·K)", 5.7, { min: 0.5, max: 7 }),
};

export const ASSUMPTIONS = { ...USE, ...OPERATION, ...REFERENCE };

export type Assumptions = ValuesOf<typeof ASSUMPTIONS>;

export const USUAL_ASSUMPTIONS = Object.fromEntries(
  Object.entries(ASSUMPTIONS).map(([name, argument]) => [name, argument.read(null)]),
) as Assumptions;

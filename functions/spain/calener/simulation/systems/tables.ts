import {
  count,
  fraction,
  keyword,
  quantity,
  text,
  type Argument,
  type Bounds,
  type InputsOf,
  type ValuesOf,
} from "../../../../formula";
import { fuel } from "../../../arguments";
import { solarShare } from "../../arguments";
import { curveName, EQUIPMENT, nodes } from "../../curves";
import { profile } from "../../profiles";

const named = (en: string, es: string): Argument<string> => text({ label: { en, es } });
const amount = (
  en: string,
  es: string,
  unit: string,
  bounds: Bounds = { above: 0 },
): Argument<number | undefined, number | undefined> =>
  quantity({ label: { en, es }, unit: unit || undefined, ...bounds }).optional();

const name = named("Name", "Nombre");
const system = named("System", "Sistema");
const WATER = { min: 20, max: 100 };

/** CALENER-VYP, Manual de usuario, 3. A blank cell takes the manual's default. */
export const PLANT_TABLES = {
  systems: {
    name,
    kind: keyword({
      label: { en: "Kind", es: "Tipo" },
      options: {
        single: { es: "unizona", aliases: ["SIS_UNIZONA"] },
        water: { es: "calefacción por agua", aliases: ["SIS_CAL_MULTIZONA_AGUA"] },
        multisplit: { es: "expansión directa", aliases: ["SIS_MULTIZONA_ED", "SIS_MULTIZONA_ED2"] },
        recovering: { es: "exp. directa con recuperación" },
        ducted: { es: "conductos", aliases: ["SIS_MULTIZONA_CD", "SIS_MULTIZONA_CD2"] },
        dhw: { es: "ACS", aliases: ["SIS_ACS"] },
        combined: { es: "mixto", aliases: ["SIS_MIXTO"] },
      },
    }),
    zone: named("Zone served, or with the thermostat", "Zona servida o de control").optional(),
    copies: count({ label: { en: "Multiplier", es: "Multiplicador" }, min: 1 }).optional(),
    outdoorAir: amount("Outdoor air", "Aire exterior", "m³/h"),
    recovery: fraction({
      label: { en: "Heat recovery", es: "Eficiencia del recuperador" },
      above: 0,
    }).optional(),
    freeCooling: keyword({
      label: { en: "Free cooling", es: "Enfriamiento gratuito" },
      options: { temperature: { es: "temperatura" }, enthalpy: { es: "entalpía" } },
    }).optional(),
    supply: amount("Heating supply", "Impulsión de calefacción", "°C", WATER),
    hotWaterSupply: amount("Hot water supply", "Impulsión de ACS", "°C", WATER),
    solarShare: solarShare.optional(),
  },
  units: {
    name,
    system,
    kind: keyword({
      label: { en: "Kind", es: "Tipo" },
      options: { ...EQUIPMENT, constant: { es: "rendimiento constante" } },
    }),
    fuel: fuel.optional(),
    heatingCapacity: amount("Heating capacity", "Capacidad de calefacción", "kW"),
    heatingInput: amount("Heating input", "Consumo de calefacción", "kW"),
    heatingEfficiency: amount("Heating efficiency", "Rendimiento de calefacción", "", {
      above: 0,
      max: 10,
    }),
    coolingCapacity: amount("Total cooling capacity", "Capacidad total de refrigeración", "kW"),
    sensibleCapacity: amount("Sensible capacity", "Capacidad sensible", "kW"),
    coolingInput: amount("Cooling input", "Consumo de refrigeración", "kW"),
    coolingEfficiency: amount("Cooling efficiency", "Rendimiento de refrigeración", "", {
      above: 0,
      max: 15,
    }),
    airFlow: amount("Supply air", "Caudal de impulsión", "m³/h"),
  },
  terminals: {
    system,
    zone: named("Zone", "Zona"),
    heatingCapacity: amount("Heating capacity", "Capacidad de calefacción", "kW"),
    sensibleCapacity: amount("Sensible capacity", "Capacidad sensible", "kW"),
    airFlow: amount("Supply air", "Caudal de impulsión", "m³/h"),
  },
  tanks: {
    system,
    volume: amount("Volume", "Volumen", "l"),
    ua: amount("UA", "UA", "W/K", { min: 0 }),
    low: amount("Low set point", "Consigna baja", "°C", WATER),
    high: amount("High set point", "Consigna alta", "°C", WATER),
    room: amount("Room", "Ambiente", "°C", { above: 0, max: 50 }),
  },
  hotWater: {
    name,
    system: system.optional(),
    area: amount("Floor area served", "Superficie servida", "m²"),
    litres: amount("Daily use", "Consumo diario", "l"),
    temperature: amount("Temperature of use", "Temperatura de uso", "°C", { min: 30, max: 100 }),
    profile: profile.optional(),
  },
  curves: {
    unit: named("Unit", "Equipo"),
    curve: curveName,
    values: named("Coefficients, or the table's values", "Coeficientes, o valores de la tabla"),
    exponents: named("Exponents", "Exponentes").optional(),
    nodes1: nodes(1).optional(),
    nodes2: nodes(2).optional(),
    nodes3: nodes(3).optional(),
  },
};

export type PlantTable = keyof typeof PLANT_TABLES;

export type Plant = { readonly [T in PlantTable]?: readonly InputsOf<(typeof PLANT_TABLES)[T]>[] };

/** A row once read, with its place counted from 1. */
export type PlantRow<T extends PlantTable> = ValuesOf<(typeof PLANT_TABLES)[T]> & {
  readonly table: T;
  readonly row: number;
};

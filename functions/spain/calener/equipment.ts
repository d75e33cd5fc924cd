import {
  atMost,
  formatNumber,
  formula,
  keyword,
  quantity,
  refuse,
  type Argument,
  type Bounds,
} from "../../formula";
import { CALENER_MANUAL } from "../sources";
import { BOILERS, defaultFactor, HEAT_PUMPS } from "./curves";

const kilowatts = (
  en: string,
  es: string,
  symbol: string,
  bounds: Bounds = { above: 0 },
): Argument<number> => quantity({ label: { en, es }, symbol, unit: "kW", ...bounds });
const degrees = (en: string, es: string, symbol: string): Argument<number> =>
  quantity({ label: { en, es }, symbol, unit: "°C", min: -60, max: 70 });

const capacity = kilowatts("Rated capacity", "Capacidad nominal", "Pn");
const ratedInput = kilowatts("Rated input", "Consumo nominal", "Cn");
const heatingLoad = kilowatts("Heating load", "Carga de calefacción", "Q", { min: 0 });

const NOT_PRINTED = {
  en: "The manual names the curves but prints no equation. With no load there is no input.",
  es: "El manual nombra las curvas pero no da las ecuaciones. Sin carga no hay consumo.",
};

function requireWithin(load: number, available: number): void {
  if (atMost(load / available, 1)) return;
  const [asked, most] = [formatNumber(load), formatNumber(available)];
  refuse(
    {
      en: `${asked} kW is above the capacity; expected at most ${most} kW`,
      es: `${asked} kW supera la capacidad; se esperan ${most} kW como máximo`,
    },
    "load",
  );
}

export const boilerInput = formula({
  id: "ES.CALENER_BOILER_INPUT",
  summary: { en: "Input of a boiler at part load", es: "Consumo de una caldera a carga parcial" },
  notes: NOT_PRINTED,
  source: CALENER_MANUAL.clause("3.2.1"),
  args: {
    boiler: keyword({ label: { en: "Boiler", es: "Caldera" }, options: BOILERS }),
    capacity,
    efficiency: quantity({
      label: { en: "Rated efficiency", es: "Rendimiento nominal" },
      symbol: "η",
      above: 0,
      max: 1.2,
    }),
    load: heatingLoad,
    hotWater: kilowatts("Hot water load", "Carga de ACS", "Qacs", { min: 0 }).default(0),
  },
  unit: "kW",
  example: ["condensing", 24, 0.95, 6],
  compute({ boiler, capacity, efficiency, load, hotWater }, step) {
    requireWithin(load + hotWater, capacity);
    const input = (
      expression: string,
      output: number,
      curve: string,
      ratio: string,
      share: number,
    ): number => {
      if (output === 0) return step(expression.split(" ")[0], 0, "kW");
      const factor = defaultFactor(boiler, curve, [step(ratio, share)], step);
      return step(expression, output / (efficiency * factor), "kW");
    };
    const water = input(
      "Cacs = Qacs/(η·ren_FCP_Tiempo)",
      hotWater,
      "ren_FCP_Tiempo",
      "ft = Qacs/Pn",
      hotWater / capacity,
    );
    const heat = input(
      "Ccal = Q/(η·ren_FCP_Potencia)",
      load,
      "ren_FCP_Potencia",
      "fcp = Q/(Pn − Qacs)",
      load / (capacity - hotWater),
    );
    return step("C = Cacs + Ccal", water + heat, "kW");
  },
});

/** The names of a heat pump's heating curves, and its rated indoor or supply temperature. */
export const HEATING_CURVES = {
  water: { capacity: "cap_T", input: "con_T", partLoad: "con_FCP", rated: 45 },
  air: { capacity: "capCal_T", input: "conCal_T", partLoad: "conCal_FCP", rated: 20 },
};

export const heatPumpInput = formula({
  id: "ES.CALENER_HP_INPUT",
  summary: {
    en: "Input of a heat pump that is heating",
    es: "Consumo de una bomba de calor en calefacción",
  },
  notes: NOT_PRINTED,
  source: CALENER_MANUAL.clause("3.2.4 a 3.2.6", "choice"),
  args: {
    pump: keyword({ label: { en: "Heat pump", es: "Bomba de calor" }, options: HEAT_PUMPS }),
    capacity,
    ratedInput,
    load: heatingLoad,
    wetBulb: degrees("Outdoor wet bulb", "Temperatura húmeda exterior", "Th"),
  },
  unit: "kW",
  example: ["dx_hp", 4, 1.43, 2, 0],
  compute({ pump, capacity, ratedInput, load, wetBulb }, step) {
    if (load === 0) return step("C", 0, "kW");
    const curves = HEATING_CURVES[pump === "air_water" ? "water" : "air"];
    const factor = (name: string, ...xs: number[]): number => defaultFactor(pump, name, xs, step);
    const available = step(
      `P = Pn·${curves.capacity}`,
      capacity * factor(curves.capacity, curves.rated, wetBulb),
      "kW",
    );
    requireWithin(load, available);
    const partLoad = factor(curves.partLoad, step("fcp = Q/P", load / available));
    return step(
      `C = Cn·${curves.input}·${curves.partLoad}`,
      ratedInput * factor(curves.input, curves.rated, wetBulb) * partLoad,
      "kW",
    );
  },
});

export const coolingInput = formula({
  id: "ES.CALENER_DX_INPUT",
  summary: {
    en: "Input of a direct-expansion unit that is cooling",
    es: "Consumo de un equipo de expansión directa en refrigeración",
  },
  notes: NOT_PRINTED,
  source: CALENER_MANUAL.clause("3.2.3", "choice"),
  args: {
    capacity: kilowatts("Rated sensible capacity", "Capacidad sensible nominal", "Pn"),
    ratedInput,
    load: kilowatts("Sensible load", "Carga sensible", "Q", { min: 0 }),
    wetBulb: degrees("Indoor wet bulb", "Temperatura húmeda interior", "Th"),
    indoors: degrees("Indoor dry bulb", "Temperatura seca interior", "Ti"),
    outdoors: degrees("Outdoor dry bulb", "Temperatura seca exterior", "Te"),
  },
  unit: "kW",
  example: [2.6, 1.6, 1.5, 18, 25, 32],
  compute({ capacity, ratedInput, load, wetBulb, indoors, outdoors }, step) {
    if (wetBulb > indoors) {
      refuse(
        {
          en: `${wetBulb} °C is above the dry bulb; expected at most ${indoors} °C`,
          es: `${wetBulb} °C supera la temperatura seca; se esperan ${indoors} °C como máximo`,
        },
        "wetBulb",
      );
    }
    if (load === 0) return step("C", 0, "kW");
    const factor = (name: string, ...xs: number[]): number =>
      defaultFactor("dx_cool", name, xs, step);
    const available = step(
      "P = Pn·capSenRef_T",
      capacity * factor("capSenRef_T", wetBulb, indoors, outdoors),
      "kW",
    );
    requireWithin(load, Math.max(0, available));
    const partLoad = factor("conRef_FCP", step("fcp = Q/P", load / available));
    return step(
      "C = Cn·conRef_T·conRef_FCP",
      ratedInput * factor("conRef_T", wetBulb, outdoors) * partLoad,
      "kW",
    );
  },
});

import {
  formula,
  fraction,
  keyword,
  quantity,
  refuse,
  type Step,
  type ValuesOf,
} from "../../formula";
import * as arg from "./arguments";
import { PBTD } from "./source";
import { CLIMATES } from "./tables/climates";

const PUMP = {
  kind: keyword({
    label: { en: "Kind of heat pump", es: "Tipo de bomba de calor" },
    options: {
      air_air_vrf: { es: "aire-aire VRF" },
      air_air: { es: "aire-aire" },
      air_water: { es: "aire-agua" },
      water_water: { es: "agua-agua" },
    },
  }),
  zone: arg.zone,
  cop: arg.efficiency.describedAs({ label: { en: "Rated COP", es: "COP nominal" }, symbol: "COP" }),
  rated: quantity({
    label: { en: "Source temperature of the rating", es: "Temperatura de la fuente en el ensayo" },
    symbol: "t",
    unit: "°C",
    min: -15,
    max: 30,
  }),
  water: quantity({
    label: { en: "Water temperature", es: "Temperatura del agua" },
    symbol: "Tw",
    unit: "°C",
    above: 0,
    max: 80,
  }).optional(),
  source: keyword({
    label: { en: "Source of water", es: "Fuente de agua" },
    options: {
      deep_well: { es: "pozo profundo" },
      shallow_well: { es: "pozo somero" },
      surface_water: { es: "agua superficial" },
    },
  }).optional(),
  emitter: keyword({
    label: { en: "Emitters", es: "Emisores" },
    options: { radiator: { es: "radiador", aliases: ["losa radiante"] }, fancoil: {} },
  }).optional(),
  flow: fraction({
    label: { en: "Share of the nominal flow", es: "Fracción del caudal nominal" },
    above: 0,
  }).default(1),
};
type Pump = ValuesOf<typeof PUMP>;

function needed<K extends keyof Pump>(pump: Pump, name: K): NonNullable<Pump[K]> {
  return (
    pump[name] ??
    refuse(
      { en: "is missing; this heat pump needs it", es: "falta; esta bomba de calor lo necesita" },
      name,
    )
  );
}

function airToWater(pump: Pump, step: Step): number {
  const [{ cop, rated: t }, water] = [pump, needed(pump, "water")];
  if (water > 55)
    refuse(
      {
        en: `${water} is not allowed; expected at most 55 °C`,
        es: `${water} no es válido; se espera hasta 55 °C`,
      },
      "water",
    );
  const standard = step(
    "COP0 = COP/(0.867 + 0.0245·t − 0.0005·t²)",
    cop / (0.867 + 0.0245 * t - 0.0005 * t ** 2),
  );
  const climate = step("k", CLIMATES[pump.zone].pump.air_water);
  return step(
    "SCOP = COP0·k·(1.5902 − 0.0169·max(Tw, 35))",
    standard * climate * (1.5902 - 0.0169 * Math.max(water, 35)),
  );
}

const EMITTER_FAULT = {
  en: "The workbook tests an empty cell, and gives radiators the fan-coil value",
  es: "La planilla consulta una celda vacía, y da a los radiadores el valor del fancoil",
};

function waterToWater(pump: Pump, step: Step): number {
  const [water, source, emitter] = [
    needed(pump, "water"),
    needed(pump, "source"),
    needed(pump, "emitter"),
  ];
  const standard = step("COP0 = COP/(0.805 + 0.0195·t)", pump.cop / (0.805 + 0.0195 * pump.rated));
  const climate = step("k", CLIMATES[pump.zone].pump[source]);
  const forWater = step("F2 = 1.686 − 0.0196·Tw", 1.686 - 0.0196 * water);
  const factors =
    source === "shallow_well"
      ? { radiator: 0.77, fancoil: 0.68 }
      : { radiator: 0.74, fancoil: 0.66 };
  const misprint = {
    printed: `F3 = ${factors.fancoil}`,
    value: factors.fancoil,
    reason: EMITTER_FAULT,
  };
  const forEmitter = step("F3", factors[emitter], "", emitter === "radiator" ? { misprint } : {});
  const perCent = step("p", 100 * pump.flow, "%");
  const drop = step(
    "ΔT = 10.7 − 0.225·p + 0.0012·p²",
    10.7 - 0.225 * perCent + 0.0012 * perCent ** 2,
    "K",
  );
  return step(
    "SCOP = COP0·k·F2·F3·0.95·(1 − 0.022·ΔT)",
    standard * climate * forWater * forEmitter * 0.95 * (1 - 0.022 * drop),
  );
}

export const scop = formula({
  id: "CL.CEV_SCOP",
  summary: { en: "Seasonal COP of a heat pump", es: "COP estacional de una bomba de calor" },
  notes: { en: "A well is deep beyond 15 m.", es: "Un pozo es profundo a más de 15 m." },
  source: PBTD.clause("03"),
  args: PUMP,
  unit: "",
  example: ["air_water", "D", 3.8, 7, 40],
  compute(pump, step) {
    const { kind, cop, rated: t } = pump;
    if (kind === "air_water") return airToWater(pump, step);
    if (kind === "water_water") return waterToWater(pump, step);
    const standard =
      kind === "air_air"
        ? step(
            "COP0 = COP/(0.888 + 0.0252·t − 0.00115·t²)",
            cop / (0.888 + 0.0252 * t - 0.00115 * t ** 2),
          )
        : step("COP0 = COP/(0.9 + 0.0145·t)", cop / (0.9 + 0.0145 * t));
    return step("SCOP = COP0·k", standard * step("k", CLIMATES[pump.zone].pump[kind]));
  },
});

import { either, formula, keyword, quantity, refuse } from "../../formula";
import * as arg from "./arguments";
import { PBTD } from "./source";
import { CLIMATES } from "./tables/climates";
import { PIPES, WATER_HEATERS } from "./tables/systems";

export const waterHeater = keyword({
  label: { en: "Water heater", es: "Sistema de ACS" },
  options: WATER_HEATERS,
});

export const occupants = formula({
  id: "CL.CEV_OCCUPANTS",
  summary: {
    en: "Occupants for hot water, from the floor area",
    es: "Ocupantes para el agua caliente, según la superficie",
  },
  source: PBTD.clause("03"),
  args: { area: arg.floorArea },
  unit: "",
  example: [60],
  compute({ area }, step): number {
    if (area >= 350) return step("N", 8);
    const x = step("x = A/100", area / 100);
    return step(
      "N = 7.704·x − 3.6518·x² + 0.99408·x³ − 0.1122751·x⁴",
      7.704 * x - 3.6518 * x ** 2 + 0.99408 * x ** 3 - 0.1122751 * x ** 4,
    );
  },
});

export const acsDemand = formula({
  id: "CL.CEV_ACS_DEMAND",
  summary: { en: "Yearly demand for hot water", es: "Demanda anual de agua caliente sanitaria" },
  source: PBTD.clause("03"),
  args: { area: arg.floorArea, zone: arg.zone },
  unit: "kWh",
  example: [200.4, "G"],
  compute({ area, zone }, step) {
    const people = step("N", occupants({ area }));
    return step("D = N·d", people * step("d", CLIMATES[zone].hotWater, "kWh"), "kWh");
  },
});

export const tankLoss = formula({
  id: "CL.CEV_TANK_LOSS",
  summary: {
    en: "Yearly heat loss of a hot-water tank",
    es: "Pérdida anual del estanque de agua caliente",
  },
  source: PBTD.clause("03"),
  args: {
    litres: quantity({
      label: { en: "Tank volume", es: "Volumen del estanque" },
      symbol: "V",
      unit: "L",
      above: 0,
    }),
    insulation: quantity({
      label: { en: "Insulation thickness", es: "Espesor de la aislación" },
      symbol: "e",
      unit: "mm",
      above: 0,
    }),
    conductivity: quantity({
      label: { en: "Its conductivity", es: "Conductividad de la aislación" },
      symbol: "λ",
      unit: "W/mK",
      above: 0,
    }),
    place: keyword({
      label: { en: "Where the tank is", es: "Ubicación del estanque" },
      options: {
        conditioned: { es: "recinto acondicionado" },
        unconditioned: { es: "recinto no acondicionado" },
        outdoor: { es: "exterior" },
      },
    }),
    zone: arg.zone.optional(),
  },
  unit: "kWh",
  example: [150, 50, 0.04, "conditioned"],
  compute({ litres, insulation, conductivity, place, zone }, step) {
    const around = place === "conditioned" ? 20 : zone && CLIMATES[zone].tankSurroundings;
    if (around === undefined) {
      refuse(
        {
          en: "is missing; the tank is not in a conditioned room",
          es: "falta; el estanque no está en un recinto acondicionado",
        },
        "zone",
      );
    }
    const difference = 65 - step("Te", around, "°C");
    const resistance = step("R = e/1000/λ", insulation / 1000 / conductivity, "m²K/W");
    return step(
      "Q = 0.05782·V·(65 − Te)/((V/1230)^0.3333·R)",
      (0.05782 * litres * difference) / ((litres / 1230) ** 0.3333 * resistance),
      "kWh",
    );
  },
});

export const acsEfficiency = formula({
  id: "CL.CEV_ACS_EFFICIENCY",
  summary: {
    en: "Efficiency of a hot-water system, with pipes and tank",
    es: "Rendimiento del sistema de ACS, con cañerías y estanque",
  },
  notes: {
    en: "Pipes are bare if over 10 % of their insulation is missing.",
    es: "Las cañerías no tienen aislación si les falta más del 10 %.",
  },
  source: PBTD.clause("03, R2"),
  args: {
    heater: either(
      { label: { en: "Heater, or its efficiency", es: "Sistema, o su rendimiento" } },
      arg.efficiency,
      waterHeater,
    ),
    pipes: keyword({ label: { en: "Pipes", es: "Cañerías" }, options: PIPES }),
    demand: quantity({
      label: { en: "Hot-water demand", es: "Demanda de ACS" },
      symbol: "D",
      unit: "kWh",
      above: 0,
    }).optional(),
    tankLoss: arg.energy("Q", { en: "Tank loss", es: "Pérdida del estanque" }).default(0),
  },
  unit: "",
  example: ["electric_tank", "bare", 2000, 600],
  compute({ heater, pipes, demand, tankLoss }, step) {
    const delivered =
      step("ηg", typeof heater === "number" ? heater : WATER_HEATERS[heater].value) *
      step("ηd", PIPES[pipes].value);
    if (tankLoss === 0) return step("η = ηg·ηd", delivered);
    if (demand === undefined)
      refuse(
        {
          en: "is missing; a tank loss needs it",
          es: "falta; la pérdida del estanque la necesita",
        },
        "demand",
      );
    return step("η = ηg·ηd·D/(D + Q)", (delivered * demand) / (demand + tankLoss));
  },
});

import { formula, quantity, refuse, sum, table, type Step } from "../../formula";
import { annualMean, operative } from "./arguments";
import { NBR_15575_1 } from "./source";

/** Operative temperatures, °C. Both limits are outside the band. */
export interface Band {
  readonly low: number;
  readonly high: number;
}

export function bandOf(annualMean: number): Band {
  if (annualMean < 25) return { low: 18, high: 26 };
  return { low: -Infinity, high: annualMean < 27 ? 28 : 30 };
}

export const isHot = (temperature: number, { high }: Band): boolean => temperature >= high;
export const isCold = (temperature: number, { low }: Band): boolean => temperature <= low;

function shownBand(annualMean: number, step: Step): Band {
  const { low, high } = bandOf(annualMean);
  return { low: low > -Infinity ? step("Toinf", low, "°C") : low, high: step("Tosup", high, "°C") };
}

const HOUR = {
  temperature: operative("To", {
    en: "Operative temperature, ventilated",
    pt: "Temperatura operativa, com ventilação natural",
  }),
  occupancy: quantity({
    label: { en: "Occupancy; 0 if empty", pt: "Ocupação; 0 se vazio" },
    min: 0,
  }),
};
const HOURS = { en: "Hours of one room", pt: "Horas de um APP" };

function occupiedOf<T extends { occupancy: number }>(hours: readonly T[], step: Step): T[] {
  if (hours.length !== 8760) {
    step.warn({
      en: `${hours.length} hours are not a year of 8760`,
      pt: `${hours.length} horas não são um ano de 8760`,
    });
  }
  return hours.filter(({ occupancy }) => occupancy > 0);
}

export const hoursInBand = formula({
  id: "BR.INIR_PHFT",
  summary: {
    en: "Share of a room's occupied hours within the band of operative temperature",
    pt: "PHFT de um APP: fração das horas de ocupação dentro da faixa de temperatura operativa",
  },
  source: NBR_15575_1.clause("11.4"),
  args: { hours: table({ label: HOURS, columns: HOUR, series: true }), annualMean },
  unit: "",
  example: [
    [
      [17, 1],
      [22, 1],
      [29, 0],
    ],
    21,
  ],
  compute({ hours, annualMean }, step) {
    const band = shownBand(annualMean, step);
    const occupied = occupiedOf(hours, step);
    if (occupied.length === 0)
      refuse({ en: "no hour is occupied", pt: "nenhuma hora tem ocupação" }, "hours");
    const all = step("Nocup", occupied.length, "h");
    const hot = step(
      "Nsup",
      occupied.filter(({ temperature }) => isHot(temperature, band)).length,
      "h",
    );
    const cold = step(
      "Ninf",
      occupied.filter(({ temperature }) => isCold(temperature, band)).length,
      "h",
    );
    return step("PHFT = (Nocup − Nsup − Ninf)/Nocup", (all - hot - cold) / all);
  },
});

export const countedLoad = formula({
  id: "BR.INIR_CGTT",
  summary: {
    en: "Total thermal load of a room: that of the occupied hours in which ventilation is not enough",
    pt: "Carga térmica total de um APP: a das horas ocupadas em que a ventilação natural não basta",
  },
  source: NBR_15575_1.clause("11.4"),
  args: {
    hours: table({
      label: HOURS,
      series: true,
      columns: {
        ...HOUR,
        cooling: quantity({ label: { en: "Cooling", pt: "Refrigeração" }, unit: "kWh", min: 0 }),
        heating: quantity({ label: { en: "Heating", pt: "Aquecimento" }, unit: "kWh", min: 0 }),
      },
    }),
    annualMean,
  },
  unit: "kWh",
  example: [
    [
      [17, 1, 0, 0.4],
      [22, 1, 0.2, 0],
      [29, 1, 0.9, 0],
    ],
    21,
  ],
  compute({ hours, annualMean }, step) {
    const band = shownBand(annualMean, step);
    const occupied = occupiedOf(hours, step);
    const cooling = step(
      "CgTR",
      sum(occupied, (hour) => (isHot(hour.temperature, band) ? hour.cooling : 0)),
      "kWh",
    );
    const heating = step(
      "CgTA",
      sum(occupied, (hour) => (isCold(hour.temperature, band) ? hour.heating : 0)),
      "kWh",
    );
    return step("CgTT = CgTR + CgTA", cooling + heating, "kWh");
  },
});

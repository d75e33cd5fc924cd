import { formula, quantity, refuse, sum, table, type Step } from "../../formula";
import {
  coldWater,
  conductivity,
  dailyVolume,
  storeTemperature,
  tankVolume,
  useTemperature,
} from "./arguments";
import { rise } from "./hot-water";
import { INI_R } from "./source";
import { TANK_LIMITS } from "./tables/hot-water";

export const pipeFactor = formula({
  id: "BR.INI_PIPE_F",
  summary: {
    en: "Heat-loss factor of a hot-water pipe",
    pt: "Fator de perda térmica de uma tubulação de água quente",
  },
  source: INI_R.clause("B.III.6.1, equation B.III.26"),
  args: {
    diameter: quantity({
      label: { en: "Diameter of the pipe", pt: "Diâmetro da tubulação" },
      symbol: "dR",
      unit: "m",
      above: 0,
      max: 1,
    }),
    insulation: quantity({
      label: { en: "Insulation; 0 if bare", pt: "Espessura do isolamento; 0 se não há" },
      symbol: "e",
      unit: "m",
      min: 0,
      max: 0.5,
    }).default(0),
    conductivity: conductivity.optional(),
  },
  unit: "W/(m·K)",
  example: [0.022, 0.013, 0.04],
  compute({ diameter, insulation, conductivity }, step) {
    if (insulation === 0) return step("F = 14·π·dR", 14 * Math.PI * diameter, "W/(m·K)");
    if (conductivity === undefined) {
      refuse(
        { en: "is needed for an insulated pipe", pt: "é necessária numa tubulação isolada" },
        "conductivity",
      );
    }
    const outer = step("dA = dR + 2·e", diameter + 2 * insulation, "m");
    const factor = Math.PI / (Math.log(outer / diameter) / (2 * conductivity) + 1 / (8 * outer));
    return step("F = π/(ln(dA/dR)/(2·λ) + 1/(8·dA))", factor, "W/(m·K)");
  },
});

const pipes = table({
  label: { en: "Runs of pipe", pt: "Trechos de tubulação" },
  columns: {
    factor: quantity({
      label: { en: "Loss factor", pt: "Fator de perda" },
      unit: "W/(m·K)",
      min: 0,
    }),
    length: quantity({ label: { en: "Length", pt: "Comprimento" }, unit: "m", min: 0 }),
  },
});

const conductance = (runs: readonly { factor: number; length: number }[], step: Step): number =>
  step(
    "ΣFL",
    sum(runs, ({ factor, length }) => factor * length),
    "W/K",
  );

export const distributionLoss = formula({
  id: "BR.INI_DHW_PIPE_LOSS",
  summary: {
    en: "Heat lost by distribution pipes",
    pt: "Perda térmica na tubulação de distribuição",
  },
  source: INI_R.clause("B.III.6.1, equation B.III.25"),
  args: { pipes, volume: dailyVolume, hot: useTemperature, cold: coldWater },
  unit: "kWh/day",
  example: [[[0.25, 12]], 0.2, 40, 21],
  compute({ pipes, volume, hot, cold }, step) {
    const hours = step("t = 2.083·V", 2.083 * volume, "h/day");
    const lost = (hours * conductance(pipes, step) * rise(hot, cold, "hot")) / 1000;
    return step("Etub = t·ΣFL·(θuso − θ0)/1000", lost, "kWh/day");
  },
});

export const recirculationLoss = formula({
  id: "BR.INI_DHW_RECIRC_LOSS",
  summary: {
    en: "Heat lost by a recirculation loop",
    pt: "Perda térmica no circuito de recirculação",
  },
  source: INI_R.clause("B.III.6.2, equation B.III.27"),
  args: {
    pipes,
    hot: useTemperature,
    cold: coldWater,
    hours: quantity({
      label: { en: "Hours of recirculation", pt: "Horas de recirculação" },
      symbol: "H",
      unit: "h/day",
      above: 0,
      max: 24,
    }).default(24),
  },
  unit: "kWh/day",
  example: [[[0.25, 30]], 40, 21],
  compute({ pipes, hot, cold, hours }, step) {
    const lost = (hours * conductance(pipes, step) * rise(hot, cold, "hot")) / 1000;
    return step("Erecirc = H·ΣFL·(θuso − θ0)/1000", lost, "kWh/day");
  },
});

const fittedStandby = (litres: number, step: Step): number =>
  step("E72 = 0.0054·Vres + 0.6936", 0.0054 * litres + 0.6936, "kWh/day", {
    source: INI_R.clause("7.2.3, equation 7.2"),
  });

export const tankLimit = formula({
  id: "BR.INI_TANK_LIMIT",
  summary: {
    en: "Most that a tank may lose on standby, for class A",
    pt: "Perda máxima de um reservatório em standby, para a classe A",
  },
  notes: {
    en: "Listed volumes take Table 7.3, and others equation 7.2, which does not pass through the table.",
    pt: "Volumes listados seguem a Tabela 7.3; os demais, a equação 7.2, que não passa pelos valores da tabela.",
  },
  source: INI_R.clause("7.2.3, Table 7.3"),
  args: { litres: tankVolume },
  unit: "kWh/day",
  example: [400],
  compute({ litres }, step) {
    const listed = TANK_LIMITS.get(litres);
    return listed === undefined ? fittedStandby(litres, step) : step("Emáx", listed, "kWh/day");
  },
});

export const tankLoss = formula({
  id: "BR.INI_TANK_LOSS",
  summary: {
    en: "Heat lost by a hot-water tank",
    pt: "Perda térmica do reservatório de água quente",
  },
  notes: {
    en: "Give the maker's standby loss, or else the volume.",
    pt: "Informe a perda em standby do fabricante ou, na falta dela, o volume.",
  },
  source: INI_R.clause("B.III.6.3, equation B.III.28"),
  args: {
    stored: storeTemperature,
    cold: coldWater,
    standby: quantity({
      label: { en: "Standby loss", pt: "Perda em standby" },
      symbol: "Esby",
      unit: "kWh/day",
      above: 0,
    }).optional(),
    litres: tankVolume.optional(),
  },
  unit: "kWh/day",
  example: [50, 21, 1.8],
  compute({ stored, cold, standby, litres }, step) {
    const fromVolume = (): number =>
      litres === undefined
        ? refuse(
            {
              en: "give the standby loss or the volume",
              pt: "informe a perda em standby ou o volume",
            },
            "standby",
          )
        : step("Esby = 2·E72", 2 * fittedStandby(litres, step), "kWh/day");
    const lost = ((standby ?? fromVolume()) * rise(stored, cold, "stored")) / 29;
    return step("Eres = (θarm − θ0)/29·Esby", lost, "kWh/day");
  },
});

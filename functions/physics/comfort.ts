import { silent, type Step } from "../formula/step";
import { bisect } from "./bisect";

export interface ComfortConditions {
  /** °C. */
  readonly airTemperature: number;
  readonly radiantTemperature: number;
  /** Relative to the body, m/s. */
  readonly airSpeed: number;
  /** From 0 to 1. */
  readonly humidity: number;
  readonly met: number;
  readonly clo: number;
}

/** Pa, by the curve that ISO 7730's own program uses. */
export const comfortVapourPressure = (temperature: number, humidity: number): number =>
  1000 * humidity * Math.exp(16.6536 - 4030.183 / (temperature + 235));

/** PMV of ISO 7730, with no external work and no check of the standard's ranges. */
export function predictedMeanVote(conditions: ComfortConditions, step: Step = silent): number {
  const { airTemperature: ta, radiantTemperature: tr, airSpeed, humidity, met, clo } = conditions;
  const m = step("M = 58.15·met", 58.15 * met, "W/m²");
  const insulation = step("Icl = 0.155·clo", 0.155 * clo, "m²K/W");
  const pa = step(
    "pa = 1000·RH·exp(16.6536 − 4030.183/(ta + 235))",
    comfortVapourPressure(ta, humidity),
    "Pa",
  );
  const fcl =
    insulation <= 0.078
      ? step("fcl = 1 + 1.29·Icl", 1 + 1.29 * insulation)
      : step("fcl = 1.05 + 0.645·Icl", 1.05 + 0.645 * insulation);
  const skin = step("tsk = 35.7 − 0.028·M", 35.7 - 0.028 * m, "°C");

  const forced = 12.1 * Math.sqrt(airSpeed);
  const convection = (tcl: number): number =>
    Math.max(2.38 * Math.sqrt(Math.sqrt(Math.abs(tcl - ta))), forced);
  const dryLoss = (tcl: number, hc: number): number =>
    fcl * (3.96e-8 * ((tcl + 273) ** 4 - (tr + 273) ** 4) + hc * (tcl - ta));
  // Plain substitution can diverge. The clothing lies between the skin and its surroundings.
  const balanced = bisect(
    (t) => t - skin + insulation * dryLoss(t, convection(t)),
    Math.min(ta, tr, skin),
    Math.max(ta, tr, skin),
    1e-7,
  );
  const tcl = step("tcl = tsk − Icl·q(tcl)", balanced, "°C");
  const hc = step("hc = max(2.38·|tcl − ta|^0.25, 12.1·√v)", convection(tcl), "W/m²K");
  const dry = step(
    "q = 3.96e-8·fcl·((tcl + 273)⁴ − (tr + 273)⁴) + fcl·hc·(tcl − ta)",
    dryLoss(tcl, hc),
    "W/m²",
  );
  const evaporation = step(
    "Esk = 3.05e-3·(5733 − 6.99·M − pa) + 0.42·max(0, M − 58.15)",
    3.05e-3 * (5733 - 6.99 * m - pa) + 0.42 * Math.max(0, m - 58.15),
    "W/m²",
  );
  const breath = step(
    "Eres = 1.7e-5·M·(5867 − pa) + 0.0014·M·(34 − ta)",
    1.7e-5 * m * (5867 - pa) + 0.0014 * m * (34 - ta),
    "W/m²",
  );
  return step(
    "PMV = (0.303·exp(−0.036·M) + 0.028)·(M − Esk − Eres − q)",
    (0.303 * Math.exp(-0.036 * m) + 0.028) * (m - evaporation - breath - dry),
  );
}

/** PPD, from 0.05 to 1. */
export const predictedDissatisfied = (pmv: number): number =>
  1 - 0.95 * Math.exp(-0.03353 * pmv ** 4 - 0.2179 * pmv ** 2);

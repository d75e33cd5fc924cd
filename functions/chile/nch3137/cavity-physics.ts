// What the air in a cavity conducts. Lengths are in m.
import { silent, type Step } from "../../formula";
import { NCH3137 } from "./source";

export const AIR_CONDUCTIVITY = 0.025;
export const STEFAN_BOLTZMANN = 5.67e-8;
export const USUAL_EMISSIVITY = 0.9;
export const USUAL_DIFFERENCE = 10;

/** d lies along the heat flow, and b across it. */
export interface Rectangle {
  readonly d: number;
  readonly b: number;
}

/** A limit on a sum or a root of lengths must not turn on its last binary digit. */
export const HAIR = 1e-9;

const isNarrow = (b: number): boolean => b < 0.005 - HAIR;

export const equivalentRectangle = (
  area: number,
  box: Rectangle,
  step: Step = silent,
): Rectangle => ({
  d: step("d = √(A·d′/b′)", Math.sqrt((area * box.d) / box.b), "m"),
  b: step("b = √(A·b′/d′)", Math.sqrt((area * box.b) / box.d), "m"),
});

export function nusselt({ d, b }: Rectangle, difference: number, step: Step = silent): number {
  if (isNarrow(b)) {
    return step("Nu", 1, "", {
      note: { en: "b < 5 mm: the air is still", es: "b < 5 mm: el aire está quieto" },
      misprint: { printed: "Un = 1", reason: { en: "Nu is meant", es: "se trata de Nu" } },
    });
  }
  return step(
    "Nu = max(1, 0.73·d·ΔT^(1/3)/0.025)",
    Math.max(1, (0.73 * d * Math.cbrt(difference)) / AIR_CONDUCTIVITY),
  );
}

export function convectiveCoefficient(
  { d, b }: Rectangle,
  difference?: number,
  step: Step = silent,
): number {
  const still = AIR_CONDUCTIVITY / d;
  const [term, moving] =
    difference === undefined ? ["1.57", 1.57] : ["0.73·ΔT^(1/3)", 0.73 * Math.cbrt(difference)];
  const [expression, used, printed] = isNarrow(b)
    ? ["hc = 0.025/d", still, Math.max(still, moving)]
    : [`hc = max(0.025/d, ${term})`, Math.max(still, moving), still];
  const reason = {
    en: "the air is still in a narrow cavity, b < 5 mm, as in 6.4.2.3.2",
    es: "el aire está quieto en una cavidad angosta, b < 5 mm, como en 6.4.2.3.2",
  };
  return step(expression, used, "W/m²K", {
    source: NCH3137.clause("6.4.3.4.2"),
    misprint:
      used === printed ? undefined : { printed: "b > 5 mm: hc = C1/d", value: printed, reason },
  });
}

export interface Radiating {
  /** K. */
  readonly meanTemperature?: number;
  readonly emissivity1?: number;
  readonly emissivity2?: number;
}

export function radiativeCoefficient(
  { d, b }: Rectangle,
  known: Radiating,
  step: Step = silent,
): number {
  const source = NCH3137.clause("6.4.3.4.3");
  const view = step("F = (1 + √(1 + (d/b)²) − d/b)/2", (1 + Math.hypot(1, d / b) - d / b) / 2, "", {
    source,
  });
  if ((known.meanTemperature ?? known.emissivity1 ?? known.emissivity2) === undefined) {
    return step("hr = 2.11·2·F", 2.11 * 2 * view, "W/m²K", { source });
  }
  const {
    meanTemperature: Tm = 283,
    emissivity1: ε1 = USUAL_EMISSIVITY,
    emissivity2: ε2 = USUAL_EMISSIVITY,
  } = known;
  const between = step("E = 1/(1/ε1 + 1/ε2 − 1)", 1 / (1 / ε1 + 1 / ε2 - 1), "", {
    source,
    where: { ε1, ε2 },
  });
  return step("hr = 4·σ·Tm³·E·F", 4 * STEFAN_BOLTZMANN * Tm ** 3 * between * view, "W/m²K", {
    source,
    where: { σ: STEFAN_BOLTZMANN, Tm },
  });
}

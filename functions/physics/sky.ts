// Irradiances are in W/m² and angles in degrees.
import { silent, type Step } from "../formula/step";
import { cosDegrees as cos, RADIANS_PER_DEGREE, sinDegrees as sin } from "./angles";
import { PEREZ_BINS } from "./tables/perez";

export const isSunUp = (zenith: number): boolean => zenith < 90;

/** Beyond this zenith angle, Erbs's split counts everything as diffuse. */
export const LOWEST_BEAM_ZENITH = 87;

function diffuseShare(kt: number, step: Step): number {
  if (kt <= 0.22) return step("kd = 1 − 0.09·kt", 1 - 0.09 * kt);
  if (kt > 0.8) return step("kd", 0.165);
  return step(
    "kd = 0.9511 − 0.1604·kt + 4.388·kt² − 16.638·kt³ + 12.336·kt⁴",
    0.9511 + kt * (-0.1604 + kt * (4.388 + kt * (-16.638 + kt * 12.336))),
  );
}

/** Global horizontal irradiance as its direct and diffuse parts, by Erbs et al. (1982). */
export function erbsSplit(
  globalHorizontal: number,
  zenith: number,
  extraterrestrial: number,
  step: Step = silent,
): { directNormal: number; diffuseHorizontal: number } {
  if (zenith > LOWEST_BEAM_ZENITH) {
    return {
      directNormal: step("DNI", 0, "W/m²"),
      diffuseHorizontal: step("DHI = GHI", globalHorizontal, "W/m²"),
    };
  }
  const clearness = step(
    "kt = min(1, GHI/(E0·max(cos(θz), 0.065)))",
    Math.min(1, globalHorizontal / (extraterrestrial * Math.max(cos(zenith), 0.065))),
  );
  const diffuseHorizontal = step(
    "DHI = kd·GHI",
    diffuseShare(clearness, step) * globalHorizontal,
    "W/m²",
  );
  const directNormal = step(
    "DNI = (GHI − DHI)/cos(θz)",
    (globalHorizontal - diffuseHorizontal) / cos(zenith),
    "W/m²",
  );
  return { directNormal, diffuseHorizontal };
}

/**
 * An hour's diffuse sky in three parts, which shading treats differently. It is the same for all
 * surfaces: each receives `isotropic·skyView(β) + circumsolar·max(0, cos θ) + horizon·sin β`.
 */
export interface Sky {
  /** From the whole dome, on a horizontal plane. */
  readonly isotropic: number;
  /** From around the sun, on a plane that faces it: it adds to the direct normal irradiance. */
  readonly circumsolar: number;
  /** From the horizon band, on a vertical plane. Negative under an overcast sky. */
  readonly horizon: number;
}

export const isotropicSky = (diffuseHorizontal: number): Sky => ({
  isotropic: diffuseHorizontal,
  circumsolar: 0,
  horizon: 0,
});

const COS_85 = cos(85);

/** The sky of Perez et al. (1990); isotropic while the sun is down. */
export function perezSky(
  zenith: number,
  directNormal: number,
  diffuseHorizontal: number,
  extraterrestrial: number,
  step: Step = silent,
): Sky {
  if (diffuseHorizontal <= 0 || !isSunUp(zenith)) return isotropicSky(diffuseHorizontal);
  const z = step("Z = θz·π/180", zenith * RADIANS_PER_DEGREE, "rad");
  const airMass = step(
    "m = 1/(cos(θz) + 0.50572·(96.07995 − θz)^−1.6364)",
    1 / (cos(zenith) + 0.50572 * (96.07995 - zenith) ** -1.6364),
  );
  const brightness = step("Δ = DHI·m/E0", (diffuseHorizontal * airMass) / extraterrestrial);
  const lowSun = 1.041 * z ** 3;
  const clearness = step(
    "ε = ((DHI + DNI)/DHI + 1.041·Z³)/(1 + 1.041·Z³)",
    (1 + directNormal / diffuseHorizontal + lowSun) / (1 + lowSun),
  );
  let bin = PEREZ_BINS.length - 1;
  while (bin > 0 && clearness < PEREZ_BINS[bin][0]) bin--;
  const [, f11, f12, f13, f21, f22, f23] = PEREZ_BINS[bin];
  const row = step.active ? { where: { f11, f12, f13, f21, f22, f23 } } : undefined;
  const f1 = step(
    "F1 = max(0, f11 + f12·Δ + f13·Z)",
    Math.max(0, f11 + f12 * brightness + f13 * z),
    "",
    row,
  );
  // Holding F2 at 0 too, as some programs do, overstates an overcast sky.
  const f2 = step("F2 = f21 + f22·Δ + f23·Z", f21 + f22 * brightness + f23 * z, "", row);
  return {
    isotropic: step("Diso = DHI·(1 − F1)", diffuseHorizontal * (1 - f1), "W/m²"),
    circumsolar: step(
      "Dcs = DHI·F1/max(cos(θz), cos(85))",
      (diffuseHorizontal * f1) / Math.max(cos(zenith), COS_85),
      "W/m²",
    ),
    horizon: step("Dhor = DHI·F2", diffuseHorizontal * f2, "W/m²"),
  };
}

/** The share of a surface's view that is sky. The rest is ground. */
export const skyView = (tilt: number): number => (1 + cos(tilt)) / 2;

/** What an unshaded surface receives from the sky's three parts together. */
export function skyOnSurface(sky: Sky, tilt: number, cosIncidence: number): number {
  const { isotropic, circumsolar, horizon } = sky;
  return Math.max(
    0,
    isotropic * skyView(tilt) + circumsolar * Math.max(0, cosIncidence) + horizon * sin(tilt),
  );
}

export const groundReflected = (globalHorizontal: number, albedo: number, tilt: number): number =>
  albedo * globalHorizontal * (1 - skyView(tilt));

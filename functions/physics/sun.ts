// Angles are in degrees. Azimuths run clockwise from north in both hemispheres, longitudes are
// positive east, and a tilt of 0 faces up.
import { silent, type Step } from "../formula/step";
import {
  acosDegrees,
  atan2Degrees,
  cosDegrees as cos,
  RADIANS_PER_DEGREE,
  sinDegrees as sin,
  withinTurn,
} from "./angles";

export interface SunPosition {
  readonly zenith: number;
  readonly azimuth: number;
}

/** Noon UTC on 1 January 2000, as an Excel serial. */
const EPOCH_SERIAL = 36526.5;

/** Days from the almanac's epoch to an Excel date and time (1900 system) on a local clock. */
export const daysFromEpoch = (serial: number, utcOffset: number): number =>
  serial - utcOffset / 24 - EPOCH_SERIAL;

/** The sun's geometric position, with no refraction, `days` after noon UTC on 1 January 2000. */
export function sunPosition(
  latitude: number,
  longitude: number,
  days: number,
  step: Step = silent,
): SunPosition {
  const mean = step(
    "L = (280.46 + 0.9856474·n) mod 360",
    withinTurn(280.46 + 0.9856474 * days),
    "°",
  );
  const anomaly = step(
    "g = (357.528 + 0.9856003·n) mod 360",
    withinTurn(357.528 + 0.9856003 * days),
    "°",
  );
  const ecliptic = step(
    "λ = L + 1.915·sin(g) + 0.02·sin(2·g)",
    mean + 1.915 * sin(anomaly) + 0.02 * sin(2 * anomaly),
    "°",
  );
  const obliquity = step("ε = 23.439 − 4e-7·n", 23.439 - 4e-7 * days, "°");
  const ascension = step(
    "α = atan2(cos(ε)·sin(λ), cos(λ))",
    atan2Degrees(cos(obliquity) * sin(ecliptic), cos(ecliptic)),
    "°",
  );
  const declination = step(
    "δ = asin(sin(ε)·sin(λ))",
    Math.asin(sin(obliquity) * sin(ecliptic)) / RADIANS_PER_DEGREE,
    "°",
  );
  const hourAngle = step(
    "H = (280.46061837 + 360.98564736629·n + Λ − α) mod 360",
    withinTurn(280.46061837 + 360.98564736629 * days + longitude - ascension),
    "°",
  );
  const cosZenith =
    sin(latitude) * sin(declination) + cos(latitude) * cos(declination) * cos(hourAngle);
  const southward =
    cos(hourAngle) * sin(latitude) - (sin(declination) / cos(declination)) * cos(latitude);
  return {
    zenith: step("θz = acos(sin(φ)·sin(δ) + cos(φ)·cos(δ)·cos(H))", acosDegrees(cosZenith), "°"),
    azimuth: step(
      "γs = 180 + atan2(sin(H), cos(H)·sin(φ) − tan(δ)·cos(φ))",
      withinTurn(180 + atan2Degrees(sin(hourAngle), southward)),
      "°",
    ),
  };
}

/** The cosine of the angle between the sun and a surface's normal: negative from behind. */
export function cosIncidence(
  tilt: number,
  azimuth: number,
  zenith: number,
  sunAzimuth: number,
): number {
  return cos(tilt) * cos(zenith) + sin(tilt) * sin(zenith) * cos(sunAzimuth - azimuth);
}

/** Normal irradiance above the atmosphere, W/m², by Spencer's series. 1 January is day 1. */
export function extraterrestrialIrradiance(dayOfYear: number, step: Step = silent): number {
  const angle = step("B = 360·(day − 1)/365", (360 * (dayOfYear - 1)) / 365, "°");
  const nearness = step(
    "r = 1.00011 + 0.034221·cos(B) + 0.00128·sin(B) + 0.000719·cos(2·B) + 0.000077·sin(2·B)",
    1.00011 +
      0.034221 * cos(angle) +
      0.00128 * sin(angle) +
      0.000719 * cos(2 * angle) +
      0.000077 * sin(2 * angle),
  );
  return step("E0 = 1366.1·r", 1366.1 * nearness, "W/m²");
}

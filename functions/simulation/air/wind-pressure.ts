import { interpolate } from "../../formula";
import { cosDegrees, sinDegrees } from "../../physics/angles";
import { isFloor } from "../building/geometry";

/** Swami and Chandra (1988): the mean over a wall of a low-rise building with a square plan. */
function onWall(incidence: number): number {
  const [sine, cosine] = [sinDegrees(incidence / 2), cosDegrees(incidence / 2)];
  return (
    0.6 *
    Math.log(
      1.248 -
        0.703 * sine -
        1.175 * sinDegrees(incidence) ** 2 +
        0.769 * cosine +
        0.717 * cosine ** 2,
    )
  );
}

/** The mean over wind directions for roofs of up to 30°, in the AIVC's tables (Liddament, 1996). */
const ON_ROOF = -0.5;

/** A surface's pressure coefficient for each whole degree that the wind may come from. */
export function pressureCoefficients(tilt: number, azimuth: number): Float64Array {
  return Float64Array.from({ length: 360 }, (_, direction) => {
    const incidence = Math.abs(((direction - azimuth + 540) % 360) - 180);
    return isFloor(tilt) ? 0 : interpolate([30, 75], [ON_ROOF, onWall(incidence)], tilt);
  });
}

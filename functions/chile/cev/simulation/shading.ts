import { sum } from "../../../formula";
import {
  atan2Degrees,
  cosDegrees as cos,
  sinDegrees as sin,
  withinTurn,
} from "../../../physics/angles";
import type { RowOf } from "../../../simulation";
import { sunInHour } from "../../../weather/sun-path";
import type { Weather } from "../../../weather/weather";
import { SECTORS, sectorOf } from "../opaque";
import type { Louvres, Obstacle, Opening } from "./dwelling";

/** The manual gives a plate no length, so it runs far past the window. In metres. */
const ENDLESS = 100;
const NEGLIGIBLE = 0.1;
const DIVISION = 36;
const ALBEDO = 0.2;

/** FAV1 and FAV2. The engine's left is seen from outside, and the manual's from inside. */
export function platesOf(opening: Opening, on: string): RowOf<"shades">[] {
  const plates = [
    ["overhang", opening.overhang, opening.height],
    ["right-fin", opening.leftFin, opening.width],
    ["left-fin", opening.rightFin, opening.width],
  ] as const;
  return plates.flatMap(([kind, plate, across]) =>
    plate && plate.depth / across >= NEGLIGIBLE
      ? { on, kind, ...plate, before: ENDLESS, after: ENDLESS }
      : [],
  );
}

/** FAR. Obstacles turn with the dwelling. */
export function horizonOf(
  opening: Opening,
  obstacles: readonly Obstacle[],
  surface: string,
  turn: number,
): RowOf<"obstacles">[] {
  return obstacles
    .filter(({ facade }) => facade === sectorOf(opening.azimuth))
    .map(({ facade, division, height, distance, width }) => {
      const centre = 45 * SECTORS.indexOf(facade) + turn + DIVISION * (division - 3);
      const half = atan2Degrees(width / 2, distance);
      return {
        surface,
        from: withinTurn(centre - half),
        to: withinTurn(centre + half),
        altitude: atan2Degrees(height, distance),
      };
    });
}

/** The share of light that passes between opaque slats, from an angle above or to the right of the normal. */
function passing({ vertical, depthOverPitch, angle }: Louvres, from: number): number {
  return Math.max(
    0,
    1 - (depthOverPitch * Math.abs(sin(from + (vertical ? -angle : angle)))) / cos(from),
  );
}

function passingDiffuse(louvres: Louvres, first: number, last: number): number {
  const angles = Array.from({ length: last - first }, (_, index) => first + index + 0.5);
  return sum(angles, (angle) => cos(angle) * passing(louvres, angle)) / sum(angles, cos);
}

/** FAV3, hour by hour: beam, sky and ground each pass in their own measure. */
export function louvreFactors(louvres: Louvres, azimuth: number, weather: Weather): Float64Array {
  const ofSky = passingDiffuse(louvres, louvres.vertical ? -90 : 0, 90);
  const ofGround = louvres.vertical ? ofSky : passingDiffuse(louvres, -90, 0);
  return weather.globalHorizontal.map((global, hour) => {
    if (global === 0) return ofSky;
    const sun = sunInHour(weather.site, hour, weather.sunTimeShift);
    const [up, level] = [cos(sun.zenith), sin(sun.zenith)];
    const [ahead, right] = [level * cos(sun.azimuth - azimuth), level * sin(sun.azimuth - azimuth)];
    const beam = up > 0 && ahead > 0 ? weather.directNormal[hour] * ahead : 0;
    const ofBeam =
      beam > 0 ? passing(louvres, atan2Degrees(louvres.vertical ? right : up, ahead)) : 0;
    const [sky, ground] = [weather.diffuseHorizontal[hour] / 2, (ALBEDO * global) / 2];
    return (beam * ofBeam + sky * ofSky + ground * ofGround) / (beam + sky + ground);
  });
}

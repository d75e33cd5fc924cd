import { clamp, sum } from "../../formula";
import { cosDegrees, RADIANS_PER_DEGREE, sinDegrees, withinTurn } from "../../physics/angles";
import { skyView } from "../../physics/sky";
import type { Rectangle } from "../building/geometry";
import { litArea, type Plate } from "./shadows";
import type { Sunlight } from "./sunlight";

/** The part of a surface that plates or a reveal can shade. */
export interface Shading {
  readonly outline: Rectangle;
  /** The windows within an opaque surface. */
  readonly holes: readonly Rectangle[];
  readonly reveal: number;
  readonly plates: readonly Plate[];
}

/** The sine of the horizon's altitude for each whole degree of azimuth. */
export type Skyline = Float64Array;

export function skylineOf(
  obstacles: readonly { from: number; to: number; altitude: number }[],
): Skyline {
  const skyline = new Float64Array(360);
  for (const { from, to, altitude } of obstacles) {
    const span = Math.round(withinTurn(to - from)) || (from === to ? 0 : 360);
    for (let passed = 0; passed < span; passed++) {
      const degree = withinTurn(Math.round(from) + passed);
      skyline[degree] = Math.max(skyline[degree], sinDegrees(altitude));
    }
  }
  return skyline;
}

const areaOf = ({ left, right, bottom, top }: Rectangle): number => (right - left) * (top - bottom);

const BEARINGS = 48;
const RINGS = 15;
/** The middle of the horizon band of Perez's sky. */
const HORIZON_BAND = 3.25;

/** The sun on one surface or window, after its shades and its horizon. */
export class Exposure {
  /** This hour's W/m², and the cosine of the beam's incidence. */
  beam = NaN;
  diffuse = NaN;
  cosine = NaN;
  /** The share of the sky that is not hidden. */
  readonly openSky: number = 1;

  /** What multiplies each part of the sky. */
  private readonly isotropic: number = NaN;
  private readonly horizon: number = NaN;
  private readonly reflected: number = NaN;
  private readonly sinTilt: number = NaN;
  private readonly cosTilt: number = NaN;
  private readonly sinAzimuth: number = NaN;
  private readonly cosAzimuth: number = NaN;
  private readonly netArea: number = NaN;

  constructor(
    tilt: number,
    azimuth: number,
    private readonly shading?: Shading,
    private readonly skyline?: Skyline,
  ) {
    [this.sinTilt, this.cosTilt] = [sinDegrees(tilt), cosDegrees(tilt)];
    [this.sinAzimuth, this.cosAzimuth] = [sinDegrees(azimuth), cosDegrees(azimuth)];
    if (shading) this.netArea = areaOf(shading.outline) - sum(shading.holes, areaOf);
    [this.isotropic, this.horizon, this.reflected] = [
      skyView(tilt),
      this.sinTilt,
      1 - skyView(tilt),
    ];
    this.beam = this.diffuse = this.cosine = 0;
    if (!shading && !skyline) return;

    const rings = Array.from({ length: RINGS }, (_, ring) => (90 * (ring + 0.5)) / RINGS);
    const sky = this.viewOf(rings);
    // What stands on the horizon is taken to be as bright as the ground.
    this.reflected =
      this.reflected * this.viewOf(rings.map((ring) => -ring)).open + this.isotropic * sky.blocked;
    this.openSky = sky.open;
    this.isotropic *= sky.open;
    this.horizon *= this.viewOf([HORIZON_BAND]).open;
  }

  update(sun: Sunlight): void {
    const cosine = sun.beam + sun.circumsolar > 0 ? this.cosineTo(sun.east, sun.north, sun.up) : 0;
    let reaching = cosine > 0 ? cosine : 0;
    if (reaching > 0 && this.skyline !== undefined && this.isBelowSkyline(sun)) reaching = 0;
    if (reaching > 0 && this.shading !== undefined)
      reaching *= this.litShare(sun.east, sun.north, sun.up);
    const sky =
      sun.isotropic * this.isotropic + sun.circumsolar * reaching + sun.horizon * this.horizon;
    this.cosine = cosine;
    this.beam = sun.beam * reaching;
    this.diffuse = (sky > 0 ? sky : 0) + sun.reflected * this.reflected;
  }

  private cosineTo(east: number, north: number, up: number): number {
    return this.sinTilt * (this.sinAzimuth * east + this.cosAzimuth * north) + this.cosTilt * up;
  }

  private isBelowSkyline({ east, north, up }: Sunlight): boolean {
    const degree = Math.floor(Math.atan2(east, north) / RADIANS_PER_DEGREE + 360) % 360;
    return this.skyline !== undefined && up < this.skyline[degree];
  }

  /** For light from a direction in front of the surface. */
  private litShare(east: number, north: number, up: number): number {
    const { shading, sinAzimuth, cosAzimuth, netArea } = this;
    if (shading === undefined || netArea <= 1e-6) return 1;
    const { outline, holes, reveal, plates } = shading;
    const cosine = this.cosineTo(east, north, up);
    const dx = (cosAzimuth * east - sinAzimuth * north) / cosine;
    const dy =
      (this.cosTilt * (sinAzimuth * east + cosAzimuth * north) - this.sinTilt * up) / cosine;
    let lit = litArea(outline, reveal, plates, dx, dy);
    for (const hole of holes) lit -= litArea(hole, 0, plates, dx, dy);
    return clamp(lit / netArea, 0, 1);
  }

  /** Of the light from rings of directions: the share that arrives, and the share that the skyline stops. */
  private viewOf(altitudes: readonly number[]): { open: number; blocked: number } {
    let [all, open, blocked] = [0, 0, 0];
    for (const altitude of altitudes) {
      const [up, level] = [sinDegrees(altitude), cosDegrees(altitude)];
      const half = (altitudes.length > 1 ? 45 / RINGS : HORIZON_BAND) * RADIANS_PER_DEGREE * level;
      for (let index = 0; index < BEARINGS; index++) {
        const bearing = (360 * (index + 0.5)) / BEARINGS;
        const [east, north] = [level * sinDegrees(bearing), level * cosDegrees(bearing)];
        const weight = level * this.cosineTo(east, north, up);
        if (weight <= 1e-9) continue;
        const arriving = weight * this.litShare(east, north, up);
        const height = up > 0 && this.skyline ? this.skyline[Math.floor(bearing)] : -1;
        const hidden = clamp((height - up + half) / (2 * half), 0, up > 0 ? 1 : 0);
        all += weight;
        open += arriving * (1 - hidden);
        blocked += arriving * hidden;
      }
    }
    return all > 0 ? { open: open / all, blocked: blocked / all } : { open: 1, blocked: 0 };
  }
}

import { mean } from "../../../formula";
import { readBuilding } from "../../../simulation/building/building";
import { Exposure } from "../../../simulation/sun/exposure";
import { Sunlight } from "../../../simulation/sun/sunlight";
import { HOURS_IN_YEAR, type Weather } from "../../../weather/weather";
import { throughCovers } from "../glazing";
import { azimuth } from "../surfaces";
import type { Indicator } from "./connections";

const RINGS = 200;

/** The mean over a uniform sky, which gives each cosine of incidence the weight 2·cos θ. */
function hemispherical(covers: number): number {
  if (covers === 0) return 1;
  const cosines = Array.from({ length: RINGS }, (_, ring) => (ring + 0.5) / RINGS);
  return mean(cosines.map((cosine) => 2 * cosine * throughCovers(covers, cosine)));
}

/** W/m² behind an indicator's covers, in each hour of the year. */
export function irradianceOf(
  indicator: Indicator,
  weather: Weather,
  sky: "isotropic" | "perez",
): Float64Array {
  const { slope, albedo, covers } = indicator;
  const sun = new Sunlight(weather, readBuilding({ settings: { albedo, sky } }).settings);
  const plane = new Exposure(slope, azimuth(indicator));
  const diffuseShare = hemispherical(covers);
  return Float64Array.from({ length: HOURS_IN_YEAR }, (_, hour) => {
    sun.setHour(hour);
    plane.update(sun);
    const beam = plane.beam > 0 ? plane.beam * throughCovers(covers, plane.cosine) : 0;
    return beam + plane.diffuse * diffuseShare;
  });
}

import { sum } from "../../formula";
import type { Results } from "../results";

const FACING = { north: 0, east: 90, south: 180, west: 270 };

/**
 * A run in the quantities and units that ASHRAE 140 reports: MWh, kW, °C and kWh/m². Temperatures
 * are those of the first zone that had no plant load, or else of the first zone. Sun is given for
 * the walls that face a compass point, and for a flat roof.
 */
export function reportedQuantities(results: Results): Record<string, number> {
  const { zones, surfaces, windows } = results;
  const { temperature } = zones.find((zone) => zone.heating + zone.cooling === 0) ?? zones[0];
  const quantities: Record<string, number> = {
    annual_heating: results.heating / 1000,
    annual_cooling: results.cooling / 1000,
    peak_heating: results.peakHeating,
    peak_cooling: results.peakCooling,
    max_temperature: temperature.max,
    min_temperature: temperature.min,
    mean_temperature: temperature.mean,
  };
  const roof = surfaces.find(({ tilt, incident }) => tilt === 0 && incident > 0);
  if (roof) quantities.incident_horizontal = roof.incident;
  for (const [point, bearing] of Object.entries(FACING)) {
    const faces = ({ tilt, azimuth }: { tilt: number; azimuth: number }): boolean =>
      tilt === 90 && azimuth === bearing;
    const wall = surfaces.find((surface) => faces(surface) && surface.incident > 0);
    if (wall) quantities[`incident_${point}`] = wall.incident;
    const glass = windows.filter(faces);
    if (glass.length === 0) continue;
    quantities[`transmitted_${point}`] =
      sum(glass, (w) => w.transmitted * w.glassArea) / sum(glass, (w) => w.glassArea);
  }
  return quantities;
}

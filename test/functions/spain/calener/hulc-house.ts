import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { readWeather } from "../../../../functions/weather/read-weather";
import { dataFile } from "../../../support/needs";

/** The rows of one of the Spanish reference files. A blank field is undefined. */
export function rowsOf(file) {
  const bytes = readFileSync(dataFile(`es/${file}`));
  const [head, ...lines] = String(file.endsWith(".gz") ? gunzipSync(bytes) : bytes)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/));
  const valueOf = (text) =>
    text === "" ? undefined : isNaN(text) ? text.replace(/^"|"$/g, "") : Number(text);
  return lines.map((fields) => Object.fromEntries(head.map((key, i) => [key, valueOf(fields[i])])));
}

export const metYear = (zone) =>
  readWeather(readFileSync(dataFile(`es/cte-zona${zone}.met.gz`)), `zona${zone}.met.gz`);

/** The living zone of the house. HULC's own balance shows no loss through its floor and ceiling. */
export function hulcHouse() {
  const [living] = rowsOf("hulc-house-zones.csv");
  const windows = rowsOf("hulc-house-windows.csv");
  const constructions = ["wall", "floor", "ceiling"];
  return {
    spaces: [{ profile: "residential" }],
    airChanges: living.air_changes_per_h,
    altitude: 1200,
    openings: windows.map((row) => ({ kind: row.window === "door" ? "wood" : "window" })),
    building: {
      zones: [{ name: "living", volume: living.volume_m3, floorArea: living.floor_area_m2 }],
      constructions: constructions.map((name) => ({ name })),
      layers: rowsOf("hulc-house-layers.csv")
        .filter((row) => constructions.includes(row.construction))
        .map((row) => ({
          ...{ construction: row.construction, thickness: row.thickness_m },
          ...{ conductivity: row.conductivity_w_mk, resistance: row.resistance_m2k_w },
          ...{ density: row.density_kg_m3, specificHeat: row.specific_heat_j_kgk },
        })),
      glazings: windows.map((row) => ({
        name: row.window,
        u: row.u_glass ?? row.u_frame,
        g: row.g_glass ?? 0,
      })),
      surfaces: rowsOf("hulc-house-surfaces.csv")
        .filter((row) => row.zone === "living")
        .map((row) => ({
          ...{ name: row.surface, zone: row.zone, construction: row.construction },
          ...{
            tilt: row.tilt_deg,
            azimuth: row.azimuth_deg,
            width: row.width_m,
            height: row.height_m,
          },
          outside: row.other_side === "outdoor" ? "outdoors" : "adiabatic",
        })),
      windows: windows.map((row) => ({
        ...{ name: row.window, surface: row.surface, glazing: row.window },
        ...{ width: row.width_m, height: row.height_m, reveal: row.setback_m },
        ...{ frameU: row.u_frame, frameAbsorptance: row.frame_absorptance },
        frameShare: Math.min(0.99, row.frame_fraction),
      })),
      bridges: [
        { zone: "living", psi: 0.143, length: 48 },
        { zone: "living", psi: 0.04, length: 18 },
      ],
    },
  };
}

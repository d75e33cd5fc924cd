import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { readWeather } from "../../../../functions/weather";
import { dataFile } from "../../../support/needs";

/** LabEEE's EnergyPlus 9.0 results for the house, from outputs_uni_uh_80.csv in labeee/codes. */
export const ENERGYPLUS = {
  phft: 0.771,
  cold: 0.078,
  hot: 0.151,
  highest: 33.85,
  lowest: 12.74,
  cooling: 1580,
  heating: 238,
};

export function florianopolis() {
  const name = "BRA_SC_Florianopolis.838970_INMET.epw.gz";
  return readWeather(readFileSync(dataFile(`br/${name}`)), name);
}

const USES = { sala: "living", dorm1: "bedroom", dorm2: "bedroom", bwc: "bathroom" };
const CONCRETE = { thickness: 0.1, conductivity: 1.75, density: 2200, specificHeat: 1000 };

/** LabEEE's two-bedroom house, from its file of surfaces, which may not be kept here. */
export function labeeeHouse() {
  const text = readFileSync(dataFile("br/inir-house-surfaces.csv"), "utf8");
  const { data } = Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true });
  // An inner wall or door is listed from both sides.
  const once = data.filter(({ room, other_side }) => !(other_side in USES) || room < other_side);
  const all = (...kinds) => once.filter(({ kind }) => kinds.includes(kind));
  const size = ({ gross_area, z_min, z_max }) => ({
    width: gross_area / (z_max - z_min),
    height: z_max - z_min,
  });
  const floorOf = (room) => all("floor").find((floor) => floor.room === room).gross_area;
  const outerWalls = all("wall").filter((wall) => wall.other_side === "outdoors");

  const surfaces = all("wall", "roof", "floor").map((row) => ({
    ...{ name: row.name, zone: row.room, construction: row.kind === "roof" ? "roof" : "concrete" },
    ...{ tilt: { roof: 0, wall: 90, floor: 180 }[row.kind], level: row.z_min },
    ...(row.kind === "wall" ? { azimuth: row.azimuth, ...size(row) } : { area: row.gross_area }),
    ...(row.other_side in USES && { outside: "zone", neighbour: row.other_side }),
    ...(row.other_side === "ground" && { outside: "ground", neighbour: "soil" }),
  }));
  const building = {
    settings: { terrain: "city" },
    zones: Object.keys(USES).map((name) => ({ name, volume: 2.5 * floorOf(name) })),
    constructions: ["concrete", "roof", "door"].map((name) => ({
      name,
      outerAbsorptance: 0.6,
      innerAbsorptance: 0.5,
    })),
    layers: [
      { construction: "concrete", ...CONCRETE },
      {
        construction: "roof",
        thickness: 0.008,
        conductivity: 0.65,
        density: 1700,
        specificHeat: 840,
      },
      { construction: "roof", resistance: 0.21 },
      { construction: "roof", ...CONCRETE },
      {
        construction: "door",
        thickness: 0.03,
        conductivity: 0.15,
        density: 650,
        specificHeat: 2300,
      },
    ],
    glazings: [{ name: "clear" }],
    panes: [
      {
        glazing: "clear",
        thickness: 0.003,
        conductivity: 0.9,
        transmittance: 0.837,
        outerReflectance: 0.075,
      },
    ],
    surfaces,
    windows: all("window").map((row) => ({
      name: row.name,
      surface: row.host_wall,
      glazing: "clear",
      sill: row.z_min,
      ...size(row),
    })),
    grounds: [
      {
        name: "soil",
        perimeter: outerWalls.reduce((length, wall) => length + size(wall).width, 0),
        ...{ wallThickness: 0.1, conductivity: 1, heatCapacity: 1.5 },
      },
    ],
  };
  return {
    building,
    uses: Object.values(USES),
    openShares: building.windows.map(() => 0.45),
    doors: all("door").map((row) => ({
      surface: row.host_wall,
      construction: "door",
      ...size(row),
    })),
  };
}

/** A dwelling's indicators from its rooms'. */
export function wholeDwelling(rooms) {
  const total = (key) => rooms.reduce((sum, room) => sum + room[key], 0);
  return {
    ...Object.fromEntries(["phft", "cold", "hot"].map((key) => [key, total(key) / rooms.length])),
    highest: Math.max(...rooms.map(({ highest }) => highest)),
    lowest: Math.min(...rooms.map(({ lowest }) => lowest)),
    cooling: total("cooling"),
    heating: total("heating"),
  };
}

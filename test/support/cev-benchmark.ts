import { zoneDDays } from "../../functions/chile/cev/simulation/climate";
import { builtInYear } from "../../functions/weather";

const concrete = (thickness) => ({ wood: false, thickness, density: 2400, insulation: "none" });
const board = { wood: false, thickness: 0.01, density: 700, insulation: "outside" };

export const SINGLE_GLAZING = { glassU: 5.8, solarFactor: 0.87, frameU: 5.8, glazedShare: 0.85 };

export const officialDays = () => zoneDDays(builtInYear("Santiago"));

/** The house whose run PBTD 02 stores. It gives no window shape, nor the mass of slab and ceiling. */
export const benchmarkHouse = {
  ...{ zone: "D", area: 130, volume: 312, bedrooms: 4, lighting: 308.3, junctions: 0 },
  infiltration: { summer: 0.132, winter: 0.213 },
  obstacles: [],
  opaque: [
    ...[0, 90, 180, -90].map((azimuth) => ({
      kind: "wall",
      area: 40,
      u: 1.9,
      azimuth,
      mass: concrete(0.17),
    })),
    { kind: "door", area: 1.8, u: 1.852, azimuth: 0 },
    { kind: "roof", area: 130, u: 0.47, mass: board, ventilatedCavity: true },
    { kind: "slab", area: 130, u: 148.37 / 130, mass: concrete(0.1) },
  ],
  openings: [{ ...SINGLE_GLAZING, width: 2.5, height: 2, azimuth: 45, tilt: 90 }],
};

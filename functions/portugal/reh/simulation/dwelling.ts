import type { Building, RowOf } from "../../../simulation";
import type { Orientation } from "../arguments";

/** A dwelling as the seasonal sheets know it. Conductances are in W/°C. */
export interface SeasonalDwelling {
  readonly floorArea: number;
  readonly ceilingHeight: number;
  /** kg for each m² of floor. */
  readonly usefulMass: number;
  /** Ventilation, and all the transmission that the two lists leave out. */
  readonly winterConductance: number;
  readonly summerConductance: number;
  /** Movable devices close in summer above this sun, in W/m². */
  readonly blindThreshold: number;
  readonly opaque: readonly (Element & { readonly absorptance: number })[];
  readonly windows: readonly Window[];
}

interface Element {
  readonly orientation: Orientation;
  readonly area: number;
  readonly u: number;
}

interface Window extends Element {
  /** Solar factors at normal incidence. */
  readonly open: number;
  readonly closed: number;
  readonly glazedShare: number;
  readonly winterObstruction: number;
  readonly summerObstruction: number;
}

export const COOLING_MONTHS = { fromMonth: 6, toMonth: 9, toDay: 30 };

const AZIMUTHS = { N: 0, NE: 45, E: 90, SE: 135, S: 180, SW: 225, W: 270, NW: 315, H: 0 };
const CONCRETE = { conductivity: 2, density: 2400, specificHeat: 1000 };
const GAINS_PER_AREA = 4;
const zone = "dwelling";

const facing = (orientation: Orientation): { tilt: number; azimuth: number } => ({
  tilt: orientation === "H" ? 0 : 90,
  azimuth: AZIMUTHS[orientation],
});

const bySeason = (name: string, winter: number, summer: number): RowOf<"schedules">[] => [
  { name, value: winter },
  { name, value: summer, ...COOLING_MONTHS },
];

/** One zone at 18 to 25 °C. The envelope is weightless; the useful mass lies in the floor and ceiling. */
export function hourlyDwelling(dwelling: SeasonalDwelling): Building {
  const { floorArea, usefulMass } = dwelling;
  const counted = <T extends Element>(rows: readonly T[], kind: string): (T & { name: string })[] =>
    rows
      .map((row, i) => ({ ...row, name: `${kind} ${i + 1}` }))
      .filter(({ area, u }) => area * u > 0);
  const [opaque, windows] = [
    counted(dwelling.opaque, "opaque"),
    counted(dwelling.windows, "window"),
  ];
  const slab = { zone, construction: "slab", outside: "adiabatic", area: floorArea } as const;

  return {
    zones: [
      {
        name: zone,
        volume: floorArea * dwelling.ceilingHeight,
        floorArea,
        heating: 18,
        cooling: 25,
      },
    ],
    constructions: [
      ...[{ name: "slab" }, { name: "surround" }],
      ...opaque.map(({ name, absorptance }) => ({ name, outerAbsorptance: absorptance })),
    ],
    layers: [
      { construction: "slab", ...CONCRETE, thickness: usefulMass / 2 / CONCRETE.density },
      { construction: "surround", resistance: 10 },
      ...opaque.map(({ name, u, orientation }) => ({
        construction: name,
        resistance: Math.max(0.001, 1 / u - (orientation === "H" ? 0.14 : 0.17)),
      })),
    ],
    surfaces: [
      ...[
        { name: "floor", ...slab, tilt: 180 },
        { name: "ceiling", ...slab, tilt: 0 },
      ],
      ...opaque.map(({ name, area, orientation }) => ({
        name,
        zone,
        construction: name,
        area,
        ...facing(orientation),
      })),
      // A window needs a surface to stand in.
      ...windows.map(({ name, area, orientation }) => ({
        ...{ name: `round ${name}`, zone, construction: "surround", area: 1.001 * area },
        ...facing(orientation),
      })),
    ],
    glazings: windows.map(({ name, u, open }) => ({ name, u, g: Math.min(open, 0.95) })),
    windows: windows.map(({ name, area, u, open, closed, glazedShare }) => ({
      ...{ name, surface: `round ${name}`, glazing: name, area, shadeFactor: name },
      ...{ frameShare: Math.min(0.99, 1 - glazedShare), frameU: u, frameAbsorptance: 0 },
      ...(closed < open && { blind: "summer sun", blindFactor: closed / open }),
    })),
    gains: [{ zone, sensible: GAINS_PER_AREA * floorArea }],
    links: [{ zone, size: "conductance" }],
    rules: [{ name: "summer sun", schedule: "summer", sunAbove: dwelling.blindThreshold }],
    schedules: [
      { name: "summer", value: 1, ...COOLING_MONTHS },
      ...bySeason("conductance", dwelling.winterConductance, dwelling.summerConductance),
      ...windows.flatMap((row) => bySeason(row.name, row.winterObstruction, row.summerObstruction)),
    ],
  };
}

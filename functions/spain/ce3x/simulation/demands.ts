import { mean } from "../../../formula";
import type { Weather } from "../../../weather/weather";
import { standardDemands, type Space } from "../../calener/simulation/demands";
import { oneZone, type Element, type Envelope } from "./one-zone";

export interface Operated extends Envelope {
  readonly space: Space;
  /** 1/h, infiltration included. */
  readonly airChanges: number;
  readonly altitude: number;
}

/** What a set of measures changes. A U is a ceiling: elements that are already better stay. */
export interface Improvement {
  readonly wallU?: number;
  readonly roofU?: number;
  readonly floorU?: number;
  readonly glassU?: number;
  readonly frameU?: number;
  readonly g?: number;
  readonly airChanges?: number;
}

const CEILINGS: Partial<Record<Element, "wallU" | "roofU" | "floorU">> = {
  wall: "wallU",
  roof_pitched: "roofU",
  roof_flat: "roofU",
  attic: "roofU",
  floor_air: "floorU",
  crawl: "floorU",
  garage: "floorU",
  floor_over_room: "floorU",
};

export function improved(building: Operated, change: Improvement): Operated {
  const capped = (u: number, ceiling = Infinity): number => Math.min(u, ceiling);
  return {
    ...building,
    airChanges: change.airChanges ?? building.airChanges,
    opaque: building.opaque.map((item) => {
      const ceiling = CEILINGS[item.element];
      return { ...item, u: capped(item.u, ceiling && change[ceiling]) };
    }),
    windows: building.windows.map((window) => ({
      ...window,
      glassU: capped(window.glassU, change.glassU),
      frameU: capped(window.frameU, change.frameU),
      g: change.g ?? window.g,
    })),
  };
}

/** kWh/m² a year under the standard conditions: Termo's estimate, not CE3X's. */
export function simulatedDemands(
  { space, airChanges, altitude, ...envelope }: Operated,
  weather: Weather,
  progress?: (share: number) => void,
): { heating: number; cooling: number } {
  const building = oneZone(envelope, mean(weather.temperature));
  const { heating, cooling } = standardDemands(
    { building, spaces: [space], airChanges, altitude },
    weather,
    { progress },
  );
  return { heating, cooling };
}

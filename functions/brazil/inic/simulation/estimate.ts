import { clamp, mean, refuse, sum } from "../../../formula";
import { ADAPTIVE_MODELS } from "../../../physics/tables/adaptive";
import {
  readBuilding,
  simulate,
  type Building,
  type Results,
  type ZoneResults,
} from "../../../simulation";
import type { Weather } from "../../../weather/weather";
import { occupancyOf } from "./occupancy";
import { conditioned, occupied, ventilated, type Operation } from "./operation";
import { referenceBuilding } from "./reference-building";

export interface Study extends Operation {
  readonly bioclimaticZone: number;
  readonly mainFacades: readonly boolean[];
  /** The real W/m², where lighting is rated. */
  readonly lighting?: number;
  /** °C from which windows open. With it, comfort under natural ventilation is estimated too. */
  readonly opensAbove?: number;
}

export interface Estimate {
  readonly real: Results;
  readonly reference: Results;
  /** PHOCT. */
  readonly comfort?: number;
}

/** Sensible and latent, kWh, of all the zone's copies. */
export const coolingLoadOf = ({ cooling, dehumidifying, count }: ZoneResults): number =>
  count * (cooling + dehumidifying);

const PREVAILING_DAYS = 30;

/** ASHRAE 55's 80 % upper limit for each day, from the mean of the days before, within the model's range. */
function upperLimits({ temperature }: Weather): number[] {
  const { slope, intercept, limits } = ADAPTIVE_MODELS.ashrae55;
  const daily = Array.from({ length: 365 }, (_, day) =>
    mean(temperature.slice(24 * day, 24 * day + 24)),
  );
  return daily.map((_, day) => {
    const before = Array.from(
      { length: PREVAILING_DAYS },
      (_, back) => daily[(day + 364 - back) % 365],
    );
    return slope * clamp(mean(before), 10, 33.5) + intercept + (limits["80_high"] ?? 0);
  });
}

/** One less the share of occupied hours that are too hot, weighted by floor area. */
export function comfortOf(
  { zones }: Pick<Results, "zones">,
  study: Operation,
  weather: Weather,
): number {
  const limits = upperLimits(weather);
  const shares = zones.flatMap(({ hourly, floorArea, count }, index) => {
    const { use } = study.zones[index];
    if (!use) return [];
    const hours = occupancyOf(use, study.startHour).flatMap((share, hour) =>
      share > 0 ? hour : [],
    );
    const hot = hours.filter((hour) => hourly.operative[hour] > limits[Math.floor(hour / 24)]);
    return { area: floorArea * count, hot: hot.length / hours.length };
  });
  return 1 - sum(shares, ({ area, hot }) => area * hot) / sum(shares, ({ area }) => area);
}

/** Annex C.I with Termo's engine: the real and the reference building, each with an ideal system. */
export function estimate(
  building: Building,
  study: Study,
  weather: Weather,
  progress?: (share: number) => void,
): Estimate {
  readBuilding(building); // so that a fault is found in the user's own rows
  const uses = study.zones.map(({ use }) => use);
  if (!uses.some(Boolean)) {
    refuse(
      {
        en: "no zone has a use, so there is nothing to rate",
        pt: "nenhuma zona tem tipologia, e não há o que avaliar",
      },
      "zones",
    );
  }
  uses.forEach((use, index) => {
    if (!use || building.zones?.[index].floorArea) return;
    refuse(
      { en: "is needed for a zone in use", pt: "é necessária numa zona ocupada" },
      { argument: "zones", row: index + 1, column: "floorArea" },
    );
  });

  const real = occupied(building, study, study.lighting);
  const models = [
    conditioned(real, study),
    conditioned(occupied(referenceBuilding(building, { ...study, uses }), study), study),
    ...(study.opensAbove === undefined ? [] : [ventilated(real, study, study.opensAbove)]),
  ];
  const results = models.map((model, index) =>
    simulate(model, weather, { progress: (share) => progress?.((index + share) / models.length) }),
  );
  return {
    real: results[0],
    reference: results[1],
    comfort: results[2] && comfortOf(results[2], study, weather),
  };
}

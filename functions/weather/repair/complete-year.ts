import type { Observations } from "../formats/format";
import type { Weather } from "../weather";
import { completeDewPoint, completeInfrared, completePressure, completeWind } from "./air";
import { closeGaps } from "./gaps";
import { completeRadiation } from "./radiation";
import { draftOf } from "./timeline";

/** A whole year from what any format gives. Each series is mended after those that it rests on. */
export function completeYear(observations: Observations, origin: string): Weather {
  const draft = draftOf(observations);
  closeGaps(draft, "temperature");
  completeDewPoint(draft);
  completePressure(draft);
  completeWind(draft);
  completeInfrared(draft);
  const sunTimeShift = completeRadiation(draft, observations);

  const { relativeHumidity, skyCover, ...series } = draft.series;
  const { site, repairs } = draft;
  return { ...series, site, origin, synthetic: false, sunTimeShift, repairs };
}

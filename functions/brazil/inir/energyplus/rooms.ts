import { refuse } from "../../../formula";
import { HOURS_IN_YEAR } from "../../../weather/weather";
import type { RoomHours } from "../simulation/indicators";
import { OCCUPIED, type RoomUse } from "../simulation/occupancy";
import type { HourlyOutput } from "./read-output";

/** A model's two runs. */
export interface ModelOutput {
  readonly ventilated: HourlyOutput;
  readonly conditioned: HourlyOutput;
}

export interface ReportedRoom {
  readonly name: string;
  readonly use: RoomUse;
  readonly real: RoomHours;
  readonly reference: RoomHours;
  /** Both models report heating, without which a cool climate cannot be rated. */
  readonly isHeated: boolean;
}

/** kWh. Less than this is the solver's noise. */
const LEAST_LOAD = 1e-4;

function hoursOf({ ventilated, conditioned }: ModelOutput, name: string): RoomHours {
  const missing = (variable: string): never =>
    refuse({
      en: `a run has no hourly "${variable}" for the zone "${name}"`,
      pt: `falta numa das simulações a saída horária "${variable}" da zona "${name}"`,
    });
  return {
    operative: ventilated.operative.get(name) ?? missing("Zone Operative Temperature"),
    cooling: conditioned.cooling.get(name) ?? missing("Zone Ideal Loads Zone Total Cooling Energy"),
    // Warm climates are run with no heating.
    heating: conditioned.heating.get(name) ?? new Float64Array(HOURS_IN_YEAR),
  };
}

/** The system runs only while a room is occupied, so the hours of its loads tell the room's use. */
function useOf(name: string, models: readonly RoomHours[]): RoomUse {
  const loaded = new Set<number>();
  for (const { cooling, heating } of models) {
    for (let hour = 0; hour < HOURS_IN_YEAR; hour++) {
      if (cooling[hour] + heating[hour] > LEAST_LOAD) loaded.add(hour % 24);
    }
  }
  const uses = Object.keys(OCCUPIED) as RoomUse[];
  const use = uses.find((each) => [...loaded].every((hour) => OCCUPIED[each][hour] > 0));
  if (use && loaded.size > 0) return use;
  return refuse({
    en: `the loads of "${name}" do not keep to NBR 15575-1's hours: 14 to 22 h in a living room, 22 to 8 h in a bedroom, with no summer time`,
    pt: `as cargas de "${name}" não seguem os horários da NBR 15575-1: das 14 às 22 h na sala, das 22 às 8 h no dormitório, sem horário de verão`,
  });
}

/** The living rooms and bedrooms: the zones that have an ideal system. */
export function roomsReported(real: ModelOutput, reference: ModelOutput): ReportedRoom[] {
  const names = new Set(
    [real, reference].flatMap(({ conditioned }) => [...conditioned.cooling.keys()]),
  );
  return [...names].map((name) => {
    const models = [hoursOf(real, name), hoursOf(reference, name)];
    const isHeated = [real, reference].every(({ conditioned }) => conditioned.heating.has(name));
    return { name, isHeated, use: useOf(name, models), real: models[0], reference: models[1] };
  });
}

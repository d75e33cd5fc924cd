import { fold, sum } from "../../../formula";
import type { Building, RowOf, Series } from "../../../simulation";
import { dateOfHour } from "../../../weather/calendar";
import { HOURS_IN_YEAR } from "../../../weather/weather";
import type { ZoneType } from "../arguments";
import { climateOf, isConditioned, isSleeping, setpoint } from "../climate";
import { DENSITIES, PROFILES } from "../tables/dwelling-gains";

export interface Room {
  readonly name: string;
  readonly type: ZoneType;
  readonly area: number;
}

export interface Operation {
  readonly climateZone: number;
  readonly rooms: readonly Room[];
  readonly airChangesAt50Pa: number;
  readonly sensibleRatio: number;
}

/** The rule that opens windows. */
export const AIRING = "NatHERS airing";

/** K above the set point at which cooling starts. */
const COOLING_TRIGGER = 2.5;
const PERSON = { sensible: 75, latent: 55 };
const GROUND_REFLECTANCE = 0.2;

const named = (what: string): string => `NatHERS ${what}`;
const kindOf = (type: ZoneType): string => (isSleeping(type) ? "night" : "day");
const isGarage = ({ type }: Room): boolean => type.startsWith("garage");

const series = (what: string, value: (hour: number) => number | null): Series => ({
  name: named(what),
  values: Array.from({ length: HOURS_IN_YEAR }, (_, hour) => value(hour)),
});

function thermostats(zone: number): Series[] {
  return (["day", "night"] as const).flatMap((type) =>
    (["heat", "cool"] as const).map((service) => {
      const day = Array.from({ length: 24 }, (_, hour) => setpoint({ zone, type, hour, service }));
      return series(`${service} ${type}`, (hour) => {
        const setting = day[hour % 24];
        return typeof setting === "number" ? setting : null;
      });
    }),
  );
}

/** A window opens fully for a whole step, so air below a heating set point would start the heating. */
function airingLimit(zone: number): Series {
  const day = Array.from({ length: 24 }, (_, hour) => {
    const settings = (["day", "night"] as const).map((type) =>
      setpoint({ zone, type, hour, service: "heat" }),
    );
    return Math.max(...settings.filter((setting) => typeof setting === "number"));
  });
  return series("airing limit", (hour) => day[hour % 24]);
}

function seasonOf(hour: number): string {
  const { month } = dateOfHour(hour);
  if (month === 12 || month <= 2) return "summer";
  return month >= 6 && month <= 8 ? "winter" : "mid";
}

function profiles(): Series[] {
  const dayOf = (hour: number): string => (Math.floor(hour / 24) % 7 >= 5 ? "weekend" : "weekday");
  return [
    ...["light day", "light night", "cook", "appl"].map((use) =>
      series(use, (hour) => PROFILES[`${use} ${seasonOf(hour)}`][hour % 24]),
    ),
    series("people day", (hour) => PROFILES[`people day ${dayOf(hour)}`][hour % 24]),
    series("people night", (hour) => PROFILES["people night"][hour % 24]),
  ];
}

/** The household is shared by floor area among the living spaces, and again among the sleeping spaces. */
function gainsOf(rooms: readonly Room[]): RowOf<"gains">[] {
  const home = rooms.filter((room) => !isGarage(room));
  const floor = sum(home, ({ area }) => area);
  const [, areaPerPerson, lighting, cooking, appliances] =
    DENSITIES[DENSITIES.findIndex(([upTo]) => floor <= upTo)];
  const occupied = home.filter(({ type }) => isConditioned(type));
  return home.flatMap((room) => {
    const { name: zone, type, area } = room;
    const kind = kindOf(type);
    const gains: RowOf<"gains">[] = [
      { zone, sensible: lighting * area, schedule: named(`light ${kind}`) },
      { zone, sensible: appliances * area, schedule: named("appl") },
    ];
    if (type === "kitchen") gains.push({ zone, sensible: cooking * area, schedule: named("cook") });
    if (occupied.includes(room)) {
      const alike = sum(occupied, (other) => (kindOf(other.type) === kind ? other.area : 0));
      const people = ((floor / areaPerPerson) * area) / alike;
      gains.push({
        zone,
        sensible: PERSON.sensible * people,
        latent: PERSON.latent * people,
        schedule: named(`people ${kind}`),
      });
    }
    return gains;
  });
}

/** The building under NatHERS settings. A zone that is no room, such as a roof space, floats with no gains. */
export function operated(building: Building, operation: Operation): Building {
  const { climateZone, rooms, airChangesAt50Pa, sensibleRatio } = operation;
  const { coolingSetPoint } = climateOf(climateZone);
  const zones = (building.zones ?? []).map((zone): RowOf<"zones"> => {
    const room = rooms.find(({ name }) => fold(name) === fold(zone.name));
    if (!room) return zone;
    const floating = {
      ...zone,
      floorArea: room.area,
      infiltration: zone.infiltration ?? airChangesAt50Pa / 20,
    };
    if (!isConditioned(room.type)) return floating;
    return {
      ...floating,
      heating: named(`heat ${kindOf(room.type)}`),
      cooling: named(`cool ${kindOf(room.type)}`),
      coolingStarts: coolingSetPoint + COOLING_TRIGGER,
      sensibleRatio,
    };
  });
  return {
    ...building,
    settings: { ...building.settings, albedo: GROUND_REFLECTANCE },
    zones,
    gains: gainsOf(rooms),
    rules: [
      {
        name: AIRING,
        indoorAbove: coolingSetPoint,
        outdoorAbove: named("airing limit"),
        coolerOutside: true,
      },
    ],
    series: [...thermostats(climateZone), airingLimit(climateZone), ...profiles()],
  };
}

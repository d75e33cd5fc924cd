import * as arg from "../../functions/australia/nathers/arguments";
import { climateOf } from "../../functions/australia/nathers/climate";
import { climateFigures } from "../../functions/australia/nathers/simulation/climate-figures";
import { operated } from "../../functions/australia/nathers/simulation/operation";
import { fold, refuse, sum, type Text } from "../../functions/formula";
import { simulate, type Loads } from "../../functions/simulation";
import type { Weather } from "../../functions/weather";
import { run } from "../language";
import { sheetRowOf } from "../language/read-values";
import { words } from "../nathers-parts/inputs";
import { exposure } from "../nathers-parts/site";
import { SIMULATED } from "./dwelling";
import { model } from "./model";
import {
  ROOF_WINDOW_COLUMNS,
  TYPE_COLUMNS,
  WINDOW_COLUMNS,
  withWindows,
} from "./scheduled-windows";
import { airChanges, sensibleRatio } from "./simulation";

const MJ_PER_KWH = 3.6;
const TERRAINS = {
  exposed: "sea",
  open: "country",
  suburban: "suburb",
  protected: "city",
} as const;
/** Degrees of latitude or longitude. Melbourne's three stations are closer, and only their files tell them apart. */
const SAME_STATION = 0.1;

const heatingOf = ({ heating }: Loads): number => MJ_PER_KWH * heating;
const coolingOf = ({ cooling, dehumidifying }: Loads): number =>
  MJ_PER_KWH * (cooling + dehumidifying);

function isOfZone({ site }: Weather, zone: number): boolean {
  const { latitude, longitude } = climateOf(zone);
  return (
    Math.max(Math.abs(site.latitude - latitude), Math.abs(site.longitude - longitude)) <=
    SAME_STATION
  );
}

export const indicativeLoads = run({
  title: {
    en: "A year under NatHERS settings",
    es: "Un año con las condiciones de NatHERS",
    pt: "Um ano nas condições do NatHERS",
  },
  when: SIMULATED,
  weather: { place: "[zoneName]" },
  reads: {
    ...model.reads,
    zone: arg.climateZone,
    exposure,
    airChanges,
    sensibleRatio,
    rooms: { name: words("Room"), type: arg.zoneType, area: arg.floorArea },
    windowTypes: TYPE_COLUMNS,
    windows: WINDOW_COLUMNS,
    roofWindows: ROOF_WINDOW_COLUMNS,
  },
  compute(values, { weather, progress }) {
    const { zone, rooms, sensibleRatio } = values;
    const typed = model.read(values);
    const modelled = new Set(typed.building.zones?.map(({ name }) => fold(name)));
    const absent = rooms.find(({ name }) => !modelled.has(fold(name)));
    if (absent) {
      refuse(
        { en: `"${absent.name}" is not among the model's zones` },
        { argument: "rooms", row: sheetRowOf(absent), column: "name" },
      );
    }
    const sited = { ...typed.building, settings: { terrain: TERRAINS[values.exposure] } };
    const building = operated(withWindows(sited, values), {
      climateZone: zone,
      rooms,
      airChangesAt50Pa: values.airChanges,
      sensibleRatio,
    });
    const doubts = typed.check(building);
    const results = typed.pointing(() => simulate(building, weather, { progress }));

    const floating = results.zones.filter(
      ({ name }) => !rooms.some((room) => fold(room.name) === fold(name)),
    );
    const remarks: Text[] = [
      ...doubts,
      ...results.warnings,
      ...floating.map(({ name }) => ({
        en: `${name} is not in the zoning, so it floats with no gains`,
      })),
    ];
    const climate = climateFigures(weather);
    return {
      simulatedHeating: heatingOf(results),
      simulatedCooling: coolingOf(results),
      simulatedLatent: MJ_PER_KWH * sum(results.zones, ({ dehumidifying }) => dehumidifying),
      runWarnings: remarks.map(({ en }) => en).join(". ") || "None",
      weatherKind: `${weather.synthetic ? "Synthetic" : "Hourly"} year of ${isOfZone(weather, zone) ? "the zone's station" : "another place"}`,
      yearHdh: climate.hdh,
      yearCdh: climate.cdh,
      yearDgh: climate.dgh,
      yearRange: climate.dailyRange,
      byZone: {
        name: results.zones.map(({ name }) => name),
        heating: results.zones.map(heatingOf),
        cooling: results.zones.map(coolingOf),
        coldest: results.zones.map(({ temperature }) => temperature.min),
        hottest: results.zones.map(({ temperature }) => temperature.max),
      },
    };
  },
});

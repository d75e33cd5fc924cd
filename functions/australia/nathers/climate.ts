import { count, formula, keyword, refuse } from "../../formula";
import { climateZone, hourStart, postcode, service, zoneType, type ZoneType } from "./arguments";
import { NATHERS, NCC_2022, PRODUCT_RULE } from "./source";
import { POSTCODE_ZONES } from "./tables/postcodes";
import { ZONE_COLUMNS, ZONES, type GemsClimate } from "./tables/zones";

const POSTCODE_LIST = NATHERS.clause("postcode list of November 2019");

interface Climate {
  readonly location: string;
  readonly latitude: number;
  readonly longitude: number;
  readonly coolingSetPoint: number;
  readonly gemsClimate: GemsClimate;
}

export function climateOf(zone: number): Climate {
  const [location, , latitude, longitude, , coolingSetPoint, , gemsClimate] = ZONES[zone - 1];
  return { location, latitude, longitude, coolingSetPoint, gemsClimate };
}

const zonesOf = (code: number): number[] =>
  POSTCODE_ZONES.find(([first, last]) => first <= code && code <= last)?.slice(2) ?? [];

const listed = (zones: readonly number[]): string =>
  zones.map((zone) => `${zone} ${climateOf(zone).location}`).join("; ");

export const zone = formula({
  id: "AU.NATHERS_ZONE",
  summary: { en: "NatHERS climate zone of a postcode" },
  notes: {
    en: "The principal zone unless told. An alternative needs a written reason. AU.NATHERS_ZONES lists them all.",
  },
  source: POSTCODE_LIST,
  args: {
    postcode,
    rank: count({
      label: { en: "1 for the principal zone, 2 or 3 for an alternative" },
      min: 1,
      max: 3,
    }).default(1),
  },
  unit: "",
  example: [3000],
  compute({ postcode, rank }, step) {
    const zones = zonesOf(postcode);
    if (zones.length === 0) {
      refuse(
        {
          en: `${postcode} is not in the list of 2019; use the nearest suburb with a like climate`,
        },
        "postcode",
      );
    }
    if (rank > zones.length) {
      refuse(
        { en: `postcode ${postcode} has no zone of rank ${rank}; it has: ${listed(zones)}` },
        "rank",
      );
    }
    if (zones.length > 1)
      step.warn({ en: `This postcode has several zones, the principal first: ${listed(zones)}` });
    return step("Zone", zones[rank - 1]);
  },
});

export const zones = formula({
  id: "AU.NATHERS_ZONES",
  summary: { en: "All the climate zones of a postcode as a text, the principal first" },
  source: POSTCODE_LIST,
  args: { postcode },
  unit: "",
  example: [3056],
  compute: ({ postcode }, step) => step("Zones", listed(zonesOf(postcode)) || "not listed"),
});

export const zoneCount = formula({
  id: "AU.NATHERS_ZONE_COUNT",
  summary: { en: "How many climate zones a postcode has; 0 if it is not listed" },
  source: POSTCODE_LIST,
  args: { postcode },
  unit: "",
  example: [3056],
  compute: ({ postcode }, step) => step("Zones", zonesOf(postcode).length),
});

export const zoneRank = formula({
  id: "AU.NATHERS_ZONE_RANK",
  summary: { en: "1 if a zone is a postcode's principal one, 2 or 3 if an alternative, else 0" },
  source: POSTCODE_LIST,
  args: { postcode, zone: climateZone },
  unit: "",
  example: [3056, 60],
  compute: ({ postcode, zone }, step) => step("Rank", zonesOf(postcode).indexOf(zone) + 1),
});

export const zoneInfo = formula({
  id: "AU.NATHERS_ZONE_INFO",
  summary: { en: "A fact of a NatHERS climate zone: place, NCC zone, set point or degree hours" },
  source: NATHERS.clause("climate zones"),
  args: { zone: climateZone, fact: keyword({ label: { en: "Fact" }, options: ZONE_COLUMNS }) },
  unit: "",
  example: [21, "hdh"],
  compute({ zone, fact }, step) {
    const value = ZONES[zone - 1][ZONE_COLUMNS.indexOf(fact)];
    if (value === null)
      refuse(
        { en: `zone ${zone} has no ${fact} in Table S45C3a; take it from a weather file` },
        "zone",
      );
    if (zone === 61 && fact === "cdh") {
      step.warn({
        en: "As the code prints it, but it repeats zone 60's. The weather file gives about 1770",
      });
    }
    const isDegreeHours = ["hdh", "cdh", "dgh"].includes(fact);
    return step(fact, value, "", isDegreeHours ? { source: NCC_2022.clause("Table S45C3a") } : {});
  },
});

export const isSleeping = (type: ZoneType): boolean => type === "bedroom" || type === "night";
export const isConditioned = (type: ZoneType): boolean =>
  type !== "unconditioned" && type !== "garage";

export const setpoint = formula({
  id: "AU.NATHERS_SETPOINT",
  summary: { en: "Thermostat setting of a zone in an hour, or off" },
  source: NATHERS.clause("thermostat settings"),
  args: { zone: climateZone, type: zoneType, hour: hourStart, service },
  unit: "°C",
  example: [21, "bedroom", 3, "heat"],
  compute({ zone, type, hour, service }, step) {
    if (type === "garage-conditioned") step.note({ en: "Run as a living space" }, PRODUCT_RULE);
    const inHours = isSleeping(type) ? hour >= 16 || hour < 9 : hour >= 7;
    if (!step("Conditioned", isConditioned(type) && inHours)) return "off";
    if (service === "cool") return step("Tcool", climateOf(zone).coolingSetPoint, "°C");
    const asleep = hour < 7 ? 15 : 18;
    return step("Theat", isSleeping(type) ? asleep : 20, "°C");
  },
});

import { flag, formula, keyword, refuse } from "../../formula";
import { zoneType, type ZoneType } from "./arguments";
import { isConditioned, isSleeping } from "./climate";
import { EXISTING_HOMES, NEW_HOMES, PRODUCT_RULE } from "./source";
import { ROOMS } from "./tables/rooms";

const parent = zoneType.describedAs({ label: { en: "Zone it is reached from" } });

function asParent(type: ZoneType): ZoneType {
  if (!isConditioned(type)) return "unconditioned";
  return isSleeping(type) ? "night" : "day";
}

export const wetZone = formula({
  id: "AU.NATHERS_WET_ZONE",
  summary: { en: "Zone type of a bathroom, WC or ensuite" },
  source: EXISTING_HOMES.clause("5.12"),
  args: {
    bedroomOnly: flag({ label: { en: "Reached only from a bedroom" } }),
    externalOpening: flag({ label: { en: "Has an external window or door" } }),
    closable: flag({ label: { en: "Can be closed off" } }),
    floorHeating: flag({ label: { en: "Has floor heating" } }),
    parent,
  },
  unit: "",
  example: [false, true, true, false, "day"],
  compute({ bedroomOnly, externalOpening, closable, floorHeating, parent }, step) {
    if (step("Heated floor, or a bedroom's own", floorHeating || bedroomOnly))
      return step("Zone", "night");
    if (step("Ventilated and closable", externalOpening && closable))
      return step("Zone", "unconditioned");
    if (parent.startsWith("garage"))
      step.note({ en: "The note names no rule for a garage as parent" }, PRODUCT_RULE);
    return step("Zone", asParent(parent));
  },
});

export const roomZone = formula({
  id: "AU.NATHERS_ROOM_ZONE",
  summary: { en: "Zone type of a room, by the zoning matrix" },
  notes: {
    en: "Only the two largest living rooms stay living; the others are day. An ensuite with a second door is a bathroom. An airlock that fails 5.7.1 is a hallway.",
  },
  source: NEW_HOMES.clause("Appendix 1"),
  args: {
    room: keyword({
      label: { en: "Kind of room" },
      options: Object.keys(ROOMS) as (keyof typeof ROOMS)[],
    }),
    ventilated: flag({ label: { en: "Opens outdoors, and can be closed off" } }).default(false),
    parent: parent.optional(),
    existing: flag({ label: { en: "Existing home" } }).default(false),
  },
  unit: "",
  example: ["laundry", true],
  compute({ room, ventilated, parent, existing }, step) {
    const details = existing ? { source: EXISTING_HOMES.clause("Table 4") } : {};
    const rule = ROOMS[room];
    // Only the note for existing homes sets a bedroom's own hallway apart.
    if (room === "bedroom-hallway" && !existing) return step("Zone", "day");
    if (room === "garage-conditioned" && !existing) {
      const reason = {
        en: "The matrix has the dot one column early; the note for existing homes has it right",
      };
      return step("Zone", rule, "", { misprint: { printed: "garage, unconditioned", reason } });
    }
    if (rule !== "parent" && rule !== "service") return step("Zone", rule, "", details);
    if (rule === "service" && ventilated) return step("Zone", "unconditioned", "", details);
    if (!parent)
      refuse({ en: `is missing; this ${room} follows the zone that it is reached from` }, "parent");
    if (!existing && (room === "bathroom" || room === "wc") && asParent(parent) !== "day") {
      step.warn({
        en: "Clause 5.4 makes an unventilated main bathroom or WC daytime, whatever its parent",
      });
    }
    return step("Zone", asParent(parent), "", details);
  },
});

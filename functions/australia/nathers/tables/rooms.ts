import type { ZoneType } from "../arguments";

/**
 * The zoning matrices: Appendix 1 of the note for new homes, and Table 4 of that for existing homes.
 * `parent` follows the zone that the room is reached from, and `service` does unless it is ventilated.
 */
export const ROOMS = {
  "main-kitchen": "kitchen",
  "second-kitchen": "living",
  living: "living",
  lounge: "living",
  dining: "living",
  family: "living",
  media: "living",
  rumpus: "living",
  theatre: "living",
  bedroom: "bedroom",
  "study-with-robe": "bedroom",
  study: "day",
  hallway: "day",
  "bedroom-hallway": "night",
  staircase: "day",
  lift: "day",
  gym: "day",
  sauna: "day",
  "pool-room": "day",
  "walk-in-pantry": "day",
  "outdoor-conditioned": "day",
  "cellar-conditioned": "day",
  cellar: "unconditioned",
  airlock: "unconditioned",
  "walk-in-robe": "night",
  retreat: "night",
  ensuite: "night",
  "heated-bathroom": "night",
  bathroom: "service",
  wc: "service",
  "powder-room": "service",
  laundry: "service",
  storage: "parent",
  garage: "garage",
  "garage-conditioned": "garage-conditioned",
} as const satisfies Record<string, ZoneType | "parent" | "service">;

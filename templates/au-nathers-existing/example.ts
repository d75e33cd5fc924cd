import type { Filling, Row } from "../language";

const measured = (rows: readonly Row[]): Row[] =>
  rows.map((row) => ({ basis: "measured", ...row }));

const ROOMS = [
  { name: "Kitchen", kind: "main-kitchen", area: 32, side: "N", wall: 28, halogens: 6 },
  { name: "Lounge", kind: "lounge", area: 22, side: "W", wall: 24 },
  { name: "Bedroom 1", kind: "bedroom", area: 15, side: "E", wall: 19 },
  { name: "Bedroom 2", kind: "bedroom", area: 12, side: "S", wall: 17 },
  { name: "Bathroom", kind: "bathroom", area: 6, side: "S", wall: 6, ventilated: true },
];

const CHAPTERS = [
  "year",
  "zoning",
  "lighting",
  "floors",
  "walls",
  "windows",
  "ceilings",
  "shading",
  "airtightness",
  "conditioning",
  "water",
  "pool",
  "pv",
  "battery",
];

export const example: Filling = {
  project: "Brick veneer house of 1998 (example)",
  address: "Brunswick",
  state: "VIC",
  buildingClass: "house",
  postcode: 3056,
  chosenZone: 21,
  nccZone: 6,
  exposure: "suburban",
  built: 1998,
  builtBasis: "documented",
  surveyYear: 2025,
  rooms: measured(
    ROOMS.map(({ name, kind, area, ventilated, halogens }) => ({
      name,
      kind,
      area,
      ventilated,
      halogens,
    })),
  ),
  lowestFloor: "subfloor",
  floors: measured(
    ROOMS.map(({ name: room, kind }) => ({
      room,
      construction: "suspended",
      below: "subfloor-enclosed",
      covering: kind === "bedroom" ? "carpet" : "timber",
      seen: room === "Kitchen" ? "batts" : undefined,
    })),
  ),
  wallColour: "medium",
  walls: measured(
    ROOMS.map(({ name: room, side, wall }) => ({
      room,
      construction: "framed",
      beyond: "outdoors",
      orientation: side,
      area: wall,
      altered: room === "Kitchen" ? 2012 : undefined,
    })),
  ),
  windows: measured(
    ROOMS.map(({ name: room, side, area }, index) => ({
      ...{ room, number: `W${index + 1}`, height: 1200, width: 100 * area, orientation: side },
      ...{ opening: "sliding", frame: "aluminium", glazing: "single", glass: "clear" },
    })),
  ),
  coverings: [
    {
      window: "W2",
      kind: "heavy-drapes",
      appearance: "light",
      light: "little",
      insulating: "more",
      fit: "medium",
    },
    { window: "W3", kind: "holland" },
  ],
  blinds: [{ window: "W2" }],
  doors: [{ room: "Lounge", kind: "external", glazed: 0.4 }],
  skylights: [{ room: "Bathroom", kind: "tubular", pitch: 22 }],
  roofColour: "dark",
  roofShape: "hip",
  roofSurface: "discontinuous",
  roofVentilation: "natural",
  ceilings: measured(
    ROOMS.map(({ name: room, area }) => ({
      room,
      above: "roof-space",
      area,
      ...(room === "Kitchen" && { insulation: 4, insulationBasis: "documented" }),
    })),
  ),
  penetrations: measured([{ room: "Kitchen", kind: "unsealed-downlight", quantity: 6 }]),
  fans: [{ room: "Bedroom 1" }],
  overhangs: measured([{ wall: "Kitchen N", wallWidth: 8, depth: 0.6, offset: 0.1 }]),
  obstructions: measured([
    {
      wall: "Lounge W",
      wallWidth: 5,
      kind: "one-storey",
      distance: 3,
      bearing: 270,
      height: 3,
      rise: 0.5,
      position: "centred",
    },
  ]),
  leaks: measured([
    { room: "Kitchen", kind: "downlight-moderate", quantity: 6 },
    { room: "Lounge", kind: "external-door", quantity: 1 },
  ]),
  gasSupply: "gas",
  systems: measured([
    { serves: "All but the bathroom", service: "heating", appliance: "ducted-gas" },
    {
      serves: "Kitchen",
      service: "cooling",
      appliance: "room-heat-pump",
      stars: 3,
      made: 2019,
      madeBasis: "measured",
    },
  ]),
  heater: "GIN",
  heaterBasis: "measured",
  heaterStars: 5.3,
  heaterStarsBasis: "measured",
  cooktop: "gas",
  oven: "electric",
  cookingBasis: "measured",
  pv: true,
  inverter: 5,
  inverterBasis: "measured",
  arrays: measured([
    { azimuth: 10, panels: 10 },
    { azimuth: 280, panels: 4 },
  ]),
  ...Object.fromEntries(CHAPTERS.map((chapter) => [`${chapter}Evidence`, true])),
};

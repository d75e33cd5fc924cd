/** The 2019 handbook's Table 14.1, but for `FROM_2022`: name, W/m². */
export const SPACES = {
  auditorium: ["Auditorium, church and public hall", 8],
  conference: ["Board room and conference room", 5],
  carpark: ["Carpark – general", 2],
  "carpark-entry-15m": ["Carpark – entry zone (first 15 m of travel) during the daytime", 11.5],
  "carpark-entry-4m": ["Carpark – entry zone (next 4 m of travel) during the day", 2.5],
  "carpark-entry-night": ["Carpark – entry zone (first 20 m of travel) during night time", 2.5],
  "class2-common": ["Common rooms, spaces and corridors in a Class 2 building", 4.5],
  "control-intermittent": ["Control room, switch room and the like – intermittent monitoring", 3],
  "control-constant": ["Control room, switch room and the like – constant monitoring", 4.5],
  corridor: ["Corridors", 5],
  courtroom: ["Courtroom", 4.5],
  lobby: ["Entry lobby from outside the building", 9],
  "health-children": ["Health-care - infants' and children's wards and emergency department", 4],
  "health-exam": ["Health-care - examination room", 4.5],
  "health-icu": ["Health-care - examination room in intensive care and high dependency ward", 6],
  "health-ward": ["Health-care - all other patient care areas including wards and corridors", 2.5],
  kitchen: ["Kitchen and food preparation area", 4],
  laboratory: ["Laboratory - artificially lit to an ambient level of 400 lx or more", 6],
  "library-stack": ["Library - stack and shelving area", 2.5],
  "library-reading": ["Library - reading room and general areas", 4.5],
  lounge: ["Lounge area for communal use in a Class 3 or 9c building", 4.5],
  museum: ["Museum and gallery - circulation, cleaning and service lighting", 2.5],
  office: [
    "Office - artificially lit to an ambient level of 200 lx or more (maintained average)",
    4.5,
  ],
  "office-low": [
    "Office - artificially lit to an ambient level of less than 200 lx (maintained average)",
    2.5,
  ],
  "plant-vertical": [
    "Plant room where an average of 160 lx vertical illuminance is required on a vertical panel such as in switch rooms",
    4,
  ],
  plant: ["Plant rooms with a horizontal illuminance target of 80 lx", 2],
  restaurant: [
    "Restaurant, café, bar, hotel lounge and a space for the serving and consumption of food or drinks",
    14,
  ],
  retail: ["Retail space including a museum and gallery whose purpose is the sale of objects", 14],
  school: ["School - general purpose learning areas and tutorial rooms", 4.5],
  "sou-class3": ["SOU in a Class 3 or 9c building", 5],
  storage: ["Storage", 1.5],
  service: ["Service area, cleaner's room and the like", 1.5],
  toilet: ["Toilet, locker room, staff room, rest room and the like", 3],
  wholesale: ["Wholesale storage area with a vertical illuminance target of 160 lx", 4],
  stair: ["Stairways, including fire-isolated stairways", 2],
  lift: ["Lift cars", 3],
  dormitory: ["Class 3 dormitory, sleeping only", 3],
  "dormitory-study": ["Class 3 dormitory, sleeping and study", 4],
  dwelling: ["Inside a Class 2 unit or Class 4 part", 5],
  balcony: ["Verandah or balcony of such a unit", 4],
} as const;

export const FROM_2022: readonly string[] = ["lounge", "dormitory", "dormitory-study"];

/** NCC 2022, Table J7D3a, note 1. */
export const UNLISTED = {
  luxUpTo: [80, 160, 240, 320, 400, 600, 800],
  density: [2, 2.5, 3, 4.5, 6, 10, 11.5],
};

/** NCC 2022, Table J7D3b. Fixed dimming has a formula instead. */
export const CONTROL_DEVICES = {
  "motion-toilet": 0.4,
  "motion-small": 0.6,
  "motion-large": 0.7,
  programmable: 0.85,
  "fixed-dimming": null,
  "lumen-depreciation": 0.85,
  "two-stage-stair": 0.4,
  "two-stage-transit": 0.7,
  "daylight-window": 0.5,
  "daylight-roof": 0.6,
  "daylight-window-night": 0.75,
  "daylight-roof-night": 0.8,
};

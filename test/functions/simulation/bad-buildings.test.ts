import { doubtsAbout, readBuilding, simulate } from "../../../functions/simulation";
import { BESTEST_CASES } from "../../../functions/simulation/bestest/cases";
import { steadyYear } from "../../support/weather";

const good = { ...BESTEST_CASES.get("600"), settings: { days: 1, warmUpDays: 0 } };
const changed = (table, row, change) => ({
  ...good,
  [table]: (good[table] ?? [{}]).map((cells, index) =>
    index === row - 1 ? { ...cells, ...change } : cells,
  ),
});

test.each([
  [
    changed("surfaces", 2, { construction: "light wal" }),
    'surfaces, row 2, construction: "light wal" is not a construction of this building, such as: light wall',
  ],
  [changed("surfaces", 2, { name: "North" }), 'surfaces, row 2, name: "North" is used twice'],
  [changed("surfaces", 1, { azimuth: undefined }), "surfaces, row 1, azimuth: is missing"],
  [changed("surfaces", 1, { width: 0 }), "surfaces, row 1, width: 0"],
  [changed("surfaces", 1, { widht: 8 }), 'surfaces, row 1: "widht" is not known'],
  [
    changed("surfaces", 1, { outside: "zone", neighbour: "attic" }),
    'row 1, neighbour: "attic" is not a zone',
  ],
  [changed("surfaces", 1, { neighbour: "room" }), "row 1, neighbour: is given, but"],
  [
    changed("windows", 2, { width: 9, left: 0 }),
    "windows, row 2, width: 24 m² of window is larger than",
  ],
  [changed("windows", 2, { sill: 1 }), "windows, row 2, height: the window reaches beyond"],
  [changed("windows", 1, { frameShare: 0.2 }), "windows, row 1, frameU: is missing"],
  [changed("layers", 1, { conductivity: undefined }), "layers, row 1, conductivity: is missing"],
  [changed("layers", 1, { specificHeat: undefined }), "layers, row 1, specificHeat: is missing"],
  [changed("panes", 1, { gap: undefined }), "panes, row 1, gap: is missing"],
  [
    changed("glazings", 1, { u: 2 }),
    "glazings, row 1, u: a glazing needs U and g, or else panes, not both",
  ],
  [changed("zones", 1, { heating: 28 }), "zones, row 1, heating: is above the cooling set point"],
  [
    changed("zones", 1, { heating: "comfort" }),
    'zones, row 1, heating: "comfort" is not a schedule',
  ],
  [changed("zones", 1, { infiltration: "1.500" }), "zones, row 1, infiltration"],
  [changed("zones", 1, { exhaust: 100 }), "zones, row 1, exhaust: an exhaust fan needs openings"],
  [
    {
      ...changed("zones", 1, { infiltration: "leaks" }),
      schedules: [{ name: "leaks", value: -1 }],
    },
    "zones, row 1, infiltration: -1",
  ],
  [
    { ...good, zones: [...good.zones, { name: "void", volume: 1 }] },
    'zones, row 2, name: "void" has no surfaces',
  ],
  [
    { ...good, series: [{ name: "short", values: [1, 2] }] },
    "series, row 1, values: expected 8760 numbers",
  ],
  [{ ...good, zones: Array(1001).fill(null) }, "zones: has 1001 rows; the limit is 1000"],
  [{ ...good, surfaces: Array(20001).fill(null) }, "surfaces: has 20001 rows; the limit is 20000"],
  [{ ...good, format: 2 }, "format: 2 is not a format"],
  [{}, "a building needs a zone"],
  [[], "expected an object"],
])("%#: is refused with its place", (building, message) => {
  expect(() => simulate(building, steadyYear())).toThrow(message);
});

test.each([
  [
    { ...good, surfaces: good.surfaces.slice(0, -1) },
    { argument: "zones", row: 1, column: "name" },
  ],
  [changed("zones", 1, { volume: 12960 }), { argument: "zones", row: 1, column: "volume" }],
  [
    changed("layers", 2, { conductivity: 0.001 }),
    { argument: "constructions", row: 1, column: "name" },
  ],
])("%#: is doubted at its place", (building, place) => {
  expect(doubtsAbout(readBuilding(building))).toMatchObject([{ place }]);
});

test("no case of ASHRAE 140 raises a doubt", () => {
  expect(
    [...BESTEST_CASES.values()].flatMap((building) => doubtsAbout(readBuilding(building))),
  ).toEqual([]);
});

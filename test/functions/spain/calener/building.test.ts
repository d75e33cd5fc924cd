import { sum } from "../../../../functions/formula";
import { blindU, infiltration } from "../../../../functions/spain/calener";
import { assess } from "../../../../functions/spain/calener/simulation/assessment";
import { underStandardConditions } from "../../../../functions/spain/calener/simulation/conditions";
import {
  referenceBuilding,
  standardDemands,
} from "../../../../functions/spain/calener/simulation/demands";
import {
  checkEnvelope,
  toJustify,
} from "../../../../functions/spain/calener/simulation/envelope-check";
import { leakageOf } from "../../../../functions/spain/calener/simulation/leakage";
import { CLIMATES } from "../../../../functions/spain/calener/tables/climates";
import { builtInYear } from "../../../../functions/weather";
import { steadyYear } from "../../../support/weather";

const surface = (name, zone, more) => ({ name, zone, construction: "any", ...more });
const wall = (name, azimuth) => surface(name, "room", { tilt: 90, azimuth, width: 10, height: 3 });

/** A room on the ground, whose garage owns the wall between them, and whose attic is over half of it. */
const building = {
  zones: [
    { name: "garage", volume: 50 },
    { name: "room", volume: 300 },
    { name: "attic", volume: 40 },
  ],
  constructions: [{ name: "any" }],
  layers: [
    { construction: "any", thickness: 0.2, conductivity: 0.2, density: 800, specificHeat: 1000 },
  ],
  glazings: [{ name: "double", u: 3, g: 0.75 }],
  surfaces: [
    wall("south", 180),
    wall("north", 0),
    { ...wall("party", 270), outside: "adiabatic" },
    surface("shared", "garage", {
      tilt: 90,
      azimuth: 270,
      area: 30,
      outside: "zone",
      neighbour: "room",
    }),
    surface("gate", "garage", { tilt: 90, azimuth: 90, area: 30 }),
    surface("slab", "room", { tilt: 180, area: 100, outside: "ground", neighbour: "soil" }),
    surface("roof", "room", { tilt: 0, area: 50 }),
    surface("loft", "attic", { tilt: 180, area: 50, outside: "zone", neighbour: "room" }),
  ],
  windows: [
    {
      name: "wide",
      surface: "south",
      glazing: "double",
      width: 10,
      height: 2.4,
      reveal: 0.2,
      frameShare: 0.25,
      frameU: 4,
    },
    { name: "door", surface: "north", glazing: "double", area: 2 },
    { name: "skylight", surface: "roof", glazing: "double", area: 5 },
    { name: "vent", surface: "gate", glazing: "double", area: 1 },
  ],
  shades: [
    { on: "wide", kind: "overhang", depth: 1 },
    { on: "south", kind: "left-fin", depth: 3 },
  ],
  obstacles: [
    { from: 90, to: 120, altitude: 20 },
    { surface: "gate", from: 0, to: 90, altitude: 30 },
  ],
  grounds: [{ name: "soil", perimeter: 30 }],
  bridges: [
    { zone: "garage", psi: 1, length: 5 },
    { zone: "room", psi: 0.1, length: 20 },
  ],
};
const uninhabited = { profile: "uninhabited", tightness: 3 };
const project = {
  building,
  spaces: [uninhabited, { profile: "residential" }, uninhabited],
  airChanges: 0.6,
  openings: [{ permeability: 27 }, { kind: "wood" }, { permeability: 9 }],
  bridgeKinds: ["slab", "pillar"],
  envelopeShades: [false, true],
};
const office = { profile: "medium8", ventilation: 2, lighting: 10, veei: 3, veeiLimit: 4.5 };
const used = (space) => ({ ...project, spaces: [uninhabited, space, uninhabited] });
const JULY = 24 * 182;

describe("the reference building", () => {
  const reference = referenceBuilding(project, "D3");
  const { zones, surfaces, windows, glazings, layers, shades, obstacles, bridges } =
    reference.building;

  test("has only habitable zones, and faces outdoors where the object faced the rest", () => {
    expect(zones).toEqual([{ name: "room", volume: 300, count: 1, floorArea: 100 }]);
    expect(
      surfaces.map((row) =>
        [row.name, row.construction.split(" ").pop(), row.outside, row.tilt].join(),
      ),
    ).toEqual([
      ...[
        "south,wall,outdoors,90",
        "north,wall,outdoors,90",
        "party,party,adiabatic,90",
        "shared,wall,outdoors,90",
      ],
      ...["slab,floor,outdoors,180", "roof,roof,outdoors,0", "loft,roof,outdoors,0"],
    ]);
    expect(surfaces[3]).toMatchObject({ zone: "room", azimuth: 90 });
    expect(
      layers.filter((row) => row.construction.endsWith("floor")).map((row) => row.thickness),
    ).toEqual([0.2, undefined, 0.015, 0.015]);
  });

  test("shrinks windows to 60 % and skylights to 5 %, and keeps doors", () => {
    expect(windows.map(({ area }) => area)).toEqual([expect.closeTo(18), 2, expect.closeTo(2.5)]);
    expect(windows[0].width * windows[0].height).toBeCloseTo(18);
    expect(windows[0].reveal).toBe(0.2);
    const glass = (i) => glazings.find(({ name }) => name === windows[i].glazing);
    expect([glass(0), glass(2)]).toMatchObject([
      { u: 3, g: 0.725 },
      { u: 0.38, g: 0.7 },
    ]);
    expect(reference.openings).toEqual([
      { summerShade: 0.61 / 0.725, permeability: 27 },
      { kind: "wood" },
      { summerShade: 0.28 / 0.7, permeability: 27 },
    ]);
    expect(
      referenceBuilding(used({ ...office, profile: "high12" }), "D3").openings[0].summerShade,
    ).toBe(0.43 / 0.725);
  });

  test("keeps remote obstacles and the envelope's own shade, and takes the table's ψ", () => {
    expect([shades, obstacles]).toEqual([[building.shades[1]], [building.obstacles[0]]]);
    expect(bridges).toEqual([{ zone: "room", psi: 0.75, length: 20 }]);
  });

  test("follows the building's rotation, and needs the azimuth of a wall that it lays bare", () => {
    const turned = { ...project, building: { ...building, settings: { rotation: 90 } } };
    expect(referenceBuilding(turned, "D3").facades.map(({ sector }) => sector)).toEqual([
      "E",
      "W",
      "roof",
    ]);
    const blank = building.surfaces.map((row) =>
      row.name === "shared" ? { ...row, azimuth: undefined } : row,
    );
    expect(() =>
      referenceBuilding({ ...project, building: { ...building, surfaces: blank } }, "D3"),
    ).toThrow("surfaces, row 4, azimuth");
  });
});

describe("the standard conditions", () => {
  function seriesOf(given) {
    const operated = underStandardConditions(given, steadyYear());
    return {
      ...operated,
      at: (name, ...hours) =>
        hours.map((hour) => operated.series.find((each) => each.name === name).values[hour]),
    };
  }

  test("a dwelling has seasons, night air, blinds and furniture", () => {
    const { zones, windows, at } = seriesOf(project);
    expect(at(zones[1].heating, 6, 7, JULY + 7)).toEqual([17, 20, NaN]);
    expect(at(zones[1].cooling, 16, JULY + 14, JULY + 15)).toEqual([NaN, NaN, 25]);
    expect(at(zones[1].infiltration, 0, JULY, JULY + 7, JULY + 8)).toEqual([0.6, 4, 4, 0.6]);
    expect([zones[0].infiltration, zones[0].furniture, zones[1].furniture]).toEqual([
      1,
      undefined,
      5400,
    ]);
    expect(at(windows[0].shadeFactor, 12, JULY + 7, JULY + 8)).toEqual([1, 1, 0.7]);
    const [night, ...others] = at(windows[0].addedResistance, 7, 8, JULY);
    expect(0.75 / (1 / 3 + night) + 0.25 * 4).toBeCloseTo(blindU({ u: 3.25 }), 9);
    expect(others).toEqual([0, 0]);
    expect(windows[1]).toMatchObject({ frameU: 2.2, frameAbsorptance: 0.7 });
  });

  test("an office's supply replaces infiltration, Sunday is closed, and there are no blinds", () => {
    const { zones, windows, at } = seriesOf(used(office));
    expect(at(zones[1].infiltration, 5, 6, 5 * 24 + 6, 6 * 24 + 6)).toEqual([0.6, 2, 2, 0.6]);
    expect(at(zones[1].heating, JULY + 6, 6 * 24 + 6)).toEqual([20, NaN]);
    expect(windows[0].shadeFactor).toBeUndefined();
    expect(seriesOf(used({ ...office, unconditioned: true })).zones[1].heating).toBeUndefined();
  });
});

test("leakage counts the habitable zones' windows, and doors at 60", () => {
  const walled = {
    ...project,
    building: { ...building, windows: building.windows.filter(({ name }) => name !== "skylight") },
  };
  const openings = [
    [24, 27],
    [2, 60],
  ];
  expect(leakageOf(walled, { type: "house", extracted: 0.3 })).toEqual({
    airChanges: infiltration({ type: "house", volume: 300, extracted: 0.3, openings, vents: 240 }),
    vents: 240,
  });
  expect(() => leakageOf({ ...project, openings: [] }, { type: "other" })).toThrow(
    "windows, row 1, permeability",
  );
});

test("the envelope's worst elements meet their maxima, and what is no default is listed", () => {
  expect(checkEnvelope(project, "D3")).toMatchObject({
    wall: { value: 1 / 1.17, limit: 0.6 },
    roof: { value: expect.closeTo(1 / 1.14), limit: 0.4 },
    window: { name: "wide", value: 3.25, limit: 2.7 },
    permeability: { value: 27, limit: 27 },
  });
  expect(toJustify(project, "D3").map(({ en }) => en.split(": ")[1])).toEqual([
    "any",
    "double",
    "garage; room",
  ]);
});

test("small months are dropped unless told, and copies of a zone count", () => {
  const year = builtInYear("CTE D3");
  const twice = { ...referenceBuilding(project, "D3") };
  twice.building = { ...twice.building, zones: [{ ...twice.building.zones[0], count: 2 }] };
  const [kept, all] = [
    standardDemands(twice, year),
    standardDemands(twice, year, { dropSmallMonths: false }),
  ];
  expect(all.floorArea).toBe(200);
  expect(all.heating).toBeCloseTo(all.results.heating / 200, 9);
  expect(kept.heating).toBeCloseTo(sum(all.monthly.heating.filter((month) => month > 1.2)), 9);
  expect(kept.heating).toBeLessThan(all.heating);
});

test("an office's lighting, and the air that its system blows, reach the reference", () => {
  const plant = {
    systems: [{ name: "s", kind: "single", zone: "room", outdoorAir: 900 }],
    units: [{ name: "u", system: "s", kind: "constant" }],
  };
  const submission = {
    ...used({ ...office, daylightSaving: 0.25 }),
    zone: "D3",
    type: "other",
    altitude: 0,
    mains: 12,
    plant,
  };
  const { lighting, reference, consumption, demands } = assess(
    submission,
    steadyYear({ globalHorizontal: 1 }),
  );
  // 313 working days of 8 hours, at 1 kW.
  expect(lighting).toEqual({ object: 0.75 * 2504, reference: 1.5 * 2504 });
  expect(reference.spaces[0].ventilation).toBe(3);
  expect(consumption.uses[0].input).toBeCloseTo(demands.results.heating / 0.9, 6);
  expect(() => assess({ ...submission, type: "house" }, steadyYear())).toThrow(
    "zones, row 2, profile",
  );
  expect(() =>
    assess({ ...submission, ...used({ ...office, veei: undefined }) }, steadyYear()),
  ).toThrow("zones, row 2, veei");
});

test("all 32 climates run, and colder winters need more heating", () => {
  const quick = {
    ...project,
    building: { ...building, settings: { stepsPerHour: 1, warmUpDays: 3 } },
  };
  const heating = Object.fromEntries(
    Object.keys(CLIMATES).map((name) => {
      const reference = referenceBuilding(quick, name);
      return [name, standardDemands(reference, builtInYear(`CTE ${name}`)).heating];
    }),
  );
  expect(Object.values(heating).filter((demand) => demand >= 0)).toHaveLength(32);
  for (const ladder of [
    ["A3", "B3", "C3", "D3", "E1"],
    ["alpha2c", "A2c", "B2c", "C2c", "D2c"],
  ]) {
    expect([...ladder].sort((a, b) => heating[b] - heating[a]).reverse()).toEqual(ladder);
  }
});

import { operated, yearOf } from "../../../../functions/australia/ncc/simulation/operation";
import {
  referenceElements,
  referenceFabric,
} from "../../../../functions/australia/ncc/simulation/reference";
import { planOf } from "../../../../functions/australia/ncc/simulation/spaces";
import { threeRuns } from "../../../../functions/australia/ncc/simulation/three-runs";
import { sum } from "../../../../functions/formula";
import { readBuilding } from "../../../../functions/simulation";
import { steadyYear } from "../../../support/weather";

const use = {
  class: "5",
  use: "office",
  plant: "full",
  space: "office",
  lighting: 3,
  areaPerPerson: 10,
  outdoorAir: 10,
};
const wall = (name, azimuth, rest = {}) => ({
  name,
  zone: "room",
  construction: "heavy",
  tilt: 90,
  azimuth,
  area: 30,
  ...rest,
});

const building = {
  zones: [
    { name: "room", volume: 300 },
    { name: "store", volume: 60 },
  ],
  constructions: [{ name: "heavy", outerAbsorptance: 0.9 }],
  layers: [
    {
      construction: "heavy",
      thickness: 0.144,
      conductivity: 1.44,
      density: 2400,
      specificHeat: 880,
    },
    { construction: "heavy", resistance: 2 },
  ],
  glazings: [{ name: "glass", u: 3, g: 0.5 }],
  surfaces: [
    wall("north", 0),
    wall("south", 180),
    wall("party", 90, { outside: "adiabatic" }),
    wall("inner", 270, { zone: "store", outside: "zone", neighbour: "room" }),
    wall("store wall", 270, { zone: "store" }),
    wall("store floor", 0, { zone: "store", tilt: 180, outside: "adiabatic", area: 20 }),
    wall("roof", 0, { tilt: 0, area: 100 }),
    wall("floor", 0, { tilt: 180, area: 100, outside: "ground", neighbour: "soil" }),
  ],
  windows: [
    { name: "window", surface: "north", glazing: "glass", width: 10, height: 1.5, reveal: 0.2 },
    { name: "skylight", surface: "roof", glazing: "glass", area: 10 },
  ],
  shades: [{ on: "window", kind: "overhang", depth: 1 }],
  grounds: [{ name: "soil", perimeter: 40, wallThickness: 0.2 }],
};
const uses = [
  use,
  { ...use, use: "warehouse", plant: "none", space: "storage", areaPerPerson: undefined },
];

const planFor = (given = building, used = uses) => planOf(readBuilding(given), used);
const referenceOf = (given, zone = 6) =>
  referenceFabric(given, referenceElements(planFor(given), zone));

function elementOf({ surfaces, layers, constructions }, name) {
  const { construction } = surfaces.find((each) => each.name === name);
  const own = layers.filter((layer) => layer.construction === construction);
  return {
    r: +sum(own, (layer) => layer.resistance ?? layer.thickness / layer.conductivity).toFixed(4),
    mass: sum(own, (layer) => (layer.density ?? 0) * (layer.thickness ?? 0)),
    absorptance: constructions.find((each) => each.name === construction).outerAbsorptance,
  };
}

describe("the reference building", () => {
  const reference = referenceOf(building);

  test.each([
    ["north", 1 - 0.15, 0.6],
    ["south", 1.4 - 0.15, 0.6],
    ["inner", 1.4 - 0.24, 0.9],
    ["roof", 3.2 - 0.19, 0.45],
    ["floor", 2 - 0.16 - 1.2, 0.9],
    ["party", 2.1, 0.9],
    ["store wall", 2.1, 0.9],
  ])("%s has R %d between its films, and keeps its mass", (name, r, absorptance) => {
    expect(elementOf(reference, name)).toEqual({
      r: expect.closeTo(r),
      mass: expect.closeTo(345.6),
      absorptance,
    });
  });

  test("glazing is at the limits and unshaded, and roof lights are cut to 5 %", () => {
    const glass = reference.windows.map(({ glazing }) =>
      reference.glazings.find(({ name }) => name === glazing),
    );
    expect(glass).toMatchObject([
      { u: 3, g: 0.26 },
      { u: 3.9, g: 0.29 },
    ]);
    expect(reference.windows[0].reveal).toBeUndefined();
    expect(reference.windows[1].area).toBeCloseTo(5);
    expect(reference.shades).toEqual([]);
  });

  test("aspects turn with the building, and zone 8 keeps the roof's colour", () => {
    const turned = referenceOf({ ...building, settings: { rotation: 180 } }, 8);
    expect(turned.glazings[1].g).toBe(0.81);
    expect(elementOf(turned, "roof")).toMatchObject({ r: 4.66, absorptance: 0.9 });
  });

  test("is its own reference", () => {
    const again = referenceOf(reference);
    for (const { name } of building.surfaces)
      expect(elementOf(again, name)).toEqual(elementOf(reference, name));
  });
});

test("the code's gains, air and set points are applied", () => {
  const run = operated(building, planFor().spaces, {
    lighting: "reference",
    heatRecovery: 0,
    sensibleRatio: 0.8,
  });
  expect(run.gains.slice(0, 3)).toMatchObject([
    { sensible: 750, latent: 550 },
    { sensible: 1100 },
    { sensible: 450 },
  ]);
  expect(run.ventilation[0].flow).toBe(360);
  const atNightAndNoon = (column) => {
    const { values } = run.series.find(({ name }) => name === run.zones[0][column]);
    return [values[2], values[12]];
  };
  expect(["infiltration", "heating", "cooling"].map(atNightAndNoon)).toEqual([
    [0.7, 0.35],
    [NaN, 21],
    [NaN, 24],
  ]);
  expect(run.zones[1]).toEqual({ name: "store", volume: 60, infiltration: 0.7 });
  expect(sum(yearOf("office", "hvac_on"))).toBe(261 * 11);
});

test.each([
  [[{ ...use, use: "hotel" }, uses[1]], "zones, row 1, rooms"],
  [[{ ...use, areaPerPerson: undefined }, uses[1]], "zones, row 1, areaPerPerson"],
  [[uses[1], uses[1]], "no zone is air-conditioned"],
])("what the schedules need is asked for: %#", (used, message) => {
  expect(() => planFor(building, used)).toThrow(message);
});

test("only run 2 has the proposed services, and a zone with no plant is found cold", () => {
  const project = {
    ...{
      building,
      zone: 6,
      heatRecovery: 0.7,
      sensibleRatio: 0.8,
      met: 1.2,
      summerClo: 0.9,
      winterClo: 0.9,
    },
    uses: [use, { ...uses[1], areaPerPerson: 20 }],
  };
  const { loads, zones } = threeRuns(project, steadyYear({ temperature: 0, windSpeed: 3 }));
  const lit = sum(yearOf("office", "lighting")) / 1000;
  expect(sum(loads.proposed.lighting)).toBeCloseTo(120 * 3 * lit);
  expect(sum(loads.fabric.lighting)).toBeCloseTo((450 + 30) * lit);
  expect(loads.reference.lighting).toEqual(loads.fabric.lighting);
  expect(sum(loads.proposed.heating)).toBeLessThan(0.9 * sum(loads.fabric.heating));
  expect(zones[1].comfort).toEqual({ hours: 2871, cold: 2871, hot: 0 });
});

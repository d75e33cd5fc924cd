import { largest, mean, smallest } from "../../../functions/formula";
import { simulate } from "../../../functions/simulation";
import { monthlyMeans } from "../../../functions/simulation/outdoors";
import { steadyYear } from "../../support/weather";
import { last, LINEAR } from "./boxes";

const { PI, cos, exp, log, sqrt } = Math;
const cold = steadyYear({ temperature: 0, windSpeed: 4 });
const seasons = steadyYear({ temperature: (hour) => 8 - 9 * cos((2 * PI * hour) / 8760) });
const expectWithin = (value, exact, share) =>
  expect(Math.abs(value / exact - 1)).toBeLessThan(share);

const onGround = { zone: "room", outside: "ground" };
const FLOOR = { ...onGround, name: "floor", construction: "bare", tilt: 180, area: 63 };
const WALL = {
  ...{ ...onGround, name: "wall", construction: "insulated", tilt: 90, area: 80 },
  innerConvection: 1 / 0.13,
};
const CONCRETE = { thickness: 0.1, conductivity: 2, density: 2400, specificHeat: 1000 };

/** 63 m² on sand, with 32 m of perimeter, and the standard's resistance on the inner faces. */
const house = (ground = {}, surfaces = [FLOOR], { zone = {}, settings = {}, ...rest } = {}) => ({
  settings: { ...LINEAR, innerConvection: 1 / 0.17, stepsPerHour: 1, days: 2, ...settings },
  zones: [{ name: "room", volume: 150, heating: 20, ...zone }],
  constructions: [{ name: "bare" }, { name: "insulated" }],
  layers: [
    { construction: "bare", ...CONCRETE },
    { construction: "insulated", resistance: 2.95 },
    { construction: "insulated", ...CONCRETE },
  ],
  grounds: [{ name: "earth", perimeter: 32, ...ground }],
  surfaces,
  ...rest,
});

const B = 63 / 16;
const DELTA = sqrt((3.15e7 * 2) / (PI * 2e6));
const df = (resistance) => 0.3 + 2 * (0.21 + resistance);
const thin = (d, b = B) => (4 / (PI * b + d)) * log((PI * b) / d + 1);
const thick = (d, b = B) => 2 / (0.457 * b + d);
const admittance = (d) => (2 / d) * sqrt(2 / ((1 + DELTA / d) ** 2 + 1));
const BASEMENT = { kind: "basement", depth: 2.5 };
const VOID = { kind: "suspended", depth: 0.4, voidWallU: 2.5, voidVents: 0.002 };
const EDGE = { edge: "vertical", edgeWidth: 0.6, edgeResistance: 1.25, edgeThickness: 0.05 };

describe("the steady loss is that of ISO 13370", () => {
  function expectLoss(building, conductance) {
    // Soil behind insulation takes months to settle.
    const settings = { ...building.settings, days: 120 };
    const { hourly } = simulate({ ...building, settings }, cold);
    expectWithin(last(hourly.heating), 20 * conductance, 2e-4);
  }

  test("for a bare slab", () => expectLoss(house(), 63 * thin(df(0.05))));

  test("for an insulated slab", () =>
    expectLoss(house({}, [{ ...FLOOR, construction: "insulated" }]), 63 * thick(df(3))));

  test("with edge insulation", () => {
    const psi = (-2 / PI) * (log(1.2 / df(0.05) + 1) - log(1.2 / (df(0.05) + 2.45) + 1));
    expectLoss(house(EDGE), 63 * thin(df(0.05)) + 32 * psi);
  });

  test("for floors that share a contact, each with its own resistance", () => {
    const rest = { ...FLOOR, name: "rest", construction: "insulated", neighbour: "EARTH" };
    const floors = [
      { ...FLOOR, area: 40 },
      { ...rest, area: 23 },
    ];
    expectLoss(house({}, floors), 40 * thin(df(0.05)) + 23 * thick(df(3)));
  });

  test("for the copies of a zone, which share it too", () =>
    expectLoss(house({}, [{ ...FLOOR, area: 21 }], { zone: { count: 3 } }), 63 * thin(df(0.05))));

  test("for two contacts, which share nothing", () => {
    const grounds = [
      { name: "house", perimeter: 32 },
      { name: "annex", perimeter: 10 },
    ];
    const floors = [
      { ...FLOOR, neighbour: "house" },
      { ...FLOOR, name: "annex", area: 10, neighbour: "annex" },
    ];
    expectLoss(house({}, floors, { grounds }), 63 * thin(df(0.05)) + 10 * thin(df(0.05), 2));
  });

  test("for a basement", () => {
    const [d, dw] = [df(0.05), 2 * (0.17 + 3)];
    const wallU = (4 / (PI * 2.5)) * (1 + (0.5 * d) / (d + 2.5)) * log(2.5 / dw + 1);
    expectLoss(house(BASEMENT, [FLOOR, WALL]), 63 * thin(d + 1.25) + 80 * wallU);
  });

  test.each([
    [undefined, 0.05],
    ["exposed", 0.1],
  ])("for a suspended floor, with shielding %s", (shielding, fw) => {
    const sideU = (2 * 0.4 * 2.5 + 1450 * 0.002 * 4 * fw) / B;
    expectLoss(house({ ...VOID, shielding }), 63 / (0.39 + 1 / (thin(df(0)) + sideU)));
  });

  test("where half a metre of soil would resist too much", () => {
    const d = 0.3 + 0.5 * 0.26;
    const u = 0.5 / (0.457 * 0.25 + d);
    expect(1 / u - 0.17 - 0.05).toBeLessThan(0.5 / 0.5);
    expectLoss(house({ conductivity: 0.5, perimeter: 32 }, [{ ...FLOOR, area: 4 }]), 4 * u);
  });
});

describe("through the year", () => {
  const settings = { days: 365 };
  const outdoors = monthlyMeans(seasons.temperature);

  /** The soil layer and the slab delay each month's change by a few days. */
  function expectSwing(building, conductance, hpe) {
    const flows = monthlyMeans(simulate(building, seasons).hourly.heating);
    const swing = hpe * 9;
    outdoors.forEach((temperature, month) => {
      const exact = conductance * (20 - mean(outdoors)) + hpe * (mean(outdoors) - temperature);
      expect(Math.abs(flows[month] - exact)).toBeLessThan(0.1 * swing);
    });
    expectWithin(largest(flows) - smallest(flows), hpe * (outdoors[6] - outdoors[0]), 0.02);
  }

  test("a slab's loss swings as Annex A says", () =>
    expectSwing(
      house({}, [FLOOR], { settings }),
      63 * thin(df(0.05)),
      0.37 * 64 * log(DELTA / df(0.05) + 1),
    ));

  test("and so does a basement's", () => {
    const [d, dw, k] = [df(0.05), 2 * (0.17 + 0.05), exp(-2.5 / DELTA)];
    const wallU = (4 / (PI * 2.5)) * (1 + (0.5 * d) / (d + 2.5)) * log(2.5 / dw + 1);
    expectSwing(
      house(BASEMENT, [FLOOR, { ...WALL, construction: "bare" }], { settings }),
      63 * thin(d + 1.25) + 80 * wallU,
      0.37 * 64 * (k * log(DELTA / d + 1) + 2 * (1 - k) * log(DELTA / dw + 1)),
    );
  });

  test("a zone with no plant settles where the ground and the air put it", () => {
    const zone = { heating: undefined, infiltration: 2 };
    const { zones, imbalance } = simulate(house({}, [FLOOR], { zone, settings }), seasons);
    const indoors = monthlyMeans(zones[0].hourly.air);
    const [air, hpi, hpe] = [100, 63 * admittance(df(0.05)), 0.37 * 64 * log(DELTA / df(0.05) + 1)];
    expect(mean(indoors)).toBeCloseTo(mean(outdoors), 1);
    expectWithin(
      largest(indoors) - smallest(indoors),
      ((outdoors[6] - outdoors[0]) * (air + hpe)) / (air + hpi),
      0.02,
    );
    expect(imbalance).toBeLessThan(0.001);
  });
});

test.each([
  [house({}, [FLOOR], { grounds: [] }), "surfaces, row 1, neighbour: is missing"],
  [
    house({}, [FLOOR], { grounds: ["a", "b"].map((name) => ({ name, perimeter: 9 })) }),
    "surfaces, row 1, neighbour: is missing",
  ],
  [
    house({}, [FLOOR], { grounds: ["a", "A"].map((name) => ({ name, perimeter: 9 })) }),
    'grounds, row 2, name: "A" is used twice',
  ],
  [
    house({}, [{ ...FLOOR, neighbour: "eart" }]),
    'row 1, neighbour: "eart" is not a ground contact',
  ],
  [house({}, [{ ...FLOOR, tilt: 0 }]), "surfaces, row 1, tilt: 0° is a roof"],
  [house({}, [FLOOR, WALL]), "surfaces, row 2, neighbour: a wall on the ground needs a basement"],
  [house({ kind: "basement" }, [FLOOR, WALL]), "grounds, row 1, depth: must be more than 0"],
  [house(BASEMENT, [WALL]), 'grounds, row 1, name: "earth" has walls but no floor'],
  [house({ ...VOID, voidWallU: undefined }), "grounds, row 1, voidWallU: is missing"],
  [house({ ...VOID, voidVents: undefined }), "grounds, row 1, voidVents: is missing"],
  [house({ ...EDGE, edge: undefined }), "grounds, row 1, edge: is missing"],
  [house({ ...EDGE, edgeWidth: undefined }), "grounds, row 1, edgeWidth: is missing"],
  [house({ ...EDGE, edgeResistance: undefined }), "grounds, row 1, edgeResistance: is missing"],
  [house({ ...EDGE, edgeResistance: 0.01 }), "row 1, edgeResistance: 0.01 m²K/W insulates less"],
  [house({ ...EDGE, edgeWidth: 20, edgeResistance: 20 }), "grounds, row 1, edgeWidth: Ψed ="],
  [house({ depth: 2 }), "grounds, row 1, depth: has no effect"],
  [house({ voidVents: 0.002 }), "grounds, row 1, voidVents: has no effect"],
  [house({ ...BASEMENT, ...EDGE }), "grounds, row 1, edge: has no effect"],
])("refusal %# names its cell", (building, message) =>
  expect(() => simulate(building, cold)).toThrow(message),
);

test("a wide slab with no plant swings as Annex A says, where one rough year would overshoot", () => {
  const [area, perimeter, others] = [10000, 400, 500];
  const building = house({ perimeter }, [{ ...FLOOR, area }], {
    zone: { volume: 3 * area, heating: undefined },
    settings: { days: 365 },
    bridges: [{ zone: "room", psi: 1, length: others }],
  });
  const { zones, warnings } = simulate(building, seasons);
  const swing = (hourly) => largest(monthlyMeans(hourly)) - smallest(monthlyMeans(hourly));
  const outer = 0.37 * perimeter * 2 * log(DELTA / df(0.05) + 1);
  const exact =
    (swing(seasons.temperature) * (others + outer)) / (others + area * admittance(df(0.05)));
  expect(warnings).toEqual([]);
  // The months are settled to 0.2 K each.
  expect(Math.abs(swing(zones[0].hourly.air) - exact)).toBeLessThan(0.4);
});

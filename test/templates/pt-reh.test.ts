import { reh } from "../../functions/portugal";
import { locator } from "../../templates/document/document";
import { template } from "../../templates/pt-reh";
import { openTemplate } from "../support/templates";

jest.setTimeout(240_000);

const close = (figures, digits = 6) =>
  Object.fromEntries(
    Object.entries(figures).map(([key, value]) => [
      key,
      typeof value === "number" ? expect.closeTo(value, digits) : value,
    ]),
  );

async function expectCells(handle, figures, digits = 6) {
  expect(await handle.values(...Object.keys(figures))).toEqual(close(figures, digits));
}

const SIMPLIFICATIONS = template.sheets
  .flatMap(({ blocks }) => blocks.flatMap((block) => Object.keys(block.cells ?? {})))
  .filter((key) => key.startsWith("used"));

async function simplificationsOf(handle) {
  const answers = await handle.values(...SIMPLIFICATIONS);
  return SIMPLIFICATIONS.filter((key) => answers[key] === "Sim");
}

describe.each([false, true])("the thesis flat, with blanks as zero: %s", (blanksAsZero) => {
  let flat;
  beforeAll(async () => {
    flat = await openTemplate("pt-reh", { blanksAsZero });
  });

  test("is class B-", async () => {
    await expectCells(
      flat,
      {
        ...{ zone: "I1-V2", winterTransmission: 148.39, winterTransmissionRef: 115.67 },
        ...{ winterVentilation: 27.78, summerVentilation: 41.67, coolingCounts: 1 },
        ...{ heatingNeed: 16.9, coolingNeed: 17.03, heatingLimit: 28.35, coolingLimit: 10.81 },
        ...{ primaryEnergy: 62.04, primaryLimit: 65.87, ratio: 0.94, energyClass: "B-" },
        airCriterion: expect.stringContaining("Ponderar"),
      },
      2,
    );
    await expectCells(flat, { winterSolar: 3413.7, summerSolar: 2141.66, hotWater: 1783 }, 1);
    expect(await simplificationsOf(flat)).toEqual([
      "usedRaisedU",
      "usedSimpleShading",
      "usedDefaultSystems",
    ]);
    expect(await flat.problems()).toEqual([]);
  });

  test("falls to C with a worse wall, and has no class while the wall lacks its U", async () => {
    await flat.set({ "opaque.u[4]": 1.3 });
    await expectCells(flat, {
      winterTransmission: 148.38909 + 24.59 * 0.83 * 1.35,
      energyClass: "C",
    });
    await flat.set({ "opaque.u[4]": null });
    await expectCells(flat, { heatingNeed: null, coolingNeed: null, energyClass: null });
    expect(await flat.problems()).toMatchObject([
      { key: "opaque.u", label: expect.stringContaining("row 4") },
    ]);
  });
});

const wall = { kind: "wall", boundary: "ext", colour: "dark" };
const pane = { panes: "double", glass: 0.6 };

/** A new house in Bragança with one of everything, and no simplification. */
const HOUSE = {
  ...{ situation: "new", bedrooms: 3, municipality: "Bragança", altitude: 680, edition: 2015 },
  rooms: [
    { area: 60, height: 2.5 },
    { area: 40, height: 3 },
  ],
  inertiaMethod: "mass",
  masses: [
    { area: 200, mass: 250 },
    { area: 100, mass: 400, isInternal: true, lining: 0.2 },
    { area: 100, mass: 100, lining: 0.4 },
  ],
  spaces: [
    { name: "Garagem", innerArea: 30, outerArea: 20, volume: 120, vented: false },
    { name: "Desvão", known: 0.9 },
  ],
  opaque: [
    { ...wall, area: 80, u: 0.3, orientation: "S" },
    { ...wall, kind: "roof", area: 40, u: 0.25, colour: "medium" },
    { kind: "roof", boundary: "enu", space: "Desvão", area: 60, u: 0.4 },
    { kind: "door", boundary: "enu", space: "Garagem", area: 2, u: 2 },
    { kind: "wall", boundary: "adj", area: 20, u: 1 },
    { kind: "floor", boundary: "ext", area: 5, u: 0.3 },
    { ...wall, kind: "bridge", area: 3, u: 0.8, orientation: "E", colour: "light" },
  ],
  summerOpaque: [{ fs: 0.5 }, {}, {}, {}, {}, {}, { known: 0.01 }],
  bridges: [
    { junction: "balcony", boundary: "ext", length: 10, psi: 0.6 },
    { junction: "corner", boundary: "enu", space: "Desvão", length: 5, psi: 0.5 },
    { junction: "frame", boundary: "enu", space: "Garagem", length: 6, psi: 0.2 },
  ],
  ground: [
    { kind: "floor", method: "table", area: 90, depth: 0, resistance: 1, perimeter: 30 },
    { kind: "wall", method: "known", area: 10, u: 0.7 },
  ],
  windows: [
    { boundary: "ext", orientation: "SW", area: 18, u: 2, night: 0.16 },
    { boundary: "enu", space: "Garagem", area: 1, u: 3 },
    { boundary: "ext", orientation: "N", area: 4, u: 5 },
    { boundary: "ext", orientation: "H", area: 2, u: 2 },
  ],
  glazing: [
    { ...pane, device: "ext_roller_wood", colour: "dark" },
    {},
    { panes: "single", glass: 0.85 },
    { ...pane, permanent: 0.3, device: "int_roller", colour: "light" },
  ],
  shading: [
    { method: "angles" },
    {},
    { method: "known", winterKnown: 0.8, summerKnown: 0.7, glazedKnown: 0.6 },
    { method: "angles" },
  ],
  angles: [
    { horizon: 0.9, overhang: 30, left: 45, frame: "pvc", bars: true },
    {},
    {},
    { horizon: 1, frame: "metal" },
  ],
  sunspaces: [
    {
      orientation: "S",
      winterArea: 1,
      winterObstruction: 0.8,
      summerArea: 0.5,
      summerObstruction: 0.6,
    },
  ],
  ...{ givenAirChanges: 0.7, givenSummerAirChanges: 0.9 },
  fans: [
    { method: "pressure", flow: 150, pressure: 100, efficiency: 0.3 },
    { method: "unknown", flow: 50, hours: 1000 },
  ],
  ...{ recovery: true, recoveryEfficiency: 0.8, recoverySupply: 150, bypass: true },
  systems: [
    { use: "heating", equipment: "heat_pump", share: 0.5, efficiency: 4 },
    { use: "heating", equipment: "solid", share: 0.3, efficiency: 0.75, reference: 0.89 },
    { use: "dhw", equipment: "boiler", carrier: "diesel", share: 1, efficiency: 0.9 },
  ],
  ...{ efficientShowers: true, insulatedPipes: true, solarYield: 1000, electricYield: 400 },
};

/** The same house through the table functions, which the sheets do not call. */
function expectedOfHouse() {
  const size = { floorArea: 100, ceilingHeight: 2.7 };
  const [degreeDays, months, southRadiation, outdoor, inertia] = [2015, 7.3, 125, 21.5, "forte"];
  const parts = [
    ["wall", "ext", 80, 0.3],
    ["roof", "ext", 40, 0.25],
    ["roof", "enu", 60, 0.4, 0.9],
    ["wall", "enu", 2, 2, 0.7],
    ["wall", "adj", 20, 1],
    ["floor", "ext", 5, 0.3],
    ["wall", "ext", 3, 0.8],
    ["psi_slab", "ext", 10, 0.6],
    ["psi_corner", "enu", 5, 0.5, 0.9],
    ["floor", "ground", 90, 0.43],
    ["wall", "ground", 10, 0.7],
    ["window", "ext", 18, (2 + 1 / 0.66) / 2],
    ["window", "enu", 1, 3, 0.7],
    ["window", "ext", 4, 5],
    ["window", "ext", 2, 2],
  ];
  const elements = parts.map(([, ...row]) => row);
  const [winterTransmission, summerTransmission] = ["heating", "cooling"].map((season) =>
    reh.htr({ elements, season }),
  );
  const winterTransmissionRef = reh.htrRef({
    ...size,
    elements: parts.map(([kind, side, area, , btr]) => [kind, side, area, btr]),
    zone: "I3",
    groundU: 0.5,
  });
  const [winterVentilation, summerVentilation] = [0.34 * (0.7 * 270 - 0.8 * 150), 0.34 * 0.9 * 270];
  const winterSolar = reh.qsolHeating({
    ...{ southRadiation, months },
    windows: [
      ["SW", 18, 0.9 * 0.76 * 0.86, 0.57, 0.54],
      ["N", 4, 0.8, 0.6, 0.765],
      ["H", 2, 0.9, 0.7, 0.3],
      ["S", 1, 0.8, 1, 1],
    ],
  });
  const summerSolar = reh.qsolCooling({
    place: "Bragança",
    surfaces: [
      ["SW", 18 * 0.57 * (0.7 * 0.056 + 0.3 * 0.85 * 0.6), 0.68 * 0.95],
      ["N", 4 * 0.6 * 0.85 * 0.85, 0.7],
      ["H", 2 * 0.7 * (0.9 * 0.16 + 0.1 * 0.3), 0.9],
      ["S", 0.5, 0.6],
      ["S", 0.8 * 0.3 * 80 * 0.04, 0.5],
      ["H", 0.5 * 0.25 * 40 * 0.04],
      ["E", 0.01],
    ],
  });
  const heating = reh.nic({
    ...size,
    transmission: winterTransmission,
    ventilation: winterVentilation,
    gains: winterSolar + 288 * months,
    degreeDays,
    inertia,
  });
  const cooling = reh.nvc({
    ...size,
    transmission: summerTransmission,
    ventilation: summerVentilation,
    gains: summerSolar + 1171.2,
    outdoor,
    inertia,
  });
  const heatingLimit = reh.ni({
    ...size,
    transmission: winterTransmissionRef,
    airChanges: 0.7,
    degreeDays,
    months,
    southRadiation,
    edition: 2015,
  });
  const coolingLimit = reh.nv({ outdoor, westRadiation: 480 });
  const hotWater = reh.qa({ occupants: 4, waterEfficiency: 0.9 });
  const [fans, solar, wood] = [365 / 3 + 15, 1000 / hotWater, (30 * heating) / 0.75];
  const delta = reh.delta({ utilisation: 1 - (100 * cooling) / (summerSolar + 1171.2), outdoor });
  const byDefault = [
    ["heating", 0.2, 1, "electricity"],
    ["cooling", 1, 3, "electricity"],
  ];
  const electricity = 100 * (heating * (0.5 / 4 + 0.2) + (delta * cooling) / 3) + fans - 400;
  return {
    ...{ massPerArea: 450, inertia, winterTransmission, summerTransmission, winterTransmissionRef },
    ...{ winterVentilation, summerVentilation, winterSolar, summerSolar, fanEnergy: fans },
    ...{
      heatingNeed: heating,
      coolingNeed: cooling,
      heatingLimit,
      coolingLimit,
      coolingCounts: delta,
    },
    primaryEnergy: reh.ntc({
      ...{ ...size, heating, cooling, hotWater, delta, fans },
      systems: [
        ["heating", 0.5, 4, "electricity"],
        ["heating", 0.3, 0.75, "biomass"],
        ["dhw", solar, 1, "renewable"],
        ["dhw", 1 - solar, 0.9, "diesel"],
        ...byDefault,
      ],
      renewables: [
        [1000, "renewable"],
        [wood, "biomass"],
        [400, "electricity"],
      ],
    }),
    primaryLimit: reh.nt({
      ...{ ...size, heating: heatingLimit, cooling: coolingLimit, hotWater: hotWater / 0.9 },
      systems: [
        ["heating", 0.5, 3, "electricity"],
        ["heating", 0.3, 0.89, "gas"],
        ["dhw", 1, 0.89, "diesel"],
        ...byDefault,
      ],
    }),
    renewableEnergy: 1400 + wood + 50 * heating * 0.75,
    emissions: 0.36 * electricity + (0.267 * (hotWater - 1000)) / 0.9,
    // The attic's ceiling, and the north and garage windows.
    aboveMaximumU: 3,
    airCriterion: "Satisfatório",
  };
}

describe.each([false, true])("a new house, with blanks as zero: %s", (blanksAsZero) => {
  let house;
  beforeAll(async () => {
    house = await openTemplate("pt-reh", { filling: HOUSE, blanksAsZero });
  });

  test("agrees with the table functions in every detailed branch", async () => {
    expect(await house.problems()).toEqual([]);
    await expectCells(house, expectedOfHouse());
    expect(await simplificationsOf(house)).toEqual(["usedDefaultSystems"]);
  });

  test("its rows of working add up to Ni and Nv", async () => {
    const { heatingLimit, coolingLimit } = expectedOfHouse();
    const rows = await house.values(
      "winterLossesRef",
      "usefulGainsRef",
      "grossSummerGainsRef",
      "summerUtilisationRef",
    );
    expect((rows.winterLossesRef - rows.usefulGainsRef) / 100).toBeCloseTo(heatingLimit, 6);
    expect(((1 - rows.summerUtilisationRef) * rows.grossSummerGainsRef) / 100).toBeCloseTo(
      coolingLimit,
      6,
    );
  });

  test("follows a corrected assumption, and recovers heat in summer without a bypass", async () => {
    await house.set({ groundReferenceU: 0.6, bypass: false, solarYield: 9000 });
    await expectCells(house, {
      groundLossRef: 60,
      summerVentilation: 0.34 * (0.9 * 270 - 120),
      solarShare: 1,
    });
  });
});

describe("a house with a slip", () => {
  let house;
  beforeAll(async () => {
    house = await openTemplate("pt-reh", { filling: HOUSE, blanksAsZero: true });
  });

  test.each([
    ["a simplification", { "opaque.raised[1]": true }, { "opaque.raised[1]": null }],
    ["an unknown space", { "opaque.space[3]": "Cave" }, { "opaque.space[3]": "Desvão" }],
    ["shares above 1", { "systems.share[1]": 0.8 }, { "systems.share[1]": 0.5 }],
    [
      "an efficiency in per cent",
      { "systems.efficiency[3]": 90 },
      { "systems.efficiency[3]": 0.9 },
    ],
    ["more heat recovered than lost", { recoverySupply: 400 }, { recoverySupply: 150 }],
    ["an untabulated device", { "glazing.panes[1]": "triple" }, { "glazing.panes[1]": "double" }],
  ])("has no class with %s", async (_fault, spoil, mend) => {
    await house.set(spoil);
    expect(await house.value("energyClass")).toBeNull();
    expect(await house.problems()).toHaveLength(1);
    await house.set(mend);
  });

  test("has no class once a row is inserted among the windows alone", async () => {
    expect(await house.value("energyClass")).not.toBeNull();
    const { sheet, row } = (await locator(house.document))("windows_area");
    await house.workbook.insertRows(sheet, row + 5, 1);
    expect(await house.value("energyClass")).toBeNull();
    expect(await house.problems()).toContainEqual(
      expect.objectContaining({ message: "rows out of step" }),
    );
  });
});

test.each([false, true])(
  "an old house takes and lists every simplification, with blanks as zero: %s",
  async (blanksAsZero) => {
    const filling = {
      ...{
        situation: "existing",
        bedrooms: 0,
        municipality: "Funchal",
        altitude: 380,
        edition: 2013,
      },
      ...{
        rooms: [{ area: 100, height: 2.5 }],
        grossArea: true,
        roughSurvey: true,
        defaultBtr: true,
      },
      ...{ inertiaMethod: "simplified", isLight: true, isHeavy: false },
      opaque: [
        { ...wall, kind: "roof_plan", area: 80, u: 2, raised: true },
        { kind: "wall", boundary: "enu", area: 10, u: 1 },
      ],
      bridges: [
        { junction: "roof", boundary: "enu", length: 10 },
        { junction: "shutter", boundary: "ext", length: 10 },
      ],
      ground: [{ kind: "floor", method: "simplified", area: 90, depth: 0, resistance: 0.2 }],
      windows: [{ boundary: "ext", orientation: "E", area: 10, u: 5 }],
      glazing: [{ panes: "single", glass: 0.85, closed: 0.3 }],
      shading: [{ method: "simplified", winterClass: "strong", summerClass: "normal" }],
      ...{ airMethod: "extract", bathrooms: 1, fans: [{ method: "simplified", flow: 145 }] },
      leaks: [{ permeability: "sealed" }],
      systems: [
        { use: "heating", equipment: "resistance", share: 0.5 },
        { use: "cooling", equipment: "heat_pump", share: 1, made: 2005 },
        { use: "dhw", equipment: "storage", share: 0.5, made: 1990, maintained: true },
      ],
      ...{
        assessedYear: 2020,
        oldCollectors: true,
        collectorArea: 1,
        collectorTilt: 30,
        collectorAzimuth: 0,
        collectorAge: 20,
      },
    };
    const house = await openTemplate("pt-reh", { filling, blanksAsZero });
    await expectCells(house, {
      ...{
        floorArea: 90,
        inertia: "fraca",
        region: "Madeira",
        airChanges: 145 / 225,
        occupants: 2,
      },
      winterTransmission: 100 * 2.7 + 8 + 5.6 + 3 + 90 + 50,
      winterTransmissionRef: 100 * 0.45 + 8 * 0.7 + 4 + 2 + 45 + 28,
      winterSolar: 105 * 3.2 * 0.27 * 10 * 0.7 * 0.765,
      winterSolarRef: 105 * 0.182 * 0.2 * 90,
      summerSolar: 325 * 0.56 * 10 * (0.6 * 0.3 + 0.4 * 0.765) + 580 * 0.8 * 2.7 * 100 * 0.04,
      ...{ fanEnergy: 0.32 * 145 * 8.76, solarUsed: 0.44 * 1395 * 0.8 },
    });
    const firstThree = async (key) => (await house.column(key)).slice(0, 3);
    expect(await firstThree("installed.yield")).toEqual([1, 2.25, expect.closeTo(0.81)]);
    expect(await firstThree("installed.referenceYield")).toEqual([1, 3, 0.95]);
    expect(await firstThree("defaults.referencePart")).toEqual([0.5, 0, 0.5]);
    expect(await firstThree("defaults.yield")).toEqual([1, 3, expect.closeTo(0.855)]);
    expect(await house.value("energyClass")).toMatch(/^[A-F]/);
    expect(await simplificationsOf(house)).toEqual(SIMPLIFICATIONS);
  },
);

test("a blank form shows no result and no error, and says what it needs", async () => {
  const blank = await openTemplate("pt-reh", { filling: {} });
  expect(Object.values(await blank.values(...template.headline))).toEqual(
    template.headline.map(() => null),
  );
  const keys = (await blank.problems()).map(({ key }) => key);
  expect(keys).toEqual(expect.arrayContaining(["municipality", "altitude", "givenAirChanges"]));
});

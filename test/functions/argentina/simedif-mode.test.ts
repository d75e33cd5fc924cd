import { simedif } from "../../../functions/argentina";
import { SALTA_HOUSE } from "../../../functions/argentina/simedif/mode/example";
import { simulateSimedif } from "../../../functions/argentina/simedif/mode/simulate";
import { steadyYear } from "../../support/weather";

const year = (valueAt) => Float64Array.from({ length: 8760 }, (_, hour) => valueAt(hour));
const expectWithin = (value, expected, tolerance) =>
  expect(Math.abs(value - expected)).toBeLessThanOrEqual(tolerance);
const residualOf = ({ lostByFaces, lostByOpenings, lostByRenewals, stored, ...gains }) =>
  Object.values(gains).reduce((a, b) => a + b) -
  lostByFaces -
  lostByOpenings -
  lostByRenewals -
  stored;
const withRow = (table, index, changes) => ({
  [table]: SALTA_HOUSE[table].map((row, i) => (i === index ? { ...row, ...changes } : row)),
});

const freezing = steadyYear({ temperature: 0 });
const ONE_DAY = { days: 1, leadInDays: 0, airDensity: 1.2 };
const held = (name, setPoint) => ({ name, volume: 30, airChanges: 0, setPoint });
const PLANE = { name: "I", slope: 0, azimuth: 0, albedo: 0, covers: 0 };

describe("the manual's house", () => {
  test("steady, with 1000 W in the living room", () => {
    const { zones } = simulateSimedif(
      {
        ...{ ...SALTA_HOUSE, ...withRow("zones", 0, { gain: 1000 }), airDensity: 1.06 },
        ...{ shuttersOpen: 0, shuttersClose: 0, leadInDays: 365, days: 365, stepsPerHour: 1 },
      },
      steadyYear({ temperature: 10.4 }),
    );
    expectWithin(zones[0].air.at(-1), 19.668, 0.01);
    expectWithin(zones[1].air.at(-1), 17.387, 0.01);
  });

  test.each([6, 30])("on day 15 of a cycle, at %i steps an hour", (stepsPerHour) => {
    const temperature = (hour) => 10.4 + 8 * Math.cos((2 * Math.PI * (hour + 1 - 15)) / 24);
    // The mean of 500·sin(π(t − 7)/10) over each hour from 7 to 17.
    const integral = (t) => (-5000 / Math.PI) * Math.cos((Math.PI * (t - 7)) / 10);
    const sun = (t) => (t >= 7 && t < 17 ? integral(t + 1) - integral(t) : 0);
    const { zones, balance } = simulateSimedif(
      { ...SALTA_HOUSE, airDensity: 1.06, leadInDays: 0, days: 15, stepsPerHour },
      steadyYear({ temperature }),
      { irradiance: (name) => year((hour) => (name === "I6" ? sun(hour % 24) : 0)) },
    );
    const expected = [
      [11.2, 13.72, 14.6, 13.18],
      [10.77, 12.58, 13.28, 12.32],
    ];
    zones.forEach(({ air }, zone) =>
      [6, 12, 15, 21].forEach((t, i) =>
        expectWithin(air[14 * 24 + t - 1], expected[zone][i], 0.05),
      ),
    );
    expect(balance.sunIndoors).toBeCloseTo((15 * 0.7 * 3 * 10) / Math.PI, 6);
    expect(residualOf(balance)).toBeCloseTo(0, 2);
  });

  test("is the same with every element entered from its other side", () => {
    const turn = (row) =>
      Object.fromEntries(
        Object.entries(row).map(([key, value]) => [key.replace(/[12]$/, (n) => 3 - n), value]),
      );
    const weather = steadyYear({ diffuseHorizontal: 200, globalHorizontal: 200 });
    const house = { ...SALTA_HOUSE, ...ONE_DAY };
    const turned = ["walls", "partitions", "glazing", "doors"].map((t) => [t, house[t].map(turn)]);
    const [one, other] = [
      house,
      { ...house, ...Object.fromEntries(turned), layers: [...house.layers].reverse() },
    ].map((project) => simulateSimedif(project, weather));
    expect(other.zones[1].air[23]).toBeCloseTo(one.zones[1].air[23], 4);
    expect(other.elements[7].face1[23]).toBeCloseTo(one.elements[7].face2[23], 4);
    expect(other.balance.lostByFaces).toBeCloseTo(one.balance.lostByFaces, 3);
  });

  test("takes what is left blank from the weather, and wraps into January", () => {
    const results = simulateSimedif(
      { ...SALTA_HOUSE, firstMonth: 12, firstDay: 31, days: 2, startTemperature: undefined },
      steadyYear({ temperature: (hour) => (hour < 24 ? 20 : 10) }, { elevation: 407 }),
    );
    expect(results).toMatchObject({ startTemperature: 15, leadInDays: 12, warnings: [] });
    expect(results.airDensity).toBeCloseTo(1.167, 3);
    expect(results.hours.slice(23, 25)).toEqual([8759, 0]);
  });

  test("warns of a glazed zone that no covered indicator lights", () => {
    const house = { ...SALTA_HOUSE, ...ONE_DAY, ...withRow("walls", 3, { indicator2: "I3" }) };
    expect(simulateSimedif(house, freezing).warnings).toMatchObject([
      { en: expect.stringContaining('"Dormitorio" has glazing') },
    ]);
  });

  test("warns of a layer whose wall type is misspelt", () => {
    const house = {
      ...SALTA_HOUSE,
      ...ONE_DAY,
      ...withRow("layers", 1, { construction: "Ladrilo" }),
    };
    expect(simulateSimedif(house, freezing).warnings).toMatchObject([
      { en: expect.stringContaining('"Ladrilo"') },
    ]);
  });

  test.each([
    ["zones", 1, { name: "estar" }, "name"],
    ["zones", 1, { name: "Exterior" }, "name"],
    ["zones", 0, { gain: 1e7 }, "name"],
    ["walls", 2, { side2: "Cocina" }, "side2"],
    ["walls", 2, { side2: "exterior" }, "side2"],
    ["walls", 2, { h1: 0 }, "h1"],
    ["walls", 2, { construction: "Adobe" }, "construction"],
    ["walls", 2, { indicator1: "I9" }, "indicator1"],
    ["walls", 2, { indicator1: undefined }, "indicator1"],
    ["walls", 2, { absorptance1: undefined }, "absorptance1"],
    ["walls", 2, { sunlit1: undefined }, "sunlit1"],
    ["walls", 2, { sunlit1: 85 }, "sunlit1"],
    ["partitions", 0, { name: "M1" }, "name"],
    ["layers", 5, { density: undefined, specificHeat: undefined, points: undefined }, "density"],
    ["layers", 1, { density: 20 }, "specificHeat"],
    ["glazing", 1, { side1: "Dormitorio" }, "side2"],
    ["doors", 0, { opens: 8 }, "closes"],
  ])("refuses %s[%i] with %j, at %s", (table, index, changes, column) => {
    const house = { ...SALTA_HOUSE, ...ONE_DAY, ...withRow(table, index, changes) };
    expect(() => simulateSimedif(house, freezing)).toThrow(
      expect.objectContaining({ place: { argument: table, row: index + 1, column } }),
    );
  });

  test("refuses a date that does not exist, and a zone that nothing faces", () => {
    expect(() => simulateSimedif({ ...SALTA_HOUSE, firstDay: 31 }, freezing)).toThrow("30 days");
    const zones = [...SALTA_HOUSE.zones, held("Baño", 20)];
    expect(() => simulateSimedif({ ...SALTA_HOUSE, zones }, freezing)).toThrow("no element faces");
  });
});

describe("each element agrees with its cell function", () => {
  const sides = { name: "X", side1: "Exterior", side2: "A" };
  const simulateRoom = (tables, options) =>
    simulateSimedif({ ...ONE_DAY, zones: [held("A", 20)], ...tables }, freezing, options);

  test("a partition with sun on both faces", () => {
    const sun = { sunlit1: 10, absorptance1: 0.3, sunlit2: 2, absorptance2: 0.5 };
    const faces = { ...sides, ...sun, indicator1: "I", indicator2: "I", h1: 10, h2: 6 };
    const { elements, zones, balance } = simulateRoom(
      { indicators: [PLANE], partitions: [{ ...faces, area: 10, conductance: 0.8 }] },
      { irradiance: () => year(() => 600) },
    );
    const [one, two] = simedif.partitionTemps.fromCells([0.8, 10, 6, 0, 20, 180, 60]);
    expect(elements[0].face1[5]).toBeCloseTo(one, 6);
    expect(elements[0].face2[5]).toBeCloseTo(two, 6);
    expect(zones[0].auxiliary[5]).toBeCloseTo(60 * (20 - two), 4);
    expect(balance.cooling).toBeLessThan(0);
    expect(residualOf(balance)).toBeCloseTo(0, 6);
  });

  test("a water wall cools with its time constant", () => {
    const { elements } = simulateRoom({
      ...{ zones: [held("A", 0)], startTemperature: 30, stepsPerHour: 60 },
      waterWalls: [{ ...sides, area: 4, thickness: 0.2, h1: 8, h2: 6 }],
    });
    const expected = 30 * Math.exp(-12 / simedif.waterTau({ thickness: 0.2, h1: 8, h2: 6 }));
    expectWithin(elements[0].face1[11], expected, 0.01);
    expectWithin(elements[0].face2[11], expected, 0.01);
  });

  test("glazing, air changes and a timed input, hour by hour", () => {
    const glass = { area: 2, uDay: 5.8, uNight: 2 };
    const { zones, balance } = simulateRoom({
      zones: [{ ...held("A", 20), airChanges: 2, gain: 50 }],
      glazing: [{ ...sides, ...glass }],
      heatInputs: [{ zone: "A", power: -100, from: 23, to: 2 }],
    });
    zones[0].auxiliary.forEach((power, hour) => {
      const lost = simedif.glazingQ({ ...glass, t1: 20, t2: 0, hour }) + 20 * 20.1;
      expect(power).toBeCloseTo(lost - 50 + ([23, 0, 1].includes(hour) ? 100 : 0), 4);
    });
    expect(residualOf(balance)).toBeCloseTo(0, 6);
  });

  test.each(["physical", "printed"])("a %s door to outdoors, open across midnight", (form) => {
    const door = { width: 0.8, height: 2 };
    const doors = [{ ...sides, ...door, opens: 22, closes: 1.2 }];
    const open = simedif.doorQ({ ...door, t1: 20, t2: 0, form });
    simulateRoom({ doors, doorForm: form }).zones[0].auxiliary.forEach((power, hour) =>
      expect(power).toBeCloseTo([22, 23, 0, 1].includes(hour) ? open : 0, 3),
    );
  });

  test.each([35, 15])("vents from a source at %i °C", (source) => {
    const vent = { area: 0.1, height: 2 };
    const { zones } = simulateRoom({
      zones: [held("A", 20), held("Trombe", source)],
      vents: [{ name: "V", source: "Trombe", top: "A", ...vent }],
    });
    const heat = simedif.ventQ({ ...vent, source, top: 20 });
    expect(zones[0].auxiliary[3]).toBeCloseTo(-heat, 3);
    expect(zones[1].auxiliary[3]).toBeCloseTo(heat, 3);
  });

  test("a zone with nothing but vents and a gain settles where they carry it off", () => {
    const vent = { area: 0.1, height: 2 };
    const { zones, warnings } = simulateRoom({
      zones: [held("A", 20), { ...held("Trombe"), airChanges: 0.1, gain: 500 }],
      vents: [{ name: "V", source: "Trombe", top: "A", ...vent }],
    });
    const source = zones[1].air[3];
    expect(simedif.ventQ({ ...vent, source, top: 20 }) + 1.005 * source).toBeCloseTo(500, 1);
    expect(warnings).toEqual([]);
  });
});

describe("indicators", () => {
  const irradiances = (indicators, hourly, sky) =>
    simulateSimedif(
      {
        ...{ ...SALTA_HOUSE, ...ONE_DAY, firstDay: 21, sky },
        indicators: [
          ...indicators.map((each, i) => ({ ...PLANE, name: `P${i}`, ...each })),
          ...SALTA_HOUSE.indicators,
        ],
      },
      steadyYear(hourly, { latitude: -25, longitude: 7.5 }),
    ).indicators.map(({ irradiance }) => irradiance);

  test("take diffuse light from half the sky and half the ground, through covers at 0.600", () => {
    const wall = { slope: 90, albedo: 0.3 };
    const [bare, covered] = irradiances([wall, { ...wall, covers: 2 }], {
      ...{ diffuseHorizontal: 200, globalHorizontal: 200 },
    });
    expect(bare[11]).toBeCloseTo(130, 6);
    expect(covered[11] / 130).toBeCloseTo(0.6, 2);
  });

  test("face north at 180 and east at 90, and pass the beam at its angle", () => {
    const walls = [180, 0, 90, 270].map((azimuth) => ({ slope: 90, azimuth }));
    const [north, south, east, west, covered] = irradiances(
      [...walls, { ...walls[0], covers: 2 }],
      {
        directNormal: 800,
      },
    );
    // At noon of the winter solstice, the sun is 25° + 23.44° north of the zenith.
    expectWithin(north[11], 800 * Math.sin((48.44 * Math.PI) / 180), 1);
    expect([south[11], west[8], east[14]]).toEqual([0, 0, 0]);
    expect(east[8]).toBeGreaterThan(500);
    const through = simedif.coverTransmittance({ covers: 2, incidence: 90 - 48.44 });
    expect(covered[11] / north[11]).toBeCloseTo(through, 3);
  });

  test("gain from Perez's sky when they face the sun", () => {
    const clear = { directNormal: 800, diffuseHorizontal: 100, globalHorizontal: 630 };
    const noon = (sky) => irradiances([{ slope: 90, azimuth: 180 }], clear, sky)[0][11];
    expect(noon("perez")).toBeGreaterThan(noon(undefined) + 10);
  });
});

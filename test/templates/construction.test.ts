import { physics } from "../../functions";
import { template } from "../../templates/construction";
import { openTemplate } from "../support/templates";

// The figures were worked apart from Termo, in Python.
const near = (value, digits = 5) => expect.closeTo(value, digits);
const { example } = template;
const withLayers = (layers, more = {}) => ({ filling: { layers, ...more } });

describe.each([
  ["en", false, "Pass"],
  ["es", true, "Cumple"],
  ["pt", false, "Cumpre"],
])("in %s, with blanks as zero: %s", (language, blanksAsZero, pass) => {
  const open = (filling = example) =>
    openTemplate("construction", { language, blanksAsZero, filling });

  test("the example gives its U, inertia and condensation", async () => {
    const wall = await open();
    const expected = {
      ...{ upperBound: near(2.50856), lowerBound: near(2.37628), uValue: near(0.417708) },
      ...{ decrement: near(0.647567), timeLag: near(5.22348), insideCapacity: near(17.403295) },
      ...{ surfaceFactor: near(1 - 0.25 * 0.417708), condensate: near(8.351774) },
      ...{ mostHeld: near(52.198337), mouldOk: pass, interstitialOk: pass },
    };
    expect(await wall.values(...Object.keys(expected))).toEqual(expected);
    expect(await wall.problems()).toEqual([]);
  });

  test("a blank row among the layers leaves each plane beside its layer", async () => {
    const blank = { kind: null };
    const wall = await open({
      ...example,
      layers: example.layers.toSpliced(1, 0, blank),
      insulationRow: 4,
    });
    expect(await wall.value("uValue")).toEqual(near(0.417708));
    expect((await wall.column("planes.outerTemperature")).slice(0, 7)).toEqual([
      ...[near(18.861228), null, near(18.846244), near(5.527275)],
      ...[near(4.478406), near(3.329645), near(3.239741)],
    ]);
  });

  test("a ventilated cavity gives way, with all beyond it, in every section", async () => {
    const wall = await open();
    await wall.set({ "layers.kind[4]": "cavity" });
    expect(await wall.value("uValue")).toBeNull();
    await wall.set({ openings: 750 });
    expect(await wall.values("totalResistance", "timeLag")).toEqual({
      totalResistance: near(0.75 * 2.44242 + 0.25 * 2.128565),
      timeLag: near(5.22348),
    });
    await wall.set({ openings: 1500 });
    expect(await wall.values("totalResistance", "timeLag", "condensate")).toEqual({
      totalResistance: near(2.128565),
      timeLag: near(0.907985),
      condensate: 0,
    });
    expect(await wall.problems()).toEqual([]);
  });
});

test("a blank form shows no result, and says what it lacks", async () => {
  const wall = await openTemplate("construction", { filling: {} });
  expect(await wall.values("uValue", "totalResistance")).toEqual({
    uValue: null,
    totalResistance: null,
  });
  expect(await wall.problems()).toHaveLength(1);
});

test("U needs only thickness and conductivity, and follows what lies beyond", async () => {
  const layers = [
    { thickness: 0.2, conductivity: 2 },
    { kind: "air", thickness: 0.1 },
    { thickness: 0.1, resistance: 2 },
  ];
  const floor = await openTemplate("construction", withLayers(layers, { direction: "down" }));
  expect(await floor.values("totalResistance", "decrement", "mouldOk")).toEqual({
    totalResistance: near(2.53),
    decrement: "—",
    mouldOk: "—",
  });
  await floor.set({ beyond: "inside" });
  expect(await floor.value("totalResistance")).toEqual(near(2.66));
  await floor.set({
    beyond: "unheated",
    sharedArea: 20,
    spaceLoss: 67,
    spaceAirChanges: 2,
    spaceVolume: 50,
  });
  expect(await floor.value("totalResistance")).toEqual(near(2.86));
  await floor.set({
    fasteners: true,
    fastenerConductivity: 50,
    fastenerArea: 20,
    fastenerCount: 4,
    insulationRow: 3,
  });
  expect(await floor.value("uValue")).toEqual(near(1 / 2.86 + 0.032 * (2 / 2.86) ** 2));
  expect(await floor.problems()).toEqual([]);
});

test("four sections carry crossed studs and battens", async () => {
  const layers = [
    { thickness: 0.1, conductivity: 0.04, bridge2: 0.125, bridge4: 0.125 },
    { thickness: 0.05, conductivity: 0.04, bridge3: 0.125, bridge4: 0.125 },
  ];
  const wall = await openTemplate(
    "construction",
    withLayers(layers, { share2: 0.09, share3: 0.09, share4: 0.01 }),
  );
  const upper = 1 / (0.81 / 3.92 + 0.09 / 2.22 + 0.09 / 3.07 + 0.01 / 1.37);
  const lower = 0.17 + 0.15 / (0.9 * 0.04 + 0.1 * 0.125);
  expect(await wall.value("uValue")).toEqual(near(2 / (upper + lower)));
});

test("a wall that never dries, or grows mould, fails", async () => {
  const months = example.months.map((month) => ({
    ...month,
    insideHumidity: 0.8,
    outsideTemperature: 2,
  }));
  const wall = await openTemplate("construction", { filling: { ...example, months } });
  expect(await wall.values("surfaceOk", "mouldOk", "interstitialOk")).toEqual({
    surfaceOk: "Pass",
    mouldOk: "Fail",
    interstitialOk: "Fail",
  });
  expect(await wall.value("criticalFactor")).toEqual(
    near(physics.frsiMin({ insideTemperature: 20, insideHumidity: 0.8, outsideTemperature: 2 })),
  );
  await wall.set({ annual: false });
  expect(await wall.values("mouldOk", "interstitialOk")).toEqual({
    mouldOk: "Pass",
    interstitialOk: "Fail",
  });
});

test("steel studs draw a warning, on the summary too", async () => {
  const wall = await openTemplate("construction");
  await wall.set({ "layers.bridge2[3]": 50, share2: 0.01 });
  expect(JSON.stringify(await wall.problems())).toContain("the method does not hold");
});

test.each([
  ["a missing conductivity", { "layers.conductivity[1]": null }],
  ["air beyond the table", { "layers.thickness[4]": 0.4 }],
  ["a section with no share", { "layers.bridge3[3]": 0.2 }],
  ["shares that leave nothing", { share2: 0.6, share3: 0.4 }],
  [
    "two ventilated cavities",
    { "layers.kind[2]": "cavity", "layers.kind[4]": "cavity", openings: 900 },
  ],
  ["a cavity with nothing inside it", { "layers.kind[1]": "cavity", openings: 900 }],
  ["insulation in an empty row", { insulationRow: 7 }],
  ["insulation beyond the table", { insulationRow: 70 }],
])("%s blanks the U-value", async (_fault, changes) => {
  const wall = await openTemplate("construction");
  await wall.set(changes);
  expect(await wall.values("uValue", "mouldOk")).toEqual({ uValue: null, mouldOk: null });
  expect(await wall.problems()).not.toEqual([]);
});

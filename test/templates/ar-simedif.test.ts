import { SALTA_HOUSE } from "../../functions/argentina/simedif/mode/example";
import { simulateSimedif } from "../../functions/argentina/simedif/mode/simulate";
import { template } from "../../templates/ar-simedif";
import { locator } from "../../templates/document/document";
import { readValues } from "../../templates/language/read-values";
import { cellOf } from "../../templates/workbook";
import { openTemplate } from "../support/templates";
import { steadyYear } from "../support/weather";

const byDay = (value) => (hour) => (hour % 24 >= 8 && hour % 24 < 16 ? value : 0);
const weather = steadyYear(
  { directNormal: byDay(600), diffuseHorizontal: byDay(80), globalHorizontal: byDay(400) },
  { latitude: -25, elevation: 1200 },
);

test("the example runs, warns of a zone with no sun, and points at a wrong cell", async () => {
  const house = await openTemplate(template);
  expect((await house.column("partitions.u"))[1]).toBeCloseTo(0.65934, 5);
  await house.set({ "zones.setPoint[1]": 20, "walls.indicator2[4]": "I3" });
  await house.run({ weather });

  const [living, bedroom] = SALTA_HOUSE.zones;
  const walls = SALTA_HOUSE.walls.map((w) => (w.name === "M4" ? { ...w, indicator2: "I3" } : w));
  const zones = [{ ...living, setPoint: 20 }, bedroom];
  const expected = simulateSimedif({ ...SALTA_HOUSE, zones, walls }, weather);
  const atNoon = async (key) => (await house.column(key))[11];
  expect(await atNoon("air.zone1")).toBe(20);
  expect(await atNoon("air.zone2")).toBeCloseTo(expected.zones[1].air[11], 2);
  expect(await atNoon("air.power1")).toBeCloseTo(expected.zones[0].auxiliary[11], 2);
  expect(await atNoon("faces.element8side2")).toBeCloseTo(expected.elements[7].face2[11], 2);
  expect(await atNoon("irradiance.indicator6")).toBeCloseTo(
    expected.indicators[5].irradiance[11],
    2,
  );
  expect(await house.value("zoneResults.heating")).toBeCloseTo(expected.balance.heating, 6);
  expect(await house.value("gained")).toBeGreaterThan(1000);
  expect(await house.value("residual")).toBeCloseTo(0, 1);
  expect(await house.value("airKey")).toBe("1: Estar; 2: Dormitorio");
  expect(await house.value("warnings")).toContain('"Dormitorio" tiene ventanas');
  expect(await house.inspect()).toMatchObject({
    problems: [{ kind: "warning" }],
    runState: "current",
  });

  // Row 9 stays blank.
  const wall = { ...SALTA_HOUSE.walls[0], name: "M9", side2: "Cocina" };
  await house.set(
    Object.fromEntries(Object.entries(wall).map(([key, value]) => [`walls.${key}[10]`, value])),
  );
  expect(await house.value("gained")).toBeNull();
  const cell = cellOf((await locator(house.document))("walls_side2"), 9);
  await expect(house.run()).rejects.toMatchObject({ cell, place: { row: 10, column: "side2" } });
}, 180_000);

describe("the hourly sheets", () => {
  function compute(recorded) {
    const { reads } = template.run;
    const filling = { ...SALTA_HOUSE, days: 2, recorded };
    const cells = Object.entries(reads).map(([name, read]) => {
      if (read.spec) return [name, filling[name]];
      const column = (key) => [key, (filling[name] ?? []).map((row) => row[key] ?? null)];
      return [name, Object.fromEntries(Object.keys(read).map(column))];
    });
    const values = readValues(reads, Object.fromEntries(cells));
    return template.run.compute(values, { weather, language: "es", progress: () => undefined });
  }

  test("show what is named, or else the first ones", async () => {
    const outputs = await compute([{ element: "n3", zone: "Dormitorio" }, { element: "M8" }]);
    expect(outputs).toMatchObject({ facesKey: "1: N3; 2: M8", airKey: "1: Dormitorio" });
    expect(outputs.irradianceKey).toMatch(/^1: I1;.* 7: I7$/);
    expect(Math.max(...outputs.faces.element1side1)).toBeCloseTo(
      outputs.elementResults.highest1[10],
      2,
    );
    expect(outputs.week.time).toHaveLength(48);
  });

  test.each([
    [[{}, { element: "G1" }], 2],
    [Array(9).fill({ element: "M1" }), 9],
  ])("refuse an unknown name, or too many", async (recorded, row) => {
    await expect(compute(recorded)).rejects.toMatchObject({
      place: { argument: "recorded", row, column: "element" },
    });
  });
});

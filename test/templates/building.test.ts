import { readFileSync } from "node:fs";
import { simulate } from "../../functions/simulation";
import { BESTEST_CASES } from "../../functions/simulation/bestest/cases";
import { readBuilding } from "../../functions/simulation/building/building";
import { readWeather } from "../../functions/weather/read-weather";
import { template } from "../../templates/building";
import { model } from "../../templates/building/model";
import { doAction, locator, planAction } from "../../templates/document";
import { cellOf } from "../../templates/workbook";
import { valuesOf } from "../support/building-sheets";
import { dataFile, describeWithData } from "../support/needs";
import { openTemplate } from "../support/templates";

test("each BESTEST example holds its case, whole", () => {
  expect(Object.keys(template.examples)).toHaveLength(17);
  for (const [id, building] of BESTEST_CASES) {
    const typed = model.read(valuesOf(model.reads, template.examples[`bestest-${id}`].filling));
    expect(readBuilding(typed.building)).toEqual(readBuilding(building));
    expect(typed.check()).toEqual([]);
  }
});

describeWithData("on the Denver file", () => {
  test("case 960 through Spanish sheets equals the engine called directly", async () => {
    const weather = readWeather(
      readFileSync(dataFile("simulation/725650TYCST.epw.gz")),
      "a.epw.gz",
    );
    const filling = { ...template.examples["bestest-960"].filling, shownZone: "Sunspace" };
    const sheets = await openTemplate("building", { filling, language: "es" });
    await sheets.run({ weather });
    const direct = simulate(BESTEST_CASES.get("960"), weather);

    for (const key of ["heating", "cooling", "peakHeating", "peakCooling"]) {
      expect(await sheets.value(key)).toBeCloseTo(direct[key], 6);
    }
    expect(await sheets.value("heatingPerArea")).toBeCloseTo(direct.heating / 64, 6);
    expect((await sheets.column("byZone.highest"))[1]).toBeCloseTo(
      direct.zones[1].temperature.max,
      6,
    );
    expect((await sheets.column("hourly.air"))[4000]).toBeCloseTo(
      direct.zones[1].hourly.air[4000],
      2,
    );
    (await sheets.column("monthly.heating")).forEach((heat, month) =>
      expect(heat).toBeCloseTo(direct.balance.heating[month], 4),
    );
    expect(await sheets.value("balanceResidue")).toBeCloseTo(0, 1);
    expect(await sheets.value("balanceCloses")).toBe("Cumple");
    expect(await sheets.inspect()).toMatchObject({ problems: [], runState: "current" });
  });
});

describe("the example house", () => {
  let house;
  beforeAll(async () => {
    house = await openTemplate("building", {
      filling: { ...template.example, firstDay: 362, runDays: 7 },
    });
  });

  test("shows each construction's U", async () => {
    const [wall] = await house.column("constructions.u");
    expect(wall).toBeCloseTo(1 / (0.17 + 0.015 / 1 + 0.05 / 0.04 + 0.14 / 0.5), 9);
  });

  test.each([
    [
      "surfaces.construction",
      2,
      "wal",
      "unknown construction",
      "surfaces.construction",
      2,
      /"wal" is not a construction/,
    ],
    ["windows.area", 4, 30, "larger than its wall", "windows.area", 4, /larger than "living west"/],
    [
      "surfaces.outside",
      5,
      "adiabatic",
      "Zone or ground: check the other side",
      "surfaces.neighbour",
      5,
      /neither a zone nor/,
    ],
    ["surfaces.zone", 10, "living", "has no floor", "zones.name", 2, /"bedrooms" has no floor/],
    ["layers.thickness", 2, 5, "implausible U", "constructions.name", 1, /U of 0.008/],
    [
      "zones.heating",
      1,
      "winter",
      "Heat to: unknown schedule",
      "zones.heating",
      1,
      /"winter" is not a schedule/,
    ],
  ])(
    "%s, row %i, as %p is marked and refused",
    async (key, row, value, mark, at, atRow, refusal) => {
      const window = {
        "windows.name[4]": "big",
        "windows.surface[4]": "living west",
        "windows.glazing[4]": "glass",
      };
      const others = key === "windows.area" ? window : {};
      const before = (await house.column(key))[row - 1];
      await house.set({ ...others, [`${key}[${row}]`]: value });
      const cell = cellOf((await locator(house.document))(at.replace(".", "_")), atRow - 1);

      const problems = await house.problems();
      const error = await house.run().catch((thrown) => thrown);
      const cleared = Object.fromEntries(Object.keys(others).map((name) => [name, null]));
      await house.set({ ...cleared, [`${key}[${row}]`]: before });

      const marked = key === "windows.area" ? "windows.surface" : at;
      expect(problems).toMatchObject([{ key: marked, message: mark, cell: { row: cell.row } }]);
      expect(error).toMatchObject({ message: expect.stringMatching(refusal), cell });
    },
  );

  test("runs part of a year with no file, across the new year, and says so", async () => {
    await house.run();
    expect(await house.value("warnings")).toMatch(/cover 7 days/);
    expect(await house.value("weatherUsed")).toMatch(/^Santiago. A synthetic year/);
    const months = await house.column("monthly.outdoors");
    expect(months.flatMap((mean, month) => (mean === null ? [] : month))).toEqual([0, 11]);
    const days = await house.column("hourly.day");
    expect([days[0], days[167], days[168]]).toEqual([28, 3, null]);
  });

  test("the quick start asks before it replaces the house, and then leaves a sound box", async () => {
    await house.set({ boxStoreys: 3, boxNorth: 0.4, boxWest: 0 });
    await expect(doAction(house.document, "quick-start")).rejects.toThrow(/would replace.*Zones/);
    expect((await house.column("zones.name"))[0]).toBe("living");

    await doAction(house.document, "quick-start", { replace: true });
    const filled = async (key) => (await house.column(key)).filter((value) => value !== null);
    expect(await filled("zones.name")).toEqual(["storey 1", "storey 2", "storey 3"]);
    expect(await filled("schedules.name")).toEqual([]);
    const [widths, heights] = [await filled("windows.width"), await filled("windows.height")];
    expect(widths).toHaveLength(9);
    expect(widths[0] * heights[0]).toBeCloseTo(0.4 * 10 * 2.6, 1);
    expect(await house.inspect()).toMatchObject({ problems: [], runState: "stale" });
    expect((await planAction(house.document, "quick-start")).replaces).toEqual([]);

    await house.run();
    expect(await house.value("floorArea")).toBe(240);
  });
});

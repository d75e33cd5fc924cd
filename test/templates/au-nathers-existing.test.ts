import { template } from "../../templates/au-nathers-existing";
import { openTemplate } from "../support/templates";

let home;
beforeAll(async () => {
  home = await openTemplate("au-nathers-existing");
});

const firstTwo = async (key) => (await home.column(key)).slice(0, 2);
const messages = async () => JSON.stringify(await home.problems());

test("every sheet names its edition and carries the attribution", () => {
  for (const { blocks } of template.sheets) {
    expect(JSON.stringify(blocks.slice(-2))).toMatch(/tables: [^"]*20250611.*CC BY 4\.0/);
  }
});

test("each value is found or takes its default, and is marked", async () => {
  expect(await home.problems()).toEqual([]);
  // Victoria, NCC zone 6: built in 1998, and the kitchen's wall altered in 2012.
  expect(await firstTwo("walls.insulationUsed")).toEqual([2.5, 1]);
  expect(await firstTwo("floors.insulationUsed")).toEqual([2, 0]);
  expect(await firstTwo("ceilings.insulationUsed")).toEqual([4, 2]);
  expect(await firstTwo("ceilings.insulationType")).toEqual(["documented", "default"]);
  expect(await firstTwo("systems.ductAge")).toEqual([27, "—"]);
  expect(await firstTwo("arrays.power")).toEqual([expect.closeTo(4, 9), expect.closeTo(1.6, 9)]);
  expect(
    await home.values(
      "floorHeightUsed",
      "gapsUsed",
      "heaterStarsUsed",
      "heaterStarsType",
      "capacityType",
      "exportLimitUsed",
    ),
  ).toEqual({
    ...{
      floorHeightUsed: 0.5,
      gapsUsed: "moderate",
      heaterStarsUsed: 5.5,
      heaterStarsType: "measured",
    },
    ...{ capacityType: "default", exportLimitUsed: 3 },
  });
  expect(
    await home.values("ceilingsMeasured", "ceilingsDocumented", "ceilingsDefault", "allDocumented"),
  ).toEqual({ ceilingsMeasured: 6, ceilingsDocumented: 1, ceilingsDefault: 7, allDocumented: 2 });
});

test("defaults follow the year, the class, the state and the zone", async () => {
  await home.set({ built: null, heater: null, heaterStars: null });
  expect(await firstTwo("ceilings.insulationUsed")).toEqual([4, 1]);
  expect(await home.values("builtType", "heaterUsed", "heaterStarsUsed")).toEqual({
    builtType: "default",
    heaterUsed: "gas storage",
    heaterStarsUsed: 2,
  });

  await home.set({ built: 2015, buildingClass: "apartment", "floors.below[2]": "outdoor-air" });
  expect((await home.column("floors.insulationUsed")).slice(0, 3)).toEqual([2, 1.5, 0.5]);
  expect(await home.value("heaterStarsUsed")).toBe(4);

  await home.set({ state: "TAS" });
  expect(await messages()).toContain("no row for this state");
  expect(await firstTwo("walls.insulationUsed")).toEqual([null, null]);
  await home.set({ state: "VIC" });
});

test("what the note accepts only from documents is refused without them", async () => {
  await home.set({ builtBasis: "measured" });
  expect(await messages()).toContain("needs a document");
  await home.set({ built: 1985 });
  expect(await home.problems()).toEqual([]);

  await home.set({ "windows.glass[1]": "low-e" });
  expect(await messages()).toContain("needs a document");
  await home.set({ "windows.basis[1]": "documented", wallsEvidence: false });
  expect(await home.value("evidenceOk")).toBe("Fail");
});

import { template } from "../../templates/au-jv3";
import { openTemplate } from "../support/templates";

const open = (name) => openTemplate("au-jv3", { filling: template.examples[name]?.filling });
const emissionsOf = async (book) =>
  Object.values(await book.values("referencePerArea", "proposedPerArea", "fabricPerArea"));

test("the example runs, and its emissions follow from its loads", async () => {
  const office = await open();
  expect(await office.value("verdict")).toBeNull();
  await office.run();
  expect(await office.inspect()).toMatchObject({ problems: [], runState: "current" });
  const total = async (key) => (await office.column(`loads.${key}`)).reduce((a, b) => a + b);
  const kWh =
    (await total("proposedCooling")) / 3.2 + (await total("proposedLighting")) + 12 * 2871;
  const gas =
    (0.0036 * (await total("proposedHeating"))) / 0.92 + (2000 * 260 * 45 * 4.186e-6) / 0.86;
  expect(await office.values("proposedEmissions", "jp1Allowance", "verdict")).toEqual({
    proposedEmissions: expect.closeTo(279 * (0.0036 * kWh + 40) + 51.53 * gas),
    jp1Allowance: expect.closeTo((43 * 5000 * 2871) / 1000),
    verdict: "Pass",
  });
});

test("a building equal to its reference just passes, and fails with worse glazing", async () => {
  const office = await open("reference");
  await office.run();
  const [reference, ...others] = await emissionsOf(office);
  expect(others).toEqual([expect.closeTo(reference, 9), expect.closeTo(reference, 9)]);
  expect(await office.value("emissionsOk")).toBe("Pass");
  await office.set({ proposedFans: 14.01 });
  expect(await office.value("emissionsOk")).toBe("Fail");

  // Better services cannot make up for it.
  await office.set({
    "modelGlazings.u[2]": 5.5,
    "modelGlazings.g[2]": 0.6,
    proposedEer: 6,
    proposedFans: 5,
  });
  expect(await office.value("emissionsOk")).toBeNull();
  await office.run();
  const [same, proposed, fabric] = await emissionsOf(office);
  expect(same).toBeCloseTo(reference, 9);
  expect([proposed < reference, fabric > reference]).toEqual([true, true]);
  expect(await office.values("emissionsOk", "verdict")).toEqual({
    emissionsOk: "Fail",
    verdict: "Fail",
  });
});

test("the handbook's typed results fail on the third run, with no simulation", async () => {
  const office = await open("typed");
  expect(await emissionsOf(office)).toEqual([32, 30, 35].map((printed) => expect.closeTo(printed)));
  expect(await office.inspect()).toMatchObject({ problems: [], runState: "unused" });
  expect(await office.values("verdict", "intensity", "jp1Ok")).toEqual({
    verdict: "Fail",
    intensity: expect.closeTo(537.6e6 / 5000 / 2860),
    jp1Ok: "Pass",
  });

  await office.set({
    "endUses.fabric[1]": 573.5,
    renewable: 100,
    state: "ACT",
    ownFactors: true,
    ownElectricity: 200,
    ownGas: 50,
  });
  expect(await office.values("proposedEmissions", "fabricEmissions", "verdict")).toEqual({
    proposedEmissions: expect.closeTo(437.6 * 200),
    fabricEmissions: expect.closeTo(573.5 * 200),
    verdict: "Pass",
  });
  await office.set({ "occupied.share[1]": 0.97 });
  expect(await office.value("verdict")).toBe("Fail");
  await office.set({ renewable: 600 });
  expect(await office.value("verdict")).toBeNull();
});

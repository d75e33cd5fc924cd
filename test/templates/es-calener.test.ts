import { template } from "../../templates/es-calener";
import { builtInYear } from "../../functions/weather";
import { openTemplate } from "../support/templates";

test("the office runs on its zone's normals, and is rated against its reference", async () => {
  const office = await openTemplate(template);
  await office.run();
  const read = await office.values(
    "floorArea",
    "referenceHeatingLoad",
    "referenceCoolingLoad",
    "referenceLighting",
    "hotWaterDemand",
    "emissionsTotal",
    "emissionsTotalReference",
  );
  const electricity =
    (read.referenceCoolingLoad / 1.7 + read.referenceLighting + 0.3 * read.hotWaterDemand) * 0.331;
  expect(read.floorArea).toBe(400);
  expect(read.emissionsTotalReference).toBeCloseTo(
    ((read.referenceHeatingLoad / 0.7) * 0.311 + electricity) / 400,
    6,
  );
  // All is electric, but for the oil of the stand-in.
  const oil = (await office.value("unmetHeating")) / 0.7 / 400;
  expect(read.emissionsTotal).toBeCloseTo(
    0.331 * ((await office.value("finalTotal")) - oil) + 0.311 * oil,
    6,
  );
  // 261 days of 12 hours and 52 of 8.
  expect(read.referenceLighting).toBeCloseTo((3548 * 3.6 * 3.5) / 2.2, 6);
  expect(await office.values("energyClass", "complies", "warningCount")).toEqual({
    energyClass: "B",
    complies: expect.stringMatching(/^(?!.*no).*cumple/i),
    warningCount: 0,
  });

  await office.set({ photovoltaic: 12000 });
  expect(await office.value("emissionsTotal")).toBeCloseTo(read.emissionsTotal - 30 * 0.331, 6);
  expect(await office.value("energyClass")).toBe("A");

  await office.set({ "units.heatingEfficiency[2]": 3 });
  expect(await office.value("energyClass")).toBeNull();
  await expect(office.run()).rejects.toMatchObject({
    place: { argument: "units", row: 2, column: "heatingEfficiency" },
  });
});

test("the house is rated against tabulated values, in the Canaries too", async () => {
  const house = await openTemplate(template, { filling: template.examples.house.filling });
  await house.run({ weather: builtInYear("CTE C3") });
  expect(await house.value("warnings")).toBe("El clima es de la zona C3, y el edificio de la D3.");
  expect(await house.value("totalDispersion")).toBe(1.5);
  await house.set({ ownHeatingCo2: 30, ownCoolingCo2: 4, ownHotWaterCo2: 2 });
  expect(await house.value("totalIndex")).toBeCloseTo(
    (await house.value("emissionsTotal")) / 36,
    9,
  );

  await house.set({ zone: "alpha1", ownHeatingCo2: null, ownCoolingCo2: null });
  expect(await house.problems()).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining("Canarias") }),
  );
  await house.set({ territory: "canarias", weatherSource: "place" });
  await house.run();
  expect(await house.values("warningCount", "emissionsTotalReference")).toEqual({
    warningCount: 0,
    emissionsTotalReference: 2,
  });
  expect(await house.value("energyClass")).toMatch(/^[A-E]$/);
  expect(await house.value("heatingClass")).not.toMatch(/^[A-G]$/);
});

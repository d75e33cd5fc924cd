import { openTemplate } from "../support/templates";

const near = (value) => expect.closeTo(value, 2);

test("each system's consumption and class, with and without hot water", async () => {
  const block = await openTemplate("br-inir-common");
  const pump = (807.1 / 300) * 2.2 * 365;
  expect(
    await block.values(
      "lightingUse",
      "pumpUse",
      "pumpUseRef",
      "pumpClass",
      "liftUseRef",
      "liftClass",
      "coolingUse",
      "equipmentUse",
      "waterElectricity",
    ),
  ).toEqual({
    lightingUse: near(
      720 * 2.19 + 384 * 1.095 + 1200 * 4.38 + 650 * 0.6 + 160 * 1.2 + 1.5 * 8 * 4.05 * 4.38,
    ),
    pumpUse: near(pump),
    pumpUseRef: near(1.08 * pump),
    pumpClass: "A",
    liftUseRef: near(0.365 * (2.5 * 6500 + 1.5 * 9000)),
    liftClass: "B",
    coolingUse: near((950 / 2080) * 600 + (22.8 / 30) * 1200),
    equipmentUse: near(20 * (320 * 2.19 + 130 * 1.095 + 908 * 4.38 + 90 * 0.6 + 45 * 1.2)),
    waterElectricity: 0,
  });
  const { heatDemand, pipeLoss, waterFuel, waterElectricityRef } = await block.values(
    "heatDemand",
    "pipeLoss",
    "waterFuel",
    "waterElectricityRef",
  );
  expect([waterFuel, waterElectricityRef]).toEqual([
    near((365 * (heatDemand + pipeLoss)) / 0.84),
    near((365 * heatDemand) / 0.95),
  ]);

  await block.set({ hasHotWater: false, "lifts.label[2]": null, "lifts.load[2]": 600 });
  expect(await block.values("fuel", "hotWaterClass", "liftUse", "energyClass")).toEqual({
    fuel: 0,
    hotWaterClass: "—",
    liftUse: near(0.365 * (6500 + 27072)),
    energyClass: "C",
  });
}, 180_000);

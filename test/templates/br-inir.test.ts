import { template } from "../../templates/br-inir";
import { fillingFromRuns } from "../../templates/br-inir/energyplus-filling";
import { fourRuns, zipOf } from "../functions/brazil/inir/energyplus-files";
import { openTemplate } from "../support/templates";

const { prescriptive, simplified } = template.examples;
const near = (value) => expect.closeTo(value, 3);

test("the example's four runs lead to a class, and a wrong door is pointed at", async () => {
  const house = await openTemplate(template);
  expect(await house.value("energyClass")).toBeNull();
  await house.run();
  const [phft, phftRef] = await house.column("models.phft");
  const [load, loadRef] = await house.column("models.load");
  expect(phft).toBeGreaterThan(phftRef);
  expect(await house.value("loadReduction")).toBeCloseTo(1 - load / loadRef, 9);
  expect(await house.values("roomArea", "energyClass", "basis")).toEqual({
    roomArea: near(47.45),
    energyClass: "A",
    basis: "simulação no Termo (estimativa)",
  });
  await house.set({ "doors.surface[2]": "Sótão" });
  await expect(house.run()).rejects.toMatchObject({
    place: { argument: "doors", row: 2, column: "surface" },
  });
}, 300_000);

test("pasted results and EnergyPlus's give the classes, and the prescriptive route C at most", async () => {
  const { imported } = fillingFromRuns(zipOf(fourRuns()), "runs.zip");
  const house = await openTemplate(template, {
    filling: { ...prescriptive.filling, ...simplified.filling, imported },
  });
  expect(
    await house.values(
      "phft",
      "loadReduction",
      "envelopeClass",
      "coolingUse",
      "heatingUseRef",
      "waterElectricityRef",
    ),
  ).toEqual({
    phft: near(0.86),
    loadReduction: near(1 - 1210 / 2740),
    envelopeClass: "A",
    coolingUse: near(1130 / 5.5),
    heatingUseRef: near(220 / 3.47),
    // Demand, 8 m of pipe with 5 mm of insulation, and the real tank, in a boiler.
    waterElectricityRef: expect.closeTo((365 * (6.7507 + 0.0197 + 1.6039)) / 0.85, 0),
  });
  const fractions = await house.column("solar.fraction");
  const days = await house.column("solar.days");
  const solarShare = fractions.reduce((sum, f, month) => sum + (f * days[month]) / 365, 0);
  expect(await house.value("solarHeat")).toBeCloseTo(
    solarShare * (await house.value("heatDemand")),
    9,
  );

  await house.set({ "refrigerantPipes.thickness[1]": 9 });
  expect(await house.values("envelopeClass", "energyClass")).toEqual({
    envelopeClass: "B",
    energyClass: "B",
  });

  await house.set({ route: "prescriptive" });
  expect(await house.values("envelopeClass", "energyClass", "coolingUse")).toEqual({
    envelopeClass: "C",
    energyClass: "—",
    coolingUse: near(21.1 * 29.25 + 7.6 * 18.2),
  });
  await house.set({ "walls.u[1]": 3.8 });
  expect(await house.value("envelopeClass")).toBe("use outro método");

  await house.set({ route: "simplified", "rooms.area[3]": 4 });
  expect(await house.value("energyClass")).toBeNull();
  expect(JSON.stringify(await house.problems())).toContain("de 5 a 100 m²");

  await house.set({ route: "energyplus" });
  expect(await house.value("phft")).toBeNull();
  await house.set({ "rooms.name[3]": null, "rooms.use[3]": null, "rooms.area[3]": null });
  expect(await house.values("phft", "loadReduction")).toEqual({
    phft: near(0.825),
    loadReduction: near(1 - 766.5 / 1496.5),
  });
}, 300_000);

import { VENTILATED_LIMITS } from "../../functions/brazil/inic/tables/limits";
import { keepDataIn } from "../../functions/user-data/store";
import { template } from "../../templates/br-inic";
import { describeWithData } from "../support/needs";
import { openTemplate } from "../support/templates";
import { loadUserData } from "../support/user-data";

const near = (value, digits = 0) => expect.closeTo(value, digits);
const keysOf = async (sheet) => (await sheet.problems()).map(({ key }) => key);

describe("CB3E's office", () => {
  let office;
  beforeAll(async () => {
    office = await openTemplate(template);
  });

  test("without the network it names the files, and rates the typed loads", async () => {
    expect(await office.problems()).toMatchObject([
      { kind: "warning", message: expect.stringMatching(/\.onnx e limits_annv3\.csv de https:/) },
    ]);
    const others = 14.1 * 625 * 2.6 + 15 * 625 * 2.6 + 225 * 2.6;
    expect(
      await office.values(
        "loadSource",
        "envelopeClass",
        "referencePrimary",
        "realPrimary",
        "overallClass",
        "coolingClass",
        "lightingClass",
      ),
    ).toEqual({
      loadSource: "digitadas",
      referencePrimary: near(1.6 * (79364.4 / 2.6 + others)),
      realPrimary: near(1.6 * (75922.9 / (1.062 * 2.6) + others)),
      ...{ envelopeClass: "D", overallClass: "D", coolingClass: "D", lightingClass: "D" },
    });
    // 52.08 persons save 0.8 L at 2 flushes, and 3 L/min for 1.5 min, of 37.57 L a day.
    expect(await office.value("waterReduction")).toBeCloseTo((1.6 + 4.5) / 37.57, 6);
  });

  describeWithData("once the network is loaded", () => {
    afterAll(async () => {
      keepDataIn(undefined);
      await office.workbook.recalculate();
    });

    test("each zone has the workbook's loads, and the class is D", async () => {
      loadUserData();
      await office.workbook.recalculate();
      const loads = async (key) => (await office.column(`zoneLoads.${key}`)).slice(0, 5);
      expect(await loads("reference")).toEqual(
        [16161.6, 9984.8, 10048.8, 14771.9, 28397.3].map((load) => near(load, 0.7)),
      );
      // The workbook gives the two shaded zones to the whole kWh.
      expect((await loads("real")).map(Math.round)).toEqual([14094, 9985, 10049, 13398, 28397]);
      expect((await loads("swapped"))[0]).toBeCloseTo(13124.9, 1);
      expect(
        await office.values(
          "loadSource",
          "envelopeReduction",
          "envelopeCoefficient",
          "envelopeClass",
        ),
      ).toEqual({
        ...{
          loadSource: "rede neural",
          envelopeReduction: near(0.0434, 4),
          envelopeCoefficient: 0.27,
          envelopeClass: "D",
        },
      });
      expect(await office.problems()).toEqual([]);
    });

    test("a zone beyond the training is flagged, and a DPI beyond Table 6.1 refused", async () => {
      await office.set({ "zones.area[1]": 200 });
      expect(await keysOf(office)).toEqual(["largeZone"]);
      await office.set({ "zones.area[1]": 92.25, "circuits.power[1]": 2000 });
      expect((await office.problems())[0].message).toMatch(/3\.2 is not allowed.*≥ 4/);
      await office.set({ "circuits.power[1]": 8812.5 });
    });
  });

  test("natural ventilation lowers the real load, and from 90 % removes cooling from both sides", async () => {
    await office.set({
      route: "typed",
      ventilation: "external",
      typedComfort: 0.7,
      cooling: "none",
    });
    expect(await office.values("realLoad", "realCooling", "referenceCooling")).toEqual({
      ...{
        realLoad: near(0.3 * 75922.9),
        realCooling: near((0.3 * 75922.9) / 2.6),
        referenceCooling: near(79364.4 / 2.6),
      },
    });
    await office.set({ typedComfort: 0.9 });
    expect(
      await office.values(
        "envelopeClass",
        "envelopeReduction",
        "referenceElectricity",
        "realCooling",
      ),
    ).toEqual({
      ...{
        envelopeClass: "A",
        envelopeReduction: 1,
        referenceElectricity: near(29.1 * 625 * 2.6),
        realCooling: 0,
      },
    });
    await office.set({ ventilation: "simplified" });
    expect(await office.value("overallClass")).toBeNull();
    const declared = Object.values(VENTILATED_LIMITS).flatMap(([min, max], row) => [
      [`ventilatedLimits.least[${row + 1}]`, min],
      [`ventilatedLimits.most[${row + 1}]`, max],
    ]);
    await office.set(Object.fromEntries(declared));
    expect(await office.value("envelopeClass")).toBe("A");
  });

  test("an unrated system leaves a partial label; heating and a simulated plant enter the balance", async () => {
    await office.set({ ventilation: "none", cooling: "unrated" });
    expect(await office.values("overallClass", "envelopeClass")).toEqual({
      overallClass: "parcial",
      envelopeClass: "D",
    });
    await office.set({
      ...{
        cooling: "external",
        externalCooling: 20000,
        unmetHours: 0.05,
        heated: true,
        heatingCarrier: "fuel",
      },
      ...{ typedReferenceHeating: 2600, typedRealHeating: 1800, heatingEfficiency: 0.9 },
    });
    expect(await office.values("referenceElectricity", "realElectricity", "realFuel")).toEqual({
      ...{
        referenceElectricity: near(79364.4 / 2.6 + 1000 + 47287.5),
        realElectricity: near(67287.5),
        realFuel: near(2000),
      },
    });
  });
});

describe("an inn with every system", () => {
  let inn;
  beforeAll(async () => {
    const typedLoads = [{ name: "Tudo", reference: 150000, real: 90000 }];
    inn = await openTemplate(template, {
      filling: { ...template.examples.inn.filling, route: "typed", typedLoads },
    });
  });

  test("cooling, lighting and hot water agree with a hand calculation", async () => {
    expect(await inn.problems()).toEqual([]);
    const hours = 14.4 * 0.365;
    const { coldWater, solarHeat } = await inn.values("coldWater", "solarHeat");
    const factor = (d, e, k) =>
      Math.PI / (Math.log(1 + (2 * e) / d) / (2 * k) + 1 / (8 * (d + 2 * e)));
    const losses = (e, k) =>
      ((2.083 * 2.24 * 80 * factor(0.028, e, k) + 8 * 60 * factor(0.022, e, k)) *
        (40 - coldWater)) /
        1000 +
      (3 * 4.5 * (55 - coldWater)) / 29;
    const demand = (4180 * 2.24 * (55 - coldWater)) / 3600;
    expect(solarHeat / demand).toBeGreaterThan(0.4);
    expect(
      await inn.values(
        "realCooling",
        "realLighting",
        "bestLighting",
        "referenceLighting",
        "fuelHotWater",
        "referenceHotWater",
        "overallClass",
      ),
    ).toEqual({
      realCooling: near(90000 / ((56 * 7.2 + 28 * 5.6) / 84) + 225 * hours),
      realLighting: near((2600 * 0.8 + 2300) * hours),
      bestLighting: near((369 * 8.3 + 256 * 11.4 + 300) * hours),
      referenceLighting: near((369 * 13 + 256 * 12.8) * hours),
      fuelHotWater: near((365 * (demand - solarHeat + losses(0.013, 0.04))) / 0.76),
      referenceHotWater: near((365 * (demand + losses(0.005, 0.03))) / 0.85),
      overallClass: "A",
    });
  });

  test.each([
    ["coolingClass", "coolingPipes.thickness[1]", 9, 13],
    ["coolingClass", "coolerChecks.controls[2]", false, true],
    ["lightingClass", "circuits.meets[2]", false, true],
    ["hotWaterClass", "tanks.standby[1]", 4.9, 4.5],
    ["hotWaterClass", "recirculationControl", false, true],
  ])("%s and the overall class fall to B by %s", async (system, key, missed, met) => {
    expect(await inn.value(system)).toBe("A");
    await inn.set({ [key]: missed });
    const classes = await inn.values(system, "overallClass");
    await inn.set({ [key]: met });
    expect(classes).toEqual({ [system]: "B", overallClass: "B" });
  });

  test("a hotel cannot leave hot water out", async () => {
    await inn.set({ hotWater: "absent" });
    expect(await keysOf(inn)).toEqual(["hotWaterApplies"]);
    expect(await inn.value("overallClass")).toBeNull();
  });
});

test("the simulation route runs, is labelled an estimate, and goes out of date", async () => {
  const filling = {
    ...template.examples.simulated.filling,
    ventilation: "simulated",
    opensAbove: 22,
  };
  const office = await openTemplate(template, { filling });
  expect(await office.value("envelopeClass")).toBeNull();
  await office.run();
  const found = await office.values(
    "loadSource",
    "referenceLoad",
    "coolingLoad",
    "realLoad",
    "comfort",
  );
  expect(found.loadSource).toBe("estimativa do Termo");
  expect(found.coolingLoad).toBeLessThan(found.referenceLoad);
  expect(found.comfort).toBeGreaterThan(0);
  expect(found.realLoad).toBeCloseTo(found.coolingLoad * (1 - found.comfort));
  await office.set({ "circuits.power[1]": 6000 });
  expect(await office.value("envelopeClass")).toBeNull();
});

import * as nathers from "../../functions/australia/nathers";
import { template } from "../../templates/au-nathers";
import { openTemplate } from "../support/templates";

const messages = async (home) => JSON.stringify(await home.problems());

test("every sheet names its editions and carries the attribution", () => {
  for (const { blocks } of template.sheets) {
    const notes = JSON.stringify(blocks.filter(({ kind }) => kind === "note"));
    expect(notes).toMatch(/not a NatHERS rating\. [^"]*2022.*CC BY 4\.0/);
  }
});

describe("typed loads", () => {
  let home;
  beforeAll(async () => {
    home = await openTemplate("au-nathers", { filling: template.examples.typed.filling });
  });

  test("give the star band's rating with no run, cut down to one decimal", async () => {
    expect(await home.inspect()).toMatchObject({ problems: [], runState: "unused" });
    expect(await home.values("totalLoad", "stars", "starsOk")).toEqual({
      totalLoad: 62,
      stars: 7,
      starsOk: "Pass",
    });
    expect(await home.value("nccHeatingLimit")).toBeCloseTo(
      57.8736 * (5.11e-6 * 98 ** 2 - 0.37436 + 1.55),
      6,
    );
    await home.set({ typedHeating: 44.1, heatingCap: 44 });
    expect(await home.values("stars", "starsOk", "capHeatingOk")).toEqual({
      stars: 6.9,
      starsOk: "Fail",
      capHeatingOk: "Fail",
    });
    await home.set({ typedHeating: 2000 });
    expect(await home.value("stars")).toBe("under 0.5");
    await home.set({ typedHeating: 44 });
  });

  test("a postcode in several zones lists them, and gives no stars until one is chosen", async () => {
    await home.set({ chosenZone: null });
    expect(await home.values("postcodeZones", "zone", "stars")).toEqual({
      postcodeZones: "21 Melbourne RO; 60 Tullamarine",
      zone: null,
      stars: null,
    });
    await home.set({ chosenZone: 60 });
    expect(await messages(home)).toContain("written reason");
    await home.set({ zoneReason: "On the plateau" });
    expect(await home.value("exactStars")).toBeCloseTo(nathers.stars({ zone: 60, load: 62 }), 9);
    await home.set({ postcode: 3000, chosenZone: null, zoneReason: null });
    expect(await home.value("zone")).toBe(21);
  });

  test("Whole of Home adds up its end uses, with the defaults for what is blank", async () => {
    const occupants = 2.84;
    expect(await home.value("occupants")).toBe(occupants);
    const [heating, cooling] = [44 * 112, 18 * 112];
    const demand = nathers.waterDemand({ occupants, zone: 4 });
    const uses = {
      heat: heating * (0.6 / 4 + 0.4 / 2.5),
      cool: cooling * (0.6 / 5 + 0.4 / 3.5),
      water: nathers.waterEnergy({ system: "SHP", zone: 4, demand, level: 30 }),
      light: 5 * 1.6 * 126 * 1.314,
      cook: 356.5 + 426.53 + 261 * occupants,
      plug: 7022.4 + 441.65 * occupants,
    };
    for (const [use, energy] of Object.entries(uses))
      expect(await home.value(`${use}Electricity`)).toBeCloseTo(energy, 6);
    const cost = nathers.useCost({ state: "VIC", use: "conditioning" });
    expect(await home.value("heatValue")).toBeCloseTo((uses.heat * cost) / 100, 6);
    expect(await home.value("heatBenchmark")).toBeCloseTo(((heating / 4.5 / 0.85) * cost) / 100, 6);
    expect(await home.value("defaultsUsed")).toBe(
      "downlights, window openings, ceiling penetrations, medium colour, room heat pump, lighting, oven",
    );

    await home.set({ waterLevel: 24 });
    expect(await home.value("energyValue")).toBeNull();
    expect(await messages(home)).toContain("no coefficients");

    await home.set({
      ...{
        gasSupply: "gas",
        waterHeater: null,
        cooktop: null,
        pvSize: 5,
        pvUsed: 1000,
        pvExported: 2000,
      },
      ...{ "systems.appliance[1]": "ducted-gas", "systems.stars[1]": 3, "systems.share[1]": 1 },
    });
    const gas = heating / 0.7 / 0.85;
    const water = nathers.waterEnergy({ system: "GST", zone: 4, demand, level: 4 });
    expect(await home.value("heatElectricity")).toBeCloseTo(0.0236 * gas, 6);
    expect(await home.value("allGas")).toBeCloseTo(gas + water + 800.13 + 266.67 * occupants, 6);
    expect(await home.value("pvValue")).toBeCloseTo((10 + 20 * 0.53) * (23.83 + 1.2 * 1.1196), 6);
  });

  test("the Class 2 summary gives the mean stars, and the lowest score only if all have one", async () => {
    await home.set({
      ...{
        buildingClass: "apartment",
        "units.name[1]": "A",
        "units.heating[1]": 44,
        "units.cooling[1]": 18,
        "units.score[1]": 62,
      },
      ...{ "units.name[2]": "B", "units.heating[2]": 50, "units.cooling[2]": 15 },
    });
    expect(await home.values("meanStars", "lowestStars", "lowestScore", "blockOk")).toEqual({
      meanStars: 6.9,
      lowestStars: 6.8,
      lowestScore: "not all rated",
      blockOk: "Fail",
    });
    await home.set({ "units.score[2]": 55, "units.heating[2]": 47 });
    expect(await home.values("meanStars", "lowestScore", "blockOk")).toEqual({
      meanStars: 7,
      lowestScore: 55,
      blockOk: "Pass",
    });
  });

  test("zoning keeps two living rooms, makes the smallest room unconditioned, and needs one kitchen", async () => {
    expect(await home.values("conditionedArea", "unconditionedArea", "allDownlights")).toEqual({
      conditionedArea: 112,
      unconditionedArea: 14,
      allDownlights: 52,
    });
    await home.set({
      "rooms.kind[2]": "lounge",
      "rooms.kind[4]": "media",
      "rooms.kind[6]": "rumpus",
      "rooms.kind[5]": "ensuite",
    });
    expect((await home.column("rooms.type")).slice(0, 6)).toEqual([
      "kitchen",
      "living",
      "unconditioned",
      "living",
      "night",
      "day",
    ]);
    await home.set({ "rooms.kind[2]": "main-kitchen" });
    expect(await home.value("conditionedArea")).toBeNull();
    expect(await messages(home)).toContain("exactly one kitchen");
  });
});

test("insulating the simulated example raises its stars", async () => {
  const home = await openTemplate("au-nathers");
  expect(await home.value("stars")).toBeNull();
  await home.run();
  expect(await home.inspect()).toMatchObject({ problems: [], runState: "current" });
  expect(await home.value("loadBasis")).toBe("simulated by Termo: indicative, not area-corrected");
  const before = await home.values("stars", "heatingLoad", "simulatedHeating");
  expect(before.heatingLoad).toBeCloseTo(before.simulatedHeating / 112, 9);

  await home.set({ "modelLayers.resistance[3]": 2.7, "modelLayers.resistance[6]": 6 });
  expect(await home.value("stars")).toBeNull();
  await home.run();
  expect(await home.value("stars")).toBeGreaterThan(before.stars);
  expect(await home.value("heatingLoad")).toBeLessThan(before.heatingLoad);

  await home.set({ chosenZone: 60, zoneReason: "On the plateau", weatherPlace: "Melbourne" });
  await home.run();
  expect(await messages(home)).toContain("not from this climate zone");

  await home.set({ "windows.orientation[1]": "S" });
  await expect(home.run()).rejects.toThrow("expected N");
}, 120_000);

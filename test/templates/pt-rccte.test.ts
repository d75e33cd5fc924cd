import { template } from "../../templates/pt-rccte";
import { openTemplate } from "../support/templates";

const near = (value) => expect.closeTo(value, 4);
const expectValues = async (house, expected) =>
  expect(await house.values(...Object.keys(expected))).toEqual(expected);
const messages = async (house) => (await house.problems()).map(({ message }) => message).join();

test.each([false, true])("the worked example, with blanks as zero: %s", async (blanksAsZero) => {
  const house = await openTemplate(template, { blanksAsZero });
  await expectValues(house, {
    ...{ zone: "I2-V2", usefulMass: 428, inertia: "forte" },
    ...{
      totalLoss: near(400.15),
      equivalentArea: near(7.021),
      netNeed: expect.closeTo(4376.439, 3),
    },
    ...{ heatingNeed: near(43.76439), heatingLimit: near(77.4912) },
    ...{ coolingNeed: near(8.80884), coolingLimit: near(16.34424) },
    ...{ autoWinter: "Não", complies: "Cumpre" },
  });
  expect(await house.problems()).toEqual([]);
});

describe("other houses", () => {
  let house;
  beforeEach(async () => (house = await openTemplate(template)));

  test("in the South, the verdict stands without M, and no Nvc is made up", async () => {
    await house.set({ municipality: "Évora", half: "south" });
    await expectValues(house, { zone: "I2-V3", coolingNeed: "—", summerVerdict: "Cumpre" });
    expect(await messages(house)).toMatch(/M da Região Sul/);
    const monthly = (0.9 * (0.36 * (85 * 1.43 * 8.5 + 240) + 0.049 * 1065)) / 100;
    await house.set({ southMonths: 3 });
    await expectValues(house, { monthlyNeed: near(monthly), coolingNeed: near(3 * monthly) });
  });

  test("islands, high ground and unlisted municipalities have their own climate", async () => {
    await house.set({ municipality: "Madeira", half: null });
    await expectValues(house, { degreeDays: 50, southSun: 50, months: 3.4 });
    await house.set({ municipality: "Vagos", half: "north", altitude: 1100 });
    expect(await house.value("heatingNeed")).toBeNull();
    await house.set({ givenWinterZone: "I3", givenSummerZone: "V1" });
    await expectValues(house, { zone: "I3-V1", degreeDays: 1900, months: 1.6 });
  });

  test("further rows count, and the glazing must add up on every sheet", async () => {
    await house.set({ "glazing.name[2]": "Nu", "glazing.area[2]": 2, "glazing.k[2]": 5.8 });
    await house.set({
      "solarFactors.glass[2]": "single_clear",
      "solarFactors.protection[2]": "none",
    });
    expect(await house.value("coolingNeed")).toBeNull();
    expect(await messages(house)).toMatch(/têm de somar/);

    const row = (table, orientation) => ({
      ...{
        [`${table}.orientation[1]`]: orientation,
        [`${table}.type[1]`]: "Nu",
        [`${table}.area[1]`]: 2,
      },
    });
    await house.set(row("windowsMore", "NE"));
    await expectValues(house, {
      coolingNeed: near(8.80884 + (2 * 0.7 * 0.85 * 37 * 0.9 * 2.2) / 100),
      qualityVerdict: "Cumpre",
    });
    await house.set({ ...row("windowsMore", "SO"), ...row("sunnyMore", "SO") });
    await expectValues(house, {
      equivalentArea: near(7.021 + 2 * 0.85 * 0.49),
      ...{ solarHighest: 0.85, complies: "Não cumpre" },
    });
  });

  test("a house within the reference values needs a declaration alone", async () => {
    await house.set({ floorArea: 120, "innerWalls.k[1]": 1.2 });
    await expectValues(house, { autoWinter: "Sim", autoSummer: "Sim" });
    expect(await house.value("summerDeclaration")).toMatch(/^Declara-se/);
    await house.set({ "roofExposure.colour[1]": "dark", "roofs.k[1]": 0.85 });
    await expectValues(house, { autoWinter: "Sim", autoSummer: "Não" });
    await house.set({ "roofs.k[1]": 1.01 });
    await expectValues(house, { outerHorizontalMet: "Não cumpre", complies: "Não cumpre" });
  });
});

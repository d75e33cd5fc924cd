import {
  proposedBuilding,
  referenceBuilding,
} from "../../functions/portugal/recs/simulation/buildings";
import { template } from "../../templates/pt-recs";
import { openTemplate } from "../support/templates";

const expectValues = async (building, expected) =>
  expect(await building.values(...Object.keys(expected))).toEqual(expected);
const messages = async (building) =>
  (await building.problems()).map(({ message }) => message).join();

describe("with typed needs", () => {
  const open = (more = {}, blanksAsZero = false) =>
    openTemplate(template, {
      filling: { ...template.examples.typed.filling, ...more },
      blanksAsZero,
    });

  test.each([false, true])(
    "the thesis's flat, with hot water divided once; blanks as 0: %s",
    async (zero) => {
      const flat = await open({}, zero);
      await expectValues(flat, {
        ...{
          ieeS: expect.closeTo(61.6, 1),
          ieeRef: expect.closeTo(63.2, 1),
          ratio: 0.98, // 0.975001

          energyClass: "B-",
        },
        ...{
          electricBillsDeviation: expect.closeTo(4.82 / 1400, 6),
          electricBillsError: expect.closeTo(0.07, 2),
        },
        electricBillsCalibrated: "Cumpre",
      });
      expect(await flat.problems()).toEqual([]);
    },
  );

  test("lifts count from 2016, other equipment never, and renewables only if they are used", async () => {
    const flat = await open({
      uses: [
        { use: "lifts", carrier: "electricity", proposed: 801, reference: 1602 },
        { use: "other", carrier: "gas", proposed: 801 },
      ],
      renewables: [{ carrier: "electricity", yield: 400.5 }],
    });
    const near = (value) => expect.closeTo(value, 1);
    await expectValues(flat, {
      ieeS: near(86.6),
      ieeT: near(10),
      ieeRen: near(12.5),
      ieeRef: near(113.2),
      ratio: 0.65,
    });
    await flat.set({ since2016: false });
    await expectValues(flat, {
      ieeS: near(61.6),
      ieeT: near(35),
      ieeTotal: near(84.1),
      ieeRef: near(63.2),
    });
    await flat.set({ "renewables.yield[1]": 5000 });
    expect([await flat.value("energyClass"), await messages(flat)]).toEqual([
      null,
      expect.stringMatching(/excede/),
    ]);
    await flat.set({ "renewables.yield[1]": 0, "systems.share[1]": 0.6 });
    expect([await flat.value("energyClass"), await messages(flat)]).toEqual([
      null,
      expect.stringMatching(/somar 1/),
    ]);
  });

  test("gas bills are turned into kWh, and a decay test into air changes", async () => {
    const flat = await open({
      ...{
        gasBillsWanted: true,
        gasBills: Array(12).fill({ volume: 10, simulated: 130 }),
        outdoorCo2: 400,
      },
      readings: [
        { time: 0, concentration: 1400 },
        { time: 2, concentration: 900 },
      ],
    });
    await expectValues(flat, {
      ...{
        gasBillsDeviation: expect.closeTo(130 / 113.76 - 1, 9),
        gasBillsCalibrated: "Não cumpre",
      },
      measuredAirChanges: expect.closeTo(Math.LN2 / 2, 9),
    });
  });
});

test("the simulated office has a class, and its reference ignores the proposed envelope", async () => {
  const office = await openTemplate(template);
  expect(await office.value("energyClass")).toBeNull();
  await office.run();
  const read = () =>
    office.values("heatingNeed", "heatingNeedRef", "coolingNeedRef", "simulatedHeating", "ratio");
  const before = await read();
  expect(before.heatingNeed).toBeCloseTo(1.05 * before.simulatedHeating, 6);
  expect(before.heatingNeed).toBeLessThan(before.heatingNeedRef);
  expect(await office.value("origin")).toMatch(/^Estimativa/);

  await office.set({ "modelLayers.conductivity[2]": 0.08, "modelGlazings.u[1]": 5 });
  await office.run();
  const after = await read();
  expect(after.ratio).toBeGreaterThan(before.ratio);
  expect(after.heatingNeedRef).toBeCloseTo(before.heatingNeedRef, 3);
  expect(after.coolingNeedRef).toBeCloseTo(before.coolingNeedRef, 3);
}, 200_000);

describe("the two buildings", () => {
  const side = (name, azimuth) => ({
    name,
    zone: "a",
    construction: "W",
    tilt: 90,
    azimuth,
    area: 20,
  });
  const building = {
    zones: [
      { name: "a", volume: 50, infiltration: 1 },
      { name: "b", volume: 9 },
    ],
    constructions: [{ name: "w" }],
    layers: [
      { construction: "w", resistance: 0.63 },
      { construction: "w", resistance: 0.2 },
    ],
    surfaces: [side("south", 180), side("east", 90), { ...side("party", 0), outside: "adiabatic" }],
    windows: [
      { name: "big", surface: "south", glazing: "g", area: 12, reveal: 0.2, blind: "sun" },
      { name: "small", surface: "east", glazing: "g", area: 3 },
    ],
    shades: [{ on: "south", kind: "overhang", depth: 1 }],
  };
  const conditions = {
    heatingSetPoint: 20,
    coolingSetPoint: 25,
    raisesWalls: true,
    conditioned: [true, false],
  };
  const uValues = ({ surfaces, layers }) =>
    surfaces.map((surface) => {
      const own = layers.filter(
        ({ construction }) => construction === surface.construction.replace(/^W$/, "w"),
      );
      return Number(
        (1 / own.reduce((total, { resistance }) => total + resistance, 0.17)).toFixed(6),
      );
    });

  test("the proposed one has its exterior walls raised, and set points where it is conditioned", () => {
    const proposed = proposedBuilding(building, conditions);
    expect(uValues(proposed)).toEqual([1.35, 1.35, 1]);
    expect(proposed.zones.map(({ heating }) => heating)).toEqual([20, undefined]);
  });

  test("the reference has its own U, no shades, and at most 30 % of glass on each façade", () => {
    const reference = referenceBuilding(building, conditions, {
      ...{
        referenceWallU: 0.5,
        referenceHorizontalU: 0.4,
        referenceWindowU: 2.8,
        referenceG: 0.56,
      },
      ...{
        referenceGlazedShare: 0.3,
        referenceAbsorptance: 0.4,
        referenceAirChanges: 0.4,
        keepsVentilation: false,
      },
    });
    expect(uValues(reference)).toEqual([0.675, 0.675, 1]);
    expect(reference.windows.map(({ area, reveal, blind }) => [area, reveal, blind])).toEqual([
      [6, undefined, undefined],
      [3, undefined, undefined],
    ]);
    expect([reference.shades, reference.zones[0].infiltration]).toEqual([[], 0.4]);
  });
});

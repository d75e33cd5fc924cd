import {
  boilerInput,
  coolingInput,
  heatPumpInput,
  hotWaterDemand,
} from "../../../../functions/spain/calener";
import { consumptionOf } from "../../../../functions/spain/calener/simulation/systems/consumption";
import { layOut } from "../../../../functions/spain/calener/simulation/systems/layout";
import {
  humidityRatio,
  saturationPressure,
  wetBulb,
} from "../../../../functions/physics/moist-air";
import { steadyYear } from "../../../support/weather";

const steady = (value) => new Float64Array(8760).fill(value);
const wetBulbOf = (temperature, vapour) =>
  wetBulb(temperature, humidityRatio(vapour, 101325), 101325);

/** Steady loads in kW by zone, cooling negative. Returns each use and what is unmet, in mean kW. */
function operate(plant, loads, { outdoors = 0, dewPoint = -5, count = 1, type = "other" } = {}) {
  const zones = Object.entries(loads).map(([name, load]) => ({
    ...{ name, count, isConditioned: true },
    hourly: {
      ...{ heating: steady(1000 * Math.max(0, load)), cooling: steady(1000 * Math.max(0, -load)) },
      ...{ air: steady(load < 0 ? 25 : 20), humidity: steady(0.5) },
    },
  }));
  const { uses, unmet, ...water } = consumptionOf(layOut(plant, zones), {
    ...{
      results: { zones },
      spaces: zones.map(() => ({ profile: "residential" })),
      airDensity: 1.2,
    },
    weather: steadyYear({ temperature: outdoors, dewPoint }),
    water: { type, floorArea: 100, mains: 10 },
  });
  const kilowatts = uses.map(({ name, service, output, input, fuel }) => [
    `${name || fuel} ${service}`,
    { output: output / 8760, input: input / 8760 },
  ]);
  return { ...Object.fromEntries(kilowatts), ...water, unmet };
}

const plantOf = (system, units, terminals = {}, more = {}) => ({
  systems: [{ name: "s", ...system }],
  units: units.map((unit, i) => ({ name: `u${i + 1}`, system: "s", ...unit })),
  terminals: Object.entries(terminals).map(([zone, terminal]) => ({
    system: "s",
    zone,
    ...terminal,
  })),
  ...more,
});
const about = (output, input) => ({
  output: expect.closeTo(output, 6),
  ...(input !== undefined && { input: expect.closeTo(input, 6) }),
});
const GAS = { kind: "conventional", fuel: "gas" };
const boiler = (load, more) =>
  boilerInput({ boiler: "conventional", capacity: 11, efficiency: 0.92, load, ...more });

test("emitters cap their zones, boilers load in order, and a stand-in takes the rest", () => {
  const result = operate(
    plantOf({ kind: "water" }, [GAS, GAS], { a: {}, b: { heatingCapacity: 20 } }),
    { a: 5, b: 10 },
  );
  expect(result).toMatchObject({
    "u1 heating": about(11, boiler(11)),
    "u2 heating": about(3, boiler(3)),
    "oil heating": about(1, 1 / 0.7),
  });
  expect(result.unmet.heating).toEqual({ energy: 8760, hours: 8760 });
});

test("a system's copies share the zone's", () => {
  const plant = (copies) => plantOf({ kind: "water", copies }, [GAS], { a: {} });
  expect(operate(plant(2), { a: 2 }, { count: 6 })["u1 heating"]).toEqual(about(12, 2 * boiler(6)));
  expect(() => operate(plant(4), { a: 2 }, { count: 6 })).toThrow("systems, row 1, copies");
});

test("heat pumps and coils follow the cell functions", () => {
  const heated = (pump, capacity) =>
    heatPumpInput({
      pump,
      capacity,
      ratedInput: capacity / 2.8,
      load: 2,
      wetBulb: wetBulbOf(0, saturationPressure(-5)),
    });
  const single = plantOf({ kind: "single", zone: "a" }, [{ kind: "dx_hp" }]);
  expect(operate(single, { a: 2 })["u1 heating"]).toEqual(about(2, heated("dx_hp", 4)));
  expect(
    operate(plantOf({ kind: "water" }, [{ kind: "air_water" }], { a: {} }), { a: 2 })["u1 heating"],
  ).toEqual(about(2, heated("air_water", 11)));
  const indoor = { wetBulb: wetBulbOf(25, 0.5 * saturationPressure(25)), indoors: 25 };
  expect(operate(single, { a: -1.5 }, { outdoors: 32 })["u1 cooling"]).toEqual(
    about(
      1.5,
      coolingInput({ capacity: 2.6, ratedInput: 1.6, load: 1.5, outdoors: 32, ...indoor }),
    ),
  );
});

test("a second system takes what the first leaves", () => {
  const plant = {
    systems: ["s", "t"].map((name) => ({ name, kind: "single", zone: "a" })),
    units: [
      { name: "bar", system: "s", kind: "heater" },
      { name: "rest", system: "t", kind: "constant", heatingEfficiency: 0.5 },
    ],
  };
  expect(operate(plant, { a: 5 })).toMatchObject({
    "bar heating": about(4, 4),
    "rest heating": about(1, 2),
  });
  expect(operate(plant, { a: -3.4 })["electricity cooling"]).toEqual(about(3.4, 2));
});

test("a multisplit serves the larger of opposed loads, or both if it recovers heat", () => {
  const split = (kind) =>
    operate(plantOf({ kind }, [{ kind: "multisplit" }], { a: {}, b: {} }), { a: 2.5, b: -1 });
  expect(split("multisplit")).toMatchObject({
    "u1 heating": about(2.5),
    unmet: { cooling: { energy: 8760 } },
  });
  expect(split("recovering")).toMatchObject({
    "u1 heating": about(1.5),
    unmet: { heating: { hours: 0 }, cooling: { hours: 0 } },
  });
});

describe("ducts", () => {
  const unit = { kind: "dx_hp", heatingCapacity: 20, coolingCapacity: 20, airFlow: 1800 };
  const ducted = (options) =>
    plantOf({ kind: "ducted", zone: "a", ...options }, [unit], { a: {}, b: { airFlow: 600 } });
  const perKelvin = (flow) => (1.2 * 1.006 * flow) / 3600;

  test("share by their flows what the thermostat's zone calls for", () => {
    expect(operate(ducted(), { a: 4, b: 3 })).toMatchObject({
      "u1 heating": about(6),
      "oil heating": about(1),
    });
    expect(operate(ducted(), { a: 4, b: 1 })["u1 heating"]).toMatchObject(about(6));
  });

  test("recover heat from the outdoor air", () => {
    const result = operate(ducted({ outdoorAir: 300, recovery: 0.75 }), { a: 4, b: 2 });
    expect(result).toMatchObject({
      "u1 heating": about(6 - 0.75 * 20 * perKelvin(300)),
      unmet: { heating: { hours: 0 } },
    });
  });

  test("cool for free with cooler air, but by enthalpy not with damp air", () => {
    const cooled = (freeCooling) =>
      operate(
        ducted({ outdoorAir: 300, freeCooling }),
        { a: -4, b: -2 },
        { outdoors: 22, dewPoint: 21 },
      )["u1 cooling"];
    expect(cooled("temperature")).toMatchObject(about(6 - 3 * perKelvin(1500)));
    expect(cooled("enthalpy")).toMatchObject(about(6));
  });
});

test("hot water bears its tank's loss, less the solar share; dwellings with none get the stand-in", () => {
  const more = { tanks: [{ system: "s" }], hotWater: [{ name: "taps", system: "s", litres: 100 }] };
  const result = operate(
    plantOf(
      { kind: "dhw", solarShare: 0.4 },
      [{ kind: "dhw_electric", heatingEfficiency: 1 }],
      {},
      more,
    ),
    { a: 0 },
  );
  const drawn = (365 * 100 * 4.18 * 50) / 3600;
  expect(result.hotWater).toBeCloseTo(drawn, 6);
  // The tank may end the year up to 4.6 kWh short of full.
  expect(Math.abs(8760 * result["u1 hotWater"].input - 0.6 * (drawn + 394.2))).toBeLessThan(
    0.6 * 4.7,
  );
  const standard = (100 * hotWaterDemand({ type: "house", mains: 10 })) / 8760;
  expect(operate({}, { a: 0 }, { type: "house" })["gas hotWater"]).toEqual(
    about(standard, standard / 0.92),
  );
});

test("hot water comes first in a combined system", () => {
  const plant = plantOf(
    { kind: "combined" },
    [GAS],
    { a: { heatingCapacity: 20 } },
    { hotWater: [{ name: "taps", system: "s", litres: 200 }] },
  );
  const result = operate(plant, { a: 11 });
  expect(result.unmet.hotWater.hours).toBe(0);
  expect(result.unmet.heating.energy).toBeCloseTo(result.hotWater, 6);
});

test("a polynomial or a table replaces a default curve", () => {
  const withCurve = (curve) =>
    operate(
      plantOf(
        { kind: "water" },
        [GAS],
        { a: {} },
        { curves: [{ unit: "u1", curve: "ren_FCP_Potencia", ...curve }] },
      ),
      { a: 2.2 },
    )["u1 heating"];
  expect(withCurve({ values: "0.5;0.5", exponents: "0;1" })).toEqual(about(2.2, 2.2 / 0.92 / 0.6));
  expect(withCurve({ values: "0.5;1", nodes1: "0;1" })).toEqual(about(2.2, 2.2 / 0.92 / 0.6));
  expect(() => withCurve({ values: "-1", exponents: "0" })).toThrow("curves, row 1, values");
  expect(() => withCurve({ values: "1", exponents: "0", curve: "cap_T" })).toThrow(
    "curves, row 1, curve",
  );
});

test.each([
  ["units, row 1, fuel", plantOf({ kind: "water" }, [{ kind: "condensing" }], { a: {} })],
  ["units, row 1, kind", plantOf({ kind: "water" }, [{ kind: "dx_hp" }], { a: {} })],
  [
    "units, row 1, heatingEfficiency",
    plantOf({ kind: "single", zone: "a" }, [{ kind: "dx_hp", heatingEfficiency: 3 }]),
  ],
  ["terminals, row 1, zone", plantOf({ kind: "water" }, [GAS], { b: {} })],
  ["systems, row 1, name", plantOf({ kind: "water" }, [GAS])],
  ["systems, row 1, zone", plantOf({ kind: "single" }, [{ kind: "heater" }])],
  [
    "systems, row 1, outdoorAir",
    plantOf({ kind: "single", zone: "a", outdoorAir: 2000 }, [{ kind: "dx_cool" }]),
  ],
  ["hotWater, row 1, litres", { hotWater: [{ name: "taps" }] }],
])("refuses at %s", (place, plant) => {
  expect(() => operate(plant, { a: 1 })).toThrow(place);
});

import { mean, sum } from "../../../../functions/formula";
import { simulate } from "../../../../functions/simulation";
import { boilerInput } from "../../../../functions/spain/calener";
import { assess } from "../../../../functions/spain/calener/simulation/assessment";
import { underStandardConditions } from "../../../../functions/spain/calener/simulation/conditions";
import { inClockTime } from "../../../../functions/weather";
import { describeWithData } from "../../../support/needs";
import { hulcHouse, metYear, rowsOf } from "./hulc-house";

const plant = {
  systems: [{ name: "mixed", kind: "combined" }],
  units: [
    {
      name: "boiler",
      system: "mixed",
      kind: "biomass",
      fuel: "biomass",
      heatingCapacity: 25,
      heatingEfficiency: 0.93,
    },
  ],
  terminals: [{ system: "mixed", zone: "living", heatingCapacity: 4.48 }],
  tanks: [{ system: "mixed", volume: 100 }],
  hotWater: [{ name: "taps", system: "mixed", litres: 42 }],
};

/** The mean rise of the air from 8:00 to 15:00 in July and August. */
const morningRise = (air) =>
  mean(
    Array.from({ length: 62 }, (_, day) => air[24 * (181 + day) + 14] - air[24 * (181 + day) + 7]),
  );

describeWithData("the house that HULC simulated", () => {
  let weather, assessment, hours;
  beforeAll(() => {
    weather = inClockTime(metYear("E1"));
    hours = rowsOf("hulc-house-hourly.csv.gz");
    const submission = { ...hulcHouse(), type: "house", zone: "E1", mains: 9.77, plant };
    assessment = assess(submission, weather, { dropSmallMonths: false });
  });

  test("heating is within 15 %, and cooling within 4 kWh/m²", () => {
    const year = rowsOf("hulc-house-results.csv").find((row) => row.quantity === "demand_year");
    expect(Math.abs(assessment.demands.heating / year.heating_season_kwh_m2 - 1)).toBeLessThan(
      0.15,
    );
    expect(Math.abs(assessment.demands.cooling - year.cooling_season_kwh_m2)).toBeLessThan(4);
  });

  test("the south wall gets HULC's sun", () => {
    const theirs =
      sum(hours, (row) => row.south_wall_direct_w_m2 + row.south_wall_diffuse_w_m2) / 1000;
    expect(assessment.demands.results.surfaces[0].incident / theirs).toBeCloseTo(1, 2);
  });

  test("hot water and the boiler's seasonal efficiency are HULC's", () => {
    const use = (service) => assessment.consumption.uses.find((each) => each.service === service);
    expect(use("hotWater").output / 1287.8).toBeCloseTo(1, 2);
    expect(use("hotWater").input / 1384.7).toBeCloseTo(1, 2);
    expect(use("heating").output / use("heating").input).toBeCloseTo(2963.9 / 4314.8, 2);
  });

  test("the boiler's equation gives each of HULC's hours", () => {
    const errors = hours
      .filter((row) => row.boiler_fuel_heating_w > 0)
      .map((row) => {
        const hotWater = (0.93 * row.boiler_fuel_dhw_w) / 1000;
        const load = row.boiler_output_w / 1000 - hotWater;
        const input = boilerInput({
          boiler: "biomass",
          capacity: 25,
          efficiency: 0.93,
          load,
          hotWater,
        });
        return Math.abs(1000 * input - row.boiler_fuel_heating_w - row.boiler_fuel_dhw_w);
      });
    expect(errors.length).toBeGreaterThan(1000);
    expect(Math.max(...errors)).toBeLessThan(0.1);
  });

  test("the cooling gap is as docs/schemes/es-calener.md gives it", () => {
    const house = underStandardConditions(hulcHouse(), weather);
    const variants = {
      standard: {},
      radiation: { settings: { ...house.settings, innerRadiation: 5.7, outerRadiation: 4.63 } },
      lighting: {
        gains: house.gains.map((gain) => (gain.radiant === 0.8 ? { ...gain, radiant: 0.5 } : gain)),
      },
      noColdSky: { settings: { ...house.settings, outerRadiation: 0, outerConvection: 24.63 } },
      noFurniture: { zones: [{ ...house.zones[0], furniture: 0 }] },
      lightSlabs: {
        layers: house.layers.map((layer) =>
          layer.construction === "wall"
            ? layer
            : { ...layer, density: layer.density && layer.density / 100 },
        ),
      },
      noBlinds: { windows: house.windows.map((window) => ({ ...window, shadeFactor: 1 })) },
    };
    const figures = Object.entries(variants).map(([name, changes]) => {
      const { heating, cooling, zones } = simulate({ ...house, ...changes }, weather);
      return [
        name,
        ...[heating / 64, cooling / 64, morningRise(zones[0].hourly.air)].map((x) => x.toFixed(1)),
      ].join(" ");
    });
    expect(figures).toEqual([
      "standard 39.6 1.0 4.2",
      "radiation 40.0 1.0 4.2",
      "lighting 39.3 1.1 4.2",
      "noColdSky 36.7 1.4 4.3",
      "noFurniture 37.6 1.7 5.8",
      "lightSlabs 41.7 2.9 5.2",
      "noBlinds 39.4 3.2 4.9",
    ]);
    expect(morningRise(hours.map((row) => row.t_living_c))).toBeCloseTo(5.6, 1);
  });
});

import { readFileSync } from "node:fs";
import * as nathers from "../../../functions/australia/nathers";
import { climateFigures } from "../../../functions/australia/nathers/simulation/climate-figures";
import { operated } from "../../../functions/australia/nathers/simulation/operation";
import { DENSITIES, PROFILES } from "../../../functions/australia/nathers/tables/dwelling-gains";
import { explain, sum } from "../../../functions/formula";
import { readWeather } from "../../../functions/weather";
import { dataFile, describeWithData } from "../../support/needs";

function rowsOf(name) {
  const [head, ...lines] = readFileSync(dataFile(`au/${name}.csv`), "utf8")
    .trim()
    .split(/\r?\n/);
  const valueOf = (cell) => (cell === "" ? undefined : Number.isNaN(+cell) ? cell : +cell);
  return lines.map((line) =>
    Object.fromEntries(line.split(",").map((cell, i) => [head.split(",")[i], valueOf(cell)])),
  );
}

const cubic = ({ a, b, c, d }, x) => a * x ** 3 + b * x ** 2 + c * x + d;

describeWithData("the NatHERS tables, row by row", () => {
  test("postcodes", () => {
    const rows = rowsOf("nathers-postcodes-2019");
    const listed = Array.from({ length: 9800 }, (_, i) => i + 200).flatMap((postcode) => {
      const ranks = [1, 2, 3].slice(0, nathers.zoneCount({ postcode }));
      const [primary, secondary, tertiary] = ranks.map((rank) => nathers.zone({ postcode, rank }));
      return primary ? [{ postcode, primary, secondary, tertiary }] : [];
    });
    expect(listed).toEqual(rows.sort((a, b) => a.postcode - b.postcode));
  });

  test("zones and star bands", () => {
    for (const { zone, ...facts } of rowsOf("nathers-zones")) {
      for (const [fact, value] of Object.entries(facts)) {
        if (value !== undefined) expect(nathers.zoneInfo({ zone, fact })).toBe(value);
      }
    }
    for (const { zone, ...limits } of rowsOf("nathers-starbands-2022")) {
      const stars = Object.keys(limits).map((name) => +name.slice(5));
      expect(stars.map((stars) => nathers.starLimit({ zone, stars }))).toEqual(
        Object.values(limits),
      );
      expect(Object.values(limits).map((load) => nathers.stars({ zone, load }))).toEqual(stars);
    }
  });

  test.each([1, 2])(
    "default insulation of Class %i, at both ends of each period",
    (buildingClass) => {
      for (const row of rowsOf(`nathers-default-r-class${buildingClass}`)) {
        const { state, ncc_zone: nccZone, year_from: from, year_to: to = 2100 } = row;
        const isListedTwice = buildingClass === 2 && state === "WA" && from === 2011;
        const elements = Object.keys(row).slice(4, -1);
        for (const year of [isListedTwice ? 2012 : from, to]) {
          const found = elements.map((element) =>
            nathers.defaultR({ buildingClass, state, nccZone, year, element }),
          );
          expect(found).toEqual(elements.map((element) => row[element]));
        }
      }
    },
  );

  test("hot water", () => {
    const demand = 8;
    for (const row of rowsOf("woh-water-annual")) {
      const { system, zone } = row;
      const level = ["GST", "GIN"].includes(system) ? row.level / 10 : row.level;
      const found =
        row.level === 99
          ? nathers.waterAuxiliary({ zone, demand })
          : nathers.waterEnergy({ system, zone, demand, level });
      expect(found).toBeCloseTo(cubic(row, demand), 6);
    }
    const months = rowsOf("woh-water-monthly").filter(({ system }) => !/ST[GX]/.test(system));
    for (const { system, zone, month, ...row } of months) {
      const year = months.filter((each) => each.system === system && each.zone === zone);
      const share = cubic(row, demand) / sum(year, (each) => cubic(each, demand));
      expect(nathers.waterMonths({ system, zone, demand })[month - 1]).toBeCloseTo(share, 9);
    }
    for (const { table, from_postcode, to_postcode, zone } of rowsOf("woh-water-zones")) {
      for (const postcode of [from_postcode, to_postcode]) {
        expect(nathers.waterZone({ postcode, heatPump: table === "heat-pump" })).toBe(zone);
      }
    }
  });

  test("prices and emissions", () => {
    for (const { state, ...row } of rowsOf("woh-prices-emissions")) {
      const cost = (tariff) => nathers.societalCost({ state, tariff });
      for (const tariff of ["peak", "shoulder", "offpeak", "controlled"]) {
        expect(3.6 * cost(tariff)).toBeCloseTo(
          row[`${tariff}_c_kwh`] + 1.2 * row.electricity_kg_kwh,
          9,
        );
      }
      for (const fuel of ["gas", "lpg", "wood"]) {
        expect(cost(fuel)).toBeCloseTo(row[`${fuel}_c_mj`] + 1.2 * row[`${fuel}_kg_mj`], 9);
      }
      expect(nathers.useCost({ state, use: "export" }) / cost("shoulder")).toBeCloseTo(
        row.export_ratio_ncc2022,
        9,
      );
    }
  });

  test("gains", () => {
    expect(DENSITIES).toEqual(
      rowsOf("ncc-dwelling-gains-2022").map((row) =>
        Object.values(row).map((cell) => cell ?? Infinity),
      ),
    );
    const hours = rowsOf("ncc-dwelling-profiles-2022");
    for (const [name, shares] of Object.entries(PROFILES)) {
      expect(shares).toEqual(hours.map((hour) => hour[name.replaceAll(" ", "_")]));
    }
  });

  test("Melbourne's file gives the degree hours that NCC 2022 prints", async () => {
    const weather = await readWeather(
      readFileSync(dataFile("au/nathers-climat21.txt")),
      "climat21.txt",
    );
    const { hdh, cdh, dgh, dailyRange } = climateFigures(weather);
    expect(Math.abs(hdh - 14494)).toBeLessThan(0.6);
    expect([Math.round(cdh), Math.round(dgh)]).toEqual([2416, 0]);
    expect(dailyRange).toBeCloseTo(8.325, 3);
  });
});

test("the working of a postcode in several zones names them all", () => {
  expect(JSON.stringify(explain(nathers.zone, [3056]).lines)).toContain(
    "21 Melbourne RO; 60 Tullamarine",
  );
});

test("rooms take NatHERS thermostats and the NCC's gains, and other zones float", () => {
  const rooms = [
    { name: "kitchen", type: "kitchen", area: 40 },
    { name: "bed", type: "bedroom", area: 30 },
    { name: "laundry", type: "unconditioned", area: 12.4 },
    { name: "garage", type: "garage", area: 36 },
  ];
  const zones = ["Kitchen", "bed", "laundry", "garage", "attic"].map((name) => ({
    name,
    volume: 90,
  }));
  const building = operated(
    { zones },
    { climateZone: 21, rooms, airChangesAt50Pa: 10, sensibleRatio: 0.8 },
  );
  const day = (name, first = 0) =>
    building.series.find((each) => each.name === name).values.slice(first, first + 24);
  const times = (count, value) => Array(count).fill(value);
  const [kitchen, bed, laundry, , attic] = building.zones;

  expect(day(kitchen.heating)).toEqual([...times(7, null), ...times(17, 20)]);
  expect(day(bed.heating)).toEqual([...times(7, 15), 18, 18, ...times(7, null), ...times(8, 18)]);
  expect(day(bed.cooling)).toEqual([...times(9, 24), ...times(7, null), ...times(8, 24)]);
  expect(kitchen).toMatchObject({ coolingStarts: 26.5, infiltration: 0.5, floorArea: 40 });
  expect(laundry.heating).toBeUndefined();
  expect(attic).toEqual({ name: "attic", volume: 90 });

  const wattsAt = (zone, dayOfYear, hour) =>
    sum(
      building.gains.filter((gain) => gain.zone === zone),
      (gain) => gain.sensible * day(gain.schedule, 24 * dayOfYear)[hour],
    );
  // 82.4 m² hold two people. 18:00 on a winter weekday, and 2:00 in summer.
  expect(wattsAt("kitchen", 182, 18)).toBeCloseTo(40 * (4 * 0.3 + 4.38 * 0.85 + 36.2) + 150, 9);
  expect(wattsAt("bed", 0, 2)).toBeCloseTo(30 * 4.38 * 0.35 + 150, 9);
  expect(wattsAt("garage", 0, 18)).toBe(0);
});

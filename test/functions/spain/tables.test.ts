import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { climate, cte, factors, hotWater, rating } from "../../../functions/spain";
import { CURVES } from "../../../functions/spain/curves/tables/curves";
import { ISLANDS } from "../../../functions/spain/rating/tables/islands";
import { PENINSULA } from "../../../functions/spain/rating/tables/peninsula";
import { dataFile, describeWithData } from "../../support/needs";

function rowsOf(name) {
  const options = { header: true, dynamicTyping: true, skipEmptyLines: true };
  const { data } = Papa.parse(readFileSync(dataFile(`es/${name}.csv`), "utf8"), options);
  expect(data.length).toBeGreaterThan(0);
  return data;
}

/** Each filled cell of the columns named as `prefix` and a number, or "over" for the last bin. */
function expectCells(name, prefix, read) {
  for (const row of rowsOf(name)) {
    const cells = Object.entries(row).filter(([key, value]) => key.startsWith(prefix) && value);
    expect(cells.length).toBeGreaterThan(0);
    const found = cells.map(([key]) => [
      key,
      read(row, Number(key.slice(prefix.length).replace("over", "9"))),
    ]);
    expect(found).toEqual(cells);
  }
}

const facing = (sector) => sector.split("_").at(-1);

describeWithData("every row of Spain's tables, against its file", () => {
  test("zones by province, at both ends of each band of altitude", () => {
    rowsOf("province-altitude-zone").forEach((row, index, rows) => {
      const lowest =
        rows[index - 1]?.province === row.province ? rows[index - 1].altitude_max_m + 1 : 0;
      for (const province of [row.province, ...row.province.split("/")]) {
        expect(climate.territoryOf({ province })).toBe(row.territory);
        for (const altitude of [lowest, row.altitude_max_m ?? 3000]) {
          expect(climate.climateZone({ province, altitude })).toBe(row.zone);
        }
      }
    });
  });

  test("mains water", () => {
    for (const { zone, taf_2012, taf_2016 } of rowsOf("zone-water-severity")) {
      expect(hotWater.mainsTemperature({ zone, edition: 2016 })).toBe(taf_2016);
      if (taf_2012) expect(hotWater.mainsTemperature({ zone })).toBe(taf_2012);
      else expect(() => hotWater.mainsTemperature({ zone })).toThrow("edition 2012");
    }
  });

  test("factors", () => {
    for (const { fuel, territory, ...figures } of rowsOf("energy-factors")) {
      const of = { fuel, territory: territory === "all" ? "canarias" : territory };
      expect({
        co2_2012: factors.co2Factor(of),
        co2_2016: factors.co2Factor({ ...of, edition: 2016 }),
        ep_nren_2016: factors.primaryFactor(of),
        ep_ren_2016: factors.primaryFactor({ ...of, part: "ren" }),
      }).toEqual(figures);
    }
  });

  test("the 2016 scale, which has no further row", () => {
    const rows = rowsOf("rating-scale-2016");
    for (const { zone, territory, type, indicator, ir, r, is, r2, ...limits } of rows) {
      const scale = {
        zone,
        type,
        indicator,
        territory: territory === "extra" ? "baleares" : territory,
      };
      expect(rating.scaleLimits(scale)).toEqual(Object.values(limits));
      const references = ["ir", "r", "is", "r2"].map((figure) =>
        rating.scaleReference({ ...scale, figure }),
      );
      expect(references).toEqual([ir, r, is, r2]);
    }
    const held = [PENINSULA, ISLANDS]
      .flatMap(Object.values)
      .flatMap(Object.values)
      .flatMap(Object.values);
    expect(held).toHaveLength(rows.length);
  });

  test("curves", () => {
    for (const { curve, form, ...terms } of rowsOf("ce3x-curves")) {
      const coefficients = Object.values(terms).filter((term) => term !== null);
      expect(CURVES[curve]).toMatchObject({ form, coefficients });
    }
  });

  test("elements against the ground", () => {
    expectCells("cte-slab-u", "ra_", (row, insulation) =>
      cte.slabU({ dimension: row.b_prime, insulation, band: row.band_m }),
    );
    expectCells("cte-deep-slab-u", "rf_", (row, resistance) =>
      cte.deepSlabU({ dimension: row.b_prime, resistance, depth: row.depth_max_m ?? 9 }),
    );
    expectCells("cte-buried-wall-u", "z_", (row, depth) =>
      cte.buriedWallU({ resistance: row.rm, depth }),
    );
    expectCells("cte-crawl-space-u", "rf_", (row, resistance) =>
      cte.crawlSpaceU({ dimension: row.b_prime, resistance }),
    );
  });

  test("the factor b", () => {
    for (const { area_ratio_max, ...columns } of rowsOf("cte-b-factor")) {
      for (const [column, b] of Object.entries(columns)) {
        const [insulated, ventilation] = column.split("_");
        expect(cte.bFactor({ areaRatio: area_ratio_max ?? 9, insulated, ventilation })).toBe(b);
      }
    }
  });

  test("shade factors", () => {
    expectCells("cte-overhang-fs", "l_h_", (row, depth) =>
      cte.overhangShade({
        orientation: facing(row.orientation),
        depth,
        height: 1,
        gap: row.d_h_max ?? 9,
      }),
    );
    expectCells("cte-setback-fs", "r_w_", (row, ratio) =>
      cte.setbackShade({
        orientation: facing(row.orientation),
        depth: 1,
        height: 1 / (row.r_h_max ?? 9),
        width: 1 / ratio,
      }),
    );
    expectCells("cte-skylight-fs", "y_z_", (row, length) =>
      cte.skylightShade({ width: row.x_z, length, depth: 1 }),
    );
    for (const { louvre, orientation, angle_deg, fs } of rowsOf("cte-louvre-fs")) {
      expect(
        cte.louvreShade({ kind: louvre, orientation: facing(orientation), angle: angle_deg }),
      ).toBe(fs);
    }
  });
});

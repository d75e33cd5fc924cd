import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { reh } from "../../../../functions/portugal";
import { municipality } from "../../../../functions/portugal/reh/place";
import { DEVICES } from "../../../../functions/portugal/reh/tables/devices";
import { DISPUTED } from "../../../../functions/portugal/reh/tables/municipalities";
import { dataFile, describeWithData } from "../../../support/needs";

const rowsOf = (name) =>
  Papa.parse(readFileSync(dataFile(`pt/reh-${name}.csv`), "utf8"), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data;

const COMPASS = ["n", "ne", "e", "se", "s", "sw", "w", "nw"];

/** Reads every cell of a CSV table through the function that serves it. */
function expectTable(name, length, columns, read) {
  const rows = rowsOf(name);
  expect(rows).toHaveLength(length);
  const tidy = (value) => (typeof value === "number" ? Number(value.toFixed(9)) : value);
  const found = rows.map((row) =>
    Object.fromEntries(columns.map((column) => [column, tidy(read(row, column))])),
  );
  expect(found).toEqual(
    rows.map((row) => Object.fromEntries(columns.map((column) => [column, row[column]]))),
  );
}

describeWithData("each REH table against its CSV", () => {
  test("municipalities", () => {
    expectTable("municipalities", 308, ["nuts3"], reh.nuts3);
    expect(municipality.spec.choices).toHaveLength(308);
    const noted = rowsOf("municipalities").filter(({ note }) => note);
    expect(DISPUTED).toEqual(
      Object.fromEntries(noted.map((row) => [row.municipality, row.note.split("gives ")[1]])),
    );
  });

  test("climate", () => {
    const columns = Object.keys(rowsOf("climate")[0]).slice(1);
    expectTable("climate", 30, columns, ({ nuts3: place, zref_m }, column) => {
      const [quantity, part] = column.split("_");
      if (quantity === "isol") return reh.isol({ place, orientation: part });
      if (quantity === "gh")
        return reh.existSolar({ place, area: 1, tilt: 30, azimuth: 0, age: 0 }) / 0.44;
      const at = (rise) => reh.climate({ place, altitude: zref_m + rise, quantity });
      return part === "per" ? at(1000) - at(0) : at(0);
    });
  });

  test("btr", () => {
    const columns = Object.keys(rowsOf("btr")[0]).slice(2);
    expectTable("btr", 5, columns, (row, column) => {
      const [, edge, volume, openings] = column.split("_");
      return reh.btr({
        innerArea: row.ai_au_from,
        outerArea: 1,
        volume: Number(volume) + (edge === "gt" ? 1 : 0),
        vented: openings === "vented",
      });
    });
  });

  test("floors on the ground", () => {
    const read = (row, column) =>
      reh.ubf({
        dimension: row.b_prime_m,
        depth: row.z_up_to_m ?? 9,
        resistance: column.slice(3),
        edgeWidth: row.width_m,
      });
    const columns = ["rf_0.5", "rf_1", "rf_2", "rf_3"];
    expectTable("ubf", 30, columns, read);
    expectTable("ubf-perimeter", 18, ["rf_0", ...columns], read);
  });

  test("overhangs and fins", () => {
    expectTable("shading-overhang", 16, COMPASS, (row, orientation) =>
      reh.fo({ ...row, orientation }),
    );
    expectTable("shading-fin", 16, COMPASS, (row, orientation) => reh.ff({ ...row, orientation }));
  });

  test("solar devices", () => {
    const columns = Object.keys(rowsOf("solar-devices")[0]).slice(1);
    expectTable("solar-devices", 20, columns, ({ device }, column) => {
      if (column === "opaque") return Number(DEVICES[device].isOpaque);
      const [glazing, colour] = column.split("_");
      try {
        return reh.gtvc({ device, glazing, colour });
      } catch (error) {
        expect(error.message).toContain("not tabulated");
        return null;
      }
    });
  });

  test("reference and maximum U-values", () => {
    const zones = ["I1", "I2", "I3"];
    for (const island of ["acores", "madeira"]) {
      expectTable("uref", 10, zones, ({ element, region }, zone) =>
        reh.uref({ element, zone, region: region === "islands" ? island : region }),
      );
    }
    expectTable("umax-2021", 33, zones, (row, zone) => reh.umax({ ...row, zone }));
  });
});

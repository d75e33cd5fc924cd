import { readFileSync } from "node:fs";
import Papa from "papaparse";
import * as inic from "../../../../functions/brazil/inic";
import { climateInputs } from "../../../../functions/brazil/inic/network/inputs";
import { explain } from "../../../../functions/formula";
import { dataFile, describeWithData } from "../../../support/needs";
import { loadUserData } from "../../../support/user-data";

const rowsOf = (name) =>
  Papa.parse(readFileSync(dataFile(`br/${name}.csv`), "utf8"), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data;

describeWithData("INI-C against the reference files", () => {
  test("every reduction coefficient, at both ends of its band", () => {
    const formulas = { cep: inic.primaryEnergyCoefficient, cgtt: inic.thermalLoadCoefficient };
    const rows = rowsOf("inic-crc");
    const found = rows.map((row) =>
      [row.ff_above + 1e-6, row.ff_up_to ?? 5].map((formFactor) =>
        formulas[row.table]({ use: row.typology, zone: row.zb, formFactor }),
      ),
    );
    expect(found).toEqual(rows.map(({ crc }) => [crc, crc]));
  });

  test("every lighting limit, by its key and by the name in its list", () => {
    const { choices } = inic.lightingDensity.args.key.spec;
    for (const { key, method, dpi_a, dpi_d } of rowsOf("inic-dpi")) {
      const name = choices.find((choice) => choice.key === key).label.pt;
      expect(inic.lightingDensity({ key, method, rating: "A" })).toBe(dpi_a);
      expect(inic.lightingDensity({ key: name, method, rating: "D" })).toBe(dpi_d);
    }
  });

  test("every station's climate", () => {
    for (const row of rowsOf("stations")) {
      expect(row).toMatchObject(climateInputs(row.station));
      expect(Object.keys(climateInputs(row.station))).toHaveLength(14);
    }
  });

  test("the working gives the other reading of the angles, and warns beyond the training", () => {
    loadUserData();
    const [city, state, use, [zone]] = inic.coolingLoad.example;
    const working = (area) =>
      JSON.stringify(
        explain(inic.coolingLoad, [city, state, use, [[area, ...zone.slice(1)]]]).lines,
      );
    expect(working(92.25)).toMatch(/manual\\" gives 142\.2/);
    expect(working(92.25)).not.toContain("trained on");
    expect(working(450)).toContain("building_xlen = 104.5 is outside");
  });
});

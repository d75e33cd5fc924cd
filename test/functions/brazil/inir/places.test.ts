import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { findMunicipality } from "../../../../functions/brazil/ini/municipality";
import { dataFile, describeWithData } from "../../../support/needs";

const rowsOf = (name) =>
  Papa.parse(readFileSync(dataFile(`br/${name}.csv`), "utf8"), {
    header: true,
    skipEmptyLines: true,
  }).data;

describeWithData("Brazil's municipalities", () => {
  test("every one is found without its accents, with its zone and its stations' temperatures", () => {
    const stations = new Map(rowsOf("stations").map((row) => [row.station, row]));
    const rows = rowsOf("municipalities");
    const wrong = rows.filter(({ city, uf, zb, ann_station, temp_station }) => {
      const plain = city.replace("_MT", "").normalize("NFD").replace(/\p{M}/gu, "");
      const { zone, networkStation, temperatureStation } = findMunicipality(plain, uf);
      const expected = Object.values(stations.get(temp_station || ann_station))
        .slice(-13)
        .map(Number);
      const temperatures = [...temperatureStation.monthly, temperatureStation.annual];
      return (
        zone !== Number(zb) ||
        networkStation.name !== ann_station ||
        `${temperatures}` !== `${expected}`
      );
    });
    expect(rows).toHaveLength(5564);
    expect(wrong).toEqual([]);
  });
});

import { readFileSync } from "node:fs";
import * as ncc from "../../../../functions/australia/ncc";
import { dataFile, describeWithData } from "../../../support/needs";

/** Rows by their headings. A cell is a number if it can be, and undefined if blank. */
function rowsOf(name) {
  const [head, ...lines] = readFileSync(dataFile(`au/ncc-${name}.csv`), "utf8")
    .trim()
    .split(/\r?\n/);
  const read = (cell) => (cell === "" ? undefined : Number.isNaN(+cell) ? cell : +cell);
  return lines.map((line) => {
    const cells = line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/);
    return Object.fromEntries(head.split(",").map((key, i) => [key, read(cells[i])]));
  });
}

const call = (formula, ...cells) => formula.fromCells(cells);

/** For each row: what the functions give, and what the file has. Undefined is a refusal. */
const TABLES = {
  "facade-limits": (row) => {
    const where = [row.group === "day" ? "5" : "3", row.zone];
    return [
      [() => call(ncc.wallGlazingUMax, ...where), row.u_max],
      [() => call(ncc.wallRMin, ...where, 0.8), row.wall_r_min_80],
      ...[..."nesw"].flatMap((aspect) => [
        [() => call(ncc.saMax, ...where, aspect), row[`sa_${aspect}`]],
        [() => call(ncc.saWeight, ...where, aspect, 0.5), row[`alpha_${aspect}`]],
      ]),
    ];
  },
  shading: ({ aspects, g_h, ...row }) =>
    aspects
      .split("-")
      .flatMap((aspect) =>
        Object.keys(row).map((key) => [
          () => call(ncc.shading, aspect, +key.slice(4), g_h, 1),
          row[key],
        ]),
      ),
  spandrel: ({ config, ...row }) =>
    Object.keys(row).map((key) => [() => call(ncc.spandrelR, config, +key.slice(2)), row[key]]),
  "ground-r": ({ area_perimeter_m: ratio, subfloor_r, ...row }) => [
    [() => call(ncc.subfloorR, 100 * ratio, 100), subfloor_r],
    ...Object.keys(row).map((key) => [
      () => call(ncc.soilR, 100 * ratio, 100, parseInt(key.slice(7))),
      row[key],
    ]),
  ],
  materials: (row) => [[() => 1 / call(ncc.materialR, row.key, 1000), row.conductivity_w_mk]],
  "air-r-2022": (row) =>
    ["up", "down", "horizontal"].map((way) => [
      () => call(ncc.airR, row.key, way),
      row[`r_${way}`],
    ]),
  fans: (row) =>
    [..."ABCD"].flatMap((installation) =>
      [
        [2, "below"],
        [10, "from"],
      ].map(([kW, size]) => {
        const grade = "AC".includes(installation) ? row.n_install_a_c : row.n_install_b_d;
        const percent = row[`a_${size}_10kw`] * Math.log(kW) - row[`b_${size}_10kw`] + grade;
        return [() => call(ncc.fanMinEff, 300, row.type, installation, kW), 0.0085 * percent];
      }),
    ),
  "duct-components": (row) => [[() => call(ncc.ductLimit, row.key), row.max_pa]],
  "pipe-pressure-drop": (row) =>
    [
      [2000, "to_2000h"],
      [5000, "to_5000h"],
      [5001, "over_5000h"],
    ].map(([hours, key]) => [
      () => call(ncc.pipePdMax, row.network, row.speed, hours, row.dn_mm),
      row[`pa_m_${key}`],
    ]),
  chillers: (row) =>
    [1, 2].flatMap((option) =>
      ["full", "iplv"].map((load, i) => [
        () => call(ncc.chillerEerMin, row.type, row.capacity_up_to_kwr ?? 9000, option)[i],
        row[`option${option}_${load}`],
      ]),
    ),
  "lighting-ipd": (row) => [[() => call(ncc.ipdMax, row.key), row.max_w_m2]],
  "ghg-factors-2022": (row) =>
    ["electricity", "gas"].map((fuel) => [
      () => call(ncc.ghgFactor, row.state, fuel),
      row[`${fuel}_kg_gj`],
    ]),
  profiles: (row) =>
    ({ all: [1, 7], "mon-fri": [1, 5], "sat-sun": [6, 7], "mon-sat": [1, 6], sun: [7] })[
      row.days
    ].flatMap((day) =>
      ["occupancy", "lighting", "equipment", "hvac_on"].map((key) => [
        () => call(ncc.profile, row.use, day, row.hour_start, key),
        row[key],
      ]),
    ),
};

describeWithData("the tables of Section J", () => {
  test.each(Object.keys(TABLES))("every cell of %s", (name) => {
    const pairs = rowsOf(name).flatMap(TABLES[name]);
    expect(pairs.length).toBeGreaterThan(10);
    for (const [found, listed] of pairs) {
      if (listed === undefined) expect(found).toThrow();
      else expect(found()).toBeCloseTo(listed, 9);
    }
  });
});

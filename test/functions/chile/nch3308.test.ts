import { readFileSync } from "node:fs";
import * as nch from "../../../functions/chile/nch3308";
import { EXHAUST_RATES } from "../../../functions/chile/nch3308/tables/exhaust";
import { OCCUPANCIES } from "../../../functions/chile/nch3308/tables/occupancy";
import { dataFile, describeWithData } from "../../support/needs";

/** Each row's key, and the cells after its line number and its name, which may hold commas. */
const rowsOf = (name, count) =>
  readFileSync(dataFile(`cl/nch3308-${name}.csv`), "utf8")
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(","))
    .map((cells) => [
      cells[0],
      ...cells.slice(-count).map((cell) => (cell === "" ? undefined : Number(cell))),
    ]);

describeWithData("the NCh3308 tables", () => {
  test("occupancy", () => {
    expect(
      OCCUPANCIES.map((row) => [
        row.key,
        row.rp,
        row.ra,
        row.density,
        row.class,
        Number(row.standby),
        row.rc,
        row.rs,
        row.rpz,
      ]),
    ).toEqual(rowsOf("occupancy", 10).map((row) => [...row.slice(0, 7), ...row.slice(8, 10)]));
  });

  test("exhaust", () => {
    expect(
      EXHAUST_RATES.map((row) => [row.key, row.perArea, row.low, row.high, row.class]),
    ).toEqual(rowsOf("exhaust", 5).map((row) => [...row.slice(0, 4), row[5]]));
  });
});

test("each category is found by the name in its drop-down list", () => {
  const { category } = nch.vbz.args;
  expect(OCCUPANCIES.map(({ name }) => category.read(name))).toEqual(OCCUPANCIES);
  expect(EXHAUST_RATES.map(({ name }) => nch.exhaust.args.category.read(name))).toEqual(
    EXHAUST_RATES,
  );
});

test("Table 5, in its order", () => {
  const keys = nch.ez.args.distribution.spec.choices.map(({ key }) => key);
  expect(keys.map((distribution) => nch.ez({ distribution }))).toEqual([
    1, 1, 0.8, 0.8, 1, 1, 0.7, 0.8, 0.5, 1.05, 1.2, 1.5, 1.4, 1.4, 1.2, 1.5,
  ]);
});

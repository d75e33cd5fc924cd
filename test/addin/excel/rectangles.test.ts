import fc from "fast-check";
import { rectanglesBy } from "../../../addin/excel/workbook/rectangles";

const cellsOf = (grid) =>
  grid.flatMap((values, row) =>
    values.map((value, column) => ({ row, column, rows: 1, columns: 1, value })),
  );

test("covers every cell that has a value once, with that value, and no other", () => {
  const line = fc.array(fc.constantFrom("a", "b", undefined), { minLength: 5, maxLength: 5 });
  fc.assert(
    fc.property(fc.array(line), (grid) => {
      const painted = grid.map((values) => values.map(() => ""));
      for (const [box, value] of rectanglesBy(cellsOf(grid), (cell) => cell.value)) {
        for (let row = box.row; row < box.row + box.rows; row++) {
          for (let c = box.column; c < box.column + box.columns; c++) painted[row][c] += value;
        }
      }
      expect(painted).toEqual(grid.map((values) => values.map((value) => value ?? "")));
    }),
  );
});

test("makes one rectangle of a uniform table", () => {
  const cells = cellsOf(Array(40).fill(Array(6).fill("a")));
  expect(rectanglesBy(cells, ({ value }) => value)).toMatchObject([
    [{ rows: 40, columns: 6 }, "a"],
  ]);
});

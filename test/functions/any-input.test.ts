import fc from "fast-check";
import { loadFormulas } from "../../functions/catalogue";
import { answer } from "../../functions/formula";
import { describeWithData } from "../support/needs";
import { loadUserData } from "../support/user-data";

const cell = fc.oneof(
  fc.double(),
  fc.integer({ min: -3, max: 400 }),
  fc.constantFrom(
    null,
    "",
    " ",
    true,
    false,
    0,
    1,
    0.5,
    "1,5",
    "1.234",
    "__proto__",
    "constructor",
  ),
  fc.string(),
);
const range = fc
  .tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 6 }))
  .chain(([rows, columns]) => {
    const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
    return exactly(exactly(cell, columns), rows);
  });

/** The example with one argument, or one cell of a range, replaced. */
function spoil({ example, args }, position, within, value) {
  const cells = structuredClone(example);
  const index = position % Math.max(1, Object.keys(args).length);
  while (cells.length < index) cells.push(null);
  if (Array.isArray(cells[index]) && !Array.isArray(value)) {
    const row = cells[index][within % cells[index].length];
    row[Math.floor(within / 7) % row.length] = value;
  } else {
    cells[index] = value;
  }
  return cells;
}

const isShown = (value) =>
  typeof value === "number"
    ? Number.isFinite(value)
    : !/^$|NaN|undefined/.test(String(value)) || value === "";

async function expectNoFaults(isChosen) {
  const formulas = (await loadFormulas()).filter(isChosen);
  const seed = { seed: 2, numRuns: 120 };
  const changes = fc.sample(fc.tuple(fc.nat(), fc.nat(), fc.oneof(cell, cell, cell, range)), seed);
  const faults = [];
  for (const formula of formulas) {
    for (const change of changes) {
      const cells = spoil(formula, ...change);
      let outcome;
      try {
        const { value, message } = answer(formula, cells);
        if (message ? /undefined/.test(message) : ![value].flat(2).every(isShown))
          outcome = message ?? value;
      } catch (error) {
        outcome = String(error);
      }
      if (outcome === undefined) continue;
      faults.push(`${formula.id}(${JSON.stringify(cells).slice(0, 200)}): ${outcome}`);
      break;
    }
  }
  expect(faults).toEqual([]);
}

test("any value in any argument of any function gives a finite result or a worded refusal", () =>
  expectNoFaults(({ id }) => id.includes(".")));

describeWithData("with a user's data files", () => {
  beforeAll(loadUserData);
  test("so do the functions that need them", () => expectNoFaults(({ needs }) => needs));
});

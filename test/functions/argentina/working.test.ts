import { simedif } from "../../../functions/argentina";
import { explain } from "../../../functions/formula";

const misprints = (formula, args) =>
  explain(formula, args).lines.flatMap(({ misprint }) => misprint ?? []);

test("a door shows what the printed constant gives, and warns when it is chosen", () => {
  const [{ value }] = misprints(simedif.doorQ, [0.8, 2, 22, 18]);
  expect(value * 4 ** 1.5).toBeCloseTo(39.749, 2);
  const { lines } = explain(simedif.doorQ, [0.8, 2, 22, 18, null, null, "printed"]);
  expect(lines.filter(({ kind }) => kind === "warning")).toHaveLength(1);
});

test.each([
  ["a door with side 2 warmer", simedif.doorQ, [0.8, 2, 18, 22], 2],
  ["vents with a colder source", simedif.ventQ, [0.1, 2, 15, 20], 1],
  ["vents with a warmer source", simedif.ventQ, [0.1, 2, 35, 20], 0],
  ["a partition's U", simedif.partitionU, [0.8, 10, 6], 1],
  ["a partition's share of sun", simedif.partitionFrac, [0.8, 10, 6], 1],
])("the working of %s marks its departures", (_, formula, args, count) => {
  expect(misprints(formula, args)).toHaveLength(count);
});

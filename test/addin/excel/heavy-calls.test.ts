import { HeavyCalls } from "../../../addin/excel/heavy-calls";
import { metadataOf } from "../../../addin/excel/site/metadata";
import { loadFormula } from "../../../functions/catalogue";
import { HEAVY_FUNCTIONS } from "../../../functions/formula/heavy";

const callOf = (cell) => ({ id: "X", cells: [cell], language: "en" });
const never = new AbortController().signal;

function setUp() {
  const dismiss = jest.fn();
  const compute = jest.fn(async ({ cells: [cell] }) =>
    cell === "endless" ? new Promise(() => undefined) : { value: cell },
  );
  const hire = jest.fn(async () => ({ compute, dismiss }));
  return { calls: new HeavyCalls(hire), compute, dismiss, hire };
}

test("one worker answers each distinct call once", async () => {
  const { calls, compute, hire } = setUp();
  const answers = await Promise.all([1, 2, 1].map((cell) => calls.answer(callOf(cell), never)));
  expect(answers).toEqual([{ value: 1 }, { value: 2 }, { value: 1 }]);
  expect([compute.mock.calls.length, hire.mock.calls.length]).toEqual([2, 1]);
});

test("cancelling ends the call under way, drops one that waits, and spares the rest", async () => {
  const { calls, compute, dismiss } = setUp();
  const [running, waiting] = [new AbortController(), new AbortController()];
  const all = Promise.allSettled([
    calls.answer(callOf("endless"), running.signal),
    calls.answer(callOf(2), waiting.signal),
    calls.answer(callOf(3), never),
  ]);
  await new Promise((resume) => setTimeout(resume));
  waiting.abort();
  running.abort();
  expect((await all).map(({ value }) => value)).toEqual([undefined, undefined, { value: 3 }]);
  expect(compute.mock.calls.map(([{ cells }]) => cells[0])).toEqual(["endless", 3]);
  expect(dismiss).toHaveBeenCalledTimes(1);
});

test("functions.json calls the heavy functions cancelable", async () => {
  const formulas = await Promise.all([...HEAVY_FUNCTIONS, "CL.NCH3137_UF"].map(loadFormula));
  const cancelable = metadataOf(formulas, "en").functions.filter(
    ({ options }) => options?.cancelable,
  );
  expect(cancelable.map(({ id }) => id)).toEqual([...HEAVY_FUNCTIONS]);
});

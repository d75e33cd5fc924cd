import { once } from "node:events";
import { createInterface } from "node:readline";
import { caseFiles, expectAnswer } from "../../support/cases";
import { startTermo, termo } from "./termo";

const QTOT = { fn: "CL.NCH3309_QTOT", args: [90, 3] };

function call(input) {
  const { status, stdout, stderr } = termo(["call"], { input });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

const asLines = (requests) => requests.map((request) => JSON.stringify(request)).join("\n");

test.each(caseFiles())("every case of $file passes", ({ cases }) => {
  const answers = call(asLines(cases));
  expect(answers).toHaveLength(cases.length);
  cases.forEach((each, index) => expectAnswer(answers[index], each));
});

test("every function that is listed answers its example", () => {
  const functions = JSON.parse(termo(["functions", "--json"]).stdout);
  const answers = call(asLines(functions.map(({ id, example }) => ({ fn: id, args: example }))));
  expect(answers).toEqual(functions.map(() => ({ value: expect.anything() })));
});

test("a bad line gets an error, and the rest go on", () => {
  const lines = [
    "not json",
    "null",
    '{"fn": "CL.NCH3309_QTOT", "args": 90}',
    '{"fn": "CL.NCH3309_QTOT", "args": [{"a": 1}, 3]}',
    '{"fn": "CL.NCH3309_QTOD"}',
    '{"fn": "CL.NCH3309_QTOT", "args": [-1, 3], "explain": true}',
    " ",
    '{"fn": "termo.cl.nch3309_qtot", "args": ["90,0", [[3]]]}',
  ];
  const refusal = (words, error = "#VALUE!") => ({
    error,
    message: expect.stringContaining(words),
  });
  expect(call(lines.join("\r\n"))).toEqual([
    refusal("not JSON"),
    refusal('"fn"'),
    refusal('"args"'),
    refusal("argument 1"),
    refusal("did you mean CL.NCH3309_QTOT", "#NAME?"),
    refusal("area: -1"),
    { value: 27.5 },
  ]);
});

test("explain adds the steps", () => {
  const [{ value, steps }] = call(asLines([{ ...QTOT, explain: true }]));
  expect(value).toBe(27.5);
  expect(steps).toContainEqual(
    expect.objectContaining({ value: 27.5, unit: "L/s", source: expect.stringMatching(/3309/) }),
  );
});

test.each([
  ["utf8", "\ufeff"],
  ["utf16le", "\ufeff"],
  ["latin1", ""],
])("input may be in %s", (encoding, mark) => {
  const answers = call(Buffer.from(mark + asLines([QTOT, { fn: "año" }]), encoding));
  expect(answers).toMatchObject([{ value: 27.5 }, { message: expect.stringContaining('"año"') }]);
});

test("each line is answered before the next is sent", async () => {
  const child = startTermo(["call"]);
  const answers = createInterface(child.stdout);
  try {
    for (const [area, value] of [
      [90, 27.5],
      [100, 29],
    ]) {
      child.stdin.write(`${JSON.stringify({ ...QTOT, args: [area, 3] })}\n`);
      expect(await once(answers, "line")).toEqual([`{"value":${value}}`]);
    }
  } finally {
    child.stdin.end();
  }
  expect(await once(child, "exit")).toEqual([0, null]);
});

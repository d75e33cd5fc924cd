import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { loadFormula } from "../../../functions/catalogue";
import { describeCaseFiles, expectAnswer } from "../../support/cases";
import { dataFile, describeWithData } from "../../support/needs";
import { scratchFolder, startTermo, termo } from "./termo";

const QTOT = { fn: "CL.NCH3309_QTOT", args: [90, 3] };

const scratch = scratchFolder();

/** `config` names a folder of the test's own, so that the user's data files are never touched. */
function call(input, { data, config = "empty" } = {}) {
  const env = { ...process.env, TERMO_CONFIG: scratch(config) };
  const args = data ? ["call", "--data", data] : ["call"];
  const { status, stdout, stderr } = termo(args, { input, env });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

const asLines = (requests) => requests.map((request) => JSON.stringify(request)).join("\n");

describeCaseFiles(({ cases, needsData }) => {
  test("every case passes", () => {
    const answers = call(asLines(cases), needsData ? { data: dataFile(""), config: "cases" } : {});
    expect(answers).toHaveLength(cases.length);
    cases.forEach((each, index) => expectAnswer(answers[index], each));
  });
});

describeWithData("data files that a user brings", () => {
  const ONNX = "inic_annv3_cool_0.99693_25.34_5.58.onnx";
  const fn = "BR.INIC_CGTR";
  const load = async (options) =>
    call(asLines([{ fn, args: (await loadFormula(fn)).example }]), options)[0];
  const LOAD = { value: expect.closeTo(14094, -0.3) };

  test("are asked for, found under --data, and remembered", async () => {
    expect((await load({ config: "once" })).message).toContain(
      `needs ${ONNX} and limits_annv3.csv`,
    );
    expect(await load({ config: "once", data: dataFile("") })).toEqual(LOAD);
    expect(await load({ config: "once" })).toEqual(LOAD);
  });

  test("a damaged one is refused by name, and does not replace the one remembered", async () => {
    await load({ config: "kept", data: dataFile("br") });
    const path = scratch(`bad/${ONNX}`);
    mkdirSync(scratch("bad"));
    writeFileSync(path, readFileSync(dataFile(`br/labeee-inic/${ONNX}`)).subarray(0, 20_000));
    const { message } = await load({ config: "kept", data: scratch("bad") });
    expect(message).toContain(`${path}: is damaged`);
    expect(await load({ config: "kept" })).toEqual(LOAD);
  });
});

test("every function that is listed answers its example, or asks for its files", async () => {
  const functions = JSON.parse(termo(["functions", "--json"]).stdout);
  const answers = call(asLines(functions.map(({ id, example }) => ({ fn: id, args: example }))));
  const formulas = await Promise.all(functions.map(({ id }) => loadFormula(id)));
  const asking = { error: "#VALUE!", message: expect.stringContaining("--data") };
  expect(answers).toEqual(
    formulas.map(({ needs }) => (needs ? asking : { value: expect.anything() })),
  );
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

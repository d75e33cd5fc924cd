import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describeWithData } from "./needs";

const FOLDER = join(__dirname, "../cases");

/** The lines of each file in test/cases: `fn`, `args`, `expect`, `tol`, `origin` and `source`. */
export function caseFiles() {
  return readdirSync(FOLDER)
    .filter((file) => file.endsWith(".jsonl"))
    .map((file) => ({
      file,
      needsData: file.endsWith(".with-data.jsonl"),
      cases: readFileSync(join(FOLDER, file), "utf8")
        .split("\n")
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
    }));
}

/** Describes each file. One whose functions need a user's data files is skipped without them. */
export function describeCaseFiles(tests) {
  for (const each of caseFiles()) {
    (each.needsData ? describeWithData : describe)(each.file, () => tests(each));
  }
}

function expectValue(value, expected, tolerance) {
  if (Array.isArray(expected)) {
    expect(value).toHaveLength(expected.length);
    expected.forEach((part, index) => expectValue(value[index], part, tolerance));
  } else if (typeof expected === "number" && typeof value === "number") {
    if (!(Math.abs(value - expected) <= tolerance)) expect(value).toBe(expected);
  } else {
    expect(value).toEqual(expected);
  }
}

/** `{"error": true}` expects a refusal, and `{"error": "text"}` one whose message has that text. */
export function expectAnswer(answer, { expect: expected, tol = 0 }) {
  if (expected.error) {
    const words = expected.error === true ? "" : expected.error;
    expect(answer).toEqual({ error: "#VALUE!", message: expect.stringContaining(words) });
  } else {
    expect(answer).toHaveProperty("value");
    expectValue(answer.value, expected, tol);
  }
}

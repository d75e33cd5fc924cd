import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const FOLDER = join(__dirname, "../cases");

/** The lines of each file in test/cases: `fn`, `args`, `expect`, `tol`, `origin` and `source`. */
export function caseFiles() {
  return readdirSync(FOLDER)
    .filter((file) => file.endsWith(".jsonl"))
    .map((file) => ({
      file,
      cases: readFileSync(join(FOLDER, file), "utf8")
        .split("\n")
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
    }));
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

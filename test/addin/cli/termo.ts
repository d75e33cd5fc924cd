import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const TERMO = join(__dirname, "../../../dist/cli/termo.js");

/** Data files that the user has loaded must not reach a test. */
const env = { ...process.env, TERMO_CONFIG: join(tmpdir(), `termo-config-${process.pid}`) };

/** Runs the built command line to its end. */
export function termo(args, options = {}) {
  const settings = { encoding: "utf8" as const, maxBuffer: 2 ** 28, env, ...options };
  const { status, stdout, stderr } = spawnSync(process.execPath, [TERMO, ...args], settings);
  return { status, stdout, stderr };
}

export const startTermo = (args, options = {}) =>
  spawn(process.execPath, [TERMO, ...args], { env, ...options });

/** A folder that lasts for a test file. Returns the path of a name within it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "termo-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name = "") => join(folder, name);
}

/** A refusal prints no result and no stack trace. */
export function expectRefusal(result, status, words) {
  expect(result).toEqual({ status, stdout: "", stderr: expect.stringContaining(words) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
}

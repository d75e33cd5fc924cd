import { spawnSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { dirname } from "node:path";
import { VERSION } from "../../../functions/version";
import { TEMPLATE_IDS } from "../../../templates/catalogue";
import { expectRefusal, scratchFolder, termo, TERMO } from "./termo";

const scratch = scratchFolder();

test.each([
  [[], "Usage"],
  [["frobnicate"], "unknown command"],
  [["templates", "--nope"], "unknown option"],
  [["templates", "extra"], "too many arguments"],
  [["templates", "--data", scratch("absent")], "folder that exists"],
  [["new", "pt-reh"], "--output"],
  [["new", "pt-xyz", "-o", scratch("a.xlsx")], "pt-reh"],
  [["new", "pt-reh", "-o", scratch("a.xlsx"), "--language", "fr"], "en, es, pt"],
  [["run", "a.xlsx", "-o", "b.xlsx", "--set", "area"], "NAME=VALUE"],
  [["run", "a.xlsx", "-o", "b.xlsx", "--rebuild-beam"], "needs --weather"],
  [["serve", "--port", "80x"], "0 to 65535"],
])("%j is a wrong call", (args, words) => expectRefusal(termo(args), 2, words));

test("help and the version are results", () => {
  expect(termo(["--version"])).toEqual({ status: 0, stdout: `${VERSION}\n`, stderr: "" });
  expect(termo(["run", "-h"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/--data/),
  });
});

test("templates lists the ids, and --data goes before or after a command", () => {
  const listed = { status: 0, stdout: `${TEMPLATE_IDS.join("\n")}\n`, stderr: "" };
  expect(termo(["--data", scratch(), "templates"])).toEqual(listed);
  expect(termo(["templates", "--data", scratch()])).toEqual(listed);
});

test("functions describes each function", () => {
  const qtot = JSON.parse(termo(["functions", "--json"]).stdout).find(
    ({ id }) => id === "CL.NCH3309_QTOT",
  );
  expect(qtot).toMatchObject({ unit: "L/s", source: expect.stringMatching(/3309/) });
  expect(qtot.args[0]).toEqual({ name: "area", unit: "m²", optional: false });
  expect(qtot.args.at(-1).optional).toBe(true);
  expect(termo(["functions"]).stdout).toMatch(/^CL\.NCH3309_QTOT +L\/s +\w/m);
});

test("the bundle runs as a program, away from node_modules", () => {
  cpSync(dirname(TERMO), scratch("cli"), { recursive: true });
  const program = [...(process.platform === "win32" ? ["node"] : []), scratch("cli/termo.js")];
  const run = (...args) =>
    spawnSync(program[0], [...program.slice(1), ...args], {
      cwd: scratch(),
      env: { PATH: process.env.PATH },
      encoding: "utf8",
    });
  expect(run("new", "construction", "-o", "wall.xlsx")).toMatchObject({ status: 0, stderr: "" });
  expect(existsSync(scratch("wall.xlsx"))).toBe(true);
  expect(run("weather", "absent.epw")).toMatchObject({ status: 1 });
});

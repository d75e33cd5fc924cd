import { spawnSync } from "node:child_process";
import { loadFormulas } from "../../functions/catalogue";
import { TERMO } from "../addin/cli/termo";
import { timeRatio } from "./measure";

function call({ id, example }) {
  const input = JSON.stringify({ fn: id, args: example });
  const { stdout } = spawnSync(process.execPath, [TERMO, "call"], { input, encoding: "utf8" });
  if (!stdout.startsWith('{"value"')) throw new Error(`${id} answered ${stdout}`);
}

const bareNode = () => spawnSync(process.execPath, ["-e", ""]);

/** From start to the first answer and exit, for one function of each country. */
export async function measure() {
  const formulas = (await loadFormulas()).filter(({ id }) => id.includes("."));
  const figures = [];
  for (const [group, formula] of new Map(formulas.map((each) => [each.id.split(".")[0], each]))) {
    const name = `termo call (${group}) / bare node`;
    figures.push(await timeRatio(name, 5, () => call(formula), bareNode, 10));
  }
  return figures;
}

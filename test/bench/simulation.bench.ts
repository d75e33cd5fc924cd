import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";
import configurations from "../../webpack.config";
import { dataFile } from "../support/needs";

/** Bundles as the command line is bundled: under tsx, every use of an import would call a getter. */
async function bundleInto(path) {
  const stats = await promisify(webpack)({
    ...configurations.find(({ name }) => name === "cli"),
    entry: { child: join(__dirname, "simulation/child.ts") },
    output: { path },
    plugins: [],
    cache: false,
  });
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
}

async function measureInChildren(measurements) {
  const folder = mkdtempSync(join(tmpdir(), "termo-bench-"));
  const [script, denver] = [join(folder, "child.js"), dataFile("simulation/725650TYCST.epw.gz")];
  try {
    await bundleInto(folder);
    return measurements.map((name) =>
      JSON.parse(execFileSync(process.execPath, [script, name, denver], { encoding: "utf8" })),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const ratio = (name, time, base, limit?) => ({
  name,
  value: time / base,
  limit,
  detail: `${time.toFixed(1)} ms / ${base.toFixed(1)} ms`,
});

export async function measure() {
  const [one, scaling, airflow, memory] = await measureInChildren([
    "oneZone",
    "scaling",
    "airflow",
    "memory",
  ]);
  return [
    ratio("case 600, engine / plain solver", one.engine, one.plain, 1 / 3),
    {
      name: "case 600, % between their loads",
      value: 100 * one.disagreement,
      limit: 0.5,
      detail: `weather: ${one.origin}`,
    },
    ratio("case 600, engine / bare tridiagonal sweep", one.engine, one.sweep),
    ratio("100 zones / 10 zones", scaling.many, scaling.few, 12),
    ratio("4 zones, with / without an airflow network", airflow.aired, airflow.shut),
    {
      name: `peak MB with ${memory.zones} zones and ${memory.surfaces} surfaces`,
      value: memory.megabytes,
      limit: 300,
    },
  ];
}

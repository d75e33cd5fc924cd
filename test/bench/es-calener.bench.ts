import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";
import configurations from "../../webpack.config";

/** Timed as it ships: under tsx the engine is several times slower, which would flatter the ratio. */
export async function measure() {
  const path = mkdtempSync(join(tmpdir(), "termo-bench-"));
  try {
    const cli = configurations.find(({ name }) => name === "cli");
    const entry = { child: join(__dirname, "es-calener/child.ts") };
    const stats = await promisify(webpack)({
      ...cli,
      entry,
      output: { path },
      plugins: [],
      cache: false,
    });
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
    const { whole, once } = JSON.parse(
      execFileSync(process.execPath, [join(path, "child.js")], { encoding: "utf8" }),
    );
    const name = "es-calener, 20 zones with reference and systems / one run";
    return [
      {
        name,
        value: whole / once,
        limit: 3,
        detail: `${whole.toFixed(0)} ms / ${once.toFixed(0)} ms`,
      },
    ];
  } finally {
    rmSync(path, { recursive: true });
  }
}

// Runs every *.bench.ts here, or those whose name holds the first argument. Each exports `measure`.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

async function main() {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  const files = readdirSync(__dirname).filter(
    (file) => file.endsWith(".bench.ts") && file.includes(process.argv[2] ?? ""),
  );
  for (const file of files) {
    const { measure } = await import(pathToFileURL(join(__dirname, file)).href);
    for (const { name, value, limit, detail = "" } of await measure()) {
      const holds = limit === undefined || value <= limit;
      if (!holds) process.exitCode = 1;
      const bound = limit === undefined ? "" : ` (at most ${limit})`;
      console.log(
        `${holds ? "ok  " : "FAIL"} ${name}: ${+value.toPrecision(3)}${bound}  ${detail}`,
      );
    }
  }
}

void main().then(() => process.exit());

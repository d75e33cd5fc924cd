import { execFileSync } from "node:child_process";
import { boundaries, regions, sectionOf } from "../../functions/chile/nch3137/arguments";
import { modelOf, solve } from "../../functions/chile/nch3137/field/solve";
import MODELS from "../../templates/cl-nch3137/validation-models.json";
import { timeRatio } from "./measure";

const ALONE = "--solve-alone";

/** Aluminium beside air is the hardest of the frames for an iterative solver. */
function frame(method) {
  const model = MODELS["aluminium-clad-wood"];
  return modelOf(
    sectionOf({
      regions: regions.read(model.regions),
      boundaries: boundaries.read(model.boundaries),
      method,
    }),
  );
}

if (process.argv.includes(ALONE)) {
  const { cells } = solve(frame("radiosity"), 5).mesh;
  console.log(JSON.stringify({ cells, megabytes: process.resourceUsage().maxRSS / 1024 }));
}

export async function measure() {
  const figures = [];
  for (const method of ["single", "radiosity"]) {
    const model = frame(method);
    figures.push(
      await timeRatio(
        `A frame with four times the cells, ${method}`,
        8,
        () => solve(model, 4),
        () => solve(model, 2),
        2,
      ),
    );
  }
  // A process of its own, so that its peak is the solver's.
  const { cells, megabytes } = JSON.parse(
    execFileSync(process.execPath, ["--import", "tsx", __filename, ALONE], { encoding: "utf8" }),
  );
  if (cells < 250_000) throw new Error(`Only ${cells} cells were solved`);
  return [
    ...figures,
    {
      name: "Peak MB of a process that solves a frame",
      value: megabytes,
      limit: 500,
      detail: `${cells} cells`,
    },
  ];
}

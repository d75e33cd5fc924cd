import { existsSync } from "node:fs";
import { coolingLoad } from "../../functions/brazil/inic";
import { dataFile } from "../support/needs";
import { loadUserData } from "../support/user-data";
import { timeRatio } from "./measure";

/** Every zone differs, so that no result could be reused. */
function rating(count) {
  const [city, state, use, [[, ...rest]]] = coolingLoad.example;
  const zones = Array.from({ length: count }, (_, index) => [20 + (100 * index) / count, ...rest]);
  return () => coolingLoad.fromCells([city, state, use, zones]);
}

export async function measure() {
  if (!existsSync(dataFile("br/labeee-inic"))) {
    const advice = "The INI-C network is missing: set TERMO_DATA to the reference files.";
    if (process.env.CI) throw new Error(advice);
    console.warn(advice);
    return [];
  }
  loadUserData();
  // Equal work on both sides, so that a busy machine slows them alike. Quadratic growth gives 10.
  const [large, small] = [rating(4000), rating(400)];
  const tenSmall = () => Array.from({ length: 10 }, small);
  return [
    await timeRatio("INI-C network: 4,000 zones against ten times 400", 1.3, large, tenSmall),
  ];
}

import { expose } from "comlink";
import { loadFormula } from "../../functions/catalogue";
import { answer } from "../../functions/formula";
import type { Compute } from "./heavy-calls";

const compute: Compute = async ({ id, cells, language }) => {
  const formula = await loadFormula(id);
  if (!formula) throw new Error(`${id} is not in the catalogue`);
  await formula.prepare?.(cells);
  return answer(formula, cells, language);
};

expose(compute);

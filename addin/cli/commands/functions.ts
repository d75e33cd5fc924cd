import { loadFormulas } from "../../../functions/catalogue";
import { cite, type AnyFormula } from "../../../functions/formula";
import { inColumns, print, printJson } from "../print";

function describe({ id, summary, unit, source, args, example }: AnyFormula): object {
  return {
    id,
    summary: summary.en,
    unit,
    source: cite(source),
    args: Object.entries(args).map(([name, { spec }]) => ({
      name,
      unit: spec.unit ?? "",
      optional: spec.optional === true,
    })),
    example,
  };
}

export async function listFunctions({ json }: { readonly json?: boolean }): Promise<void> {
  const formulas = await loadFormulas();
  if (json) printJson(formulas.map(describe));
  else print(inColumns(formulas.map(({ id, unit, summary }) => [id, unit, summary.en])));
}

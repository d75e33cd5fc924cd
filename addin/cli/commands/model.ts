import { fold, quote } from "../../../functions/formula";
import { BESTEST_CASES } from "../../../functions/simulation/bestest/cases";
import { WrongCall } from "../exit";
import { print } from "../print";

const MODELS = [...BESTEST_CASES].map(([id, building]) => ({ name: `bestest-${id}`, building }));

export async function printModel(wanted?: string): Promise<void> {
  const names = MODELS.map(({ name }) => name);
  if (wanted === undefined) return print(names);
  const model = MODELS.find(({ name }) => fold(name) === fold(wanted));
  if (!model) throw new WrongCall(`${quote(wanted)} is not a model; expected ${names.join(", ")}`);
  print([JSON.stringify(model.building, undefined, 2)]);
}

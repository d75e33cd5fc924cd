import { Argument, inEveryLanguage, inLanguage, quote, refuse } from "../../functions/formula";
import type { Label } from "../../functions/formula";
import type { Action, Outputs, Reads, Template } from "../language";
import { readValues } from "../language/read-values";
import { readNames, type TemplateDocument } from "./document";
import { inputsFilledBy, lostByFilling, writeInputs } from "./fill";
import { asOutputs, fieldsIn, valuesIn } from "./run-cells";

/** What an action would do. Nothing is written until it is applied. */
export interface ActionPlan {
  /** The tables and cells in which the user would lose something. Ask before applying, if any. */
  readonly replaces: readonly Label[];
  apply(): Promise<void>;
}

function actionNamed({ id, actions = {} }: Template, name: string): Action {
  if (Object.hasOwn(actions, name)) return actions[name];
  const known = Object.keys(actions).join(", ");
  refuse({
    en: `${quote(name)} is not an action of ${id}; ${known ? `expected ${known}` : "it has none"}`,
  });
}

async function readCells(document: TemplateDocument, reads: Reads): Promise<Outputs> {
  const keys = Object.entries(reads).flatMap(([name, read]) =>
    read instanceof Argument ? name : Object.keys(read).map((column) => `${name}.${column}`),
  );
  const fields = fieldsIn(document.template, keys);
  const snapshot = await readNames(
    document,
    fields.map(({ name }) => name),
  );
  return asOutputs(fields, ({ name }) => valuesIn(snapshot, name));
}

export async function planAction(document: TemplateDocument, name: string): Promise<ActionPlan> {
  const action = actionNamed(document.template, name);
  const filling = action.fill(readValues(action.reads, await readCells(document, action.reads)));
  const inputs = inputsFilledBy(document, filling);
  return {
    replaces: await lostByFilling(document, inputs),
    apply: () => writeInputs(document, inputs),
  };
}

const WOULD_REPLACE = {
  en: "would replace what is now in",
  es: "reemplazaría lo que hay ahora en",
  pt: "substituiria o que está agora em",
};

/** Does an action where nobody can be asked. Unless told to `replace`, it refuses to lose anything. */
export async function doAction(
  document: TemplateDocument,
  name: string,
  { replace = false }: { readonly replace?: boolean } = {},
): Promise<void> {
  const plan = await planAction(document, name);
  if (plan.replaces.length > 0 && !replace) {
    const problem = inEveryLanguage((language) => {
      const inputs = plan.replaces.map((label) => inLanguage(label, language)).join(", ");
      return `${WOULD_REPLACE[language]}: ${inputs} (--replace)`;
    });
    refuse(problem, name);
  }
  await plan.apply();
}

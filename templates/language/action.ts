import type { Text } from "../../functions/formula";
import type { Reads, ValuesRead } from "./run";
import type { Filling } from "./template";

export interface ActionDefinition<R extends Reads> {
  /** The button's words. */
  readonly title: Text;
  readonly summary: Text;
  readonly reads: R;
  /** A table that it names is replaced whole. Inputs that it does not name stay as they are. */
  fill(values: ValuesRead<R>): Filling;
}

export type Action = ActionDefinition<Reads>;

/** Fills some inputs from others, once, when the user asks. They can be edited afterwards. */
export function action<R extends Reads>(definition: ActionDefinition<R>): Action {
  return definition as Action;
}

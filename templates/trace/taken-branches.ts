import { evaluateAll } from "../document/cell-calls";
import { callsIn, replaceCalls, type Call } from "../language/formula-text";
import { CONDITION_WORDS } from "../layout/words";
import type { Workbook } from "../workbook";

/** The layout's way of passing a blank as a blank, which is no choice at all. */
const passesBlanks = ({ args }: Call): boolean => args[1] === '""' && args[0] === `${args[2]}=""`;

/** A verdict's IF only puts its condition into words. */
const isVerdict = ({ args }: Call): boolean =>
  Object.values(CONDITION_WORDS).some(({ yes }) =>
    Object.values(yes).some((word) => args[1] === `"${word}"`),
  );

const conditionals = (formula: string): Call[] => callsIn(formula).filter(({ id }) => id === "IF");

/** A branch, in brackets unless it stands alone or is a single term. */
function inPlace(branch: string, call: Call, formula: string): string {
  const standsAlone =
    /(^|[(,])\s*$/.test(formula.slice(0, call.start)) &&
    /^\s*([),]|$)/.test(formula.slice(call.end));
  const isTerm =
    /^([\w.$]+|"[^"]*")$/.test(branch) ||
    callsIn(branch).some(({ start, end }) => end - start === branch.length);
  return standsAlone || isTerm ? branch : `(${branch})`;
}

/**
 * Formulas of one sheet, without their "=", with each IF replaced by the branch that it takes now.
 * An IF over a whole range has no one branch, and stays.
 */
export async function takenBranches(
  workbook: Workbook,
  formulas: readonly string[],
  sheet: string,
): Promise<string[]> {
  const conditions = formulas.flatMap((formula) =>
    conditionals(formula)
      .filter((call) => !passesBlanks(call) && !isVerdict(call))
      .map(({ args }) => args[0]),
  );
  const valueOf = await evaluateAll(workbook, conditions, sheet);

  const reduce = (formula: string): string =>
    replaceCalls(formula, conditionals(formula), (call) => {
      const [condition, yes = "TRUE", no = "FALSE"] = call.args;
      const [[holds, ...more], ...rows] = valueOf(condition);
      if (passesBlanks(call)) return no;
      if (isVerdict(call)) return inPlace(reduce(condition), call, formula);
      if (more.length + rows.length > 0 || (typeof holds === "object" && holds !== null)) {
        return formula.slice(call.start, call.end);
      }
      return inPlace(reduce(holds ? yes : no), call, formula);
    });
  return formulas.map(reduce);
}

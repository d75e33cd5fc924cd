import { once } from "node:events";
import { loadFormula, loadFormulas } from "../../../functions/catalogue";
import {
  answer,
  explain,
  InputError,
  nameIndex,
  quote,
  refuse,
  remarksOfLine,
  sourceOfLine,
  type Answer,
  type CellArguments,
  type WorkingLine,
} from "../../../functions/formula";
import { EXIT } from "../exit";
import { linesOf } from "../lines";

interface Request {
  readonly fn: string;
  readonly args: CellArguments;
  readonly wantsSteps: boolean;
}

const EXPECTED = 'expected a line such as {"fn": "CL.NCH3309_QTOT", "args": [90, 3]}';

function parseJson(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    refuse({ en: `${quote(line)} is not JSON; ${EXPECTED}` });
  }
}

const isCell = (value: unknown): boolean => value === null || typeof value !== "object";
const isRow = (value: unknown): boolean => Array.isArray(value) && value.every(isCell);
const isArgument = (value: unknown): boolean =>
  isCell(value) || isRow(value) || (Array.isArray(value) && value.every(isRow));

function parseRequest(line: string): Request {
  const { fn, args = [], explain } = (parseJson(line) ?? {}) as Record<string, unknown>;
  if (typeof fn !== "string") refuse({ en: `"fn" must name a function; ${EXPECTED}` });
  if (!Array.isArray(args)) refuse({ en: `"args" must be an array; ${EXPECTED}` });
  const stray = args.findIndex((arg) => !isArgument(arg));
  if (stray >= 0) refuse({ en: `argument ${stray + 1} must be a value, a list or a list of rows` });
  return { fn, args, wantsSteps: explain === true };
}

async function unknownFunction(name: string): Promise<Answer> {
  const near = nameIndex(await loadFormulas(), ({ id }) => [id]).near(name);
  const advice = near.length > 0 ? `did you mean ${near.join(" or ")}?` : "see termo functions";
  return { error: "#NAME?", message: `${quote(name)} is not a Termo function; ${advice}` };
}

function stepOf(line: WorkingLine): object {
  const { kind, depth, expression, substituted, value, unit } = line;
  const [source, note] = [sourceOfLine(line, "en"), remarksOfLine(line, "en") || undefined];
  return { kind, depth, expression, substituted, value, unit, source, note };
}

async function respond(line: string): Promise<Answer & { steps?: object[] }> {
  try {
    const { fn, args, wantsSteps } = parseRequest(line);
    const formula = await loadFormula(fn);
    if (!formula) return await unknownFunction(fn);
    await formula.prepare?.(args);
    if (!wantsSteps) return answer(formula, args);
    const { value, lines } = explain(formula, args);
    return { value, steps: lines.map(stepOf) };
  } catch (error) {
    if (error instanceof InputError) return { error: "#VALUE!", message: error.message };
    console.error(error);
    process.exitCode = EXIT.fault;
    return { error: "#VALUE!", message: `a fault in Termo: ${String(error)}` };
  }
}

/** Answers each line as soon as it is read, so that another program can converse with this one. */
export async function call(): Promise<void> {
  for await (const line of linesOf(process.stdin)) {
    if (!line.trim()) continue;
    const hasRoom = process.stdout.write(`${JSON.stringify(await respond(line))}\n`);
    if (!hasRoom) await once(process.stdout, "drain");
  }
}

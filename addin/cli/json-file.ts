import { printParseErrorCode, visit } from "jsonc-parser";
import { quote, refuse } from "../../functions/formula";
import { decodeText } from "../../functions/weather/file/decode";
import { readInput } from "./files";

const MOST_BYTES = 50 * 2 ** 20;
const DEEPEST = 20;

type Fault = ReturnType<typeof printParseErrorCode>;

const FAULTS: Partial<Record<Fault, string>> = {
  PropertyNameExpected: "expected a name in double quotes; the last item takes no comma",
  ValueExpected: "expected a value; the last item takes no comma",
  ColonExpected: "expected a colon",
  CommaExpected: "expected a comma",
  CloseBraceExpected: "the file ends before its closing }",
  CloseBracketExpected: "the file ends before its closing ]",
  EndOfFileExpected: "expected the end of the file",
  InvalidCommentToken: "JSON has no comments",
  UnexpectedEndOfString: "a text lacks its closing quote",
};

/** `JSON.parse` seldom says where a fault is, and silently keeps the last of two equal names. */
function requireSound(text: string, path: string): void {
  const refuseLine = (line: number, en: string): never =>
    refuse({ en }, { argument: path, line: line + 1 });
  const open: Set<string>[] = [];
  function begin(_offset: number, _length: number, line: number): void {
    if (open.push(new Set()) > DEEPEST) refuseLine(line, `is nested more than ${DEEPEST} deep`);
  }
  const end = (): void => void open.pop();

  visit(
    text,
    {
      ...{ onObjectBegin: begin, onArrayBegin: begin, onObjectEnd: end, onArrayEnd: end },
      onObjectProperty(name, _offset, _length, line) {
        const names = open[open.length - 1];
        if (names.has(name)) refuseLine(line, `${quote(name)} is given twice`);
        names.add(name);
      },
      onError(code, offset, length, line) {
        const found = quote(text.slice(offset, offset + length));
        const fault = FAULTS[printParseErrorCode(code)] ?? `${found} is not a JSON value`;
        refuseLine(line, `is not valid JSON: ${fault}`);
      },
    },
    { disallowComments: true },
  );
}

export async function readJson(path: string): Promise<unknown> {
  const text = decodeText(await readInput(path, MOST_BYTES));
  if (text.trim() === "") refuse({ en: "is empty" }, path);
  requireSound(text, path);
  return JSON.parse(text);
}

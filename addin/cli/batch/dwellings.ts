import Papa from "papaparse";
import { at, fold, isBlank, refuse, type CellValue } from "../../../functions/formula";
import { decodeText } from "../../../functions/weather/file/decode";
import type { InputChange } from "../../../templates/document";
import { inputNamed } from "../../../templates/document/edit";
import type { Template } from "../../../templates/language";

/** A row of the file: the inputs that it sets, or why it cannot be read. */
export interface Dwelling {
  readonly name: string;
  readonly changes: readonly InputChange[];
  readonly problem?: string;
}

const DELIMITERS = [",", ";", "\t"];
const LABEL = "id";
const HEADING = /^([^[\]]*?)\s*(?:\[(\d+)\])?$/;
/** A title may stand above the header. */
const MOST_LINES_BEFORE_HEADER = 10;

function inputOf(heading: string): Omit<InputChange, "value"> {
  const [, key = heading, row] = HEADING.exec(heading.trim()) ?? [];
  return { key, row: row === undefined ? undefined : Number(row) };
}

function isInput(template: Template, heading: string): boolean {
  try {
    return Boolean(inputNamed({ template }, { ...inputOf(heading), value: null }));
  } catch {
    return false;
  }
}

/** The delimiter and the line under which most cells name an input. */
function findHeader(template: Template, text: string): { delimiter: string; line: number } {
  const candidates = DELIMITERS.flatMap((delimiter) =>
    Papa.parse<string[]>(text, { delimiter, preview: MOST_LINES_BEFORE_HEADER }).data.map(
      (cells, line) => ({
        ...{ delimiter, line },
        known: cells.filter((cell) => isInput(template, cell)).length,
      }),
    ),
  );
  const [best] = candidates.sort((a, b) => b.known - a.known);
  if (!best?.known)
    refuse({
      en: `no line names an input of ${template.id}; expected a header such as: id,${Object.keys(template.example)[0]}`,
    });
  return best;
}

/** A CSV file with a dwelling a row. Its header names inputs, as `--set` does, and perhaps an `id`. */
export function readDwellings(template: Template, bytes: Uint8Array): Dwelling[] {
  const text = decodeText(bytes).replace(/\r\n?/g, "\n");
  const { delimiter, line } = findHeader(template, text);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  if (errors.length > 0) refuse({ en: errors[0].message }, { line: (errors[0].row ?? 0) + 1 });

  const header = data[line];
  const seen = new Set<string>();
  const inputs = header.map((heading) => {
    if (isBlank(heading) || fold(heading) === LABEL) return undefined;
    const { row } = inputOf(heading);
    const { key } = at({ line: line + 1 }, () =>
      inputNamed({ template }, { ...inputOf(heading), value: null }),
    );
    if (seen.size === seen.add(`${key} ${row}`).size)
      refuse({ en: `${heading} has two columns` }, { line: line + 1 });
    return { key, row };
  });
  const label = header.findIndex((heading) => fold(heading) === LABEL);
  // Where commas part the fields, a point is a decimal point. Elsewhere "1.234" stays ambiguous.
  const valueOf = (cell: string): CellValue =>
    delimiter === "," && /^-?[1-9]\d{0,2}\.\d{3}$/.test(cell.trim()) ? Number(cell) : cell;

  return data.flatMap((cells, index): Dwelling[] => {
    if (index <= line || cells.every(isBlank)) return [];
    const name = cells[label]?.trim() || `line ${index + 1}`;
    const stray = cells.findIndex((cell, column) => !isBlank(cell) && isBlank(header[column]));
    if (stray >= 0)
      return [
        {
          name,
          changes: [],
          problem: `line ${index + 1} has a value in column ${stray + 1}, which has no heading`,
        },
      ];
    const changes = inputs.flatMap((input, column) =>
      input && !isBlank(cells[column]) ? { ...input, value: valueOf(cells[column]) } : [],
    );
    return [{ name, changes }];
  });
}

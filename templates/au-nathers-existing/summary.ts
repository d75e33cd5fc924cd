import {
  compare,
  form,
  heading,
  note,
  result,
  sheet,
  signature,
  verdict,
  warning,
} from "../language";
import type { Block, Cell, Cells, Sheet } from "../language";
import { words } from "../nathers-parts/inputs";
import { furtherNotes, repeated } from "../nathers-parts/summary";
import { basis } from "./surveyed";

const DATA_TYPES = ["Measured", "Documented", "Default"];

function cellsIn(block: Block): [string, Cell][] {
  if (block.kind === "form") return Object.entries(block.cells);
  if (block.kind === "compare") return block.rows.flatMap((row) => Object.entries(row));
  if (block.kind !== "table") return [];
  return Object.entries(block.columns).map(([column, cell]) => [`${block.name}.${column}`, cell]);
}

/** The cells that hold a data type: each value's own, and the basis of what has no default. */
function marksOn({ blocks }: Sheet): string[] {
  const cells = new Map(blocks.flatMap(cellsIn));
  const hasOwnType = (key: string): boolean =>
    key.endsWith("Basis") && cells.has(key.replace(/Basis$/, "Type"));
  const isMark = ([key, cell]: [string, Cell]): boolean =>
    cell.kind === "input" ? cell.argument === basis && !hasOwnType(key) : key.endsWith("Type");
  return [...cells].filter(isMark).map(([key]) => key);
}

function countsOf(name: string, survey: Sheet): Cells {
  const marks = marksOn(survey);
  return Object.fromEntries(
    DATA_TYPES.map((type) => [
      name + type,
      result(
        survey.name,
        marks.map((key) => `COUNTIF([${key}], "${type.toLowerCase()}")`).join("+"),
        { decimals: 0 },
      ),
    ]),
  );
}

/** `surveys` are the sheets to count, by the name that their counts take. */
export function summaryOf(surveys: Readonly<Record<string, Sheet>>): Sheet {
  const totals = DATA_TYPES.map((type) => {
    const all = Object.keys(surveys).map((name) => `[${name}${type}]`);
    return [
      `all${type}`,
      result(`${type} values`, all.join("+"), { decimals: 0, strong: true }),
    ] as const;
  });
  const ticks = Object.values(surveys).flatMap(({ blocks }) =>
    blocks.flatMap(cellsIn).flatMap(([key]) => (key.endsWith("Evidence") ? [key] : [])),
  );
  return sheet("Summary", "Survey summary: not a Home Energy Rating Certificate", [
    repeated,
    form({
      summaryBuilt: result("Year of construction", '[builtUsed]&" ("&[builtType]&")"', {
        width: 46,
      }),
      summaryArea: result("Conditioned floor area", "[conditionedArea]", {
        unit: "m²",
        decimals: 1,
      }),
    }),
    heading("Values by data type"),
    compare(
      DATA_TYPES,
      Object.entries(surveys).map(([name, survey]) => countsOf(name, survey)),
    ),
    form({
      ...Object.fromEntries(totals),
      evidenceOk: verdict(
        "Every chapter's evidence is ticked",
        `AND(${ticks.map((key) => `[${key}=yes]`).join(", ")})`,
        { strong: true },
      ),
    }),
    note(
      "What a row records with no default, such as a wall's type and size, counts as one value.",
    ),
    warning("evidenceMissing", {
      holds: "[evidenceOk=yes]",
      message: "Some chapters' evidence is not ticked.",
    }),
    heading("Additional Information"),
    form({ conflict: words("Conflicts of interest").optional() }),
    furtherNotes,
    signature,
  ]);
}

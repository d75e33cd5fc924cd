import { loadFormula } from "../../functions/catalogue";
import { inLanguage, refuse, type Language } from "../../functions/formula";
import type { Filling, Template } from "../language";
import { fieldOf, fieldsOf } from "../language/fields";
import { termoCalls } from "../language/formula-text";
import type { Area, PlannedChart, WorkbookPlan } from "../workbook";
import { FormulaWriter } from "./formula-writer";
import { Grid } from "./grid";
import { layOutSheet, type ChartPlace } from "./lay-out-sheet";
import { NAMES } from "./names";
import { layOutServiceSheet } from "./service-sheet";
import { SheetBuilder } from "./sheet-builder";
import { SERIES_COLOURS } from "./styles";
import { unitOf } from "./value-cell";

export interface LayoutOptions {
  readonly language?: Language;
  readonly filling?: Filling;
  /** From 2 on, sheets and names carry this number, to keep clear of those in the workbook. */
  readonly copy?: number;
}

const LONGEST_SHEET_NAME = 31;

export const suffixOf = (copy: number): string => (copy > 1 ? `_${copy}` : "");

/** Loads the functions that the template's results call, whose units and clauses it shows. */
export async function loadFunctionsOf(template: Template): Promise<void> {
  const calls = [...fieldsOf(template).cells.values()].flatMap(({ cell }) =>
    cell.kind === "result" ? termoCalls(inLanguage(cell.formula, "en")) : [],
  );
  await Promise.all(calls.map(({ id }) => loadFormula(id)));
}

/** A value for a cell that does not exist would otherwise be dropped in silence. */
function requireKnownInputs(template: Template, filling: Filling): void {
  const { cells, tables } = fieldsOf(template);
  const keys = Object.entries(filling).flatMap(([name, value]) =>
    tables.has(name) && Array.isArray(value)
      ? value.flatMap((row: object) => Object.keys(row).map((column) => `${name}.${column}`))
      : [name],
  );
  const stray = keys.find((key) => cells.get(key)?.cell.kind !== "input");
  if (stray) refuse({ en: `${template.id} has no such input` }, stray);
  for (const [name, { rows }] of tables) {
    const given = filling[name];
    if (rows !== undefined && Array.isArray(given) && given.length > rows) {
      refuse({ en: `has ${given.length} rows; expected at most ${rows}` }, name);
    }
  }
}

/** The sheets and names of one copy of a template. Call `loadFunctionsOf` first. */
export function layOut(template: Template, options: LayoutOptions = {}): WorkbookPlan {
  const { filling = {}, copy = 1, language: wanted = "en" } = options;
  const language = template.languages.includes(wanted) ? wanted : template.languages[0];
  const writer = new FormulaWriter(template, language, suffixOf(copy));
  const names = new Map<string, Area>();
  const areaOf = (name: string): Area => names.get(name) as Area;
  const tabName = (name: string): string => {
    const mark = copy > 1 ? ` (${copy})` : "";
    return name.slice(0, LONGEST_SHEET_NAME - mark.length) + mark;
  };
  requireKnownInputs(template, filling);

  const statuses: string[] = [];
  const laidOut = template.sheets.map((source, index) => {
    const sheet = new SheetBuilder(
      tabName(writer.say(source.name)),
      new Grid(source, language),
      names,
    );
    const done = layOutSheet({ sheet, writer, filling }, source);
    if (done.statuses) {
      statuses.push(NAMES.sheetChecks(index));
      names.set(NAMES.sheetChecks(index), { sheet: sheet.name, ...done.statuses });
    }
    return done;
  });
  const service = layOutServiceSheet(tabName(`Termo ${template.id}`), writer, statuses, names);

  for (const [name, fields] of writer.spans) {
    const [first, last] = [areaOf(fields[0].name), areaOf(fields[fields.length - 1].name)];
    const columns = last.column - first.column + 1;
    if (columns !== fields.length) throw new Error(`"${name}" spans merged cells`);
    names.set(name, { ...first, columns });
  }

  function chartOf({ block, box }: ChartPlace): PlannedChart {
    const fields = block.series.map((key) => fieldOf(template, key));
    return {
      ...{ box, kind: block.type, title: writer.say(block.title), unit: unitOf(fields[0].cell) },
      categories: areaOf(fieldOf(template, block.categories).name),
      series: fields.map(({ name, label }, index) => ({
        name: writer.say(label),
        values: areaOf(name),
        colour: SERIES_COLOURS[index % SERIES_COLOURS.length],
      })),
    };
  }

  return {
    sheets: [
      ...laidOut.map(({ plan, charts }) => ({ ...plan, charts: charts.map(chartOf) })),
      service,
    ],
    names: new Map([...names].map(([name, area]) => [writer.name(name), area])),
  };
}

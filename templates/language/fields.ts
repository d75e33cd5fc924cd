import { inEveryLanguage, inLanguage, type Label } from "../../functions/formula";
import type { Block, CheckBlock, TableBlock } from "./blocks";
import { isRequired, result, type Cell, type InputCell } from "./cells";
import type { Sheet, Template } from "./template";

/** A named cell or table column, with where the template has it. */
export interface Field<C extends Cell = Cell> {
  /** "area", or "walls.area" for a column. */
  readonly key: string;
  /** The defined name: "area", or "walls_area". */
  readonly name: string;
  readonly cell: C;
  /** The cell's label, with its heading when it stands in a comparison. */
  readonly label: Label;
  readonly sheet: Sheet;
  /** The heading that it stands under. */
  readonly section: Label;
  readonly table?: TableBlock;
  readonly column?: string;
}

/** A template's named parts, in the order of its sheets. */
export interface Fields {
  readonly cells: ReadonlyMap<string, Field>;
  readonly tables: ReadonlyMap<string, TableBlock>;
  readonly checks: ReadonlyMap<string, CheckBlock>;
}

type Found = Omit<Field, "sheet" | "section">;

function cellsOf(block: Block): Found[] {
  const plain = (key: string, cell: Cell, label = cell.label): Found => ({
    key,
    name: key,
    cell,
    label,
  });
  switch (block.kind) {
    case "form":
      return Object.entries(block.cells).map(([key, cell]) => plain(key, cell));
    case "compare":
      return block.rows.flatMap((row) =>
        Object.entries(row).map(([key, cell], index) => {
          const parts = [cell.label, block.headings[index]];
          const label = inEveryLanguage((l) => parts.map((part) => inLanguage(part, l)).join(": "));
          return plain(key, cell, label);
        }),
      );
    case "table":
      return Object.entries(block.columns).flatMap(([column, cell]) => {
        const [key, name] = [`${block.name}.${column}`, `${block.name}_${column}`];
        const found = { key, name, cell, label: cell.label, table: block, column };
        if (!cell.total) return [found];
        const { label, unit, decimals } = cell;
        return [found, plain(cell.total, result(label, `SUM([${key}])`, { unit, decimals }))];
      });
    default:
      return [];
  }
}

function indexFields(template: Template): Fields {
  const cells = new Map<string, Field>();
  const tables = new Map<string, TableBlock>();
  const checks = new Map<string, CheckBlock>();
  const claim = (key: string): string => {
    if (cells.has(key) || tables.has(key) || checks.has(key)) {
      throw new Error(`${template.id} names two things "${key}"`);
    }
    return key;
  };

  for (const sheet of template.sheets) {
    let section = sheet.title;
    for (const block of sheet.blocks) {
      if (block.kind === "heading" || block.kind === "subheading") section = block.text;
      if (block.kind === "table") tables.set(claim(block.name), block);
      if (block.kind === "check" || block.kind === "warning") checks.set(claim(block.name), block);
      for (const found of cellsOf(block)) cells.set(claim(found.key), { ...found, sheet, section });
    }
  }
  return { cells, tables, checks };
}

const indexed = new WeakMap<Template, Fields>();

export function fieldsOf(template: Template): Fields {
  const fields = indexed.get(template) ?? indexFields(template);
  indexed.set(template, fields);
  return fields;
}

/** The field of a key that the template itself names. */
export function fieldOf(template: Template, key: string): Field {
  const field = fieldsOf(template).cells.get(key);
  if (!field) throw new Error(`${template.id} has no cell "${key}"`);
  return field;
}

export function tableOf(template: Template, name: string): TableBlock {
  const table = fieldsOf(template).tables.get(name);
  if (!table) throw new Error(`${template.id} has no table "${name}"`);
  return table;
}

export const isInput = (field: Field): field is Field<InputCell> => field.cell.kind === "input";

export function columnsOf(template: Template, table: TableBlock): Field[] {
  return Object.keys(table.columns).map((column) => fieldOf(template, `${table.name}.${column}`));
}

/** Whether anything typed into the input could be missing or wrong. */
export function canBeWrong(cell: InputCell): boolean {
  const { bounds, choices } = cell.argument.spec;
  return isRequired(cell) || Boolean(bounds ?? choices ?? cell.rules);
}

/** A table that a run fills. It has no row numbers and no checks. */
export function isWrittenByRun(table: TableBlock): boolean {
  return Object.values(table.columns).some((cell) => cell.kind === "output");
}

import { strFromU8, strToU8 } from "fflate";
import { boxAddress, parseBox, type Reading } from "../../../templates/workbook";
import type { Axis } from "../formulas/references";
import type { Package } from "../package/package";
import { decodeText, element, encodeText, type XmlElement } from "../package/xml";
import type { Follower } from "./follow";

/** Moves all that Univer does not hold along with the rows, columns and sheets that it stands on. */

const RULES = new Set(["conditionalFormatting", "dataValidation"]);
const FORMULAS = new Set(["formula", "formula1", "formula2", "f", "calculatedColumnFormula"]);
/** Lists that the schema does not allow to be empty. */
const LISTS = new Set(
  `dataValidations conditionalFormattings hyperlinks protectedRanges ignoredErrors sparklines
  sparklineGroups ext extLst`.split(/\s+/),
);

const formulasIn = (root: XmlElement): XmlElement[] =>
  root.descendants().filter((each) => FORMULAS.has(each.local) && each.all().length === 0);

function followAnchor(corner: XmlElement, follower: Follower): void {
  for (const [local, axis] of [
    ["row", "row"],
    ["col", "column"],
  ] as const) {
    const index = corner.first(local);
    if (index) index.text = String(follower.index(axis, Number(index.text)));
  }
}

function followBreaks(list: XmlElement, axis: Axis, follower: Follower): void {
  const seen = new Set([0]);
  list.remove((each) => {
    const id = follower.index(axis, each.number("id") ?? 0);
    each.set({ id });
    return seen.has(id) || !seen.add(id);
  });
  list.set({
    count: seen.size - 1,
    manualBreakCount: list.all().filter((each) => each.flag("man")).length,
  });
}

/** Returns whether anything is left of the element. */
function follow(node: XmlElement, follower: Follower, ruleCells?: string): boolean {
  const { local, attributes } = node;
  // The selection stays where it was on the screen.
  if (local === "sheetViews" || local === "customSheetViews") return true;
  if (local === "from" || local === "to") followAnchor(node, follower);
  if (local === "rowBreaks" || local === "colBreaks") {
    followBreaks(node, local === "rowBreaks" ? "row" : "column", follower);
  }
  if (local === "hyperlink" && attributes.location && !node.relationshipId) {
    node.set({ location: follower.formula(attributes.location) });
  }
  if (FORMULAS.has(local) && node.all().length === 0) {
    node.text = ruleCells
      ? follower.ruleFormula(node.text, ruleCells)
      : follower.formula(node.text);
  }

  const listed = node.first("sqref");
  const cells = attributes.sqref ?? attributes.ref ?? listed?.text;
  if (cells) {
    const moved = follower.cells(cells, RULES.has(local));
    if (!moved) return false;
    if (listed) listed.text = moved;
    else node.set({ [attributes.sqref ? "sqref" : "ref"]: moved });
  }
  const before = node.all().length;
  node.remove((child) => !follow(child, follower, RULES.has(local) ? cells : ruleCells));
  const left = node.all().length;
  if (left < before && attributes.count) node.set({ count: left });
  if (local === "sparklineGroup") return node.first("sparklines") !== undefined;
  return left > 0 || before === 0 || !LISTS.has(local);
}

/** Edits a part only if that changes it. */
function update(files: Package, path: string, change: (root: XmlElement) => unknown): void {
  const root = files.read(path);
  const before = root.toString();
  change(root);
  if (root.toString() !== before) files.put(path, root);
}

/** The boxes of notes. VML is often not well-formed XML, so it is patched as text. */
function followNoteBoxes(vml: string, follower: Follower): string {
  const place = /(<(?:\w+:)?Row>)(\d+)(<[^<]+<(?:\w+:)?Column>)(\d+)/;
  const anchor = /(?<=<(?:\w+:)?Anchor>)[^<]+/;
  const shapes = vml.split(/(?=<(?:\w+:)?shape\s)|(?<=<\/(?:\w+:)?shape>)/).map((shape) => {
    const [, , row, , column] = place.exec(shape) ?? [];
    if (row === undefined) return shape;
    const moved = parseBox(
      follower.cells(boxAddress({ row: +row, column: +column, rows: 1, columns: 1 })),
    );
    if (!moved) return "";
    const steps = [moved.column - Number(column), 0, moved.row - Number(row), 0];
    return shape
      .replace(
        place,
        (_, start: string, _row, middle: string) => `${start}${moved.row}${middle}${moved.column}`,
      )
      .replace(anchor, (list) =>
        list
          .split(",")
          .map((n, index) => Math.max(0, +n + steps[index % 4]))
          .join(", "),
      );
  });
  return shapes.join("");
}

type ReadingAt = (row: number, column: number) => Reading;

/** Excel calls a file damaged unless a table has one column, named as its header, for each of its range. */
function followTable(table: XmlElement, follower: Follower, readingAt: ReadingAt): boolean {
  const [was, list] = [parseBox(table.attributes.ref ?? ""), table.first("tableColumns")];
  if (!was || !list) return true;
  const now = follow(table, follower) && parseBox(table.attributes.ref ?? "");
  if (!now) return false;
  // Of the columns that now share a place, the last is the one that was not removed.
  const kept = new Map(
    list.all().map((each, index) => [follower.index("column", was.column + index), each]),
  );
  let id = Math.max(...list.all().map((each) => each.number("id") ?? 0));
  list.children = Array.from({ length: now.columns }, (_, index) => {
    const column =
      kept.get(now.column + index) ??
      element(list.name.slice(0, -1), { id: ++id, name: `Column${id}` });
    const header = table.number("headerRowCount") !== 0 && readingAt(now.row, now.column + index);
    const isRenamed =
      typeof header === "string" && header !== decodeText(column.attributes.name ?? "");
    return isRenamed ? column.set({ name: encodeText(header) }) : column;
  });
  list.set({ count: now.columns });
  return true;
}

/** Charts, wherever they stand. */
export function followCharts(files: Package, sheetPath: string, follower: Follower): void {
  for (const drawing of files.links(sheetPath, "drawing")) {
    for (const { path } of files
      .links(drawing.path)
      .filter(({ type }) => type.startsWith("chart"))) {
      update(files, path, (root) =>
        formulasIn(root).forEach((each) => (each.text = follower.formula(each.text))),
      );
    }
  }
}

export function followSheet(
  files: Package,
  sheetPath: string,
  follower: Follower,
  readingAt: ReadingAt,
): void {
  const sheet = files.edit(sheetPath);
  follow(sheet, follower);
  followCharts(files, sheetPath, follower);
  for (const { id, type, path } of files.links(sheetPath)) {
    if (type === "table") {
      update(files, path, (table) => {
        if (followTable(table, follower, readingAt)) return;
        files.unlink(sheetPath, id);
        const list = sheet.first("tableParts");
        list?.remove((each) => each.relationshipId === id);
        list?.set({ count: list.all().length });
      });
    }
    if (follower.shifts.length === 0) continue;
    if (["drawing", "comments", "threadedComment", "pivotTable"].includes(type)) {
      update(files, path, (root) => follow(root, follower));
    } else if (type === "vmlDrawing") {
      files.put(path, strToU8(followNoteBoxes(strFromU8(files.bytes(path), true), follower), true));
    }
  }
}

export function followPivotSources(files: Package, workbookPath: string, follower: Follower): void {
  for (const { path } of files.links(workbookPath, "pivotCacheDefinition")) {
    update(files, path, (root) => {
      for (const source of root.descendants("worksheetSource")) {
        const { sheet, ref } = source.attributes;
        if (!sheet || !ref || source.relationshipId) continue;
        source.set({
          sheet: follower.sheetName(sheet) ?? sheet,
          ref: follower.from(sheet).cells(ref) || ref,
        });
      }
    });
  }
}

import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { createHeadless } from "../../../addin/univer/headless";
import { openWorkbookFile } from "../../../addin/xlsx";
import { parseArea } from "../../../templates/workbook";

const opened = [];

afterEach(async () => {
  for (const workbook of opened.splice(0)) {
    await workbook.calculated();
    workbook.dispose();
  }
});

/** An opened file, with short ways to read and write its cells by address. */
export async function open(bytes?) {
  let snapshot;
  const file = await openWorkbookFile(bytes, (data) => createHeadless((snapshot = data)));
  const { workbook } = file;
  opened.push(workbook);
  return {
    ...file,
    resource: (name) => JSON.parse(snapshot.resources.find((each) => each.name === name).data),
    sheet: (name) => workbook.book.getSheetByName(name),
    values: async (address) => (await workbook.read([parseArea(address)])).flat(2),
    formulas: async (address) => (await workbook.formulas([parseArea(address)])).flat(2),
    /** Down a column. */
    write: (address, ...contents) =>
      workbook.write([
        {
          area: { ...parseArea(address), rows: contents.length },
          contents: contents.map((each) => [each]),
        },
      ]),
    parts: async () => partsOf(await file.save()),
  };
}

export const partsOf = (bytes) =>
  Object.fromEntries(
    Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]),
  );

export const zipped = (parts) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([path, part]) => [
        path,
        typeof part === "string" ? strToU8(part) : part,
      ]),
    ),
  );

export const cellIn = (sheet, address) =>
  new RegExp(`<c r="${address}"[^>]*?(/>|>.*?</c>)`, "s").exec(sheet)?.[0];

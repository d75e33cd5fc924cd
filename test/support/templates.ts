import { createHeadless } from "../../addin/univer/headless";
import { loadTemplate } from "../../templates/catalogue";
import {
  insertTemplate,
  inspect,
  readNames,
  runDocument,
  setInputs,
} from "../../templates/document";
import { fieldOf } from "../../templates/language/fields";

const opened = [];
afterAll(() => opened.splice(0).forEach((workbook) => workbook.dispose()));

export async function emptyWorkbook(options = {}) {
  const workbook = await createHeadless({}, options);
  opened.push(workbook);
  return workbook;
}

/** Reads and edits a document by the keys of its cells. */
export function handleOf(document) {
  const column = async (key) => {
    const { name } = fieldOf(document.template, key);
    return (await readNames(document, [name])).column(name);
  };
  const value = async (key) => (await column(key))[0];
  return {
    document,
    workbook: document.workbook,
    column,
    value,
    values: async (...keys) =>
      Object.fromEntries(await Promise.all(keys.map(async (key) => [key, await value(key)]))),
    /** `set({ area: 90, "walls.u[2]": 0.4 })`; rows count from 1. */
    set: (changes) =>
      setInputs(
        document,
        Object.entries(changes).map(([name, value]) => {
          const [, key, row] = /^(.*?)(?:\[(\d+)\])?$/.exec(name);
          return { key, row: row ? Number(row) : undefined, value };
        }),
      ),
    inspect: () => inspect(document, "en"),
    problems: async () => (await inspect(document, "en")).problems,
    run: (options) => runDocument(document, options),
  };
}

/**
 * A template, by id or itself, in a headless workbook. `filling` is its example unless given;
 * `{}` leaves it blank. `blanksAsZero` passes blank cells as desktop Excel does.
 */
export async function openTemplate(id, { filling, language, blanksAsZero } = {}) {
  const template = typeof id === "string" ? await loadTemplate(id) : id;
  const workbook = await emptyWorkbook({ blanksAsZero });
  const options = { filling: filling ?? template.example, language };
  return handleOf(await insertTemplate(workbook, template, options));
}

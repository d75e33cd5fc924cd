import { loadFormula } from "../../functions/catalogue";
import { loadTemplate, TEMPLATE_IDS } from "../../templates/catalogue";
import { fieldsOf } from "../../templates/language/fields";
import { termoCalls } from "../../templates/language/formula-text";
import { layOut, loadFunctionsOf } from "../../templates/layout/lay-out";
import { isCellError } from "../../templates/workbook";
import { openTemplate } from "../support/templates";

/** Every input and result, by name. */
async function cellsOf(handle) {
  const { snapshot } = await handle.inspect();
  const fields = [...fieldsOf(handle.document.template).cells.values()];
  return Object.fromEntries(fields.map(({ name }) => [name, snapshot.column(name)]));
}

const withErrors = (cells) => Object.keys(cells).filter((name) => cells[name].some(isCellError));

describe.each(TEMPLATE_IDS)("%s", (id) => {
  test("lays out in each of its languages, within Excel's limits", async () => {
    const template = await loadTemplate(id);
    await loadFunctionsOf(template);
    for (const language of template.languages) {
      const { sheets } = layOut(template, { language, filling: template.example, copy: 2 });
      const names = sheets.map(({ name }) => name);
      expect(names.filter((name) => /[[\]:*?/\\]|^.{32}/.test(name))).toEqual([]);
      expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(names.length);

      const formulas = sheets.flatMap(({ cells }) =>
        cells.flatMap(({ content }) => content?.formula ?? []),
      );
      const texts = (formula) => formula.match(/"(?:[^"]|"")*"/g) ?? [];
      expect(formulas.filter((formula) => formula.length > 8000)).toEqual([]);
      expect(formulas.flatMap(texts).filter((text) => text.length > 257)).toEqual([]);
      for (const call of formulas.flatMap(termoCalls)) {
        const specs = Object.values((await loadFormula(call.id))?.args ?? {}).map(
          ({ spec }) => spec,
        );
        const most = specs.at(-1)?.repeats ? 255 : specs.length;
        if (call.args.length > most) throw new Error(`${call.id} takes at most ${most} arguments`);
      }
      const heights = sheets.flatMap(({ rowHeights }) => rowHeights);
      expect(Math.max(...heights)).toBeLessThanOrEqual(409);
    }
  });

  test("blank, it shows no error and says what is missing", async () => {
    const blank = await openTemplate(id, { filling: {} });
    expect(withErrors(await cellsOf(blank))).toEqual([]);
    const problems = await blank.problems();
    expect(problems.filter(({ kind }) => kind === "wrong")).toEqual([]);
    expect(problems.map(({ kind }) => kind)).toContain("missing");
  });

  test("its example has no problem, and is the same when blanks arrive as 0", async () => {
    const example = await openTemplate(id);
    expect((await example.problems()).filter(({ kind }) => kind !== "warning")).toEqual([]);
    const cells = await cellsOf(example);
    expect(withErrors(cells)).toEqual([]);
    expect(await cellsOf(await openTemplate(id, { blanksAsZero: true }))).toEqual(cells);
  });
});

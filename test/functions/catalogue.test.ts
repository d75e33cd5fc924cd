import { loadFormula, loadFormulas } from "../../functions/catalogue";
import { answer, explain } from "../../functions/formula";
import { DATA_SETS } from "../../functions/data-sets";
import { caseFiles } from "../support/cases";
import { describeWithData } from "../support/needs";
import { loadUserData } from "../support/user-data";

const LANGUAGES_OF = { ES: ["es"], CL: ["es"], AR: ["es"], PT: ["pt"], BR: ["pt"], AU: [] };
const languagesOf = ({ id }) => LANGUAGES_OF[id.split(".")[0]] ?? ["es", "pt"];

let formulas;
beforeAll(async () => {
  formulas = await loadFormulas();
});

const idsWhere = (isFaulty) => formulas.filter(isFaulty).map(({ id }) => id);

test("ids are valid in Excel, and stay apart when a file stores their dots as underscores", () => {
  expect(idsWhere(({ id }) => !/^[A-Z][A-Z0-9_.]{2,120}$/.test(id))).toEqual([]);
  expect(new Set(formulas.map(({ id }) => id.replaceAll(".", "_"))).size).toBe(formulas.length);
});

test("every function has a case of its value", () => {
  const cases = caseFiles().flatMap((file) => file.cases);
  const tested = new Set(cases.filter((each) => !each.expect.error).map((each) => each.fn));
  // The general functions have test files of their own.
  expect(idsWhere(({ id }) => id.includes(".") && !tested.has(id))).toEqual([]);
});

test("every function speaks its scheme's language", () => {
  const texts = ({ summary, notes, args }) => [
    summary,
    ...(notes ? [notes] : []),
    ...Object.values(args).flatMap(({ spec }) =>
      [spec, ...Object.values(spec.columns ?? {})].map((s) => s.label),
    ),
  ];
  const isSilent = (formula) =>
    languagesOf(formula).some((language) => texts(formula).some((text) => !text[language]));
  expect(idsWhere(isSilent)).toEqual([]);
});

async function expectSoundExamples(formulas) {
  await Promise.all(formulas.map((formula) => formula.prepare?.(formula.example)));
  const isFaulty = (formula) => {
    const { value, lines } = explain(formula, formula.example);
    const showsWorking = lines.some(({ kind }) => kind === "step") || !formula.id.includes(".");
    return !showsWorking || Array.isArray(value) !== Boolean(formula.spills);
  };
  expect(formulas.filter(isFaulty).map(({ id }) => id)).toEqual([]);
}

test("every example computes, shows a step, and spills only if it says so", () =>
  expectSoundExamples(formulas.filter(({ needs }) => !needs)));

test("a function that needs a user's files says which, and where they are", () => {
  for (const formula of formulas.filter(({ needs }) => needs)) {
    const { files, address } = DATA_SETS.find(({ id }) => id === formula.needs);
    const { message } = answer(formula, formula.example);
    for (const words of [address, ...files.map(({ name }) => name)])
      expect(message).toContain(words);
  }
});

describeWithData("with those files", () => {
  beforeAll(loadUserData);
  test("its example computes too", () =>
    expectSoundExamples(formulas.filter(({ needs }) => needs)));
});

test("a function is found in any case, with or without the namespace", async () => {
  expect((await loadFormula(" termo.cl.nch3309_qtot")).id).toBe("CL.NCH3309_QTOT");
  expect(await loadFormula("constructor.x")).toBeUndefined();
});

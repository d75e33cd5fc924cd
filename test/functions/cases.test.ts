import { loadFormula } from "../../functions/catalogue";
import { answer, explain } from "../../functions/formula";
import { describeCaseFiles, expectAnswer } from "../support/cases";
import { loadUserData } from "../support/user-data";

describeCaseFiles(({ cases, needsData }) => {
  if (needsData) beforeAll(loadUserData);
  test.each(cases.map((each, index) => [index + 1, each.fn, each]))(
    "line %i: %s",
    async (_line, id, each) => {
      const formula = await loadFormula(id);
      await formula.prepare?.(each.args);
      const answered = answer(formula, each.args);
      expectAnswer(answered, each);
      if ("value" in answered) expect(explain(formula, each.args).value).toEqual(answered.value);
    },
  );
});

import { BooleanNumber } from "@univerjs/core";
import { FunctionType, type IFunctionInfo } from "@univerjs/engine-formula";
import { inLanguage, type AnyFormula, type Language } from "../../functions/formula";

/** A formula as Univer's autocomplete describes it. */
export function descriptionOf(formula: AnyFormula, language: Language): IFunctionInfo {
  const summary = inLanguage(formula.summary, language);
  return {
    functionName: `TERMO.${formula.id}`,
    functionType: FunctionType.User,
    abstract: summary,
    description: summary,
    functionParameter: Object.entries(formula.args).map(([name, { spec }], index) => {
      const example = formula.example[index] ?? "";
      return {
        name,
        detail: `${inLanguage(spec.label, language)}: ${inLanguage(spec.allowed, language)}`,
        example: typeof example === "object" ? "A1:C9" : String(example),
        require: spec.optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
        repeat: spec.repeats ? BooleanNumber.TRUE : BooleanNumber.FALSE,
      };
    }),
  };
}

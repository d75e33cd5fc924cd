import { describeParting, diagnose } from "../check/diagnose";
import { ownFigure } from "../check/figure";
import { formula } from "../formula";
import { functionName, itsArguments, loadNamed } from "./explain";
import { TERMO } from "./source";

export const checkFunction = formula({
  id: "CHECK",
  summary: {
    en: "Compares your own result with a Termo function's, and names the likely slip",
    es: "Compara su propio resultado con el de una función de Termo, y señala el desliz probable",
    pt: "Compara o seu resultado com o de uma função do Termo, e indica o lapso provável",
  },
  notes: {
    en: "A figure agrees if it is right to the digits given. A cause is named only if it gives that figure.",
    es: "Una cifra coincide si es correcta con los dígitos dados. Solo se señala una causa que dé esa cifra.",
    pt: "Um valor coincide se estiver certo nos algarismos dados. Só se indica uma causa que dê esse valor.",
  },
  source: TERMO.clause("checking"),
  args: { mine: ownFigure, id: functionName, args: itsArguments },
  unit: "",
  example: [393, "CL.NCH3309_C", 500, "q50"],
  prepare: ([, ...call]) => loadNamed(call),
  compute: ({ mine, id, args }) => describeParting(diagnose(id, args, { result: mine })),
});

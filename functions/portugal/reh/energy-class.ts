import { bandUpTo, formula, quantity, round } from "../../formula";
import { amount, positive, PRIMARY_PER_AREA } from "./arguments";
import { DESPACHO_J } from "./source";
import { CLASSES } from "./tables/conventions";

const ROUNDING = {
  note: {
    en: "Halves round away from zero, as in Excel",
    pt: "As metades arredondam para longe de zero, como no Excel",
  },
};

export const rnt = formula({
  id: "PT.REH_RNT",
  summary: { en: "Ratio that sets the energy class", pt: "Rácio de classe energética" },
  source: DESPACHO_J.clause("1.1"),
  args: {
    ntc: amount("Ntc", PRIMARY_PER_AREA, { en: "Primary energy", pt: "Energia primária" }),
    nt: positive("Nt", PRIMARY_PER_AREA, {
      en: "Reference primary energy",
      pt: "Energia primária de referência",
    }),
  },
  unit: "",
  example: [62.04, 65.87],
  compute: ({ ntc, nt }, step) =>
    step("RNt = round(R, 2)", round(step("R = Ntc/Nt", ntc / nt), 2), "", ROUNDING),
});

export const energyClass = formula({
  id: "PT.REH_CLASS",
  summary: { en: "Energy class, A+ to F", pt: "Classe energética, de A+ a F" },
  notes: {
    en: "REH (DL 118/2013). The ratio is first rounded to two decimals.",
    pt: "REH (DL 118/2013). O rácio é primeiro arredondado a duas casas decimais.",
  },
  source: DESPACHO_J.clause("1.1"),
  args: { ratio: quantity({ label: { en: "RNt or RIEE", pt: "RNt ou RIEE" }, symbol: "R" }) },
  unit: "",
  example: [0.94],
  compute({ ratio }, step) {
    const rounded = step("RNt = round(R, 2)", round(ratio, 2), "", {
      ...ROUNDING,
      misprint:
        ratio === round(ratio, 2)
          ? undefined
          : {
              printed: "RNt ≤ 0.25; 0.26 ≤ RNt ≤ 0.50; … (Rodrigues)",
              value: ratio,
              reason: {
                en: "it omits the rounding that closes the gaps between the classes",
                pt: "omite o arredondamento que fecha os intervalos entre as classes",
              },
            },
    });
    return step<string>(
      "Classe",
      CLASSES[
        bandUpTo(
          CLASSES.map(({ upTo }) => upTo),
          rounded,
        )
      ].name,
    );
  },
});

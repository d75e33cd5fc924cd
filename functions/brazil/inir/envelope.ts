import { flag, formula, keyword, quantity, refuse, table, type Text } from "../../formula";
import { annualEnergy, conductivity, eligible, ELIGIBLE_NOTE, zone } from "../ini/arguments";
import { award, exceeds, firstClass, reaches } from "../ini/classes";
import { equivalentInsulation } from "../ini/insulation";
import { dwellingType, operative, phft, referencePhft, roomArea } from "./arguments";
import { INI_R } from "./source";
import { ENVELOPE_CRITERIA } from "./tables/envelope";

const isComfortable = (referencePhft: number): boolean => reaches(referencePhft, 0.7);

export const leastPhftGain = formula({
  id: "BR.INIR_DPHFT_MIN",
  summary: {
    en: "Least rise in PHFT for classes A and B",
    pt: "Incremento mínimo do PHFT para as classes A e B",
  },
  notes: {
    en: "The lines of Figure 8.1 are those of two open implementations of NBR 15575.",
    pt: "As retas da Figura 8.1 são as de duas implementações abertas da NBR 15575.",
  },
  source: INI_R.clause("8.2.1.4, Figure 8.1", "transcribed"),
  args: { referencePhft, type: dwellingType },
  unit: "",
  example: [0.5, "house"],
  compute({ referencePhft, type }, step) {
    if (isComfortable(referencePhft))
      return step("ΔPHFTmín", 0, "", { note: { en: "PHFTref ≥ 0.70", pt: "PHFTref ≥ 0,70" } });
    const [first, second] = ENVELOPE_CRITERIA[type].gain;
    return step(`ΔPHFTmín = ${first} − ${second}·PHFTref`, first - second * referencePhft);
  },
});

export const leastLoadReduction = formula({
  id: "BR.INIR_REDCGTT_MIN",
  summary: {
    en: "Least reduction of the total thermal load for a class",
    pt: "Redução mínima da carga térmica total para uma classe",
  },
  source: INI_R.clause("8.2.1.4, Tables 8.5 to 8.7"),
  args: {
    target: keyword({ label: { en: "Class", pt: "Classe" }, options: ["A", "B", "C", "D"] }),
    type: dwellingType,
    referencePhft,
    load: quantity({
      label: {
        en: "Reference load over the rooms' area",
        pt: "CgTT de referência por área de APP",
      },
      symbol: "q",
      unit: "kWh/m²",
      min: 0,
    }),
  },
  unit: "",
  example: ["A", "house", 0.6, 80],
  compute({ target, type, referencePhft, load }, step) {
    const symbol = `RedCgTTmín${target}`;
    if (target === "C" || (target === "B" && !isComfortable(referencePhft))) return step(symbol, 0);
    const isHigh = reaches(load, 100);
    return step(symbol, ENVELOPE_CRITERIA[type][target][Number(isHigh)], "", {
      note: { en: isHigh ? "q ≥ 100" : "q < 100" },
    });
  },
});

export const INDICATORS = {
  phft,
  highest: operative("Tomáx", {
    en: "Highest operative temperature",
    pt: "Temperatura operativa máxima",
  }),
  lowest: operative("Tomín", {
    en: "Lowest operative temperature",
    pt: "Temperatura operativa mínima",
  }),
  load: annualEnergy("CgTT", { en: "Total thermal load", pt: "Carga térmica total" }),
};

function checkExtremes({ highest, lowest }: { highest: number; lowest: number }): void {
  if (lowest <= highest) return;
  refuse({
    en: `Tomín, ${lowest} °C, is above Tomáx, ${highest} °C; the order is PHFT, Tomáx, Tomín, CgTT`,
    pt: `Tomín, ${lowest} °C, é maior que Tomáx, ${highest} °C; a ordem é PHFT, Tomáx, Tomín, CgTT`,
  });
}

const MODEL = { columns: INDICATORS, length: 1, check: checkExtremes };

const ANY_FAILURE: Text = {
  en: "A minimum criterion fails. 8.2.1 words class E as failing the load too, which would leave no class",
  pt: "Um critério mínimo não é atendido. O item 8.2.1 descreve a classe E como falhar também na carga, o que deixaria a UH sem classe",
};

export const envelopeClass = formula({
  id: "BR.INIR_ENVELOPE_CLASS",
  summary: {
    en: "Class of a dwelling's envelope",
    pt: "Classe da envoltória da unidade habitacional",
  },
  notes: ELIGIBLE_NOTE,
  source: INI_R.clause("8.2.1"),
  args: {
    real: table({ label: { en: "Real model", pt: "Modelo real" }, ...MODEL }),
    reference: table({ label: { en: "Reference model", pt: "Modelo de referência" }, ...MODEL }),
    area: roomArea,
    type: dwellingType,
    zone,
    unconditioned: flag({
      label: {
        en: "Attested to need no air conditioning",
        pt: "Atesta-se que dispensa climatização",
      },
    }).default(false),
    eligible: eligible.default(true),
  },
  unit: "",
  example: [[[0.7, 33, 15, 2500]], [[0.55, 34, 14, 4000]], 45, "house", 3],
  compute(
    { real: [real], reference: [reference], area, type, zone, unconditioned, eligible },
    step,
  ) {
    const where = {
      ...{ PHFT: real.phft, Tomáx: real.highest, Tomín: real.lowest, CgTT: real.load },
      ...{
        PHFTref: reference.phft,
        Tomáxref: reference.highest,
        Tomínref: reference.lowest,
        CgTTref: reference.load,
      },
    };
    const { overheating } = ENVELOPE_CRITERIA[type];
    const minimum = [
      exceeds(real.phft, step("PHFTlim = 0.9·PHFTref", 0.9 * reference.phft, "", { where })),
      reaches(
        step(`Tomáxlim = Tomáxref + ${overheating}`, reference.highest + overheating, "°C", {
          where,
        }),
        real.highest,
      ),
      zone > 4 ||
        reaches(
          real.lowest,
          step("Tomínlim = Tomínref − 1", reference.lowest - 1, "°C", { where }),
        ),
    ];
    step("PHFT > PHFTlim", minimum[0]);
    step("Tomáx ≤ Tomáxlim", minimum[1]);
    if (zone <= 4) step("Tomín ≥ Tomínlim", minimum[2]);
    if (minimum.includes(false)) return step("Classe", "E", "", { note: ANY_FAILURE });
    if (unconditioned && step("PHFT ≥ 0.95", reaches(real.phft, 0.95)))
      return award("A", eligible, step);
    if (reference.load === 0) {
      refuse(
        {
          en: "CgTT is 0, so no reduction exists; expected more than 0",
          pt: "CgTT é 0, e não há redução a calcular; espera-se mais que 0",
        },
        "reference",
      );
    }

    const saved = step(
      "RedCgTT = (CgTTref − CgTT)/CgTTref",
      (reference.load - real.load) / reference.load,
      "",
      { where },
    );
    const gain = step("ΔPHFT = PHFT − PHFTref", real.phft - reference.phft, "", { where });
    const load = step("q = CgTTref/Ap", reference.load / area, "kWh/m²", { where });
    const basis = { type, referencePhft: reference.phft };
    const gains = step("ΔPHFT ≥ ΔPHFTmín", reaches(gain, leastPhftGain(basis)));
    const saves = (target: "A" | "B" | "C" | "D"): boolean =>
      reaches(saved, leastLoadReduction({ target, ...basis, load }));
    return award(
      firstClass([gains && saves("A"), gains && saves("B"), saves("C"), saves("D")]),
      eligible,
      step,
    );
  },
});

export const refrigerantInsulation = formula({
  id: "BR.INIR_REFRIGERANT_INSULATION",
  summary: {
    en: "Least insulation of a split's refrigerant pipe, for class A",
    pt: "Espessura mínima de isolamento da tubulação de um split, para a classe A",
  },
  source: INI_R.clause("7.1.1, Table 7.1"),
  args: {
    diameter: quantity({
      label: { en: "Outer diameter of the pipe", pt: "Diâmetro externo da tubulação" },
      symbol: "d",
      unit: "mm",
      min: 1,
      max: 500,
    }),
    conductivity: conductivity.default(0.04),
  },
  unit: "mm",
  example: [12.7, 0.038],
  compute({ diameter, conductivity }, step) {
    const thickness = step("e", diameter <= 10 ? 9 : diameter <= 30 ? 13 : 19, "mm");
    if (conductivity >= 0.032 && conductivity <= 0.04) return thickness;
    return equivalentInsulation({ radius: diameter / 2, thickness, conductivity });
  },
});

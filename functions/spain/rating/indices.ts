import { formula, limitsReached, quantity } from "../../formula";
import { needed } from "../arguments";
import { CE3X_MANUAL } from "../sources";
import { LETTERS, newDispersion, newMean, ownValue, stockDispersion, stockMean } from "./arguments";

const source = CE3X_MANUAL.clause("Parte I, 6.1");

/** Where B, C, D and E start on C1, and F and G on C2. */
const C1_LIMITS = [0.15, 0.5, 1, 1.75];
const C2_LIMITS = [1, 1.5];

export const indexC1 = formula({
  id: "ES.INDEX_C1",
  summary: { en: "Rating index C1 of a dwelling", es: "Índice de calificación C1 de una vivienda" },
  source,
  args: { value: ownValue, mean: newMean, dispersion: newDispersion },
  unit: "",
  example: [25, 33.09, 1.5],
  compute({ value, mean, dispersion }, step) {
    const ratio = step("IEE = Io/Ir", value / mean);
    const spread = 2 * (dispersion - 1);
    return step("C1 = (R·IEE − 1)/(2·(R − 1)) + 0.6", (dispersion * ratio - 1) / spread + 0.6, "", {
      misprint: {
        printed: "C1 = ((Io/Ir)/R − 1)/(2·(R − 1)) + 0.6",
        value: (ratio / dispersion - 1) / spread + 0.6,
        reason: {
          en: "R multiplies, as in IDAE's Condiciones de aceptación, 10.1; only that form gives the official class limits",
          es: "R multiplica, como en las Condiciones de aceptación del IDAE, 10.1; solo así resultan los límites oficiales de las clases",
        },
      },
    });
  },
});

export const indexC2 = formula({
  id: "ES.INDEX_C2",
  summary: { en: "Rating index C2 of a dwelling", es: "Índice de calificación C2 de una vivienda" },
  source,
  args: { value: ownValue, mean: stockMean, dispersion: stockDispersion },
  unit: "",
  example: [70, 66.3, 1.25],
  compute({ value, mean, dispersion }, step) {
    const ratio = step("IEE = Io/Is", value / mean);
    const spread = 2 * (dispersion - 1);
    return step(
      "C2 = (R′·IEE − 1)/(2·(R′ − 1)) + 0.5",
      (dispersion * ratio - 1) / spread + 0.5,
      "",
      {
        misprint: {
          printed: "C2 = (R′·Io/Is/(2·(R′ − 1)) + 0.5)/(2·(R′ − 1)) + 0.5",
          value: ((dispersion * ratio) / spread + 0.5) / spread + 0.5,
          reason: {
            en: "the denominator is doubled and the − 1 is lost; only the corrected form gives the official class limits",
            es: "el denominador está repetido y falta el − 1; solo la forma corregida da los límites oficiales de las clases",
          },
        },
      },
    );
  },
});

const ON_THE_LIMIT = {
  printed: "C1 < 1.75; C1 > 1.75",
  reason: {
    en: "1.75 is left without a class; like every other limit, it takes the worse one",
    es: "1,75 queda sin clase; como los demás límites, toma la peor",
  },
};

export const residentialRating = formula({
  id: "ES.RATING_RESIDENTIAL",
  summary: {
    en: "Letter of a dwelling from C1 and C2",
    es: "Letra de una vivienda a partir de C1 y C2",
  },
  notes: {
    en: "Certificates use rounded class limits, as ES.RATING does, so near a limit they may show another letter. A C2 of exactly 0 is read as blank.",
    es: "Los certificados usan límites redondeados, como ES.RATING, y cerca de un límite pueden dar otra letra. Un C2 de exactamente 0 se lee como vacío.",
  },
  source,
  args: {
    c1: quantity({ label: { en: "Index C1", es: "Índice C1" }, symbol: "C1" }),
    c2: quantity({ label: { en: "Index C2", es: "Índice C2" }, symbol: "C2" }).optional(),
  },
  unit: "",
  example: [2.1, 1.2],
  compute({ c1, c2 }, step) {
    const reached = limitsReached(C1_LIMITS, c1);
    if (reached < C1_LIMITS.length) {
      step("C1,max", C1_LIMITS[reached]);
      return step("L", LETTERS[reached]);
    }
    // A blank C2 that arrived as 0 would turn every F and G into an E.
    const second = needed(c2 || undefined, "c2", {
      en: "from C1 = 1.75 on, the letter depends on C2",
      es: "desde C1 = 1,75 la letra depende de C2",
    });
    const beyond = limitsReached(C2_LIMITS, second);
    step("C1,min", 1.75, "", Math.abs(c1 - 1.75) < 1e-9 ? { misprint: ON_THE_LIMIT } : {});
    if (beyond < C2_LIMITS.length) step("C2,max", C2_LIMITS[beyond]);
    return step("L", LETTERS[reached + beyond]);
  },
});

export const indexLimits = formula({
  id: "ES.INDEX_LIMITS",
  summary: {
    en: "Class limits A/B to F/G that C1 and C2 give, unrounded",
    es: "Límites de clase A/B a F/G que dan C1 y C2, sin redondear",
  },
  source,
  args: { newMean, newDispersion, stockMean, stockDispersion },
  unit: "",
  spills: "row",
  example: [33.09, 1.5, 83.684, 1.25],
  compute({ newMean, newDispersion, stockMean, stockDispersion }, step) {
    const ratio = (offset: number, dispersion: number): number =>
      (1 + 2 * offset * (dispersion - 1)) / dispersion;
    const upToD = C1_LIMITS.map((c1, i) =>
      step(
        `I_${LETTERS[i]} = Ir·(1 + 2·(${c1} − 0.6)·(R − 1))/R`,
        newMean * ratio(c1 - 0.6, newDispersion),
      ),
    );
    const beyondD = C2_LIMITS.map((c2, i) =>
      step(
        `I_${LETTERS[4 + i]} = max(I_D, Is·(1 + 2·(${c2} − 0.5)·(R′ − 1))/R′)`,
        Math.max(upToD[3], stockMean * ratio(c2 - 0.5, stockDispersion)),
      ),
    );
    return [...upToD, ...beyondD];
  },
});

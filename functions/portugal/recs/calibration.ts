import { formatNumber, formula, mean, refuse, rowNumber, sum, table } from "../../formula";
import { amount, positive } from "../reh/arguments";
import { RODRIGUES } from "../reh/source";

export const calibration = formula({
  id: "PT.RECS_CALIBRATION",
  summary: {
    en: "Deviation of a model from the bills",
    pt: "Desvio de um modelo face ao consumo faturado",
  },
  notes: { en: "A model is calibrated within ±0.10.", pt: "Um modelo está calibrado até ±0,10." },
  source: RODRIGUES.clause("3.3.4"),
  args: {
    simulated: amount("Es", "kWh", { en: "Simulated energy", pt: "Consumo simulado" }),
    billed: positive("Ef", "kWh", { en: "Billed energy", pt: "Consumo faturado" }),
  },
  unit: "",
  example: [1404.76, 1400],
  compute: ({ simulated, billed }, step) => step("d = (Es − Ef)/Ef", (simulated - billed) / billed),
});

export const gasKwh = formula({
  id: "PT.RECS_GAS_KWH",
  summary: { en: "Energy of metered natural gas", pt: "Energia do gás natural contado" },
  source: RODRIGUES.clause("Annex F"),
  args: {
    volume: amount("V", "m³", { en: "Metered volume", pt: "Volume contado" }),
    correction: positive("FCV", "", {
      en: "Volume correction",
      pt: "Fator de correção do volume",
    }).default(0.96),
    calorificValue: positive("PCS", "kWh/m³", {
      en: "Gross calorific value",
      pt: "Poder calorífico superior",
    }).default(11.85),
  },
  unit: "kWh",
  example: [20],
  compute: ({ volume, correction, calorificValue }, step) =>
    step("E = V·FCV·PCS", volume * correction * calorificValue, "kWh"),
});

export const READING = {
  time: amount("t", "h", { en: "Time", pt: "Tempo" }),
  concentration: positive("C", "ppm", { en: "Concentration", pt: "Concentração" }),
};

export const decayAch = formula({
  id: "PT.RECS_DECAY_ACH",
  summary: {
    en: "Air change rate from the decay of CO₂",
    pt: "Taxa de renovação do ar pelo decaimento do CO₂",
  },
  source: RODRIGUES.clause("eq. 4.1"),
  args: {
    readings: table({
      label: { en: "Readings", pt: "Leituras" },
      columns: READING,
    }),
    outdoor: amount("Cext", "ppm", { en: "Outdoor concentration", pt: "Concentração exterior" }),
  },
  unit: "h⁻¹",
  example: [
    [
      [1, 1511.2],
      [2, 1223.2],
      [3, 1009.9],
    ],
    400,
  ],
  compute({ readings, outdoor }, step) {
    const logs = readings.map((row) => {
      const where = { C: row.concentration };
      if (where.C <= outdoor) {
        const [inside, outside] = [where.C, outdoor].map(formatNumber);
        refuse(
          {
            en: `${inside} is not above the outdoor ${outside}`,
            pt: `${inside} não excede os ${outside} do exterior`,
          },
          { argument: "readings", row: rowNumber(row) },
        );
      }
      return step(`y${rowNumber(row)} = ln(C − Cext)`, Math.log(where.C - outdoor), "", { where });
    });
    if (new Set(readings.map(({ time }) => time)).size < 2) {
      refuse(
        { en: "needs two different times", pt: "precisa de dois instantes diferentes" },
        "readings",
      );
    }
    const middle = step("tm = Σt/n", mean(readings.map(({ time }) => time)), "h");
    const offsets = readings.map(({ time }) => time - middle);
    const covariance = step(
      "Sty = Σ(t − tm)·y",
      sum(offsets, (offset, i) => offset * logs[i]),
      "h",
    );
    const variance = step(
      "Stt = Σ(t − tm)²",
      sum(offsets, (offset) => offset ** 2),
      "h²",
    );
    if (covariance > 0) {
      refuse({ en: "the concentration rises", pt: "a concentração sobe" }, "readings");
    }
    return step("Rph = −Sty/Stt", -covariance / variance, "h⁻¹", {
      misprint: {
        printed: "Σt·Σy − n·Σy",
        reason: {
          en: "without t in the second sum it is not a slope",
          pt: "sem t no segundo somatório, não é um declive",
        },
      },
    });
  },
});

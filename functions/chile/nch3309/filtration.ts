import { atLeast, formula, fraction, quantity, refuse } from "../../formula";
import { filterMethod, totalRate } from "./arguments";
import { NCH3309 } from "./source";
import { FILTER_ROWS, FILTER_SOURCES } from "./tables/filters";

export const filterRating = quantity({
  label: {
    en: "MERV, or efficiency from 0 to 1 (AHRI 680: at 0.3 to 1 µm)",
    es: "MERV, o eficiencia de 0 a 1 (AHRI 680: de 0,3 a 1 µm)",
  },
  min: 0,
  max: 16,
});

export const coarseEfficiency = fraction({
  label: { en: "AHRI 680 efficiency at 1 to 3 µm", es: "Eficiencia AHRI 680 de 1 a 3 µm" },
  above: 0,
});

export const ffr = formula({
  id: "CL.NCH3309_FFR",
  summary: { en: "Filtration factor of an air filter", es: "Factor de filtración de un filtro" },
  source: NCH3309.clause("4.1.3.2.1"),
  args: { method: filterMethod, value: filterRating, coarse: coarseEfficiency.optional() },
  unit: "",
  example: ["merv", 13],
  compute({ method, value, coarse }, step) {
    if (method === "merv" ? !Number.isInteger(value) : value > 1) {
      refuse(
        {
          en: `${value} is not allowed; expected a whole MERV, or an efficiency from 0 to 1`,
          es: `${value} no es válido; se espera un MERV entero, o una eficiencia de 0 a 1`,
        },
        "value",
      );
    }
    if (method === "ahri" && coarse === undefined) {
      refuse(
        {
          en: "is missing; AHRI 680 needs the efficiency at 1 to 3 µm, from 0 to 1",
          es: "falta; AHRI 680 necesita la eficiencia de 1 a 3 µm, de 0 a 1",
        },
        "coarse",
      );
    }
    const best = FILTER_ROWS.findLast(
      (row) =>
        atLeast(value, row[method]) && (method !== "ahri" || atLeast(coarse ?? 0, row.ahriCoarse)),
    );
    if (!best) {
      const [{ [method]: first, ahriCoarse }] = FILTER_ROWS;
      const [argument, given, least] =
        method === "ahri" ? ["coarse", coarse, ahriCoarse] : ["value", value, first];
      refuse(
        {
          en: `${given} earns no credit; the table starts at ${least}`,
          es: `${given} no da derecho a crédito; la tabla empieza en ${least}`,
        },
        argument,
      );
    }
    return step("ffr", best.factor, "", { source: FILTER_SOURCES[method] });
  },
});

export const qfr = formula({
  id: "CL.NCH3309_QFR",
  summary: {
    en: "Filtered recirculation that the filtration credit needs",
    es: "Flujo recirculado y filtrado que exige el crédito de filtración",
  },
  source: NCH3309.clause("4.1.3.3, equation 3"),
  args: {
    qtot: totalRate,
    ffr: quantity({
      label: { en: "Filtration factor", es: "Factor de filtración" },
      symbol: "ffr",
      above: 0,
      max: FILTER_ROWS[0].factor,
    }),
  },
  unit: "L/s",
  example: [27.5, 2.1],
  compute: ({ qtot, ffr }, step) => step("Qfr = ffr·Qtot", ffr * qtot, "L/s"),
});

export const filterCredit = formula({
  id: "CL.NCH3309_FILTER_CREDIT",
  summary: { en: "Filtration credit", es: "Crédito de filtración" },
  notes: {
    en: "Holds while the filtered recirculation is at least Qfr and reaches every habitable room.",
    es: "Rige mientras el flujo filtrado sea al menos Qfr y llegue a todos los recintos habitables.",
  },
  source: NCH3309.clause("4.1.3, equation 2"),
  args: { qtot: totalRate },
  unit: "L/s",
  example: [27.5],
  compute: ({ qtot }, step) => step("Qcredit = 0.2·Qtot", 0.2 * qtot, "L/s"),
});

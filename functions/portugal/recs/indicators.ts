import { formula, round, rowNumber, sourceDocument, sum, table } from "../../formula";
import { amount, carrier, floorArea, positive, PRIMARY_PER_AREA } from "../reh/arguments";
import { RODRIGUES } from "../reh/source";
import { CARRIERS } from "../reh/tables/conventions";

const RECS = sourceDocument("Portaria 17-A/2016, in Rodrigues (2020)");

export const qa = formula({
  id: "PT.RECS_QA",
  summary: {
    en: "Useful energy for a year's hot water",
    pt: "Energia útil para as AQS de um ano",
  },
  source: RECS.clause("eq. 3.9"),
  args: {
    litres: amount("C", "L", { en: "Hot water a year", pt: "Consumo anual de AQS" }),
    rise: positive("ΔT", "°C", { en: "Temperature rise", pt: "Aumento de temperatura" }).default(
      35,
    ),
  },
  unit: "kWh",
  example: [38325],
  compute({ litres, rise }, step) {
    const energy = (litres * 4187 * rise) / 3_600_000;
    return step("Qa = C·4187·ΔT/3600000", energy, "kWh", {
      misprint: {
        printed: "Qa = C·4187·ΔT·365/3600000",
        value: 365 * energy,
        reason: { en: "C is already a year's volume", pt: "C já é o volume de um ano" },
      },
    });
  },
});

export const iee = formula({
  id: "PT.RECS_IEE",
  summary: { en: "Energy efficiency indicator", pt: "Indicador de eficiência energética" },
  notes: {
    en: "Give the uses of type S, those of type T, or the renewable energy used on site.",
    pt: "Indique os consumos do tipo S, os do tipo T, ou a energia renovável para autoconsumo.",
  },
  source: RECS.clause("eq. 3.14-3.16"),
  args: {
    uses: table({
      label: { en: "Final energy", pt: "Energia final" },
      columns: {
        energy: amount("E", "kWh", { en: "A year's energy", pt: "Energia anual" }),
        carrier,
      },
    }),
    floorArea,
  },
  unit: PRIMARY_PER_AREA,
  example: [
    [
      [12000, "electricity"],
      [8000, "gas"],
    ],
    400,
  ],
  compute({ uses, floorArea }, step) {
    const primary = sum(uses, (row) => {
      const where = { E: row.energy, Fpu: CARRIERS[row.carrier].primary };
      return step(`EP${rowNumber(row)} = E·Fpu`, where.E * where.Fpu, "kWhEP", { where });
    });
    return step("IEE = EP/Ap", step("EP = ΣEP", primary, "kWhEP") / floorArea, PRIMARY_PER_AREA);
  },
});

export const riee = formula({
  id: "PT.RECS_RIEE",
  summary: {
    en: "Class ratio of a commercial or service building",
    pt: "Rácio de classe energética de um edifício de comércio e serviços",
  },
  notes: { en: "PT.REH_CLASS gives its class.", pt: "PT.REH_CLASS dá a sua classe." },
  source: RODRIGUES.clause("RIEE"),
  args: {
    proposed: amount("IEEs", PRIMARY_PER_AREA, { en: "Uses of type S", pt: "Consumos do tipo S" }),
    renewable: amount("IEEren", PRIMARY_PER_AREA, {
      en: "Renewable energy",
      pt: "Energia renovável",
    }),
    reference: positive("IEEref", PRIMARY_PER_AREA, {
      en: "The reference's uses of type S",
      pt: "Consumos do tipo S de referência",
    }),
  },
  unit: "",
  example: [67, 0, 56.7],
  compute({ proposed, renewable, reference }, step) {
    const ratio = step("r = (IEEs − IEEren)/IEEref", (proposed - renewable) / reference);
    return step("RIEE = round(r, 2)", round(ratio, 2));
  },
});

import { bandUpTo, formula, keyword, quantity, type Step, type ValuesOf } from "../../formula";
import { eligible, ELIGIBLE_NOTE, reduction, zone } from "../ini/arguments";
import { award, CLASSES, exceeds, firstClass, reaches, type EnergyClass } from "../ini/classes";
import { buildingUse, formFactor } from "./arguments";
import { INI_C } from "./source";
import { COOLING_CLASSES, zoneGroup } from "./tables/cooling";
import { PRIMARY_ENERGY_CRC, THERMAL_LOAD_CRC, type CrcTables } from "./tables/crc";

const building = { use: buildingUse, zone, formFactor };

export const formFactorOf = formula({
  id: "BR.INIC_FF",
  summary: { en: "Form factor of a building", pt: "Fator de forma da edificação" },
  source: INI_C.clause("8.1"),
  args: {
    envelope: quantity({
      label: {
        en: "Area of the envelope, without ground contact",
        pt: "Área da envoltória, sem contato com o solo",
      },
      symbol: "Aenv",
      unit: "m²",
      above: 0,
    }),
    volume: quantity({
      label: { en: "Total volume", pt: "Volume total" },
      symbol: "Vtot",
      unit: "m³",
      above: 0,
    }),
  },
  unit: "1/m",
  example: [925, 1875],
  compute: ({ envelope, volume }, step) => step("FF = Aenv/Vtot", envelope / volume, "1/m"),
});

const FROM_CALCULATOR = {
  en: "The official calculator's figure; a few printed cells differ from it by 0.01 or 0.02",
  pt: "Valor da calculadora oficial; algumas células impressas diferem dele em 0,01 ou 0,02",
};

function coefficient(
  tables: CrcTables,
  { use, zone, formFactor }: ValuesOf<typeof building>,
  step: Step,
): number {
  const { table, upTo, zones } = tables[use === "nursery" ? "education" : use];
  const value = zones[zone - 1][bandUpTo([...upTo, Infinity], formFactor)];
  return tables === PRIMARY_ENERGY_CRC
    ? step("CRC", value, "", {
        source: INI_C.clause(`Table ${table}`, "transcribed"),
        note: FROM_CALCULATOR,
      })
    : step("CRC", value, "", { source: INI_C.clause(`Table ${table}`) });
}

/** A, B and C must exceed their limits; D needs no saving. */
const classOf = (saved: number, limits: readonly number[]): EnergyClass =>
  firstClass([...limits.map((limit) => exceeds(saved, limit)), reaches(saved, 0)]);

function scaleOf(crc: number, step: Step): number[] {
  const interval = step("i = CRC/3", crc / 3);
  return [3, 2, 1].map((times, i) => step(`Red${CLASSES[i]} = ${times}·i`, times * interval));
}

export const primaryEnergyCoefficient = formula({
  id: "BR.INIC_CRCEP",
  summary: {
    en: "Reduction of primary energy from class D to class A",
    pt: "Coeficiente de redução do consumo de energia primária da classe D para a A",
  },
  source: INI_C.clause("8.1, Tables 8.3 to 8.10", "transcribed"),
  args: building,
  unit: "",
  example: ["office", 3, 0.49],
  compute: (values, step) => coefficient(PRIMARY_ENERGY_CRC, values, step),
});

export const thermalLoadCoefficient = formula({
  id: "BR.INIC_CRCGTT",
  summary: {
    en: "Reduction of thermal load from class D to class A",
    pt: "Coeficiente de redução da carga térmica da classe D para a A",
  },
  source: INI_C.clause("8.2.1, Tables 8.12 to 8.19"),
  args: building,
  unit: "",
  example: ["office", 3, 0.49],
  compute: (values, step) => coefficient(THERMAL_LOAD_CRC, values, step),
});

export const overallClass = formula({
  id: "BR.INIC_CLASS",
  summary: {
    en: "Overall class of a commercial, service or public building",
    pt: "Classificação geral de uma edificação comercial, de serviços ou pública",
  },
  notes: ELIGIBLE_NOTE,
  source: INI_C.clause("8.1, Table 8.2"),
  args: { reduction, ...building, eligible: eligible.default(true) },
  unit: "",
  example: [0.15, "office", 3, 0.49],
  compute(values, step) {
    const limits = scaleOf(coefficient(PRIMARY_ENERGY_CRC, values, step), step);
    return award(classOf(values.reduction, limits), values.eligible, step);
  },
});

export const envelopeClass = formula({
  id: "BR.INIC_ENVELOPE_CLASS",
  summary: { en: "Class of the envelope, by INI-C", pt: "Classificação da envoltória, pela INI-C" },
  source: INI_C.clause("8.2.1, Table 8.11"),
  args: { reduction, ...building },
  unit: "",
  example: [0.18, "office", 3, 0.45],
  compute(values, step) {
    const limits = scaleOf(coefficient(THERMAL_LOAD_CRC, values, step), step);
    return step("Classe", classOf(values.reduction, limits));
  },
});

export const coolingLimit = formula({
  id: "BR.INIC_AC_LIMIT",
  summary: {
    en: "Reduction that a class of air conditioning must exceed",
    pt: "Redução que uma classe de condicionamento de ar deve superar",
  },
  source: INI_C.clause("8.2.2, Table 8.20"),
  args: {
    zone,
    rating: keyword({ label: { en: "Class", pt: "Classe" }, options: ["A", "B", "C"] }),
  },
  unit: "",
  example: [3, "A"],
  compute: ({ zone, rating }, step) =>
    step(`Red${rating}`, COOLING_CLASSES[zoneGroup(zone)][CLASSES.indexOf(rating)]),
});

export const coolingClass = formula({
  id: "BR.INIC_AC_CLASS",
  summary: { en: "Class of the air conditioning", pt: "Classificação do condicionamento de ar" },
  notes: ELIGIBLE_NOTE,
  source: coolingLimit.source,
  args: { reduction, zone, eligible: eligible.default(true) },
  unit: "",
  example: [0.44, 7],
  compute({ reduction, zone, eligible }, step) {
    const limits = COOLING_CLASSES[zoneGroup(zone)].map((limit, i) =>
      step(`Red${CLASSES[i]}`, limit),
    );
    return award(classOf(reduction, limits), eligible, step);
  },
});

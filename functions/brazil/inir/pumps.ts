import { count, formatNumber, formula, quantity, refuse } from "../../formula";
import { daysAYear, reduction } from "../ini/arguments";
import { exceeds, firstClass, reaches } from "../ini/classes";
import { area, bedrooms, labelClass } from "./arguments";
import { INI_R } from "./source";
import { PUMP_REFERENCE } from "./tables/common-areas";

export const blockWater = formula({
  id: "BR.INIR_AUC_WATER",
  summary: {
    en: "Water that a block of flats uses",
    pt: "Consumo de água de uma edificação multifamiliar",
  },
  source: INI_R.clause("G.II.1, Table G.5"),
  args: {
    builtArea: area("A", { en: "Built area", pt: "Área total construída" }),
    bathrooms: count({
      label: { en: "Bathrooms in the block", pt: "Total de banheiros" },
      symbol: "Nban",
      min: 1,
    }),
    bedrooms: bedrooms.describedAs({
      label: { en: "Bedrooms in the block", pt: "Total de dormitórios" },
    }),
    meanBedrooms: quantity({
      label: { en: "Bedrooms a flat", pt: "Média de dormitórios por apartamento" },
      above: 0,
    }),
    meanParking: quantity({
      label: { en: "Parking spaces a flat", pt: "Média de vagas por apartamento" },
      symbol: "Nvag",
      min: 0,
    }),
  },
  unit: "m³/month",
  example: [4000, 80, 120, 3, 1.5],
  compute({ builtArea, bathrooms, bedrooms, meanBedrooms, meanParking }, step) {
    const large = step("k", Number(meanBedrooms > 3), "", {
      note: {
        en: "1 above three bedrooms a flat",
        pt: "1 acima de três dormitórios por apartamento",
      },
    });
    const volume =
      -21.1 +
      0.0177 * builtArea +
      2.65 * bathrooms +
      3.97 * bedrooms -
      50.2 * large +
      46 * meanParking;
    if (volume <= 0) {
      const shown = formatNumber(volume);
      refuse({
        en: `Table G.5 gives ${shown} m³ for so small a block; use the designer's figure`,
        pt: `a Tabela G.5 dá ${shown} m³ para edificação tão pequena; use o valor do projetista`,
      });
    }
    return step(
      "V = −21.1 + 0.0177·A + 2.65·Nban + 3.97·Ndorm − 50.2·k + 46·Nvag",
      volume,
      "m³/month",
    );
  },
});

export const pumpUse = formula({
  id: "BR.INIR_PUMP",
  summary: {
    en: "Electricity of a water pump; with its label, that of its reference",
    pt: "Consumo de uma bomba de recalque; com a classe da etiqueta, o de sua referência",
  },
  notes: { en: "A pump with no label is class E.", pt: "Bomba não etiquetada é classe E." },
  source: INI_R.clause("G.II, equations G.10 and G.11"),
  args: {
    volume: quantity({
      label: { en: "Water pumped", pt: "Volume bombeado" },
      symbol: "V",
      unit: "m³/month",
      min: 0,
    }),
    flow: quantity({ label: { en: "Flow", pt: "Vazão" }, symbol: "Ch", unit: "m³/h", above: 0 }),
    power: quantity({ label: { en: "Power", pt: "Potência" }, symbol: "P", unit: "kW", above: 0 }),
    label: labelClass.optional(),
    days: daysAYear.default(365),
  },
  unit: "kWh/yr",
  example: [800, 10, 2.2],
  compute({ volume, flow, power, label, days }, step) {
    const hours = step("t = V/(30·Ch)", volume / (30 * flow), "h/day");
    if (hours > 24)
      step.warn({
        en: "The pump would run over 24 hours a day",
        pt: "A bomba operaria mais de 24 horas por dia",
      });
    const real = step("CB = t·P·Nano", hours * power * days, "kWh/yr");
    if (!label) return real;
    const factor = step("f", PUMP_REFERENCE[label], "", { source: INI_R.clause("Table G.7") });
    return step("CBref = f·CB", factor * real, "kWh/yr");
  },
});

export const pumpClass = formula({
  id: "BR.INIR_PUMP_CLASS",
  summary: { en: "Class of a building's pumps", pt: "Classe das bombas e motobombas" },
  source: INI_R.clause("9.2.2, Table 9.4"),
  args: { reduction: quantity({ label: reduction.spec.label, symbol: "Red", max: 1 }) },
  unit: "",
  example: [0.05],
  compute({ reduction }, step) {
    const tests = [
      reaches(reduction, step("RedA", 0.074)),
      exceeds(reduction, step("RedB", 0.038)),
      exceeds(reduction, 0),
      exceeds(reduction, step("RedD", -0.041)),
    ];
    if (!tests[2]) {
      step.warn({
        en: "As printed, Tables 9.4 and G.7 rate a pump labelled C as D, and one labelled D as E",
        pt: "Como impressas, as Tabelas 9.4 e G.7 dão classe D à bomba de etiqueta C, e classe E à de etiqueta D",
      });
    }
    return step("Classe", firstClass(tests));
  },
});

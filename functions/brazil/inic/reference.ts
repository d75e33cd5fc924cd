import { formula, keyword, quantity } from "../../formula";
import { area, buildingUse } from "./arguments";
import { INI_C } from "./source";
import { PARAMETERS } from "./tables/limits";
import { REFERENCE_USES } from "./tables/reference";

const SHOWN = {
  paf: ["PAF", ""],
  paf_other: ["PAF", ""],
  dpi: ["DPI", "W/m²"],
  occupancy: ["DOc", "m²/person"],
  dpe: ["DPE", "W/m²"],
  hours: ["h", "h/day"],
  days: ["Nano", "days"],
};

export const referenceValue = formula({
  id: "BR.INIC_REFERENCE",
  summary: {
    en: "A value of the reference condition of a use",
    pt: "Um valor da condição de referência de uma tipologia",
  },
  notes: {
    en: "paf is the main facade's. Hospitals are outside INI-C.",
    pt: "paf é o da fachada principal. Hospitais estão fora da INI-C.",
  },
  source: INI_C.clause("Annex A, Tables A.1 to A.8"),
  args: {
    use: buildingUse,
    value: keyword({
      label: { en: "Which value", pt: "Valor pedido" },
      options: {
        paf: {},
        paf_other: { pt: "paf demais" },
        dpi: {},
        occupancy: { pt: "ocupação" },
        dpe: {},
        hours: { pt: "horas" },
        days: { pt: "dias" },
      },
    }),
  },
  unit: "",
  example: ["office", "dpi"],
  compute({ use, value }, step) {
    const [row, [symbol, unit]] = [REFERENCE_USES[use], SHOWN[value]];
    return step(symbol, row[value], unit, { source: INI_C.clause(`Table ${row.table}`) });
  },
});

export const equipmentConsumption = formula({
  id: "BR.INIC_CEQ",
  summary: {
    en: "Consumption of equipment, the same in the real and the reference condition",
    pt: "Consumo de equipamentos, igual nas condições real e de referência",
  },
  source: INI_C.clause("8.1"),
  args: {
    area,
    use: buildingUse,
    density: quantity({
      label: { en: PARAMETERS.dpe[0], pt: PARAMETERS.dpe[1] },
      symbol: "DPE",
      unit: "W/m²",
      above: 0,
    }).optional(),
  },
  unit: "kWh/yr",
  example: [1500, "office"],
  compute({ area, use, density }, step) {
    const row = REFERENCE_USES[use];
    const source = INI_C.clause(`Table ${row.table}`);
    const dpe = density ?? step("DPE", row.dpe, "W/m²", { source });
    const hours = step("h", row.hours, "h/day", { source });
    const days = step("Nano", row.days, "days", { source });
    return step("CEQ = DPE·A·h·Nano/1000", (dpe * area * hours * days) / 1000, "kWh/yr");
  },
});

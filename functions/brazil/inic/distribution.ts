import { bandUpTo, flag, formula, keyword, limitsReached, quantity, refuse } from "../../formula";
import { conductivity } from "../ini/arguments";
import { equivalentInsulation } from "../ini/insulation";
import { INI_C } from "./source";
import { FAN_LIMITS, PIPE_BANDS, PIPE_INSULATION, SPLIT_PIPE_BANDS } from "./tables/cooling";

export const fanLimit = formula({
  id: "BR.INIC_FAN_LIMIT",
  summary: {
    en: "Most fan power for class A, in a system with over 3.7 kW of fans",
    pt: "Potência máxima dos ventiladores para a classe A, em sistemas com mais de 3,7 kW",
  },
  notes: {
    en: "Option 1 limits nameplate power, option 2 input power. The last three rows of Table 7.10 are taken as deductions (unconfirmed).",
    pt: "A opção 1 limita a potência de placa; a 2, a de entrada. As três últimas linhas da Tabela 7.10 são tomadas como débitos (não confirmado).",
  },
  source: INI_C.clause("7.1.2.2.8, Table 7.9"),
  args: {
    flow: quantity({
      label: { en: "Supply air", pt: "Vazão de insuflamento" },
      symbol: "Vs",
      unit: "L/s",
      min: 0,
    }),
    option: keyword({ label: { en: "Option", pt: "Opção" }, options: [1, 2] }),
    variable: flag({ label: { en: "Variable volume", pt: "Volume variável" } }),
    adjustment: quantity({
      label: { en: "Sum of Δp·flow, Table 7.10", pt: "Soma de Δp·vazão, Tabela 7.10" },
      symbol: "ΣΔpV",
      unit: "Pa·L/s",
    }).default(0),
  },
  unit: "kW",
  example: [5000, 2, true, 625000],
  compute({ flow, option, variable, adjustment }, step) {
    const rate = FAN_LIMITS[option][Number(variable)];
    if (option === "1") return step(`P = ${rate}·Vs`, rate * flow, "kW");
    return step(`P = ${rate}·Vs + ΣΔpV/650000`, rate * flow + adjustment / 650000, "kW");
  },
});

export const pipeInsulation = formula({
  id: "BR.INIC_PIPE_INSULATION",
  summary: {
    en: "Least insulation of an air-conditioning pipe for class A",
    pt: "Espessura mínima de isolamento de tubulações de ar-condicionado para a classe A",
  },
  notes: {
    en: "chilled also serves multi-split and VRF. A temperature between two rows takes the thicker. A conductivity outside the table's range goes through equation 7.1, with half the diameter as the radius.",
    pt: "água gelada vale também para multi-split e VRF. Temperatura entre duas linhas toma a mais espessa. Condutividade fora da faixa da tabela passa pela equação 7.1, com metade do diâmetro como raio.",
  },
  source: INI_C.clause("7.1.2, Tables 7.7, 7.11 and 7.12"),
  args: {
    service: keyword({
      label: { en: "Service", pt: "Serviço" },
      options: {
        heating: { pt: "aquecimento" },
        chilled: { pt: "água gelada", aliases: ["VRF"] },
        split: {},
      },
    }),
    temperature: quantity({
      label: { en: "Fluid temperature", pt: "Temperatura do fluido" },
      symbol: "T",
      unit: "°C",
      min: -50,
      max: 400,
    }),
    diameter: quantity({
      label: { en: "Diameter", pt: "Diâmetro" },
      symbol: "d",
      unit: "mm",
      above: 0,
      max: 2000,
    }),
    conductivity: conductivity.optional(),
  },
  unit: "mm",
  example: ["chilled", 7, 50],
  compute({ service, temperature, diameter, conductivity }, step) {
    const { table, from, rows } = PIPE_INSULATION[service];
    const row =
      rows[
        bandUpTo(
          rows.map(({ upTo }) => upTo),
          temperature,
        )
      ];
    if (!row || temperature < from) {
      const range = temperature < from ? `≥ ${from}` : `≤ ${rows[rows.length - 1].upTo}`;
      refuse(
        {
          en: `${temperature} °C is outside Table ${table}; expected ${range}`,
          pt: `${temperature} °C está fora da Tabela ${table}; espera-se ${range}`,
        },
        "temperature",
      );
    }
    const band =
      service === "split"
        ? bandUpTo(SPLIT_PIPE_BANDS, diameter)
        : limitsReached(PIPE_BANDS, diameter);
    const thickness = step("e", row.thickness[band], "mm", {
      source: INI_C.clause(`Table ${table}`),
    });
    const [low, high] = row.conductivity;
    if (conductivity === undefined || (conductivity >= low && conductivity <= high))
      return thickness;
    return equivalentInsulation.fromCells([diameter / 2, thickness, conductivity, high]) as number;
  },
});

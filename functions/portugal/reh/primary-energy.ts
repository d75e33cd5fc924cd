import {
  atMost,
  count,
  formatNumber,
  formula,
  quantity,
  refuse,
  rowNumber,
  sum,
  table,
  type Step,
} from "../../formula";
import {
  amount,
  carrier,
  efficiency,
  floorArea,
  PER_AREA,
  positive,
  PRIMARY_PER_AREA,
  share,
  use,
  USES,
} from "./arguments";
import { ADENE, DESPACHO_D, DESPACHO_I, PORTARIA_349_B } from "./source";
import { CARRIERS } from "./tables/conventions";

type Use = keyof typeof USES;
type Carrier = keyof typeof CARRIERS;

const systems = table({
  label: { en: "Systems", pt: "Sistemas" },
  columns: {
    use,
    share: share("f", { en: "Share of the need", pt: "Parcela das necessidades" }),
    efficiency,
    carrier,
  },
}).map((rows) => {
  for (const [key, { pt }] of Object.entries(USES)) {
    const total = sum(rows, (row) => (row.use === key ? row.share : 0));
    if (atMost(Math.abs(total - 1), 0.001)) continue;
    refuse({
      en: `the shares of ${key} sum to ${formatNumber(total)}; expected 1. Give the default system for what no system serves`,
      pt: `as parcelas de ${pt} somam ${formatNumber(total)}; espera-se 1. Indique o sistema por defeito no que nenhum sistema serve`,
    });
  }
  return rows;
});

const hotWater = amount("Qa", "kWh", {
  en: "Useful energy for hot water",
  pt: "Energia útil para AQS",
});

/** Each system's primary energy, by floor area. `needs` gives each use's expression and value. */
function primaryEnergyOf(
  rows: ReturnType<typeof systems.read>,
  needs: Record<Use, readonly [string, number]>,
  step: Step,
): { carrier: Carrier; energy: number }[] {
  return rows.map((row) => {
    const [expression, need] = needs[row.use];
    const where = { f: row.share, η: row.efficiency, Fpu: CARRIERS[row.carrier].primary };
    const energy = step(
      `N${rowNumber(row)} = f·${expression}/η·Fpu`,
      ((where.f * need) / where.η) * where.Fpu,
      PRIMARY_PER_AREA,
      { where },
    );
    return { carrier: row.carrier, energy };
  });
}

export const ntc = formula({
  id: "PT.REH_NTC",
  summary: {
    en: "Yearly primary energy",
    pt: "Necessidades nominais anuais globais de energia primária",
  },
  notes: {
    en: "A renewable system is both a system (efficiency 1; biomass at its own) and a row of renewables, which counts up to that carrier's use. Leave out a heat pump's ambient heat. Desktop Excel passes a blank δ as 0, which drops cooling.",
    pt: "Um sistema renovável entra como sistema (eficiência 1; a biomassa com a sua) e nas renováveis, que contam até ao consumo dessa fonte. Não inclua o calor ambiente das bombas de calor. O Excel de secretária passa um δ vazio como 0, o que anula o arrefecimento.",
  },
  source: DESPACHO_I.clause("eq. 3.11"),
  args: {
    systems,
    heating: amount("Nic", PER_AREA, { en: "Heating need", pt: "Necessidades de aquecimento" }),
    cooling: amount("Nvc", PER_AREA, { en: "Cooling need", pt: "Necessidades de arrefecimento" }),
    hotWater,
    floorArea,
    delta: count({
      label: { en: "Cooling counts", pt: "O arrefecimento conta" },
      symbol: "δ",
      max: 1,
    }).default(1),
    fans: amount("Wvm", "kWh", {
      en: "Electricity of the fans",
      pt: "Energia dos ventiladores",
    }).default(0),
    renewables: table({
      label: { en: "Renewable energy", pt: "Energia renovável" },
      columns: {
        energy: amount("Eren", "kWh", { en: "Yearly yield", pt: "Produção anual" }),
        carrier,
      },
    }).optional(),
  },
  unit: PRIMARY_PER_AREA,
  example: [
    [
      ["heating", 1, 0.87, "gas"],
      ["cooling", 1, 3, "electricity"],
      ["dhw", 1, 0.783, "gas"],
    ],
    16.9,
    17.03,
    1783,
    80.1,
  ],
  compute({ systems, heating, cooling, hotWater, floorArea, delta, fans, renewables = [] }, step) {
    const used = primaryEnergyOf(
      systems,
      {
        heating: ["Nic", heating],
        cooling: ["δ·Nvc", delta * cooling],
        dhw: ["(Qa/Ap)", hotWater / floorArea],
      },
      step,
    );
    const bySystems = sum(used, ({ energy }) => energy);
    const byFans = step(
      "Nvm = 2.5·Wvm/Ap",
      (CARRIERS.electricity.primary * fans) / floorArea,
      PRIMARY_PER_AREA,
    );
    used.push({ carrier: "electricity", energy: byFans });

    const credit = sum([...new Set(renewables.map((row) => row.carrier))], (source) => {
      const of = (rows: typeof used): number =>
        sum(rows, (row) => (row.carrier === source ? row.energy : 0));
      const where = { Eren: of(renewables), Fpu: CARRIERS[source].primary, Nuso: of(used) };
      const produced = (where.Eren * where.Fpu) / floorArea;
      if (!atMost(produced, where.Nuso)) {
        step.warn({
          en: `More is produced than used of "${source}"; only what is used counts`,
          pt: `A produção de "${source}" excede o consumo; só conta a energia consumida`,
        });
      }
      return step(
        `Nren,${source} = min(Eren·Fpu/Ap, Nuso)`,
        Math.min(produced, where.Nuso),
        PRIMARY_PER_AREA,
        { where },
      );
    });
    return step(
      "Ntc = ΣN + Nvm − ΣNren",
      Math.max(0, bySystems + byFans - credit),
      PRIMARY_PER_AREA,
      { where: { ΣN: bySystems, ΣNren: credit } },
    );
  },
});

export const nt = formula({
  id: "PT.REH_NT",
  summary: {
    en: "Primary energy of the reference building",
    pt: "Valor máximo das necessidades de energia primária",
  },
  notes: {
    en: "Give reference efficiencies, and Qa with feh = 1. Cooling always counts. A solar share goes to its backup system.",
    pt: "Indique as eficiências de referência, e Qa com feh = 1. O arrefecimento conta sempre. A parcela solar passa para o sistema de apoio.",
  },
  source: PORTARIA_349_B.clause("eq. 3.12"),
  args: {
    systems,
    // Ni has no floor, and falls below 0 in the mildest climates.
    heating: quantity({
      label: { en: "Reference heating need", pt: "Limite de aquecimento" },
      symbol: "Ni",
      unit: PER_AREA,
    }),
    cooling: amount("Nv", PER_AREA, {
      en: "Reference cooling need",
      pt: "Limite de arrefecimento",
    }),
    hotWater,
    floorArea,
  },
  unit: PRIMARY_PER_AREA,
  example: [
    [
      ["heating", 1, 0.89, "gas"],
      ["cooling", 1, 3, "electricity"],
      ["dhw", 1, 0.89, "gas"],
    ],
    28.35,
    10.81,
    1783,
    80.1,
  ],
  compute({ systems, heating, cooling, hotWater, floorArea }, step) {
    if (heating < 0)
      step.warn({ en: "Ni is negative, and lowers Nt", pt: "Ni é negativo, e reduz Nt" });
    const used = primaryEnergyOf(
      systems,
      {
        heating: ["Ni", heating],
        cooling: ["Nv", cooling],
        dhw: ["(Qa/Ap)", hotWater / floorArea],
      },
      step,
    );
    return step(
      "Nt = ΣN",
      sum(used, ({ energy }) => energy),
      PRIMARY_PER_AREA,
    );
  },
});

export const fpu = formula({
  id: "PT.REH_FPU",
  summary: {
    en: "Primary energy factor of a carrier",
    pt: "Fator de conversão para energia primária",
  },
  source: DESPACHO_D.clause("Fpu"),
  args: { carrier },
  unit: "kWhEP/kWh",
  example: ["electricity"],
  compute: ({ carrier }, step) => step<number>("Fpu", CARRIERS[carrier].primary, "kWhEP/kWh"),
});

export const co2 = formula({
  id: "PT.REH_CO2",
  summary: {
    en: "CO₂ emitted for an amount of final energy",
    pt: "Emissões de CO₂ de um consumo de energia final",
  },
  source: DESPACHO_D.clause("CO₂"),
  args: { energy: amount("E", "kWh", { en: "Final energy", pt: "Energia final" }), carrier },
  unit: "kg",
  example: [1400, "electricity"],
  compute({ energy, carrier }, step) {
    const { primary, co2 } = CARRIERS[carrier];
    return step("CO₂ = E·Fpu·k", energy * primary * co2, "kg", {
      where: { Fpu: primary, k: co2 },
      note: { en: "k is per kWh of primary energy", pt: "k é por kWh de energia primária" },
    });
  },
});

export const erenHeatPump = formula({
  id: "PT.REH_EREN_HEAT_PUMP",
  summary: {
    en: "Renewable energy drawn by a heat pump",
    pt: "Energia renovável captada por uma bomba de calor",
  },
  notes: {
    en: "For the report only. It is also consumed, so never subtract it from Ntc.",
    pt: "Só informativa. Também é consumida, pelo que nunca se subtrai a Ntc.",
  },
  source: ADENE.clause("L29"),
  args: {
    usable: amount("Qusable", "kWh", {
      en: "Useful energy delivered",
      pt: "Energia útil fornecida",
    }),
    spf: positive("SPF", "", {
      en: "Seasonal performance factor",
      pt: "Fator de desempenho sazonal",
    }),
  },
  unit: "kWh",
  example: [5000, 4.43],
  compute: ({ usable, spf }, step) =>
    atMost(spf, 2.5)
      ? step("Eren", 0, "kWh", {
          note: { en: "Only an SPF above 2.5 counts", pt: "Só conta com SPF superior a 2,5" },
        })
      : step("Eren = Qusable·(1 − 1/SPF)", usable * (1 - 1 / spf), "kWh"),
});

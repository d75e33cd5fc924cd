import { inLanguage, sum, type Label, type Text } from "../../functions/formula";
import { BALANCE_TERMS, type BalanceTerm, type HeatBalance } from "../../functions/simulation";
import { words } from "../../functions/simulation/building/columns";
import {
  chart,
  form,
  given,
  heading,
  note,
  output,
  sheet,
  table,
  verdict,
  type Outputs,
} from "../language";
import { MONTH } from "../weather/sheets";

export const TERMS: Readonly<Record<BalanceTerm, Text>> = {
  heating: words(["Heating", "Calefacción", "Aquecimento"]),
  cooling: words(["Cooling", "Refrigeración", "Arrefecimento"]),
  sun: words(["Sun", "Sol", "Sol"]),
  gains: words(["Internal gains", "Ganancias internas", "Ganhos internos"]),
  walls: words(["Walls", "Muros", "Paredes"]),
  roofs: words(["Roofs", "Cubiertas", "Coberturas"]),
  floors: words(["Floors", "Suelos", "Pavimentos"]),
  ground: words(["Ground", "Terreno", "Solo"]),
  windows: words(["Windows", "Ventanas", "Janelas"]),
  partitions: words(["Partitions", "Particiones", "Divisórias"]),
  bridges: words(["Thermal bridges", "Puentes térmicos", "Pontes térmicas"]),
  infiltration: words(["Infiltration", "Infiltración", "Infiltração"]),
  ventilation: words(["Ventilation", "Ventilación", "Ventilação"]),
  openings: words(["Openings", "Aberturas", "Aberturas"]),
  links: words(["Air links", "Enlaces de aire", "Ligações de ar"]),
  storage: words(["From storage", "De lo acumulado", "Do acumulado"]),
};

/** Few enough to tell apart in a chart. */
const GROUPS: Readonly<Record<string, readonly [label: Text, terms: readonly BalanceTerm[]]>> = {
  heating: [TERMS.heating, ["heating"]],
  cooling: [TERMS.cooling, ["cooling"]],
  sun: [TERMS.sun, ["sun"]],
  gains: [TERMS.gains, ["gains"]],
  fabric: [
    words(["Conduction", "Conducción", "Condução"]),
    ["walls", "roofs", "floors", "ground", "windows", "partitions", "bridges"],
  ],
  air: [
    words(["Air and storage", "Aire y acumulación", "Ar e acumulação"]),
    ["infiltration", "ventilation", "openings", "links", "storage"],
  ],
};

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const ENERGY = { unit: "kWh", decimals: 0 };
const BALANCE = words(["Heat balance", "Balance de calor", "Balanço de calor"]);

function shortMonth(index: number): Text {
  const start = (language: keyof Text): string =>
    inLanguage(MONTH.values[index] as Label, language).slice(0, 3);
  return { en: start("en"), es: start("es"), pt: start("pt") };
}

export const balanceSheet = sheet(BALANCE, BALANCE, [
  heading(words(["By component", "Por componente", "Por componente"])),
  note(
    words([
      "Heat that reaches the zones' air and inner faces; a loss is negative. What the glass absorbs counts under windows.",
      "Calor que llega al aire y a las caras interiores de las zonas; una pérdida es negativa. Lo que absorbe el vidrio cuenta en ventanas.",
      "Calor que chega ao ar e às faces interiores das zonas; uma perda é negativa. O que o vidro absorve conta nas janelas.",
    ]),
  ),
  table("balance", {
    term: given(
      words(["Component", "Componente", "Componente"]),
      BALANCE_TERMS.map((term) => TERMS[term]),
    ),
    total: output("Total", { ...ENERGY, total: "balanceResidue" }),
    ...Object.fromEntries(MONTHS.map((month, index) => [month, output(shortMonth(index), ENERGY)])),
  }),
  form({
    imbalance: output(
      words(["Heat unaccounted for", "Calor sin justificar", "Calor por justificar"]),
      { percent: true, decimals: 4 },
    ),
    balanceCloses: verdict(
      words(["Closes within 0.1 %", "Cierra al 0,1 %", "Fecha a 0,1 %"]),
      "[imbalance]<=0.001",
    ),
  }),
  heading(words(["By month", "Por mes", "Por mês"])),
  table("monthlyBalance", {
    month: MONTH,
    ...Object.fromEntries(
      Object.entries(GROUPS).map(([group, [label]]) => [group, output(label, ENERGY)]),
    ),
  }),
  chart({
    title: BALANCE,
    type: "stacked",
    categories: "monthlyBalance.month",
    series: Object.keys(GROUPS).map((group) => `monthlyBalance.${group}`),
  }),
]);

/** `wasRun` says which of the twelve months the run touched. The others stay blank. */
export function balanceOutputs(balance: HeatBalance, wasRun: readonly boolean[]): Outputs {
  const heat = (terms: readonly BalanceTerm[], month: number): number | null =>
    wasRun[month] ? sum(terms, (term) => balance[term][month]) : null;
  return {
    balance: {
      total: BALANCE_TERMS.map((term) => sum(balance[term])),
      ...Object.fromEntries(
        MONTHS.map((name, month) => [name, BALANCE_TERMS.map((term) => heat([term], month))]),
      ),
    },
    monthlyBalance: Object.fromEntries(
      Object.entries(GROUPS).map(([group, [, terms]]) => [
        group,
        MONTHS.map((_, month) => heat(terms, month)),
      ]),
    ),
  };
}

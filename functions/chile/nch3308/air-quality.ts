import {
  flag,
  formula,
  keyword,
  quantity,
  refuse,
  rowNumber,
  sum,
  table,
  type Step,
  type ValuesOf,
} from "../../formula";
import * as arg from "./arguments";
import { NCH3308 } from "./source";
import { COMPOUNDS, MIXTURES } from "./tables/compounds";

const BALANCE = NCH3308.clause("6.3.3.1, Table F.1");

const SYSTEM = {
  outdoor: arg.outdoorConcentration,
  ez: arg.effectiveness,
  filter: arg.filterPlace.default("none"),
  ef: arg.filterEfficiency.optional(),
  recirculated: arg.recirculation.default(0),
  fr: arg.flowReduction.default(1),
  allOutdoor: flag({ label: { en: "All outdoor air", es: "100 % aire exterior" } }).default(false),
};

const FILTERS = {
  en: "A filter at A cleans recirculated air; at B, all supply air. Fr is below 1 only with variable volume.",
  es: "Un filtro en A limpia el aire recirculado; en B, todo el de impulsión. Fr es menor que 1 solo con volumen variable.",
};

/** k, the share of outdoor pollution that gets in, and q, the recirculation's worth in clean air. */
function cleaning(
  { filter, ef, recirculated, fr, allOutdoor }: ValuesOf<typeof SYSTEM>,
  step: Step,
): { k: number; q: number } {
  if (allOutdoor && recirculated > 0) {
    refuse(
      {
        en: `${recirculated} is not allowed with all outdoor air; expected 0`,
        es: `${recirculated} no es válido con 100 % de aire exterior; se espera 0`,
      },
      "recirculated",
    );
  }
  if (filter === "none") return { k: step("k", 1), q: step("q", 0, "L/s") };
  if (ef === undefined)
    refuse(
      {
        en: "is missing; a filter needs its efficiency",
        es: "falta; un filtro necesita su eficiencia",
      },
      "ef",
    );
  return {
    k: filter === "b" ? step("k = 1 − Ef", 1 - ef) : step("k", 1),
    q: step("q = RVr·Ef·Fr", recirculated * ef * fr, "L/s"),
  };
}

export const iaqCbz = formula({
  id: "CL.NCH3308_IAQ_CBZ",
  summary: {
    en: "Steady concentration in the breathing zone",
    es: "Concentración estacionaria en la zona de respiración",
  },
  notes: FILTERS,
  source: BALANCE,
  args: { emission: arg.emission, voz: arg.zoneFlow, ...SYSTEM },
  unit: "µg/m³",
  example: [9000, 100, 20, 0.8, "b", 0.6, 300],
  compute({ emission, voz, ...system }, step) {
    const { outdoor, ez, fr, allOutdoor } = system;
    const { k, q } = cleaning(system, step);
    const flow = allOutdoor ? step("V = Fr·Voz", fr * voz, "L/s") : step("V = Voz", voz, "L/s");
    if (flow + q === 0) {
      refuse(
        {
          en: "0 is not allowed with no filtered recirculation",
          es: "0 no es válido sin recirculación filtrada",
        },
        "voz",
      );
    }
    return step(
      "Cbz = (N/3.6 + Ez·V·k·Co)/(Ez·(V + q))",
      (emission / 3.6 + ez * flow * k * outdoor) / (ez * (flow + q)),
      "µg/m³",
    );
  },
});

export const iaqVoz = formula({
  id: "CL.NCH3308_IAQ_VOZ",
  summary: {
    en: "Zone outdoor air that holds a concentration",
    es: "Aire exterior de zona que mantiene una concentración",
  },
  notes: FILTERS,
  source: BALANCE,
  args: {
    emission: arg.emission,
    target: arg.concentration("Cbz", { en: "Target concentration", es: "Concentración objetivo" }),
    ...SYSTEM,
  },
  unit: "L/s",
  example: [9000, 33, 3, 1],
  compute({ emission, target, ...system }, step) {
    const { outdoor, ez, fr, allOutdoor } = system;
    const { k, q } = cleaning(system, step);
    if (target <= k * outdoor) {
      refuse(
        {
          en: `${target} cannot be held with outdoor air that enters at ${k * outdoor} µg/m³`,
          es: `${target} no se alcanza con aire exterior que entra con ${k * outdoor} µg/m³`,
        },
        "target",
      );
    }
    const flow = step(
      "V = max(0, (N/3.6 − Ez·q·Cbz)/(Ez·(Cbz − k·Co)))",
      Math.max(0, (emission / 3.6 - ez * q * target) / (ez * (target - k * outdoor))),
      "L/s",
    );
    return allOutdoor ? step("Voz = V/Fr", flow / fr, "L/s") : step("Voz = V", flow, "L/s");
  },
});

const ACETONE = {
  printed: "1,200",
  value: 1.2,
  reason: { en: "The comma marks thousands", es: "La coma separa los miles" },
};

export const limit = formula({
  id: "CL.NCH3308_LIMIT",
  summary: { en: "Design limit of a compound", es: "Límite de diseño de un compuesto" },
  notes: {
    en: "Carbon monoxide is in ppm, and ozone in ppb.",
    es: "El monóxido de carbono va en ppm, y el ozono en ppb.",
  },
  source: NCH3308.clause("6.3.2, Table 6"),
  args: { compound: arg.compound },
  unit: "µg/m³",
  example: ["formaldehyde"],
  compute: ({ compound }, step) =>
    step<number>(
      "DL",
      COMPOUNDS[compound].limit,
      COMPOUNDS[compound].unit,
      compound === "acetone" ? { misprint: ACETONE } : {},
    ),
});

export const mixture = formula({
  id: "CL.NCH3308_MIXTURE",
  summary: {
    en: "Mixed exposure sum, which must be below 1",
    es: "Suma de exposición de una mezcla, que debe ser menor que 1",
  },
  notes: {
    en: "Concentrations are in the units of Table 6. Compounds outside the group are ignored.",
    es: "Las concentraciones van en las unidades de la Tabla 6. Se omiten los compuestos ajenos al grupo.",
  },
  source: NCH3308.clause("6.3.2, equation 12 and Table 7"),
  args: {
    compounds: table({
      label: { en: "Compounds", es: "Compuestos" },
      columns: {
        compound: arg.compound,
        concentration: quantity({ label: { en: "Concentration", es: "Concentración" }, min: 0 }),
      },
    }),
    group: keyword({ label: { en: "Group", es: "Grupo" }, options: MIXTURES }),
  },
  unit: "",
  example: [
    [
      ["acetaldehyde", 35],
      ["xylene", 100],
    ],
    "respiratory",
  ],
  compute({ compounds, group }, step) {
    const repeated = compounds.find(
      (row, index) => compounds.findIndex(({ compound }) => compound === row.compound) < index,
    );
    if (repeated) {
      refuse(
        {
          en: `"${repeated.compound}" is listed twice`,
          es: `"${COMPOUNDS[repeated.compound].es}" figura dos veces`,
        },
        { argument: "compounds", row: rowNumber(repeated) },
      );
    }
    const shares = compounds
      .filter(({ compound }) => MIXTURES[group].compounds.includes(compound))
      .map(({ compound, concentration: C }) => {
        const DL = COMPOUNDS[compound].limit;
        return step("Ei = C/DL", C / DL, "", {
          where: { C, DL },
          note: { en: compound, es: COMPOUNDS[compound].es },
        });
      });
    return step("Em = Σ Ei", sum(shares));
  },
});

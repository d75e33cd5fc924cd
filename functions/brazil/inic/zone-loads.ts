import {
  at,
  atLeast,
  atMost,
  fold,
  formatNumber,
  formula,
  keyword,
  list,
  quantity,
  quote,
  refuse,
  sum,
  table,
  text,
  type Step,
  type ValuesOf,
} from "../../formula";
import { isLoaded } from "../../user-data/data-set";
import { city, state } from "../ini/arguments";
import { findMunicipality } from "../ini/municipality";
import { buildingUse, limited } from "./arguments";
import { NETWORK_FILES } from "./network/files";
import { climateInputs, referenceZone, zoneInputs, type Inputs } from "./network/inputs";
import { loadedNetwork, predict, type Network } from "./network/network";
import { INI_C, METAMODEL } from "./source";
import { REFERENCE_USES } from "./tables/reference";
import { GEOMETRY, INTERIOR, mainFacade, UNREAD, zoneOf, zones, type Zone } from "./zones";

const NEEDS_FILES = {
  en: "Needs LabEEE's two files, loaded once in the Functions tab or with --data.",
  pt: "Precisa dos dois arquivos do LabEEE, carregados uma vez na aba Funções ou com --data.",
};

function warnIfUntrained({ inputs }: Network, values: Inputs, step: Step): void {
  for (const { name, min, max } of inputs) {
    const value = values[name] ?? min;
    if (atLeast(value, min) && atMost(value, max)) continue;
    const shown = `${name} = ${formatNumber(value)}`;
    step.warn({
      en: `${shown} is outside the range that the network was trained on, ${min} to ${max}`,
      pt: `${shown} está fora da faixa de treino da rede, de ${min} a ${max}`,
    });
  }
}

export const networkReady = formula({
  id: "BR.INIC_NETWORK_READY",
  summary: {
    en: "Whether LabEEE's network is loaded on this computer",
    pt: "Se a rede neural do LabEEE está carregada neste computador",
  },
  source: METAMODEL.clause(""),
  args: {},
  unit: "",
  example: [],
  compute: (_, step) =>
    NETWORK_FILES.files.map((file) => step(file.name, isLoaded(file))).every(Boolean),
});

export const networkLoad = formula({
  id: "BR.INIC_ANN",
  summary: {
    en: "Cooling load from LabEEE's network, for its 62 raw inputs",
    pt: "Carga de refrigeração pela rede neural do LabEEE, com as suas 62 entradas",
  },
  notes: {
    en: `${NEEDS_FILES.en} Inputs are unscaled, in the order of limits_annv3.csv, and are not checked against Table 6.1.`,
    pt: `${NEEDS_FILES.pt} As entradas vão sem escala, na ordem de limits_annv3.csv, e não são conferidas com a Tabela 6.1.`,
  },
  source: METAMODEL.clause(""),
  args: { inputs: list(quantity({ label: { en: "Inputs", pt: "Entradas" } }), { length: 62 }) },
  unit: "kWh/(m²·yr)",
  needs: NETWORK_FILES.id,
  example: [
    [
      [
        ...[3, 25, 0.5, 0, 3.33, 220, 2.06, 233, 0.8, 2.39, 150, 0.5, 2.39, 150, 0.82, 5.7, 0, 0],
        ...[0.1, 14.1, 15, 0, -27.6, 2, 21, 19, 23, 2, 1, 3, 4300, 3000, 5600, 16, 15, 18, 0, 0],
        ...[1, 0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0],
      ],
    ],
  ],
  compute({ inputs }, step) {
    const network = loadedNetwork();
    if (step.active) {
      const named = network.inputs.map(({ name }, i) => [name, inputs[i]] as const);
      warnIfUntrained(network, Object.fromEntries(named), step);
    }
    return step("q", predict(network, inputs), "kWh/(m²·yr)", {
      note: {
        en: "Inputs scaled to −1…1, two sigmoid layers of 60, and a linear output",
        pt: "Entradas levadas a −1…1, duas camadas sigmoides de 60 e uma saída linear",
      },
    });
  },
});

export const shadingConvention = keyword({
  label: { en: "Convention of the shading angles", pt: "Convenção dos ângulos de sombreamento" },
  options: { official: { pt: "oficial" }, manual: {} },
});

const BUILDING = { city, state: state.optional(), use: buildingUse };
const OPTIONS = {
  condition: keyword({
    label: { en: "Condition", pt: "Condição" },
    options: { real: {}, reference: { pt: "referência" } },
  }).default("real"),
  shading: shadingConvention.default("official"),
};

type Case = ValuesOf<typeof BUILDING & typeof OPTIONS>;

function summedLoad(
  given: readonly Zone[],
  { city, state, use, condition, shading }: Case,
  step: Step,
): number {
  const station = findMunicipality(city, state).networkStation.name;
  const network = loadedNetwork();
  const climate = climateInputs(station);
  const source = METAMODEL.clause("");
  step.note(
    { en: `Climate of the INMET station ${station}`, pt: `Clima da estação INMET ${station}` },
    source,
  );
  if (condition === "reference") {
    step.note(
      {
        en: "Reference condition; a blind facade stays blind, as in the official calculator",
        pt: "Condição de referência; a fachada cega continua cega, como na calculadora oficial",
      },
      INI_C.clause(`Table ${REFERENCE_USES[use].table}`),
    );
  }

  const loads = given.map((real, index) => {
    const zone = condition === "reference" ? referenceZone(real, use) : real;
    const perArea = (inputs: Inputs): number =>
      predict(
        network,
        network.inputs.map(({ name }) => inputs[name] ?? climate[name] ?? 0),
      );
    const inputs = zoneInputs(zone, use, shading);
    const found = perArea(inputs);
    const n = index + 1;
    if (found < 0) refuseNegative(found, n);
    if (!step.active) return found * zone.area;

    const listed = Object.entries(inputs).map(([name, value]) => `${name} ${formatNumber(value)}`);
    const load = step(`q${n}`, found, "kWh/(m²·yr)", { source, note: { en: listed.join("; ") } });
    // A core's angles are marks, not values.
    warnIfUntrained(
      network,
      zone.facade ? inputs : { ...inputs, sur_angle: 0, shd_angle: 0 },
      step,
    );
    if (zone.facade && zone.facade.overhang !== zone.facade.fins) {
      const other = shading === "official" ? "manual" : "official";
      const shown = formatNumber(perArea(zoneInputs(zone, use, other)));
      step.note({
        en: `The official calculator and the network's manual swap AVS and AHS: "${other}" gives ${shown} kWh/m²`,
        pt: `A calculadora oficial e o manual da rede trocam AVS e AHS: "${other}" dá ${shown} kWh/m²`,
      });
    }
    return step(`CgTR${n} = q${n}·A`, load * zone.area, "kWh/yr", { where: { A: zone.area } });
  });
  return step("CgTR", sum(loads), "kWh/yr");
}

function refuseNegative(load: number, zone: number): never {
  const shown = formatNumber(load);
  refuse({
    en: `the network gives zone ${zone} a negative load, ${shown} kWh/m²; use the simulation method`,
    pt: `a rede dá à zona ${zone} uma carga negativa, ${shown} kWh/m²; use o método de simulação`,
  });
}

export const coolingLoad = formula({
  id: "BR.INIC_CGTR",
  summary: {
    en: "Annual cooling load of thermal zones, by the simplified method",
    pt: "Carga térmica de refrigeração anual de zonas térmicas, pelo método simplificado",
  },
  notes: {
    en: `${NEEDS_FILES.en} Cells that do not apply to a zone are ignored; the others must be within Table 6.1.`,
    pt: `${NEEDS_FILES.pt} As células que não se aplicam à zona são ignoradas; as demais devem respeitar a Tabela 6.1.`,
  },
  source: INI_C.clause("B.I.2.2"),
  args: { ...BUILDING, zones, ...OPTIONS },
  unit: "kWh/yr",
  needs: NETWORK_FILES.id,
  example: [
    "Florianópolis",
    "SC",
    "office",
    [
      [
        92.25,
        3,
        "n",
        "ground_roof",
        false,
        0.5,
        0.82,
        5.7,
        2.39,
        150,
        0.5,
        2.06,
        233,
        0.8,
        30,
        0,
        0,
        14.1,
      ],
    ],
  ],
  compute: (values, step) => summedLoad(values.zones, values, step),
});

export const componentsName = text({ label: { en: "Components", pt: "Componentes" } });

export const zoneLoad = formula({
  id: "BR.INIC_ZONE_LOAD",
  summary: {
    en: "Annual cooling load of one zone whose constructions are in a table of components",
    pt: "Carga de refrigeração anual de uma zona cujas construções estão numa tabela de componentes",
  },
  notes: NEEDS_FILES,
  source: coolingLoad.source,
  args: {
    ...BUILDING,
    zone: table({
      label: { en: "Thermal zone", pt: "Zona térmica" },
      length: 1,
      columns: {
        ...GEOMETRY,
        components: componentsName,
        ...UNREAD.glazed,
        mainFacade: mainFacade.default(false),
        ...UNREAD.angles,
      },
    }),
    components: table({
      label: componentsName.spec.label,
      columns: { name: componentsName, ...UNREAD.constructions, ...INTERIOR },
    }),
    lighting: limited("dpi"),
    equipment: limited("dpe").optional(),
    ...OPTIONS,
  },
  unit: "kWh/yr",
  needs: NETWORK_FILES.id,
  example: [
    "Florianópolis",
    "SC",
    "office",
    [[92.25, 3, "n", "ground_roof", false, "usual", 0.5, false, 30, 0, 0]],
    [["usual", 0.82, 5.7, 2.39, 150, 0.5, 2.06, 233, 0.8]],
    14.1,
  ],
  compute(values, step) {
    const {
      zone: [row],
      components,
      lighting,
      equipment,
    } = values;
    const named = components.filter(({ name }) => fold(name) === fold(row.components));
    if (named.length !== 1) {
      const shown = quote(row.components);
      refuse(
        {
          en: `${shown} must name exactly one row of the components`,
          pt: `${shown} deve nomear exatamente uma linha dos componentes`,
        },
        "zone",
      );
    }
    const zone = at({ argument: "zone" }, () =>
      zoneOf({ ...row, ...named[0], lighting, equipment }),
    );
    return summedLoad([zone], values, step);
  },
});

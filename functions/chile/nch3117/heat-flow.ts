import { formula, keyword, list } from "../../formula";
import * as ground from "../../physics/ground";
import * as nch from "./arguments";

const { NCH3117 } = ground;

const OUTDOORS = [[21, 20, 18, 15, 11, 9, 8, 10, 12, 15, 17, 20]];

const WITH_JUNCTION = {
  en: "Hg, Hpi and Hpe each include P·Ψwf. A loss is positive.",
  es: "Hg, Hpi y Hpe incluyen P·Ψwf. Una pérdida es positiva.",
};

const coefficientsOf = ({
  hg,
  hpi,
  hpe,
}: Record<"hg" | "hpi" | "hpe", number>): ground.Coefficients => ({ steady: hg, hpi, hpe });

export const flowSine = formula({
  id: "CL.NCH3117_FLOW_SINE",
  summary: {
    en: "A month's heat flow, with sinusoidal temperatures",
    es: "Flujo de calor de un mes, con temperaturas sinusoidales",
  },
  notes: {
    en: "Hg, Hpi and Hpe each include P·Ψwf. The defaults of α and β are unconfirmed. Desktop Excel passes an empty cell for β as 0.",
    es: "Hg, Hpi y Hpe incluyen P·Ψwf. Los valores por defecto de α y β están sin confirmar. Excel de escritorio pasa una celda vacía de β como 0.",
  },
  source: NCH3117.clause("A.2"),
  args: {
    month: nch.month,
    hg: nch.hg,
    hpi: nch.hpi,
    hpe: nch.hpe,
    indoorMean: nch.indoorMean,
    outdoorMean: nch.outdoorMean,
    indoorAmplitude: nch.indoorAmplitude,
    outdoorAmplitude: nch.outdoorAmplitude,
    coldestMonth: nch.coldestMonth,
    lead: nch.lead,
    lag: nch.lag,
  },
  unit: "W",
  example: [8, 55, 46, 43, 20, 14, 2, 6.5, 7],
  compute(given, step) {
    step.note(
      {
        en: "Table F.2 prints no α or β; 0 and 1 are a slab's usual values",
        es: "La Tabla F.2 no imprime α ni β; 0 y 1 son los valores habituales de una losa",
      },
      NCH3117.clause("Table F.2", "unconfirmed"),
    );
    return ground.sinusoidalFlow(given.month, coefficientsOf(given), given, step);
  },
});

export const flowMonthly = formula({
  id: "CL.NCH3117_FLOW_MONTHLY",
  summary: {
    en: "Twelve heat flows, from monthly temperatures",
    es: "Doce flujos de calor, con temperaturas mensuales",
  },
  notes: {
    en: "Here Hpi and Hpe leave P·Ψwf out. For a heated basement, A·U is A·Ubf + z·P·Ubw.",
    es: "Aquí Hpi y Hpe no incluyen P·Ψwf. En un subterráneo calefaccionado, A·U es A·Ubf + z·P·Ubw.",
  },
  source: NCH3117.clause("A.3"),
  args: {
    area: nch.area,
    u: nch.u,
    perimeter: nch.perimeter,
    psiWf: nch.psiWf,
    hpi: nch.hpi,
    hpe: nch.hpe,
    indoors: nch.indoorMonths,
    outdoors: nch.outdoorMonths,
  },
  unit: "W",
  spills: "column",
  example: [63, 0.85, 32, 0.1, 46, 43, 20, OUTDOORS],
  compute: ({ area, u, perimeter, psiWf, hpi, hpe, ...temperatures }, step) =>
    ground.monthlyFlows(
      { conductance: area * u, junction: perimeter * psiWf, hpi, hpe },
      temperatures,
      step,
    ),
});

export const gamma = formula({
  id: "CL.NCH3117_GAMMA",
  summary: { en: "Factor γ of a season", es: "Factor γ de una temporada" },
  source: NCH3117.clause("A.4"),
  args: { months: nch.months },
  unit: "",
  example: [6],
  compute: ({ months }, step) => ground.seasonFactor(months, step),
});

export const flowSeason = formula({
  id: "CL.NCH3117_FLOW_SEASON",
  summary: { en: "Mean heat flow of a season", es: "Flujo de calor medio de una temporada" },
  notes: WITH_JUNCTION,
  source: NCH3117.clause("A.4"),
  args: {
    season: nch.season,
    months: nch.months,
    hg: nch.hg,
    hpi: nch.hpi,
    hpe: nch.hpe,
    indoorMean: nch.indoorMean,
    outdoorMean: nch.outdoorMean,
    indoorAmplitude: nch.indoorAmplitude,
    outdoorAmplitude: nch.outdoorAmplitude,
  },
  unit: "W",
  example: ["heating", 6, 55, 46, 43, 20, 14, 2, 6.5],
  compute: (given, step) =>
    ground.seasonalFlow(given.season, given.months, coefficientsOf(given), given, step),
});

export const flowMax = formula({
  id: "CL.NCH3117_FLOW_MAX",
  summary: { en: "Greatest monthly heat flow", es: "Flujo de calor mensual máximo" },
  source: NCH3117.clause("A.6"),
  args: {
    hg: nch.hg,
    hpe: nch.hpe,
    indoorMean: nch.indoorMean,
    outdoorMean: nch.outdoorMean,
    outdoorAmplitude: nch.outdoorAmplitude,
  },
  unit: "W",
  example: [55, 43, 20, 14, 6.5],
  compute: (given, step) => ground.greatestFlow({ steady: given.hg, hpe: given.hpe }, given, step),
});

export const hgAdj = formula({
  id: "CL.NCH3117_HG_ADJ",
  summary: {
    en: "Coefficient adjusted to the heating or cooling season",
    es: "Coeficiente ajustado a la temporada de calefacción o de refrigeración",
  },
  source: NCH3117.clause("A.7"),
  args: {
    season: nch.season,
    flows: list(nch.heatFlow("Φm", "Monthly heat flows", "Flujos de calor mensuales"), {
      length: 12,
    }),
    indoors: nch.indoorMonths,
    outdoors: nch.outdoorMonths,
    hemisphere: keyword({
      label: { en: "Hemisphere", es: "Hemisferio" },
      options: { south: { es: "sur" }, north: { es: "norte" } },
    }).default("south"),
  },
  unit: "W/K",
  example: ["heating", [[30, 80, 170, 320, 510, 600, 650, 550, 460, 320, 220, 80]], 20, OUTDOORS],
  compute: (given, step) => ground.adjustedCoefficient(given, given.flows, given, step),
});

export const edgeFlow = formula({
  id: "CL.NCH3117_EDGE_FLOW",
  summary: {
    en: "The part of a floor's steady flow that is its edge rooms'",
    es: "Parte del flujo estacionario de un piso que corresponde a los recintos del borde",
  },
  notes: {
    en: "The core takes the rest. The periodic flow goes to the edge rooms alone.",
    es: "El centro toma el resto. El flujo periódico va solo a los recintos del borde.",
  },
  source: NCH3117.clause("Annex C"),
  args: {
    total: nch.heatFlow("Φt", "Flow of the whole floor", "Flujo de todo el piso"),
    edgeArea: nch.edgeArea,
    coreArea: nch.coreArea,
    perimeter: nch.perimeter,
    df: nch.df,
  },
  unit: "W",
  example: [2400, 336, 264, 100, 0.72],
  compute: (given, step) =>
    ground.edgeRoomsFlow(given.total, { ...given, floorThickness: given.df }, step),
});

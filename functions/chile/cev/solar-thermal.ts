import {
  atMost,
  clamp,
  formula,
  fraction,
  keyword,
  quantity,
  refuse,
  silent,
  sum,
  type Step,
  type ValuesOf,
} from "../../formula";
import { DAYS_IN_MONTH } from "../../weather/calendar";
import * as arg from "./arguments";
import { occupants } from "./hot-water";
import { DEPARTURES, irradiationIn, PLANE, SITE } from "./irradiation";
import { MANUAL, PBTD } from "./source";
import { CLIMATES } from "./tables/climates";

const JOULES_IN_KWH = 3.6e6;

const COLLECTORS = {
  flat: { optical: 0.75, loss: 6, net: 0.9, es: "plano" },
  tubes: { optical: 0.6, loss: 3, net: 0.72, es: "tubos al vacío", aliases: ["tubos"] },
};

const grossArea = quantity({
  label: { en: "Gross collector area", es: "Superficie bruta de colectores" },
  symbol: "Ag",
  unit: "m²",
  min: 0,
});

const SYSTEM = {
  ...SITE,
  area: arg.floorArea,
  collector: keyword({
    label: { en: "Kind of collector", es: "Tipo de colector" },
    options: COLLECTORS,
  }),
  gross: grossArea,
  ...PLANE,
};
const OPTIONS = {
  shading: arg.shading.default(1),
  optical: fraction({
    label: { en: "Tested optical efficiency", es: "Rendimiento óptico ensayado" },
    above: 0,
  }).optional(),
  loss: arg
    .transmittance("UL", { en: "Tested loss coefficient", es: "Coeficiente de pérdidas ensayado" })
    .optional(),
};
type System = ValuesOf<typeof SYSTEM & typeof OPTIONS>;

/** A month's hot-water load, and what the sun gives to any load, both in kWh. */
interface Month {
  readonly hotWater: number;
  readonly solarPartOf: (load: number) => number;
}

function monthsOf(system: System, step: Step): Month[] {
  const usual = COLLECTORS[system.collector];
  const { air, mains } = CLIMATES[system.zone];
  const people = step("N", occupants({ area: system.area }));
  const net = step(`An = ${usual.net}·Ag`, usual.net * system.gross, "m²");
  const [optical, loss] = [
    step("η0", system.optical ?? usual.optical),
    step("UL", system.loss ?? usual.loss, "W/m²K"),
  ];
  return DAYS_IN_MONTH.map((days, month) => {
    const reference = 11.6 + 1.18 * 50 + 3.86 * mains[month] - 2.32 * air[month];
    const lost = (net * loss * 0.86 * days * 86400 * reference) / JOULES_IN_KWH;
    const absorbed =
      net * optical * 0.86 * 0.84 * system.shading * irradiationIn(system, month, silent);
    return {
      hotWater: (people * 41 * days * 4180 * (43 - mains[month])) / JOULES_IN_KWH,
      solarPartOf(L) {
        const [X, Y] = [lost / L, absorbed / L];
        const fitted = 1.029 * Y - 0.065 * X - 0.245 * Y ** 2 + 0.0018 * X ** 2 + 0.0215 * Y ** 3;
        const f = step(
          "f = min(0.9, max(0, 1.029·Y − 0.065·X − 0.245·Y² + 0.0018·X² + 0.0215·Y³))",
          clamp(fitted, 0, 0.9),
          "",
          { where: { X, Y } },
        );
        return step(`Q${month + 1} = f·L`, f * L, "kWh", { where: { L } });
      },
    };
  });
}

export const solarAcs = formula({
  id: "CL.CEV_SOLAR_ACS",
  summary: {
    en: "Yearly solar hot water by f-chart, before pipe loss",
    es: "Aporte solar anual al ACS por f-chart, antes de las pérdidas en cañerías",
  },
  notes: DEPARTURES,
  source: PBTD.clause("03, R4"),
  args: { ...SYSTEM, ...OPTIONS },
  unit: "kWh",
  example: ["Concepción", "E", 60, "flat", 2, 35, 0],
  compute: (system, step) =>
    step(
      "Qacs = Σ Qm",
      sum(monthsOf(system, step), (month) => month.solarPartOf(month.hotWater)),
      "kWh",
    ),
});

export const solarHeating = formula({
  id: "CL.CEV_SOLAR_HEATING",
  summary: {
    en: "Yearly solar heating from collectors that also heat water",
    es: "Aporte solar anual a la calefacción de colectores que también dan ACS",
  },
  notes: DEPARTURES,
  source: PBTD.clause("03, R4"),
  args: {
    ...SYSTEM,
    heating: arg.energy("Dc", { en: "Yearly heating demand", es: "Demanda anual de calefacción" }),
    ...OPTIONS,
  },
  unit: "kWh",
  example: ["Concepción", "E", 60, "flat", 6, 45, 0, 5000],
  compute({ heating, ...system }, step) {
    const parts = monthsOf(system, step).map(({ hotWater, solarPartOf }, month) => {
      const Lc = heating * CLIMATES[system.zone].heatingShare[month];
      if (Lc === 0) return 0;
      const [Qa, Qt] = [solarPartOf(hotWater), solarPartOf(hotWater + Lc)];
      return step(
        `Qc${month + 1} = min(0.9·Lc, max(0, Qt − Qa))`,
        clamp(Qt - Qa, 0, 0.9 * Lc),
        "kWh",
        { where: { Lc, Qa, Qt } },
      );
    });
    return step("Qc = Σ Qcm", sum(parts), "kWh");
  },
});

export const pipeLoss = formula({
  id: "CL.CEV_PIPE_LOSS",
  summary: {
    en: "Default yearly loss of long solar pipes",
    es: "Pérdida anual por defecto en cañerías solares largas",
  },
  source: PBTD.clause("03"),
  args: {
    gross: grossArea,
    length: quantity({
      label: {
        en: "Farthest collector to tank, plus tank to first tap",
        es: "Del colector más lejano al estanque, y de este al primer consumo",
      },
      symbol: "d",
      unit: "m",
      min: 0,
    }),
    insulation: quantity({
      label: { en: "Pipe insulation", es: "Aislación de las cañerías" },
      symbol: "e",
      unit: "mm",
      above: 0,
    }),
  },
  unit: "kWh",
  example: [2, 10, 20],
  compute({ gross, length, insulation }, step) {
    const inner = step(
      "ri = max(0.01, 0.0075 + 0.0123·Ag/1000 − 0.0006·(Ag/1000)²)",
      Math.max(0.01, 0.0075 + (0.0123 * gross) / 1000 - 0.0006 * (gross / 1000) ** 2),
      "m",
    );
    const outer = step("re = ri + e/1000", inner + insulation / 1000, "m");
    const extra = step(
      "ℓ = max(0, 2·d − (5 + 1.2·Ag))",
      Math.max(0, 2 * length - (5 + 1.2 * gross)),
      "m",
    );
    const resistance = step(
      "R = re/0.043·ln(re/ri)",
      (outer / 0.043) * Math.log(outer / inner),
      "m²K/W",
    );
    return step("Qper = 105·6.28·re·ℓ/R", (105 * 6.28 * outer * extra) / resistance, "kWh");
  },
});

export const pipeFactor = formula({
  id: "CL.CEV_PIPE_FACTOR",
  summary: {
    en: "Share of the solar heat that the pipes deliver",
    es: "Factor de corrección por pérdidas en las cañerías solares",
  },
  source: MANUAL.clause("8.1, equation 10"),
  args: {
    lost: arg.energy("Qper", { en: "Pipe loss", es: "Pérdida en cañerías" }),
    solar: quantity({
      label: { en: "Solar heat", es: "Aporte solar" },
      symbol: "Qsol",
      unit: "kWh",
      above: 0,
    }),
  },
  unit: "",
  example: [80, 800],
  compute({ lost, solar }, step) {
    if (!atMost(lost, solar))
      refuse(
        {
          en: `${lost} is more than the solar heat, ${solar}`,
          es: `${lost} supera el aporte solar, ${solar}`,
        },
        "lost",
      );
    return step("F = 1 − Qper/Qsol", 1 - lost / solar);
  },
});

import { either, formula, quantity } from "../../formula";
import { dwellingType, edition, floorArea, zone } from "../arguments";
import { mainsTemperature } from "../hot-water";
import { CE3X_MANUAL, CE3X_PROGRAM } from "../sources";

const source = CE3X_MANUAL.clause("Parte I, 3");
const DEMAND = "kWh/m²";

export const dailyFlow = quantity({
  label: { en: "Daily hot water at 60 °C", es: "Demanda diaria de ACS a 60 °C" },
  symbol: "Q",
  unit: "l/d",
  min: 0,
});
export const tankLoss = quantity({
  label: { en: "Storage loss", es: "Pérdidas por acumulación" },
  symbol: "Pac",
  unit: DEMAND,
  min: 0,
});
export const tankUa = quantity({
  label: { en: "Loss coefficient of the tank", es: "Coeficiente de pérdidas del depósito" },
  symbol: "UA",
  unit: "W/K",
  min: 0,
});
export const tankDifference = quantity({
  label: {
    en: "Tank temperature above its surroundings",
    es: "Salto térmico entre el depósito y su entorno",
  },
  symbol: "ΔT",
  unit: "K",
  above: 0,
}).default(43.2);

export const acsFlow = formula({
  id: "ES.CE3X_ACS_FLOW",
  summary: {
    en: "Daily hot water of a dwelling at 60 °C, by floor area",
    es: "Demanda diaria de ACS de una vivienda a 60 °C, por superficie",
  },
  source,
  args: { type: dwellingType, area: floorArea },
  unit: "l/d",
  example: ["house", 120],
  compute: ({ type, area }, step) =>
    step("Q = c·0.03·A", step("c", type === "house" ? 30 : 22, "l/d") * 0.03 * area, "l/d"),
});

const COLD_WATER = {
  en: "Climate zone, or mains water temperature in °C",
  es: "Zona climática, o temperatura del agua fría en °C",
};

export const acsDemand = formula({
  id: "ES.CE3X_ACS_DEMAND",
  summary: { en: "Annual hot water demand", es: "Demanda anual de ACS" },
  notes: {
    en: "CE3X counts 360 days. An omitted edition is 2012, the manual's; 2016 is in force.",
    es: "CE3X cuenta 360 días. Si se omite la edición, es la 2012 del manual; la vigente es la 2016.",
  },
  source,
  args: {
    flow: dailyFlow,
    area: floorArea,
    zone: either(
      { label: COLD_WATER },
      zone,
      quantity({ label: COLD_WATER, unit: "°C", above: 0, below: 60 }),
    ),
    storageLoss: tankLoss.default(0),
    edition: edition.default("2012"),
  },
  unit: DEMAND,
  example: [108, 120, "D3", 0, 2016],
  compute({ flow, area, zone, storageLoss, edition }, step) {
    const cold = typeof zone === "number" ? zone : mainsTemperature({ zone, edition });
    const rise = step("ΔT = 60 − T_AF", 60 - cold, "K", {
      where: { T_AF: cold },
      misprint: {
        printed: "T_AF = 60 °C",
        value: 0,
        reason: {
          en: "that repeats Tref; T_AF is the table's value",
          es: "repite Tref; T_AF es el valor de la tabla",
        },
      },
    });
    const useful = (360 * 4.18 * flow * rise) / (3600 * area);
    return step("D = 360·ρ·4.18·Q·ΔT/(3600·A) + Pac", useful + storageLoss, DEMAND, {
      where: { ρ: 1 },
      misprint: {
        printed: "ρ = 1000 kg/m³",
        value: 1000 * useful + storageLoss,
        reason: {
          en: "Q is in litres, so ρ is 1 kg/l; the printed form is 1000 times too large",
          es: "Q está en litros, así que ρ es 1 kg/l; la forma impresa da 1000 veces más",
        },
      },
    });
  },
});

const ESTIMATE = {
  en: "An estimate: the manual has no formula. 43.2 K matches one CE3X 2.3 tank, kept between 60 and 80 °C in zone B4",
  es: "Es una estimación: el manual no da fórmula. 43,2 K reproduce un depósito de CE3X 2.3, entre 60 y 80 °C en la zona B4",
};

export const storageLoss = formula({
  id: "ES.CE3X_STORAGE_LOSS",
  summary: {
    en: "Estimated annual loss of a hot water tank",
    es: "Pérdidas anuales estimadas de un depósito de ACS",
  },
  notes: { en: `${ESTIMATE.en}.`, es: `${ESTIMATE.es}.` },
  source: CE3X_PROGRAM.clause("acumulación", "choice"),
  args: { ua: tankUa, area: floorArea, difference: tankDifference },
  unit: DEMAND,
  example: [1.5, 120],
  compute({ ua, area, difference }, step) {
    step.warn(ESTIMATE);
    return step("Pac = UA·ΔT·8760/(1000·A)", (ua * difference * 8760) / (1000 * area), DEMAND);
  },
});

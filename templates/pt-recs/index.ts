import type { Template } from "../language";
import { weatherSheets } from "../weather/sheets";
import { calibration } from "./calibration";
import { finalEnergy } from "./energy";
import { example, examples } from "./examples";
import { needs } from "./needs";
import { rating } from "./rating";
import { bothRuns, model, simulation } from "./simulation";

export const template: Template = {
  id: "pt-recs",
  format: 1,
  languages: ["pt"],
  title: {
    en: "Portugal, RECS (DL 118/2013): class of a commercial or service building",
    es: "Portugal, RECS (DL 118/2013): clase de un edificio comercial o de servicios",
    pt: "Portugal, RECS (DL 118/2013): classe de um edifício de comércio e serviços",
  },
  summary: {
    en: "The IEE indicators from typed or simulated needs, and calibration against bills.",
    es: "Los indicadores IEE con demandas introducidas o simuladas, y la calibración con facturas.",
    pt: "Os indicadores IEE com necessidades introduzidas ou simuladas, e a calibração pelas faturas.",
  },
  sheets: [needs, finalEnergy, rating, calibration, ...model.sheets, simulation, ...weatherSheets],
  headline: ["ieeS", "ieeRen", "ieeRef", "ratio", "energyClass", "origin"],
  example,
  examples,
  run: bothRuns,
};

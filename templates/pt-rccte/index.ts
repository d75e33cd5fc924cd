import type { Template } from "../language";
import { example } from "./example";
import { identification } from "./identification";
import { airRenewal, exterior, glazed, interior } from "./losses";
import { inertia, solarData } from "./properties";
import { cooling, summerCheck } from "./summer";
import { verification } from "./verification";
import { heating, solarGains, winterCheck } from "./winter";

export const template: Template = {
  id: "pt-rccte",
  format: 1,
  languages: ["pt"],
  title: {
    en: "Portugal, RCCTE (DL 40/90): the calculation sheets",
    es: "Portugal, RCCTE (DL 40/90): las hojas de cálculo",
    pt: "Portugal, RCCTE (DL 40/90): as folhas de cálculo",
  },
  summary: {
    en: "Sheets FCIV.1 to FCV.2, for designs licensed from 1991 to 2006.",
    es: "Las hojas FCIV.1 a FCV.2, para proyectos con licencia de 1991 a 2006.",
    pt: "As folhas FCIV.1 a FCV.2, para projectos licenciados de 1991 a 2006.",
  },
  sheets: [
    ...[identification, heating, exterior, interior, glazed, airRenewal, solarGains, winterCheck],
    ...[cooling, summerCheck, solarData, inertia, verification],
  ],
  headline: [
    ...["heatingNeed", "heatingLimit", "coolingNeed", "coolingLimit"],
    ...["winterVerdict", "summerVerdict", "qualityVerdict", "complies"],
  ],
  example,
};

import type { Template } from "../language";
import { example } from "./example";
import { indexRun, pressureDrops } from "./index-run";
import { summary } from "./summary";
import { allSystems, fanDetails } from "./systems";

export const template: Template = {
  id: "au-fan",
  format: 1,
  languages: ["en"],
  title: {
    en: "Australia, NCC J5.4: fan systems",
    es: "Australia, NCC J5.4: sistemas de ventiladores",
    pt: "Austrália, NCC J5.4: sistemas de ventiladores",
  },
  summary: {
    en: "Fans and their index runs, by component and as whole systems.",
    es: "Ventiladores y sus recorridos críticos, por componente y como sistema.",
    pt: "Ventiladores e os seus percursos críticos, por componente e como sistema.",
  },
  sheets: [allSystems, indexRun, pressureDrops, fanDetails, summary],
  headline: ["verdict", "outcome"],
  example,
};

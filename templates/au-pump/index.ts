import type { Template } from "../language";
import { example } from "./example";
import { pipeDetails, pressureDrops } from "./pipes";
import { summary } from "./summary";
import { allSystems, pumpDetails } from "./systems";

export const template: Template = {
  id: "au-pump",
  format: 1,
  languages: ["en"],
  title: {
    en: "Australia, NCC J5.7: pump systems",
    es: "Australia, NCC J5.7: sistemas de bombeo",
    pt: "Austrália, NCC J5.7: sistemas de bombagem",
  },
  summary: {
    en: "Pumps and their pipework, by component and as whole systems.",
    es: "Bombas y sus tuberías, por componente y como sistema.",
    pt: "Bombas e as suas tubagens, por componente e como sistema.",
  },
  sheets: [allSystems, pipeDetails, pressureDrops, pumpDetails, summary],
  headline: ["verdict", "outcome"],
  example,
};

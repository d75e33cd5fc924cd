import type { Filling, Template } from "../language";
import { details, spaceList } from "./details";
import { outcomes } from "./outcomes";

/** The two rooms of the handbook's 14.6. Its daylight factor, 0.6, is the one beside roof lights. */
const example: Filling = {
  project: "Laboratory and conference room",
  buildingClass: "5",
  spaces: [
    {
      description: "Laboratory",
      space: "laboratory",
      area: 35,
      perimeter: 24,
      height: 2.6,
      load: 300,
    },
    {
      description: "Conference room",
      space: "conference",
      area: 48,
      perimeter: 28,
      height: 2.8,
      load: 700,
    },
  ],
  controls: [
    { first: "programmable" },
    { first: "motion-small", second: "daylight-roof", cri: 90, cct: 3000 },
  ],
};

export const template: Template = {
  id: "au-lighting",
  format: 1,
  languages: ["en"],
  title: {
    en: "Australia, NCC J6.2: artificial lighting",
    es: "Australia, NCC J6.2: iluminación artificial",
    pt: "Austrália, NCC J6.2: iluminação artificial",
  },
  summary: {
    en: "The design load against the allowance, with room, control and colour factors.",
    es: "La potencia de proyecto frente a la permitida, con factores de recinto, control y color.",
    pt: "A potência de projeto face à permitida, com fatores de espaço, controlo e cor.",
  },
  sheets: [details, outcomes, spaceList],
  headline: ["designLoad", "allowance", "used", "verdict"],
  example,
};

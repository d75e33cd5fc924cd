import { inEveryLanguage, type Text } from "../../functions/formula";
import { BESTEST_CASES } from "../../functions/simulation/bestest/cases";
import { words } from "../../functions/simulation/building/columns";
import type { Example } from "../language";
import { model } from "./model";

const LIGHT = words(["light", "ligero", "leve"]);
const HEAVY = words(["heavy", "pesado", "pesado"]);

/** By the case's number, less its first digit. */
const FEATURES: Readonly<Record<string, Required<Text>>> = {
  "00": words(["south windows", "ventanas al sur", "janelas a sul"]),
  "10": words(["overhang", "voladizo", "pala"]),
  "20": words(["east and west windows", "ventanas al este y oeste", "janelas a este e oeste"]),
  "30": words(["east and west, shaded", "este y oeste, con sombra", "este e oeste, com sombra"]),
  "40": words(["night setback", "reducción nocturna", "redução noturna"]),
  "50": words(["night ventilation", "ventilación nocturna", "ventilação noturna"]),
  "60": words(["sunspace", "invernadero", "estufa"]),
  "00FF": words(["free floating", "oscilación libre", "regime livre"]),
  "50FF": words([
    "free, night ventilation",
    "libre, ventilación nocturna",
    "livre, ventilação noturna",
  ]),
};

function titleOf(id: string): Text {
  const mass = id === "960" ? [] : [id.startsWith("6") ? LIGHT : HEAVY];
  const traits = [...mass, FEATURES[id.slice(1)]];
  return inEveryLanguage(
    (language) => `BESTEST ${id}: ${traits.map((trait) => trait[language]).join(", ")}`,
  );
}

/** They run at once on Denver's normals. The standard's figures need its own weather file. */
export const bestestExamples: Readonly<Record<string, Example>> = Object.fromEntries(
  [...BESTEST_CASES].map(([id, building]) => [
    `bestest-${id}`,
    { title: titleOf(id), filling: { ...model.fillingOf(building), weatherPlace: "Denver" } },
  ]),
);

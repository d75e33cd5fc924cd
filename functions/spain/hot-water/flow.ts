import { bandUpTo, count, formula, keyword, quantity } from "../../formula";
import { DB_HE } from "../sources";
import { CENTRALISATION, OTHER_USES, PEOPLE_BY_BEDROOMS } from "./tables/reference-flows";

export const bedrooms = count({
  label: { en: "Bedrooms in each dwelling", es: "Dormitorios por vivienda" },
  min: 1,
});
export const dwellings = count({
  label: { en: "Dwellings served", es: "Viviendas servidas" },
  symbol: "N",
  min: 1,
});

export const dwellingFlow = formula({
  id: "ES.ACS_FLOW_HE4",
  summary: {
    en: "Daily hot water of dwellings at 60 °C, by bedrooms",
    es: "Demanda diaria de ACS de viviendas a 60 °C, por dormitorios",
  },
  notes: {
    en: "The result is for all the dwellings that one system serves.",
    es: "El resultado es el de todas las viviendas que sirve una instalación.",
  },
  source: DB_HE.clause("Anejo F"),
  args: { bedrooms, dwellings: dwellings.default(1) },
  unit: "l/d",
  example: [3, 12],
  compute({ bedrooms, dwellings }, step) {
    const people = step("p", PEOPLE_BY_BEDROOMS[Math.min(bedrooms, PEOPLE_BY_BEDROOMS.length) - 1]);
    const factor = step(
      "fc",
      CENTRALISATION.factors[bandUpTo(CENTRALISATION.dwellings, dwellings)],
    );
    return step("Q = 28·p·N·fc", 28 * people * dwellings * factor, "l/d");
  },
});

export const otherUseFlow = formula({
  id: "ES.ACS_FLOW_HE4_USE",
  summary: {
    en: "Daily hot water at 60 °C in uses other than dwellings",
    es: "Demanda diaria de ACS a 60 °C en usos distintos del residencial privado",
  },
  source: DB_HE.clause("Anejo F"),
  args: {
    use: keyword({ label: { en: "Use", es: "Uso" }, options: OTHER_USES }),
    people: quantity({ label: { en: "People", es: "Personas" }, symbol: "p", above: 0 }),
  },
  unit: "l/d",
  example: ["office", 40],
  compute: ({ use, people }, step) =>
    step("Q = c·p", step("c", OTHER_USES[use].litres, "l/d") * people, "l/d"),
});

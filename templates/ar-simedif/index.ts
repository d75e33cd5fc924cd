import { SALTA_HOUSE } from "../../functions/argentina/simedif/mode/example";
import type { Template } from "../language";
import { weatherSheets } from "../weather/sheets";
import { air, faces, irradiance, week } from "./hourly";
import { layers, openings, partitions, site, walls, zones } from "./inputs";
import { byElement, byZone, results } from "./results";
import { simulation } from "./run";

export const template: Template = {
  id: "ar-simedif",
  format: 1,
  languages: ["es"],
  title: {
    en: "Argentina, SIMEDIF: hourly thermal simulation",
    es: "Argentina, SIMEDIF: simulación térmica horaria",
    pt: "Argentina, SIMEDIF: simulação térmica horária",
  },
  summary: {
    en: "Hourly temperatures and auxiliary power of zones joined by walls, glazing, doors and vents.",
    es: "Temperaturas y potencia auxiliar, hora a hora, de zonas unidas por paredes, ventanas, puertas y ventanillas.",
    pt: "Temperaturas e potência auxiliar, hora a hora, de zonas unidas por paredes, janelas, portas e aberturas.",
  },
  sheets: [
    ...[site, zones, walls, layers, partitions, openings],
    ...[results, byZone, byElement, air, faces, irradiance, week, ...weatherSheets],
  ],
  headline: ["lowest", "highest", "heating", "cooling", "gained", "lost"],
  example: {
    project: "Casa de dos zonas del manual (ejemplo)",
    address: "Salta, con el clima de Santiago en su lugar",
    weatherPlace: "Santiago",
    ...SALTA_HOUSE,
  },
  run: simulation,
};

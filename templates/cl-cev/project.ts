import * as cev from "../../functions/chile/cev/arguments";
import { COMUNAS, type ComunaPart } from "../../functions/chile/cev/tables/comunas";
import { isByAltitude } from "../../functions/chile/cev/zones";
import { keyword } from "../../functions/formula";
import { form, heading, input, question, result, sheet, table } from "../language";
import { amount, AREA, name, named } from "./parts";

const PLACE = "[comuna], [altitude], [longitude]";

function splitBy(test: (part: ComunaPart) => boolean): string {
  const names = COMUNAS.filter(({ parts }) => parts.some(test)).map(({ name }) => name);
  return `[comuna=${names.join("|")}]`;
}

export const project = sheet("Proyecto", "Identificación del proyecto y de la vivienda", [
  heading("Proyecto"),
  form({
    project: named("Nombre del proyecto", "Project").optional(),
    code: named("Código de evaluación", "Code").optional(),
    stage: keyword({
      label: { en: "Kind of assessment", es: "Tipo de evaluación" },
      options: {
        draft: { es: "Precalificación sin PE" },
        permitted: { es: "Precalificación con PE" },
        built: { es: "Calificación" },
        existing: { es: "Vivienda existente" },
      },
    }),
    region: named("Región", "Region").optional(),
    comuna: input(cev.comuna, {
      rules: [{ holds: "NOT([comuna=Antártica])", message: "zona polar, sin datos" }],
    }),
    byAltitude: question("La comuna se divide por altitud", splitBy(isByAltitude)),
    altitude: input(cev.altitude, { when: "[byAltitude=yes]", decimals: 0 }),
    byMeridian: question(
      "La comuna se divide por un meridiano",
      splitBy(({ west }) => west !== undefined),
    ),
    longitude: input(cev.longitude, {
      when: "[byMeridian=yes]",
      rules: [{ holds: "ABS([longitude])>=53", message: "fuera de Chile" }],
    }),
    zone: result({ en: "Thermal zone", es: "Zona térmica" }, `TERMO.CL.CEV_ZONE(${PLACE})`, {
      width: 10,
    }),
    solarZone: result("Clima de los sistemas solares", 'IF([comuna=Calama], "CALAMA", [zone])', {
      width: 10,
    }),
    oldZone: result("Zona de la reglamentación de 2007", `TERMO.CL.CEV_ZONE_2007(${PLACE})`, {
      decimals: 0,
    }),
  }),
  heading("Vivienda"),
  form({
    address: named("Dirección", "Address").optional(),
    roll: named("Rol", "Property number").optional(),
    dwellingType: named("Tipo de vivienda", "Kind of dwelling").optional(),
    bedrooms: cev.bedrooms,
  }),
  heading("Antecedentes"),
  form({
    client: named("Mandante", "Client").optional(),
    clientRut: named("RUT del mandante", "Client's RUT").optional(),
    assessor: named("Evaluador energético", "Assessor").optional(),
    assessorRut: named("RUT del evaluador", "Assessor's RUT").optional(),
    issued: named("Fecha", "Date").optional(),
  }),
]);

export const dimensions = sheet("Dimensiones", "Dimensiones de la vivienda", [
  heading("Medidas interiores, por piso"),
  table("storeys", {
    name,
    area: cev.floorArea,
    height: amount("Altura", "Height", "m", { above: 0, max: 20 }),
    volume: result("Volumen", "[@area]*[@height]", { unit: "m³", decimals: 1 }),
  }),
  form({
    area: result("Superficie interior útil", "SUM([storeys.area])", { ...AREA, strong: true }),
    volume: result("Volumen total", "SUM([storeys.volume])", { unit: "m³", decimals: 1 }),
    meanHeight: result("Altura media", "[volume]/[area]", { unit: "m" }),
  }),
]);

import { compare, heading, note, output, result, sheet, table, type Cells } from "../language";

const NAME = { width: 24 };

const element = (label: string, key: string, name: string): Cells => ({
  [`reference${name}U`]: result(label, `TERMO.ES.LIDER_REF_U("${key}", [zone])`, {
    decimals: 2,
    unit: "",
  }),
  [`reference${name}R`]: result(label, `TERMO.ES.LIDER_REF_INSULATION("${key}", [zone])`, {
    decimals: 3,
    unit: "",
  }),
});

export const referenceSheet = sheet("Referencia", "Definición del edificio de referencia", [
  note(
    "Misma forma, uso y obstáculos remotos. Los espacios no habitables desaparecen, y lo que daba a ellos o al terreno da al exterior. Solo quedan las sombras de los retranqueos y de la propia envolvente.",
  ),
  heading("Cerramientos"),
  compare(
    ["U, W/m²K", "Aislante, m²K/W"],
    [
      element("Muros", "wall", "Wall"),
      element("Cubiertas", "roof", "Roof"),
      element("Suelos", "floor", "Floor"),
      element("Medianeras", "party", "Party"),
    ],
  ),
  heading("Huecos por orientación"),
  table("facades", {
    sector: output("Orientación", NAME),
    area: output("Superficie", { unit: "m²", decimals: 1, width: 12 }),
    share: output("Huecos del objeto", { percent: true, decimals: 1 }),
    referenceShare: output("Huecos de referencia", { percent: true, decimals: 1 }),
    u: output("U", { unit: "W/m²K", decimals: 2 }),
    g: output("g de invierno", { decimals: 3 }),
  }),
  heading("Huecos"),
  table("referenceWindows", {
    name: output("Hueco", NAME),
    area: output("Área", { unit: "m²", decimals: 2 }),
    u: output("U", { unit: "W/m²K", decimals: 2 }),
    g: output("g de invierno", { decimals: 3 }),
    summer: output("Factor de verano", { decimals: 3 }),
    permeability: output("Permeabilidad", { unit: "m³/h·m²", decimals: 0, width: 13 }),
  }),
  heading("Superficies"),
  table("referenceSurfaces", {
    name: output("Superficie", NAME),
    construction: output("Cerramiento", { width: 12 }),
    area: output("Área bruta", { unit: "m²", decimals: 1 }),
    tilt: output("Inclinación", { unit: "°", decimals: 0 }),
    azimuth: output("Azimut", { unit: "°", decimals: 0 }),
  }),
  heading("Capas, de fuera adentro"),
  table("referenceLayers", {
    material: output("Material", { width: 30 }),
    construction: output("Cerramiento", { width: 12 }),
    thickness: output("Espesor", { unit: "m", decimals: 3 }),
    resistance: output("R", { unit: "m²K/W", decimals: 3 }),
    density: output("Densidad", { unit: "kg/m³", decimals: 0 }),
    specificHeat: output("Calor específico", { unit: "J/kgK", decimals: 0 }),
  }),
  heading("Puentes térmicos"),
  table("referenceBridges", {
    name: output("Puente", NAME),
    length: output("Longitud", { unit: "m", decimals: 1 }),
    psi: output("ψ", { unit: "W/mK", decimals: 2 }),
  }),
]);

import { compare, heading, note, output, result, sheet, table, type Cells } from "../language";

const NAME = { width: 24 };

const element = (label: string, key: string, name: string): Cells => ({
  [`reference${name}U`]: result(label, `TERMO.ES.LIDER_REF_U("${key}", [zone])`, {
    decimals: 2,
    unit: "",
    note: "",
  }),
  [`reference${name}R`]: result(label, `TERMO.ES.LIDER_REF_INSULATION("${key}", [zone])`, {
    decimals: 3,
    unit: "",
    note: "",
  }),
});

export const referenceSheet = sheet("Referencia", "Definición del edificio de referencia", [
  note(
    "Misma forma, uso y obstáculos remotos. Los espacios no habitables desaparecen, y lo que daba a ellos o al terreno da al exterior. Solo quedan las sombras de los retranqueos y de la propia envolvente.",
  ),
  heading("Cerramientos (Tablas 8.13 a 8.18)"),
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
  table(
    "facades",
    {
      sector: output("Orientación", NAME),
      area: output("Superficie", { unit: "m²", decimals: 1, width: 12 }),
      share: output("Huecos del objeto", { percent: true, decimals: 1 }),
      referenceShare: output("Huecos de referencia", { percent: true, decimals: 1 }),
      u: output("U", { unit: "W/m²K", decimals: 2 }),
      g: output("g de invierno", { decimals: 3 }),
    },
    { rows: 7 },
  ),
  heading("Capas, de fuera adentro"),
  table(
    "referenceLayers",
    {
      material: output("Material", { width: 30 }),
      construction: output("Cerramiento", { width: 12 }),
      thickness: output("Espesor", { unit: "m", decimals: 3 }),
      resistance: output("R", { unit: "m²K/W", decimals: 3 }),
      density: output("Densidad", { unit: "kg/m³", decimals: 0 }),
      specificHeat: output("Calor específico", { unit: "J/kgK", decimals: 0 }),
    },
    { rows: 28 },
  ),
]);

export const MOST_ELEMENTS = 2000;

export const elementsSheet = sheet(
  "Elementos de referencia",
  "Elementos del edificio de referencia",
  [
    table(
      "referenceElements",
      {
        name: output("Elemento", NAME),
        kind: output("Tipo", { width: 17 }),
        area: output("Área bruta", { unit: "m²", decimals: 2 }),
        azimuth: output("Azimut", { unit: "°", decimals: 0 }),
        u: output("U", { unit: "W/m²K", decimals: 2 }),
        g: output("g de invierno", { decimals: 3 }),
        summer: output("Factor de verano", { decimals: 3 }),
        permeability: output("Permeabilidad", { unit: "m³/h·m²", decimals: 0, width: 14 }),
        length: output("Longitud", { unit: "m", decimals: 1 }),
        psi: output("ψ", { unit: "W/mK", decimals: 2 }),
      },
      { rows: MOST_ELEMENTS },
    ),
  ],
);

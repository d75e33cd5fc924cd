import { fraction, keyword, quantity, type Argument, type Text } from "../../formula";
import { COMPOUNDS } from "./tables/compounds";
import { DISTANCES } from "./tables/distances";
import { DISTRIBUTIONS } from "./tables/distribution";
import { EXHAUST_RATES } from "./tables/exhaust";
import { OCCUPANCIES } from "./tables/occupancy";

interface Category {
  readonly key: string;
  readonly name: string;
  readonly printedName?: string;
}

function categoryOf<Row extends Category>(
  label: Text,
  rows: readonly Row[],
): Argument<Row, string> {
  const byKey = new Map(rows.map((row) => [row.key, row]));
  const options = Object.fromEntries(
    rows.map(({ key, name, printedName }) => [
      key,
      { es: name, aliases: printedName ? [printedName] : [] },
    ]),
  );
  return keyword({ label, options }).map((key) => byKey.get(key) as Row);
}

export const category = categoryOf(
  { en: "Occupancy category", es: "Tipo de espacio" },
  OCCUPANCIES,
);
export const exhaustCategory = categoryOf(
  { en: "Exhaust category", es: "Categoría de extracción" },
  EXHAUST_RATES,
);

export const flow = (symbol: string, label: Text): Argument<number> =>
  quantity({ label, symbol, unit: "L/s", min: 0 });
export const positiveFlow = (symbol: string, label: Text): Argument<number> =>
  quantity({ label, symbol, unit: "L/s", above: 0 });

export const area = quantity({
  label: { en: "Zone floor area", es: "Superficie" },
  symbol: "Az",
  unit: "m²",
  above: 0,
});
export const people = quantity({
  label: { en: "People in the zone", es: "Población" },
  symbol: "Pz",
  min: 0,
});
export const systemPeople = quantity({
  label: { en: "People that the system serves at once", es: "Población del sistema" },
  symbol: "Ps",
  above: 0,
});
export const distribution = keyword({
  label: { en: "Air distribution", es: "Distribución de aire" },
  options: DISTRIBUTIONS,
});
export const effectiveness = quantity({
  label: { en: "Air distribution effectiveness", es: "Efectividad de distribución" },
  symbol: "Ez",
  above: 0,
  max: 10,
});
export const breathingFlow = flow("Vbz", {
  en: "Outdoor air in the breathing zone",
  es: "Aire exterior en la zona de respiración",
});
export const zoneFlow = flow("Voz", { en: "Zone outdoor air", es: "Aire exterior de zona" });
export const primaryFlow = positiveFlow("Vpz", {
  en: "Lowest primary airflow",
  es: "Flujo primario mínimo",
});
export const systemFlow = positiveFlow("Vps", {
  en: "System primary airflow",
  es: "Flujo primario del sistema",
});
export const primaryFraction = fraction({
  label: { en: "Primary air fraction", es: "Fracción de aire primario" },
  symbol: "Ep",
  above: 0,
});
export const secondaryFraction = fraction({
  label: { en: "Secondary recirculation", es: "Recirculación secundaria" },
  symbol: "Er",
});

export const systemKind = keyword({
  label: { en: "Kind of system", es: "Tipo de sistema" },
  options: {
    single: { es: "zona única" },
    doas: { es: "100 % aire exterior" },
    simplified: { es: "multizona simplificado", aliases: ["simplificado"] },
    alternative: { es: "multizona Anexo A", aliases: ["alternativo"] },
  },
});

export const exhaustLevel = keyword({
  label: { en: "Rate of a pair", es: "Tasa" },
  options: { high: { es: "alta" }, low: { es: "baja" } },
});
export const exhaustAmount = quantity({
  label: { en: "Area in m², or number of fixtures", es: "m² o número de artefactos" },
  above: 0,
});
export const pollutionSource = keyword({
  label: { en: "Source", es: "Objeto" },
  options: DISTANCES,
});
export const exhaustFlow = flow("Q", { en: "Exhaust flow", es: "Flujo de escape" });
export const dilution = quantity({
  label: { en: "Dilution factor", es: "Factor de dilución" },
  symbol: "DF",
  min: 1,
});
export const velocity = quantity({
  label: { en: "Discharge velocity", es: "Velocidad de descarga" },
  symbol: "U",
  unit: "m/s",
  min: -100,
  max: 100,
});

export const ceilingHeight = quantity({
  label: { en: "Ceiling height", es: "Altura del cielo" },
  symbol: "H",
  unit: "m",
  above: 0,
});
export const openingSides = keyword({
  label: { en: "Where the openings are", es: "Aberturas" },
  options: {
    single: { es: "un lado" },
    double: { es: "lados opuestos" },
    corner: { es: "esquina" },
  },
});
export const aspect = quantity({
  label: { en: "Height over width", es: "Alto / ancho" },
  symbol: "Hs/Ws",
  above: 0,
});
export const spacing = quantity({
  label: { en: "Vertical spacing", es: "Separación vertical" },
  symbol: "Hvs",
  unit: "m",
  above: 0,
});
export const areaRatio = fraction({
  label: { en: "Smaller area over larger", es: "Área menor / mayor" },
  symbol: "As/Al",
  above: 0,
});

export const compound = keyword({
  label: { en: "Compound", es: "Contaminante de interés" },
  options: COMPOUNDS,
});
export const emission = quantity({
  label: { en: "Emission", es: "Fuerza de contaminante" },
  symbol: "N",
  unit: "µg/h",
  min: 0,
});
export const concentration = (symbol: string, label: Text): Argument<number> =>
  quantity({ label, symbol, unit: "µg/m³", min: 0 });
export const outdoorConcentration = concentration("Co", {
  en: "Outdoor concentration",
  es: "Concentración exterior",
});
export const filterPlace = keyword({
  label: { en: "Filter position", es: "Posición del filtro" },
  options: { none: { es: "sin filtro", aliases: ["ninguno"] }, a: { es: "A" }, b: { es: "B" } },
});
export const filterEfficiency = fraction({
  label: { en: "Filter efficiency", es: "Eficiencia del filtro" },
  symbol: "Ef",
});
export const recirculation = flow("RVr", { en: "Recirculated flow", es: "Flujo recirculado" });
export const flowReduction = fraction({
  label: { en: "Flow reduction factor", es: "Factor de reducción de flujo" },
  symbol: "Fr",
  above: 0,
});

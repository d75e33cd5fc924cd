import { formula, keyword, quantity } from "../../formula";
import { SERVICES, veei, veeiLimit, winterOf, zoneOrLetter as zone } from "./arguments";
import { CONDITIONS, DB_HE_2013 } from "./sources";
import {
  ELEMENTS,
  MAXIMUM_U,
  PSI,
  WINTERS,
  type ElementKind,
  type ReferenceElement,
} from "./tables/reference";

export const inZone = (values: readonly number[], zone: string): number =>
  values[WINTERS.indexOf(winterOf(zone))];

const label = { en: "Element", es: "Elemento" };
const INSULATED = {
  wall: { es: "muro" },
  roof: { es: "cubierta" },
  floor: { es: "suelo" },
  party: { es: "medianera" },
};
const OPAQUE_TABLES = CONDITIONS.clause("8.2, Tablas 8.13 a 8.18");

export const referenceU = formula({
  id: "ES.LIDER_REF_U",
  summary: {
    en: "U of an element of the reference building",
    es: "U de un cerramiento del edificio de referencia",
  },
  source: OPAQUE_TABLES,
  args: {
    element: keyword({ label, options: { ...INSULATED, skylight: { es: "lucernario" } } }),
    zone,
  },
  unit: "W/m²K",
  example: ["wall", "D3"],
  compute({ element, zone }, step) {
    const { u, table } = ELEMENTS[element === "skylight" ? "roof" : element];
    return step("U", inZone(u, zone), "W/m²K", { source: CONDITIONS.clause(table) });
  },
});

export const referenceInsulation = formula({
  id: "ES.LIDER_REF_INSULATION",
  summary: {
    en: "Resistance of the reference building's insulation",
    es: "Resistencia del aislante del edificio de referencia",
  },
  source: OPAQUE_TABLES,
  args: { element: keyword({ label, options: INSULATED }), zone },
  unit: "m²K/W",
  example: ["roof", "D3"],
  compute({ element, zone }, step) {
    const { insulation, table } = ELEMENTS[element];
    return step("R_AT", inZone(insulation, zone), "m²K/W", { source: CONDITIONS.clause(table) });
  },
});

export interface ReferenceLayer {
  readonly material: string;
  readonly resistance: number;
  readonly thickness?: number;
  readonly conductivity?: number;
  readonly density?: number;
  readonly specificHeat?: number;
}

/** In the printed order: from outside to inside, or from top to bottom. */
export function layersOfReference(element: ElementKind, zone: string): ReferenceLayer[] {
  const { layers, insulation = [] }: ReferenceElement = ELEMENTS[element];
  return layers.map((layer) => {
    if (layer === "insulation")
      return { material: "Aislante", resistance: inZone(insulation, zone) };
    const [material, thickness, conductivity, density, specificHeat] = layer;
    return {
      material,
      thickness,
      conductivity,
      density,
      specificHeat,
      resistance: thickness / conductivity,
    };
  });
}

export const referenceLayers = formula({
  id: "ES.LIDER_REF_LAYERS",
  summary: {
    en: "Layers of an element of the reference building",
    es: "Capas de un cerramiento del edificio de referencia",
  },
  notes: {
    en: "A row a layer, from outside or from the top: material, thickness in m, λ, R, ρ and c.",
    es: "Una fila por capa, desde el exterior o desde arriba: material, espesor en m, λ, R, ρ y c.",
  },
  source: OPAQUE_TABLES,
  args: {
    element: keyword({
      label,
      options: { ...INSULATED, slab: { es: "forjado" }, partition: { es: "partición" } },
    }),
    zone,
  },
  unit: "",
  spills: "table",
  example: ["wall", "D3"],
  compute: ({ element, zone }, step) =>
    layersOfReference(element, zone).map((layer, i) => [
      layer.material,
      layer.thickness,
      layer.conductivity,
      step(`R_${i + 1}`, layer.resistance, "m²K/W", {
        source: CONDITIONS.clause(ELEMENTS[element].table),
      }),
      layer.density,
      layer.specificHeat,
    ]),
});

export const bridgeKind = keyword({
  label: { en: "Junction", es: "Encuentro" },
  options: {
    slab: { es: "frente de forjado" },
    roof: { es: "forjado de cubierta" },
    floor: { es: "suelo al exterior" },
    convex: { es: "esquina saliente" },
    concave: { es: "esquina entrante" },
    window: { es: "hueco" },
    pillar: { es: "pilar" },
    ground: { es: "solera" },
  },
});
export type BridgeKind = keyof typeof PSI;

export const referencePsi = formula({
  id: "ES.LIDER_REF_PSI",
  summary: {
    en: "ψ of a thermal bridge of the reference building",
    es: "ψ de un puente térmico del edificio de referencia",
  },
  source: CONDITIONS.clause("8.2, Tabla 8.19"),
  args: { kind: bridgeKind, zone },
  unit: "W/mK",
  example: ["slab", "D3"],
  compute: ({ kind, zone }, step) => step("ψ", inZone(PSI[kind], zone), "W/mK"),
});

export const maximumU = formula({
  id: "ES.LIDER_MAX_U",
  summary: { en: "Greatest U of any one element, 2013", es: "U máxima de cada elemento, 2013" },
  notes: {
    en: "Floors over outdoor air take the roof's. These are not the maxima of 2006.",
    es: "Los suelos en contacto con el aire toman la de la cubierta. No son los máximos de 2006.",
  },
  source: DB_HE_2013.clause("HE1, Tabla 2.3"),
  args: {
    element: keyword({
      label,
      options: { wall: INSULATED.wall, roof: INSULATED.roof, window: { es: "hueco" } },
    }),
    zone,
  },
  unit: "W/m²K",
  example: ["wall", "D3"],
  compute({ element, zone }, step) {
    const [alpha, ...others] = MAXIMUM_U[element];
    return step("Umax", zone.startsWith("alpha") ? alpha : inZone(others, zone), "W/m²K");
  },
});

export const referenceLighting = formula({
  id: "ES.CALENER_REF_LIGHTING",
  summary: {
    en: "Lighting power or energy of the reference building",
    es: "Potencia o energía de iluminación del edificio de referencia",
  },
  source: CONDITIONS.clause("8.1, Tabla 8.10"),
  args: {
    lighting: quantity({
      label: { en: "The building's power or energy", es: "Potencia o energía del edificio objeto" },
      symbol: "P",
      min: 0,
    }),
    veei,
    veeiLimit,
  },
  unit: "",
  example: [35.5, 3, 7],
  compute: ({ lighting, veei, veeiLimit }, step) =>
    step("Pref = P·VEEIref/VEEIobj", (lighting * veeiLimit) / veei, "", {
      misprint: {
        printed: "Pref = P·VEEIobj/VEEIref",
        value: (lighting * veei) / veeiLimit,
        reason: {
          en: "the ratio is inverted: the same light at a worse VEEI takes more power, as in CALENER's own example",
          es: "el cociente está invertido: la misma luz con peor VEEI exige más potencia, como en el ejemplo de CALENER",
        },
      },
    }),
});

export const REFERENCE_EFFICIENCY = { heating: 0.7, cooling: 1.7, dhw: 1 };

export const referenceFinal = formula({
  id: "ES.CALENER_REF_FINAL",
  summary: {
    en: "Final energy of the non-residential reference building",
    es: "Energía final del edificio de referencia no residencial",
  },
  source: CONDITIONS.clause("8.1, Tablas 8.11 y 8.12"),
  args: {
    service: keyword({ label: { en: "Service", es: "Servicio" }, options: SERVICES }),
    load: quantity({ label: { en: "Load", es: "Carga" }, symbol: "Q", min: 0 }),
  },
  unit: "",
  example: ["cooling", 49],
  compute: ({ service, load }, step) =>
    step("E = Q/η", load / step("η", REFERENCE_EFFICIENCY[service])),
});

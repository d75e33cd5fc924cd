import * as nch from "../../functions/chile/nch3137/arguments";
import { USUAL_EMISSIVITY } from "../../functions/chile/nch3137/cavity-physics";
import type { Boundary, Region } from "../../functions/chile/nch3137/field/section";
import {
  flag,
  fraction,
  keyword,
  refuse,
  text,
  type Argument,
  type Text,
  type ValuesOf,
} from "../../functions/formula";

export const named = (es: string, en: string): Argument<string | undefined> =>
  text({ label: { en, es } }).optional();

export const element = keyword({
  label: { en: "What is calculated", es: "Qué se calcula" },
  options: {
    frame: { es: "marco (Uf)" },
    glazed: { es: "marco y borde (Uf y Ψ)" },
    bar: { es: "palillo (Ψ)" },
    box: { es: "caja de persiana (Usb)" },
  },
});

export const meshLimit = fraction({
  label: {
    en: "Most that halving the mesh may change the flow",
    es: "Cambio máximo del flujo al subdividir la malla",
  },
  above: 0,
  max: 0.1,
}).default(0.01);

export const validate = flag({
  label: { en: "Run the validation cases too", es: "Calcular también los casos de validación" },
}).default(false);

const usedIn = keyword({
  label: { en: "Only with", es: "Solo con" },
  options: { panel: { es: "panel" }, glazing: { es: "vidrio" } },
}).optional();

export const REGION_COLUMNS = {
  usedIn,
  shape: nch.shape,
  material: keyword<string>({
    label: nch.MATERIAL,
    options: { other: { es: "otro" }, ...nch.HOLLOW_NAMES, ...nch.SOLID_NAMES },
  }),
  conductivity: nch.conductivity.optional(),
  emissivity: nch.emissivity.optional(),
};

export const BOUNDARY_COLUMNS = {
  usedIn,
  path: nch.path,
  air: nch.air,
  resistance: nch.resistance,
};

/** A frame is solved with an insulating panel for Uf, and with its glazing for Ψ. A box counts as the first. */
export type Variant = "panel" | "glazing";

export const VARIANTS: Readonly<Record<ReturnType<typeof element.read>, readonly Variant[]>> = {
  frame: ["panel"],
  glazed: ["panel", "glazing"],
  bar: ["glazing"],
  box: ["panel"],
};

export const VARIANT_NAMES: Readonly<Record<Variant, Text & { es: string }>> = {
  panel: { en: "Section without glazing", es: "Sección sin vidrio" },
  glazing: { en: "Glazed section", es: "Sección con vidrio" },
};

export const belongsTo =
  (variant: Variant) =>
  (row: { readonly usedIn?: Variant }): boolean =>
    (row.usedIn ?? variant) === variant;

const NEEDS_CONDUCTIVITY = {
  en: "is missing; a material that is not in the tables needs it",
  es: "falta; un material que no está en las tablas la necesita",
};

export function regionOf(
  { material, conductivity, shape, emissivity = USUAL_EMISSIVITY }: ValuesOf<typeof REGION_COLUMNS>,
  row: number,
): Region {
  if (material !== "other") return { row, shape, emissivity, material: nch.materialOf(material) };
  return {
    row,
    shape,
    emissivity,
    material:
      conductivity ??
      refuse(NEEDS_CONDUCTIVITY, { argument: "regions", row, column: "conductivity" }),
  };
}

export const boundaryOf = (
  { path, air, resistance }: ValuesOf<typeof BOUNDARY_COLUMNS>,
  row: number,
): Boundary => ({ row, path, air, resistance });

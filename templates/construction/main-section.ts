// The dynamic and vapour calculations are one-dimensional: they take section 1 of the element.
import type { AnyArgument } from "../../functions/formula";
import * as physics from "../../functions/physics/arguments";
import { note, result, type Cell, type Cells } from "../language";
import { LAYER } from "./element";

/** A well-ventilated cavity and all beyond it are left out, and its face is like an inside one. */
export const OUTER_RESISTANCE = "IF([ventilation]=1, [rsi], [rse])";

export const isCounted = (wanted: string): { when: string; otherwise: string } => ({
  when: `AND([${wanted}=yes], OR([ventilation]<1, [@resistances.inner=yes]))`,
  otherwise: "",
});

/** A column that repeats a property under the label of its argument. */
export function repeated(
  { spec }: AnyArgument,
  formula: string,
  options: Parameters<typeof result>[2],
): Cell {
  return result(spec.label, formula, { symbol: spec.symbol, unit: spec.unit, ...options });
}

/** The first columns of a table of the layers that count, while the flag `wanted` is set. */
export const countedLayers = (wanted: string): Cells => ({
  name: result(LAYER, "[@layers.name]", { ...isCounted(wanted), width: 22 }),
  thickness: repeated(physics.thickness, "[@layers.thickness]", {
    ...isCounted(wanted),
    decimals: 4,
  }),
  conductivity: repeated(physics.conductivity, "[@layers.thickness]/[@resistances.section1]", {
    ...isCounted(wanted),
    decimals: 3,
  }),
});

export const mainSectionNote = note({
  en: "For section 1, with λ = d/R. A slightly ventilated cavity counts as unventilated; a well-ventilated one is left out, with all beyond it.",
  es: "Para la sección 1, con λ = d/R. Una cámara ligeramente ventilada cuenta como sin ventilar; una muy ventilada se omite, con todo lo que queda por fuera.",
  pt: "Para a secção 1, com λ = d/R. Uma caixa de ar fracamente ventilada conta como não ventilada; uma fortemente ventilada é omitida, com tudo o que fica por fora.",
});

import { inLanguage, type Language } from "../../functions/formula";
import type { RowOf } from "../../functions/simulation";
import { words, type Words } from "../../functions/simulation/building/columns";

type Material = readonly [name: Words, conductivity: number, density: number, specificHeat: number];

/** Typical values, as a starting point that the sheets show and the user edits. */
const MATERIALS = {
  render: [["render", "mortero", "reboco"], 1, 1800, 1000],
  insulation: [["insulation", "aislante", "isolamento"], 0.04, 20, 1400],
  brick: [["brick", "ladrillo", "tijolo"], 0.5, 1200, 1000],
  concrete: [["concrete", "hormigón", "betão"], 2, 2400, 1000],
  timber: [["timber", "madera", "madeira"], 0.13, 500, 1600],
  plasterboard: [["plasterboard", "placa de yeso", "gesso cartonado"], 0.25, 900, 1000],
} as const satisfies Record<string, Material>;

/** Materials with their thickness in metres, from outside to inside. */
export type BuildUp = readonly (readonly [keyof typeof MATERIALS, number])[];

/** A layer of no thickness is left out. */
export function layersOf(
  construction: string,
  buildUp: BuildUp,
  language: Language,
): RowOf<"layers">[] {
  return buildUp
    .filter(([, thickness]) => thickness > 0)
    .map(([key, thickness]) => {
      const [name, conductivity, density, specificHeat] = MATERIALS[key];
      const material = inLanguage(words(name), language);
      return { construction, material, thickness, conductivity, density, specificHeat };
    });
}

import { refuse, type Place, type ValuesOf } from "../../formula";
import type { LAYER } from "./arguments";

export type Layer = ValuesOf<typeof LAYER>;

const MOST_LAYERS = 10;
const OF_MASS = ["density", "specificHeat", "points"] as const;

/** J/m²K; 0 for a layer without mass. */
export const capacityOf = ({ thickness, density = 0, specificHeat = 0 }: Layer): number =>
  thickness * density * specificHeat;

/** n internal points cut a layer into n + 1 slices. */
export const slicesOf = ({ points = 0 }: Layer): number => points + 1;

/** Refuses layers that make no massive wall. */
export function requireWall<L extends Layer>(
  layers: readonly L[],
  placeOf: (layer: L) => Place,
): void {
  layers.forEach((layer, index) => {
    if (index === MOST_LAYERS) {
      refuse(
        {
          en: `the wall has ${layers.length} layers; the limit is ${MOST_LAYERS}`,
          es: `la pared tiene ${layers.length} capas; el límite es ${MOST_LAYERS}`,
        },
        placeOf(layer),
      );
    }
    const hasMass = OF_MASS.some((column) => layer[column]);
    const column = OF_MASS.find((column) => layer[column] === undefined);
    if (hasMass && column) {
      refuse(
        {
          en: "is missing; a layer with mass needs a density, a specific heat and its internal points",
          es: "falta; una capa con masa necesita densidad, calor específico y puntos internos",
        },
        { ...placeOf(layer), column },
      );
    }
    if (!hasMass && (index === 0 || index === layers.length - 1)) {
      refuse(
        {
          en: "is missing; the first and last layers of a massive wall must have mass",
          es: "falta; la primera y la última capa de una pared con masa deben tener masa",
        },
        { ...placeOf(layer), column: "density" },
      );
    }
  });
}

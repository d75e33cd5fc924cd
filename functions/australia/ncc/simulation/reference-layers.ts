import { round, sum } from "../../../formula";
import type { RowOf } from "../../../simulation";

type Layer = RowOf<"layers">;

/** Reference values have four decimals, so that a user can type the same building. */
export const rounded = (value: number): number => round(value, 4);

const LEAST_RESISTANCE = 0.001;
/** W/mK. */
const MOST_FOR_INSULATION = 0.06;

const resistanceOf = ({ resistance, thickness = 0, conductivity = 1 }: Layer): number =>
  resistance ?? thickness / conductivity;

const insulates = (layer: Layer): boolean =>
  layer.density === undefined ||
  (layer.thickness ?? 0) / resistanceOf(layer) <= MOST_FOR_INSULATION;

/**
 * The same mass with another resistance. What is lacking goes on the outside; what is too much comes
 * off the most resistive layers, or off the insulation alone where the structure must stay.
 */
export function withResistance(
  layers: readonly Layer[],
  wanted: number,
  keepsStructure: boolean,
): Layer[] {
  let excess = rounded(sum(layers, resistanceOf) - wanted);
  if (excess <= -LEAST_RESISTANCE) {
    return [
      { construction: layers[0].construction, material: "insulation", resistance: -excess },
      ...layers,
    ];
  }
  const changed = [...layers];
  const order = layers
    .filter((layer) => !keepsStructure || insulates(layer))
    .sort(
      (a, b) => Number(insulates(b)) - Number(insulates(a)) || resistanceOf(b) - resistanceOf(a),
    );
  for (const layer of order) {
    const taken = Math.min(excess, resistanceOf(layer) - LEAST_RESISTANCE);
    if (taken < LEAST_RESISTANCE) continue;
    const resistance = rounded(resistanceOf(layer) - taken);
    changed[layers.indexOf(layer)] = { ...layer, conductivity: undefined, resistance };
    excess -= taken;
  }
  return changed;
}

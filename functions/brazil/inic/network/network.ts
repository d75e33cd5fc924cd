import { derivedFrom } from "../../../user-data/data-set";
import { NETWORK_FILES } from "./files";
import { readLimits, type InputLimits } from "./limits";
import { readLayers, type Layer } from "./onnx";

export interface Network {
  readonly inputs: readonly InputLimits[];
  readonly layers: readonly Layer[];
}

/** LabEEE's network, or a refusal that says how to load it. */
export const loadedNetwork = derivedFrom(NETWORK_FILES, ([onnx, limits]): Network => ({
  inputs: readLimits(limits),
  layers: readLayers(onnx),
}));

function forward(signal: readonly number[], { weights, biases, isSigmoid }: Layer): number[] {
  return biases.map((bias, output) => {
    let total = bias;
    for (let i = 0; i < signal.length; i++)
      total += signal[i] * weights[i * biases.length + output];
    return isSigmoid ? 1 / (1 + Math.exp(-total)) : total;
  });
}

/** The cooling load, kWh/m² a year, for unscaled values in the order of the inputs. */
export function predict({ inputs, layers }: Network, values: readonly number[]): number {
  const scaled = inputs.map(({ min, max }, i) => (2 * (values[i] - min)) / (max - min) - 1);
  return layers.reduce(forward, scaled)[0];
}

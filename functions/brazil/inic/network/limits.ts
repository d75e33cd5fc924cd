import Papa from "papaparse";
import { decodeText } from "../../../weather/file/decode";

/** An input of the network, and the range that it was trained on and is scaled by. */
export interface InputLimits {
  readonly name: string;
  readonly min: number;
  readonly max: number;
}

const numberOf = (text = ""): number => Number(text.replace(",", "."));

/** Reads limits_annv3.csv: a header, then name, count, min and max, in the network's order. */
export function readLimits(bytes: Uint8Array): InputLimits[] {
  const text = decodeText(bytes).replace(/\r\n?/g, "\n");
  const { data } = Papa.parse<string[]>(text, { skipEmptyLines: "greedy" });
  return data
    .slice(1)
    .map(([name, , min, max]) => ({ name: name.trim(), min: numberOf(min), max: numberOf(max) }));
}

import { located, refuse } from "../../functions/formula";
import type { FileImport, Filling } from "../language";
import type { ActionPlan } from "./actions";
import type { TemplateDocument } from "./document";
import { inputsFilledBy, lostByFilling, writeInputs } from "./fill";

const MEGABYTE = 2 ** 20;

/** As much of a browser's `File` as an import needs. */
export interface ChosenFile {
  readonly name: string;
  readonly size: number;
  arrayBuffer(): Promise<ArrayBufferLike>;
}

export const mostBytesOf = ({ mostBytes }: FileImport): number => mostBytes ?? 100 * MEGABYTE;

/** What a file would fill in. A refusal names the file. */
export async function readImport(fileImport: FileImport, file: ChosenFile): Promise<Filling> {
  if (file.size > mostBytesOf(fileImport)) {
    const limit = `${mostBytesOf(fileImport) / MEGABYTE} MB`;
    refuse(
      {
        en: `is larger than the limit of ${limit}`,
        es: `supera el límite de ${limit}`,
        pt: `excede o limite de ${limit}`,
      },
      file.name,
    );
  }
  const [read, buffer] = await Promise.all([fileImport.load(), file.arrayBuffer()]);
  try {
    return await read(new Uint8Array(buffer), file.name);
  } catch (error) {
    throw located(error, { argument: file.name });
  }
}

export async function planFilling(
  document: TemplateDocument,
  filling: Filling,
): Promise<ActionPlan> {
  const inputs = inputsFilledBy(document, filling);
  return {
    replaces: await lostByFilling(document, inputs),
    apply: () => writeInputs(document, inputs),
  };
}

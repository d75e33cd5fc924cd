import { DATA_SETS } from "../../functions/data-sets";
import { recall } from "../../functions/user-data/store";

export type DataFiles = readonly (readonly [name: string, bytes: Uint8Array])[];

/** The user's data files. A worker has no store, and without them would give other results. */
export const heldDataFiles = (): DataFiles =>
  DATA_SETS.flatMap(({ files }) =>
    files.flatMap(({ name }) => {
      const bytes = recall(name);
      return bytes instanceof Uint8Array ? [[name, bytes] as const] : [];
    }),
  );

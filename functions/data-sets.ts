import { NETWORK_FILES } from "./brazil/inic/network/files";
import type { DataSet } from "./user-data/data-set";

/** Every set of files that a user may bring. The pane and `--data` offer these. */
export const DATA_SETS: readonly DataSet[] = [NETWORK_FILES];

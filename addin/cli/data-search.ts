import { readdir } from "node:fs/promises";
import { basename, join } from "node:path";
import { InputError } from "../../functions/formula";
import { DATA_SETS } from "../../functions/data-sets";
import {
  loadFile,
  MOST_BYTES,
  type DataFile,
  type DataSet,
} from "../../functions/user-data/data-set";
import { holdRefusal } from "../../functions/user-data/store";
import { configurationFolder } from "./data-folder";
import { readInput } from "./files";

/** One sound copy is enough. If there are only bad ones, whatever needs the file is refused. */
async function loadAnyOf(paths: readonly string[], set: DataSet, file: DataFile): Promise<void> {
  for (const path of paths) {
    try {
      if (!loadFile({ ...set, files: [file] }, path, await readInput(path, MOST_BYTES))) {
        console.error(`${file.name} is used, but cannot be remembered in ${configurationFolder()}`);
      }
      return;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      holdRefusal(file.name, error);
    }
  }
}

/** Loads and remembers each known data file that lies anywhere under the folder. */
export async function loadDataUnder(folder: string): Promise<void> {
  const names = await readdir(folder, { recursive: true }).catch((error: Error) => {
    console.error(`${folder} could not be searched for data files: ${error.message}`);
    return [];
  });
  for (const set of DATA_SETS) {
    for (const file of set.files) {
      const found = names.filter(
        (name) => basename(name).toLowerCase() === file.name.toLowerCase(),
      );
      await loadAnyOf(
        found.sort().map((name) => join(folder, name)),
        set,
        file,
      );
    }
  }
}

import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { DataStore } from "../../functions/user-data/store";

/** TERMO_CONFIG, or else the folder that the system gives to a program's configuration. */
export function configurationFolder(): string {
  const { TERMO_CONFIG, XDG_CONFIG_HOME, APPDATA } = process.env;
  if (TERMO_CONFIG) return TERMO_CONFIG;
  const usual = process.platform === "darwin" ? "Library/Application Support" : ".config";
  const ofSystem = process.platform === "win32" ? APPDATA : XDG_CONFIG_HOME;
  return join(ofSystem || join(homedir(), usual), "termo");
}

/** The user's data files, as copies in the configuration folder. */
export function folderStore(): DataStore {
  const pathOf = (name: string): string => join(configurationFolder(), "data", name);
  return {
    read: (name) => readFileSync(pathOf(name)),
    write(name, bytes) {
      // Renamed into place, so that another termo never reads half a file.
      const draft = pathOf(`.${name}.${process.pid}`);
      mkdirSync(pathOf(""), { recursive: true });
      writeFileSync(draft, bytes);
      renameSync(draft, pathOf(name));
    },
    remove: (name) => rmSync(pathOf(name), { force: true }),
  };
}

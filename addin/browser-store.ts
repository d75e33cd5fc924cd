import type { DataStore } from "../functions/user-data/store";

/** Office on the web keeps the storage of each site that hosts it apart, and names it by this key. */
function keyOf(name: string): string {
  const partition = typeof Office === "undefined" ? undefined : Office.context?.partitionKey;
  return `${partition ?? ""}termo/data/${name}`;
}

/** The user's data files in localStorage, which a cell can read without waiting. */
export const browserStore: DataStore = {
  read(name) {
    const stored = localStorage.getItem(keyOf(name));
    return stored === null ? undefined : Uint8Array.from(stored, (byte) => byte.charCodeAt(0));
  },
  write(name, bytes) {
    const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    localStorage.setItem(keyOf(name), text);
  },
  remove: (name) => localStorage.removeItem(keyOf(name)),
};

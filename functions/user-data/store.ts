/**
 * Where a host keeps the user's data files from one use to the next. It is synchronous, so a cell
 * finds a remembered file without the host restoring anything first. Any method may throw.
 */
export interface DataStore {
  read(name: string): Uint8Array | undefined;
  write(name: string, bytes: Uint8Array): void;
  remove(name: string): void;
}

let store: DataStore | undefined;
const held = new Map<string, Uint8Array | Error>();
const listeners = new Set<() => unknown>();

/** Without a store, files last as long as the program runs. */
export function keepDataIn(hostStore: DataStore | undefined): void {
  store = hostStore;
  held.clear();
}

function stored(name: string): Uint8Array | undefined {
  try {
    return store?.read(name);
  } catch {
    return undefined; // a store that is absent or barred holds nothing
  }
}

/** The file as it was loaded or remembered, unchecked, or the error that it was refused with. */
export function recall(name: string): Uint8Array | Error | undefined {
  const found = held.get(name) ?? stored(name);
  if (found) held.set(name, found);
  return found;
}

/** Holds the file, and returns whether the store will also remember it. */
export function remember(name: string, bytes: Uint8Array): boolean {
  held.set(name, bytes);
  const before = stored(name);
  if (before?.length === bytes.length && before.every((byte, i) => byte === bytes[i])) return true;
  try {
    store?.write(name, bytes);
    return true;
  } catch {
    return false;
  }
}

/** Has whatever needs the file fail with this error, and leaves any remembered copy alone. */
export function holdRefusal(name: string, error: Error): void {
  held.set(name, error);
}

export function forget(name: string): void {
  held.delete(name);
  if (stored(name)) store?.remove(name);
}

/** A host recomputes its cells here. Returns the way to stop. */
export function whenDataChanges(listener: () => unknown): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export async function announceChange(): Promise<void> {
  await Promise.all([...listeners].map((listener) => listener()));
}

// `localStorage` is the only storage that has been written by the time a call returns. Workers lack it, and it
// throws where storage is blocked or full; a note is then not kept.

function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return globalThis.document && use(localStorage);
  } catch {
    return undefined;
  }
}

export function readNote(key: string): unknown {
  return withStorage((storage): unknown => JSON.parse(storage.getItem(key)!) ?? undefined);
}

/** `undefined` removes the note. */
export function writeNote(key: string, value: unknown): void {
  withStorage((storage) =>
    value === undefined ? storage.removeItem(key) : storage.setItem(key, JSON.stringify(value)),
  );
}

export function noteKeys(prefix: string): string[] {
  return withStorage(Object.keys)?.filter((key) => key.startsWith(prefix)) ?? [];
}

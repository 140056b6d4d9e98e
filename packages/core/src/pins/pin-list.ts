import { checkOption, checkQueue } from '../checks.js';
import type { RequestQueue } from '../request-queue.js';
import type { ListedEntry } from '../storage/changes.js';

/** What is kept under one name. */
export interface Pin {
  /** What was given as `pin`, and what `removePin` takes. */
  readonly name: string;
  /** How many responses and images. */
  readonly count: number;
  /** What they take. One that has several names counts in each. */
  readonly bytes: number;
}

/** The current user's entries that one of `names` selects, or without names the pinned ones. */
export async function listEntries(queue: RequestQueue, names?: readonly string[]): Promise<ListedEntry[]> {
  checkQueue(queue);
  const { builtInCache, user } = queue.shared;
  const owner = user();
  return ((await builtInCache?.list(names)) ?? []).filter(({ partitionDigest }) => partitionDigest === owner);
}

/** The current user's pins, by name. */
export async function listPins(queue: RequestQueue): Promise<Pin[]> {
  const found = new Map<string, Pin>();
  for (const { pins = [], size } of await listEntries(queue)) {
    for (const name of pins) {
      const { count = 0, bytes = 0 } = found.get(name) ?? {};
      found.set(name, { name, count: count + 1, bytes: bytes + size });
    }
  }
  return [...found.values()].sort((a, b) => a.name.localeCompare(b.name));
}

/** Removes one of the current user's pins, and deletes all that no other pin keeps. */
export async function removePin(queue: RequestQueue, name: string): Promise<void> {
  checkOption('name', name ?? null, typeof name === 'string', 'a string');
  const entries = await listEntries(queue);
  const removals = entries
    .filter(({ pins }) => pins?.includes(name))
    .map(({ key }) =>
      queue.shared.builtInCache!.change({ selector: key, onlyKey: true, action: `unpin ${name}` }),
    );
  await Promise.all(removals);
}

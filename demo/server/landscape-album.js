import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { paintLandscape } from './landscapes/paint.js';
import { sceneName } from './landscapes/scene.js';

/** Part of each id. Raise it when the pictures change, so that no cache shows the old ones. */
const EDITION = 2;

async function openLandscape(index, cacheFolder) {
  const id = `landscape-${EDITION}-${index}`;
  const path = join(cacheFolder, `${id}.jpg`);
  const progressive = index % 2 === 1;
  if (!existsSync(path)) {
    // Renamed once whole, so that an interrupted run leaves no cut picture.
    const draft = join(cacheFolder, `${randomUUID()}.part`);
    await writeFile(draft, await paintLandscape(index, { progressive }));
    await rename(draft, path);
  }
  const { mtime: modified } = await stat(path);
  return { id, name: sceneName(index), type: 'image/jpeg', progressive, modified, path };
}

/**
 * Generated pictures, every other one progressive, kept in `cacheFolder` for later runs. All are painted before the
 * server starts, since painting would slow what the page measures.
 */
export async function openLandscapeAlbum({ count, cacheFolder }) {
  await mkdir(cacheFolder, { recursive: true });
  const photos = await Promise.all(
    Array.from({ length: count }, (_, index) => openLandscape(index, cacheFolder)),
  );
  return { photos, generated: true, read: ({ path }) => readFile(path) };
}

import { randomUUID } from 'node:crypto';
import { mkdir, readFile, readdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { paintLandscape } from './landscapes/paint.js';
import { sceneName } from './landscapes/scene.js';

/** Part of each id. Raise it when the pictures change, so that no cache shows the old ones. */
const EDITION = 1;
/** Enough for the first screens of both galleries. */
const PAINTED_BEFORE_START = 36;

/** Generated pictures. Each is painted once, ahead of need, and kept in `cacheFolder` for later runs. */
export async function openLandscapeAlbum({ count, cacheFolder }) {
  await mkdir(cacheFolder, { recursive: true });
  const onDisk = new Set(await readdir(cacheFolder));
  const painting = new Map();
  let closed = false;

  const photos = Array.from({ length: count }, (_, index) => ({
    id: `landscape-${EDITION}-${index}`,
    name: sceneName(index),
    type: 'image/jpeg',
    index,
  }));
  const fileOf = ({ id }) => `${id}.jpg`;

  async function paint(photo) {
    // Renamed once whole, so that an interrupted run leaves no cut picture.
    const draft = join(cacheFolder, `${randomUUID()}.part`);
    await writeFile(draft, await paintLandscape(photo.index));
    await rename(draft, join(cacheFolder, fileOf(photo)));
    onDisk.add(fileOf(photo));
  }

  /** Both galleries wait on the same promise, so neither gains from asking second. */
  async function ensure(photo) {
    if (onDisk.has(fileOf(photo))) return;
    if (!painting.has(photo))
      painting.set(
        photo,
        paint(photo).finally(() => painting.delete(photo)),
      );
    await painting.get(photo);
  }

  async function paintRest() {
    for (const photo of photos) if (!closed) await ensure(photo);
  }

  await Promise.all(photos.slice(0, PAINTED_BEFORE_START).map(ensure));
  const background = paintRest().catch((error) => console.error(`Could not paint ahead: ${error.message}`));

  return {
    photos,
    generated: true,
    unpainted: () => photos.filter((photo) => !onDisk.has(fileOf(photo))).length,
    async read(photo) {
      await ensure(photo);
      return readFile(join(cacheFolder, fileOf(photo)));
    },
    async close() {
      closed = true;
      await Promise.allSettled([background, ...painting.values()]);
    },
  };
}

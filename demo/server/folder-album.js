import { createHash } from 'node:crypto';
import { readFile, readdir, realpath, stat } from 'node:fs/promises';
import { basename, extname, join } from 'node:path';
import { Refusal, SetupError } from './errors.js';

const TYPES = new Map([
  ['.jpg', 'image/jpeg'],
  ['.jpeg', 'image/jpeg'],
  ['.png', 'image/png'],
  ['.webp', 'image/webp'],
  ['.avif', 'image/avif'],
  ['.gif', 'image/gif'],
  ['.bmp', 'image/bmp'],
]);
const MOST_PHOTOS = 5000;
const PROBLEMS = { ENOENT: 'does not exist', ENOTDIR: 'is not a folder', EACCES: 'may not be read' };

const typeOf = (path) => TYPES.get(extname(path).toLowerCase());

/** Links are neither files nor folders here, so the walk cannot leave the folder. */
async function* walk(folder, entries) {
  entries.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  for (const entry of entries.filter(({ name }) => !name.startsWith('.'))) {
    const path = join(folder, entry.name);
    if (entry.isFile() && typeOf(path)) yield path;
    // One unreadable subfolder should not cost the user the rest.
    if (entry.isDirectory()) yield* walk(path, await readdir(path, { withFileTypes: true }).catch(() => []));
  }
}

async function describe(path) {
  const { size, mtimeMs } = await stat(path);
  // An edited file gets another id, so responses can be cached for good.
  const id = createHash('sha256').update(`${path}\n${size}\n${mtimeMs}`).digest('hex').slice(0, 16);
  return { id, name: basename(path), type: typeOf(path), modified: new Date(mtimeMs), path };
}

/** The user's own photos. They are asked for by id, so no part of a URL ever becomes a path. */
export async function openFolderAlbum(folder) {
  let root, entries;
  try {
    root = await realpath(folder);
    entries = await readdir(root, { withFileTypes: true });
  } catch (cause) {
    throw new SetupError(`${folder} ${PROBLEMS[cause.code] ?? `cannot be read: ${cause.message}`}`, {
      cause,
    });
  }
  const photos = [];
  for await (const path of walk(root, entries)) {
    const photo = await describe(path).catch(() => undefined);
    if (photo && photos.push(photo) === MOST_PHOTOS) break;
  }
  if (photos.length === 0) throw new SetupError(`${folder} has no photos (${[...TYPES.keys()].join(', ')})`);

  return {
    photos,
    generated: false,
    async read({ path }) {
      // The file may have been removed since the walk, or replaced by a link.
      if ((await realpath(path).catch(() => undefined)) !== path)
        throw new Refusal(404, 'The photo has gone');
      return readFile(path);
    },
  };
}

import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';

/** Where Debian's mate-backgrounds and lomiri-wallpapers-16.04 put their photographs. */
export const DEBIAN_PHOTOS = '/usr/share/backgrounds';
export const SET_SIZE = 48;

const KINDS = {
  '12mp': { size: [4000, 3000], format: 'jpeg', options: { quality: 90 } },
  '2mp': { size: [1920, 1080], format: 'jpeg', options: { quality: 85 } },
  '1600px': { size: [1600, 1200], format: 'jpeg', options: { quality: 85 } },
  '200px': { size: [200, 150], format: 'jpeg', options: { quality: 85 } },
  'progressive-12mp': { size: [4000, 3000], format: 'jpeg', options: { quality: 90, progressive: true } },
  'mozjpeg-12mp': { size: [4000, 3000], format: 'jpeg', options: { quality: 80, mozjpeg: true } },
  '400px': { size: [400, 300], format: 'jpeg', options: { quality: 85 } },
  progressive: { size: [1920, 1080], format: 'jpeg', options: { quality: 85, progressive: true } },
  webp: { size: [1920, 1080], format: 'webp', options: { quality: 80 } },
  png: { size: [1920, 1080], format: 'png', options: {} },
};

async function findPhotos(folder) {
  const files = await readdir(folder, { recursive: true }).catch(() => []);
  const photos = files.filter((file) => /\.jpe?g$/i.test(file) && !/abstract|desktop/.test(file)).sort();
  if (photos.length > 0) return photos.map((file) => join(folder, file));
  throw new Error(
    `No JPEGs in ${folder}. Name a folder with --photos, or install mate-backgrounds and lomiri-wallpapers-16.04.`,
  );
}

/** `count` different files of one kind, encoded once and then kept on disk. A photograph that must serve again is mirrored. */
export async function photoSet(folder, kind, count = SET_SIZE) {
  const { size, format, options } = KINDS[kind];
  const photos = await findPhotos(folder);
  const id = createHash('sha256')
    .update(JSON.stringify([photos, KINDS[kind]]))
    .digest('hex')
    .slice(0, 12);
  const cache = fileURLToPath(new URL(`../.cache/${id}`, import.meta.url));
  await mkdir(cache, { recursive: true });
  const files = [];
  for (let index = 0; index < count; index++) {
    const file = join(cache, String(index));
    const round = Math.floor(index / photos.length);
    if (!existsSync(file)) {
      const image = sharp(photos[index % photos.length])
        .autoOrient()
        .resize(...size);
      await writeFile(
        file,
        await image
          .flop(round % 2 === 1)
          .flip(round % 4 > 1)
          .toFormat(format, options)
          .toBuffer(),
      );
    }
    files.push(await readFile(file));
  }
  return { files, type: `image/${format}` };
}

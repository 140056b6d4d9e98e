import { cp, mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { paintLandscape } from '../../demo/server/landscapes/paint.js';
import { root } from '../../scripts/commands.mjs';
import { PAGES, PUBLIC, SITE } from '../folders.js';

const LIVE = join(PUBLIC, 'examples/live');
const PHOTOS = 13;

/** Writes the examples' page and all that they load, and resolves with their item for the sidebar. */
export async function writeExamples() {
  await cp(join(SITE, 'examples/index.md'), join(PAGES, 'examples/index.md'));
  await cp(join(SITE, 'examples/live'), LIVE, { recursive: true });
  for (const name of [
    'standalone.js',
    'standalone.js.map',
    'offline.js',
    'offline.js.map',
  ])
    await cp(join(root, 'dist/image', name), join(LIVE, 'web-volley', name));
  for (const name of ['waiting.svg', 'broken.svg'])
    await cp(join(root, 'demo/public/images', name), join(LIVE, name));

  await mkdir(join(LIVE, 'photos'));
  for (let number = 1; number <= PHOTOS; number++)
    await writeFile(
      join(LIVE, `photos/${number}.jpg`),
      await paintLandscape(number, { progressive: true }),
    );
  // A missing file would not do, since some static hosts answer for one with their home page.
  await writeFile(join(LIVE, 'photos/damaged.jpg'), 'This is no JPEG.');
  return { text: 'Live examples', link: '/examples/' };
}

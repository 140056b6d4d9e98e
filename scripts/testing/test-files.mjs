import { existsSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { root } from '../commands.mjs';

/** What `npm test` leaves to `npm run test:all`. Each part that these cover also has quicker tests. */
const LONG = [
  // A public suite, and long property tests
  'packages/core/test/conformance.e2e.js',
  'packages/core/test/differential.test.js',
  'packages/core/test/outbox-interleavings.e2e.js',
  'packages/core/test/resume-interleavings.test.js',
  'packages/core/test/user-interleavings.test.js',
  'packages/image/test/srcset.test.js',
  'packages/image/test/wrapped-pages.test.js',
  // Large tables of cases beside `<img>`, and long waits
  'packages/image/test/element-layout.test.js',
  'packages/image/test/following.test.js',
  'packages/image/test/likeness.test.js',
  'packages/image/test/long-list.test.js',
  // Many tabs, reloads or launches of a browser
  'packages/core/test/browser-cache.e2e.js',
  'packages/core/test/concurrency.e2e.js',
  'packages/core/test/outbox-browser.e2e.js',
  'packages/core/test/reload-burst.alone.e2e.js',
  'packages/core/test/reloads.e2e.js',
  'packages/core/test/tabs.e2e.js',
  'packages/image/test/browser-features.e2e.js',
  'packages/image/test/whole-page.e2e.js',
  'demo/test/accessibility.e2e.js',
  'demo/test/album.e2e.js',
  'demo/test/galleries.e2e.js',
  // Another engine
  'packages/image/test/noisy-canvas.e2e.js',
];

/** The `*.test.js` and `*.e2e.js` files, by their paths from the root. */
export function testFiles({ withLong }) {
  const packages = readdirSync(join(root, 'packages')).map((name) => `packages/${name}`);
  return [...packages, 'demo']
    .map((owner) => `${owner}/test`)
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map(
        (file) => `${folder}/${file.replaceAll(sep, '/')}`,
      ),
    )
    .filter((file) => /\.(test|e2e)\.js$/.test(file) && (withLong || !LONG.includes(file)))
    .sort();
}

import { readJson } from '../../scripts/commands.mjs';

const TYPINGS = 'Its `NetworkImageProps` are those of [the element](element.md).';

/**
 * Each entry of the package. One with a `source` gets pages of its own. The others export nothing, or only what is
 * described elsewhere.
 */
const ENTRIES = {
  '.': {
    source: 'packages/image/src/index.ts',
    summary: 'The image loader and the element. It also exports all of `web-volley/core`.',
  },
  './core': {
    source: 'packages/core/src/index.ts',
    summary: 'The request queue, its caches and its errors. It needs no DOM.',
  },
  './offline': {
    source: 'packages/core/src/offline/index.ts',
    summary: 'The outbox, and `watch`.',
  },
  './lazy': {
    source: 'packages/image/src/lazy.ts',
    summary: 'Registers the element, and imports the loader and the queue when a picture first needs them.',
  },
  './react-image': {
    source: 'packages/image/src/react-image.ts',
    summary: 'A React component around an `<img>`.',
  },
  './react-image/lazy': {
    source: 'packages/image/src/react-image-lazy.ts',
    summary: 'The React component, on the element of `web-volley/lazy`.',
  },
  './devtools': {
    source: 'packages/image/src/devtools.ts',
    summary: 'Registers `<volley-inspector>`.',
  },
  './define': { summary: 'Registers [`<network-image>`](element.md), and exports nothing.' },
  './standalone': { summary: '`web-volley` and `web-volley/define` in one file, for plain HTML.' },
  './react': { summary: `Types for the tag in React. ${TYPINGS}` },
  './vue': { summary: `Types for the tag in Vue. ${TYPINGS}` },
  './svelte': { summary: `Types for the tag in Svelte. ${TYPINGS}` },
  './solid': { summary: `Types for the tag in Solid. ${TYPINGS}` },
  './tailwind.css': { summary: 'Gives the element what Tailwind’s Preflight gives an `<img>`.' },
};

/** It throws if package.json exports anything else, so that no entry is left out of the reference. */
export function readEntries() {
  const exported = Object.keys(readJson('package.json').exports).filter((key) => key !== './package.json');
  const keys = Object.keys(ENTRIES);
  const unmatched = [...exported, ...keys].filter((key) => exported.includes(key) !== keys.includes(key));
  if (unmatched.length > 0)
    throw new Error(`package.json and site/reference/entries.js differ in ${unmatched.join(', ')}`);
  return keys.map((key) => ({ name: `web-volley${key.slice(1)}`, ...ENTRIES[key] }));
}

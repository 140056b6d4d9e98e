import { cp, readFile, readdir } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { root } from '../../scripts/commands.mjs';
import { PAGES } from '../folders.js';
import { readContents } from './contents.js';
import { ROOT_PAGES } from './places.js';

/** Copies the manual to the site's pages, and resolves with its sections for the sidebar. */
export async function writeManual() {
  const docs = join(root, 'docs');
  await cp(docs, PAGES, { recursive: true });
  for (const [file, page] of Object.entries(ROOT_PAGES)) await cp(join(root, file), join(PAGES, page));
  const files = (await readdir(docs, { recursive: true }))
    .filter((path) => path.endsWith('.md'))
    .map((path) => `docs/${path.replaceAll(sep, '/')}`);
  const sections = readContents(await readFile(join(docs, 'index.md'), 'utf8'), files);
  // The package does not hold every one of these, so docs/index.md need not link to them.
  const { items } = sections.at(-1);
  for (const [file, page] of Object.entries(ROOT_PAGES))
    if (!items.some(({ link }) => link === `/${page}`)) items.push({ text: file, link: `/${page}` });
  return sections;
}

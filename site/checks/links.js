// Checks each link and anchor in the built site, whose pages include README.md and CONTRIBUTING.md.
import { readFileSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { CHECKED } from '../folders.js';
import { fileOf } from '../manual/places.js';
import { findBrokenLinks } from './broken-links.js';

const { folder, base } = CHECKED;
const paths = readdirSync(folder, { recursive: true }).map((path) => path.replaceAll(sep, '/'));
const pages = paths.filter((path) => path.endsWith('.html'));
const textOf = (path) => (pages.includes(path) ? readFileSync(join(folder, path), 'utf8') : '');
const broken = findBrokenLinks(new Map(paths.map((path) => [path, textOf(path)])), base);

for (const { page, href, problem } of broken)
  console.log(`${fileOf(page.replace(/\.html$/, '.md')) ?? page}  ${href}  ${problem}`);
console.log(`${broken.length} links are broken in ${pages.length} pages`);
process.exitCode = broken.length > 0 ? 1 : 0;

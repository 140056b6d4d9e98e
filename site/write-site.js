import { cp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'vitepress';
import { root } from '../scripts/commands.mjs';
import { writeExamples } from './examples/write-examples.js';
import { PAGES, PUBLIC, SIDEBAR, SITE } from './folders.js';
import { writeManual } from './manual/write-manual.js';
import { writeReference } from './reference/write-reference.js';

export async function writeSite({ folder, base }) {
  await rm(PAGES, { recursive: true, force: true });
  const [guide, ...otherSections] = await writeManual();
  const examples = await writeExamples();
  const reference = await writeReference();
  await cp(join(root, 'demo/public/images/logo.svg'), join(PUBLIC, 'logo.svg'));

  guide.items.push(examples);
  otherSections.find(({ text }) => text === 'Reference').items.push({ text: 'API', link: '/api/' });
  await writeFile(SIDEBAR, JSON.stringify({ '/': [guide, ...otherSections], '/api/': reference }));
  await build(SITE, { base, outDir: folder });
}

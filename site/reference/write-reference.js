import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ReflectionKind } from 'typedoc';
import { load as markdownPlugin } from 'typedoc-plugin-markdown';
import { PAGES } from '../folders.js';
import { elementPage, readElement } from './element-page.js';
import { readEntries } from './entries.js';
import { readApi } from './read-api.js';
import { shortenComments, shortenPage } from './shorten.js';

const API = join(PAGES, 'api');

const MARKDOWN_OPTIONS = {
  plugin: [markdownPlugin],
  out: API,
  entryFileName: 'index',
  hidePageHeader: true,
  hideBreadcrumbs: true,
  expandParameters: true,
  expandObjects: true,
  sanitizeComments: true,
  indexFormat: 'table',
  parametersFormat: 'table',
  typeDeclarationFormat: 'table',
  pageTitleTemplates: { member: '{name}' },
};

function overviewPage(entries) {
  const rows = entries.map(
    ({ name, source, summary }) =>
      `| ${source ? `[\`${name}\`](${name}/index.md)` : `\`${name}\``} | ${summary} |`,
  );
  return `# API

These pages are made from the source. [\`<network-image>\`](element.md) has the element’s attributes, events and parts.

| Import | What it gives |
| - | - |
${rows.join('\n')}
`;
}

function sidebarSection(module, router) {
  const linkTo = (reflection) => ({ text: reflection.name, link: `/api/${router.getFullUrl(reflection)}` });
  const items = module.children
    .filter((child) => !child.kindOf(ReflectionKind.Reference))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  return { ...linkTo(module), collapsed: true, items: items.map(linkTo) };
}

/** Writes the pages under /api/, and resolves with their sidebar. */
export async function writeReference() {
  const entries = readEntries();
  const { app, project } = await readApi(entries, MARKDOWN_OPTIONS);
  const modules = entries.flatMap(({ name }) => project.children.filter((module) => module.name === name));
  shortenComments(project);
  app.renderer.on('endPage', (page) => (page.contents = shortenPage(page.contents)));
  let sections;
  app.renderer.on('beginRender', () => {
    sections = modules.map((module) => sidebarSection(module, app.renderer.router));
  });
  await app.generateOutputs(project);
  if (app.logger.hasErrors()) throw new Error('TypeDoc could not write the reference');
  await writeFile(join(API, 'index.md'), overviewPage(entries));
  await writeFile(join(API, 'element.md'), elementPage(readElement()));
  const first = [
    { text: 'Overview', link: '/api/' },
    { text: '&lt;network-image&gt;', link: '/api/element' },
  ];
  return [{ text: 'API', items: first }, ...sections];
}

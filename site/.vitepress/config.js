import { readFileSync } from 'node:fs';
import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { readJson } from '../../scripts/commands.mjs';
import { PAGES, SIDEBAR } from '../folders.js';
import { linksByFile, literalBraces } from '../manual/plain-markdown.js';
import { tableLabels } from '../manual/table-labels.js';
import { withoutInherited } from '../reference/shorten.js';

const { name, description } = readJson('package.json');
const sidebar = JSON.parse(readFileSync(SIDEBAR, 'utf8'));

function toSection(text, activeMatch) {
  return { text, activeMatch, link: sidebar['/'].find((section) => section.text === text).items[0].link };
}

export default defineConfig({
  title: name,
  description,
  lang: 'en',
  srcDir: PAGES,
  // Without this, each of the reference's pages would carry the whole sidebar as JSON.
  metaChunk: true,
  // checks/links.js finds these, and broken anchors as well, and names them all in one run.
  ignoreDeadLinks: true,
  transformHead: ({ siteData }) => [['link', { rel: 'icon', href: `${siteData.base}logo.svg` }]],
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath.startsWith('api/')) frontmatter.pageClass = 'api';
  },
  // The search index is one large chunk, which is loaded only when the search is opened.
  vite: { build: { chunkSizeWarningLimit: 1500 } },
  markdown: {
    anchor: { slugify: slug },
    attrs: { disable: true },
    languageAlias: { mjs: 'js' },
    config: (markdown) => markdown.use(linksByFile).use(literalBraces).use(tableLabels),
  },
  themeConfig: {
    logo: '/logo.svg',
    nav: [
      toSection('Guide', '^/guide/'),
      toSection('Recipes', '^/recipes/'),
      { text: 'Examples', link: '/examples/' },
      toSection('Reference', '^/reference/'),
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
    ],
    sidebar,
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        detailedView: true,
        _render: (text, page, markdown) => markdown.render(withoutInherited(text), page),
        miniSearch: {
          searchOptions: {
            combineWith: 'AND',
            // Each member has a heading, which would otherwise outweigh all that the manual says.
            boostDocument: (id) => (id.includes('/api/') ? 0.3 : 1),
          },
        },
      },
    },
  },
});

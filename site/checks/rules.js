// A sound manual passes every check, so these show that the checks can fail.
import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import MarkdownIt from 'markdown-it';
import { withFolder } from '../../packages/test-support/src/browsers.js';
import { readContents } from '../manual/contents.js';
import { linksByFile, literalBraces } from '../manual/plain-markdown.js';
import { tableLabels } from '../manual/table-labels.js';
import { findGaps } from '../reference/find-gaps.js';
import { readApi } from '../reference/read-api.js';
import { findBrokenLinks } from './broken-links.js';

describe('the table of contents', () => {
  const HOME = `## Guide
- [First](guide/a.md), before [another](guide/b.md)
## Recipes
| Page | Has |
| - | - |
| [Second](recipes/c.md) | [More](guide/b.md) |
## Reference
1. [Third](reference/d.md)
## Project
- [Contributing](../CONTRIBUTING.md)`;

  it('takes the first link of each row', () => {
    const links = readContents(HOME, ['docs/index.md', 'docs/guide/a.md']).map(({ items }) =>
      items.map(({ link }) => link),
    );
    assert.deepEqual(links, [['/guide/a.md'], ['/recipes/c.md'], ['/reference/d.md'], ['/contributing.md']]);
  });

  it('must list every page', () => {
    assert.throws(() => readContents(HOME, ['docs/guide/b.md']), /does not list docs\/guide\/b\.md/);
  });
});

describe('plain Markdown', () => {
  const render = (text, relativePath) =>
    new MarkdownIt().use(linksByFile).use(literalBraces).render(text, { relativePath }).trim().slice(3, -4);

  it('links between the manual and the README as on a git host', () => {
    assert.equal(render('[a](docs/guide/a.md#b)', 'readme.md'), '<a href="./guide/a.md#b">a</a>');
    assert.equal(render('[a](../../README.md)', 'guide/a.md'), '<a href="./../readme.md">a</a>');
  });

  it('drops a link to source code, unless it is broken', () => {
    assert.equal(render('[a](../package.json)', 'index.md'), 'a');
    assert.equal(render('[a](../absent.json)', 'index.md'), '<a href="../absent.json">a</a>');
  });

  it('keeps double braces from Vue', () => {
    assert.doesNotMatch(render('{{ a }} and `{{ b }}`', 'index.md'), /{{/);
  });
});

it('labels the cells in a table of prose, and not in one of figures', () => {
  const labelsWith = (cell) => {
    const html = new MarkdownIt().use(tableLabels).render(`| Name | \`b\` |\n| - | - |\n| a | ${cell} |`);
    return [...html.matchAll(/data-label="(.*?)"/g)].map(([, label]) => label);
  };
  assert.deepEqual(labelsWith('A sentence that is too long for a narrow column.'), ['Name', 'b']);
  assert.deepEqual(labelsWith('12 ms'), []);
});

it('finds broken links, broken anchors and other hosts', () => {
  const sound = ['a.html#here', '/base/', '/base/a.jpg', 'https://example.com/'];
  const broken = ['b.html', 'a.html#there', '#here', '/a.html'];
  const links = [...sound, ...broken].map((href) => `<a href="${href}"></a>`).join('');
  const files = new Map([
    ['index.html', `<html><body>${links}<img src="https://example.com/a.jpg"></body></html>`],
    ['a.html', '<html><body><h2 id="here"></h2></body></html>'],
    ['a.jpg', ''],
  ]);
  assert.deepEqual(
    findBrokenLinks(files, '/base/').map(({ href }) => href),
    [...broken, 'https://example.com/a.jpg'],
  );
});

it('finds members without a description, and options without a default', () =>
  withFolder(async (folder) => {
    const [source, tsconfig] = ['index.ts', 'tsconfig.json'].map((name) => join(folder, name));
    await writeFile(tsconfig, '{ "compilerOptions": { "lib": ["es5"], "types": [] } }');
    await writeFile(
      source,
      `/** Options. */
      export interface BaseOptions {
        /** Whole.
         * @defaultValue 1 */
        whole?: number;
        /** @defaultValue 1 */
        onlyDefault?: number;
        /** Called. */
        onlyText?: () => void;
        /** Needed. */
        needed: number;
        /** @internal */
        hidden?: number;
      }
      export interface MoreOptions extends BaseOptions {}
      /** A result. */
      export interface Result {
        /** Not an option. */
        detail?: string;
        bare(): void;
      }`,
    );
    const { project } = await readApi([{ name: 'sample', source, summary: '' }], { tsconfig });
    assert.deepEqual(
      findGaps(project).map(({ symbol, missing }) => `${symbol} ${missing}`),
      [
        'BaseOptions.onlyDefault description',
        'BaseOptions.onlyText @defaultValue',
        'MoreOptions description',
        'Result.bare description',
      ],
    );
  }));

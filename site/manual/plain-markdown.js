// The manual is written for a git host. These rules for markdown-it make it mean the same in VitePress.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from '../../scripts/commands.mjs';
import { fileOf, pageOf, targetOf } from './places.js';

const URL_ATTRIBUTES = { link_open: 'href', image: 'src' };

/** A link to a file that the site lacks keeps only its text. A broken one stays, for the check of links to find. */
function pointAtSite(token, siblings, page) {
  const attribute = URL_ATTRIBUTES[token.type];
  const target = attribute && targetOf(token.attrGet(attribute), fileOf(page));
  if (!target) return;
  const targetPage = pageOf(target.file);
  if (targetPage) {
    token.attrSet(attribute, `./${posix.relative(posix.dirname(page), targetPage)}${target.hash}`);
  } else if (token.type === 'link_open' && existsSync(join(root, target.file))) {
    const close = siblings.slice(siblings.indexOf(token)).find(({ type }) => type === 'link_close');
    for (const end of [token, close]) Object.assign(end, { type: 'text', content: '' });
  }
}

export function linksByFile(markdown) {
  markdown.core.ruler.push('links_by_file', ({ tokens, env: { relativePath: page } }) => {
    if (!page || !fileOf(page)) return;
    for (const { children } of tokens) children?.forEach((token) => pointAtSite(token, children, page));
  });
}

/** Vue would run what stands between double braces. */
export function literalBraces({ renderer: { rules } }) {
  for (const type of ['text', 'code_inline']) {
    const render = rules[type];
    rules[type] = (...parameters) => render(...parameters).replaceAll('{{', '&#123;&#123;');
  }
}

// Where a file of the checkout is on the site, and the other way round. Paths have forward slashes.
import { posix } from 'node:path';

/** These are pages too, so that they can be searched and their links are checked. */
export const ROOT_PAGES = { 'README.md': 'readme.md', 'CONTRIBUTING.md': 'contributing.md' };

/** There is none for a file that is not on the site, such as source code. */
export function pageOf(file) {
  return file.startsWith('docs/') ? file.slice('docs/'.length) : ROOT_PAGES[file];
}

/** There is none for a generated page. */
export function fileOf(page) {
  if (/^(api|examples)\//.test(page)) return undefined;
  return Object.keys(ROOT_PAGES).find((file) => ROOT_PAGES[file] === page) ?? `docs/${page}`;
}

/** The file that a relative link in `file` leads to, and its anchor. There is none for any other link. */
export function targetOf(href, file) {
  if (/^([a-z][a-z\d+.-]*:|[/#]|$)/i.test(href)) return undefined;
  const [, path, hash] = /^([^#]*)(.*)$/.exec(href);
  return { file: posix.join(posix.dirname(file), decodeURI(path)), hash };
}

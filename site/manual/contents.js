import MarkdownIt from 'markdown-it';
import { pageOf, targetOf } from './places.js';

const HOME = 'docs/index.md';
const SECTIONS = ['Guide', 'Recipes', 'Reference', 'Project'];

function firstLink({ children }) {
  const start = children.findIndex(({ type }) => type === 'link_open');
  if (start < 0) return undefined;
  const end = children.findIndex(({ type }) => type === 'link_close');
  const inside = new MarkdownIt().renderer.renderInline(children.slice(start + 1, end), {}, {});
  return { text: inside, href: children[start].attrGet('href') };
}

/** The first link of each row or list item, by the `##` heading that it is under. */
function linksByHeading(markdown) {
  const tokens = new MarkdownIt().parse(markdown, {});
  const byHeading = new Map();
  let links = [];
  let wantsLink = false;
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'heading_open' && token.tag === 'h2')
      byHeading.set(tokens[index + 1].content, (links = []));
    if (/^(tr|list_item)_/.test(token.type)) wantsLink = token.nesting > 0;
    const link = wantsLink && token.type === 'inline' && firstLink(token);
    if (!link) continue;
    links.push(link);
    wantsLink = false;
  }
  return byHeading;
}

/** The sidebar's sections, from the text of docs/index.md. It has to list each of `files`. */
export function readContents(markdown, files) {
  const byHeading = linksByHeading(markdown);
  const unlisted = new Set(files.filter((file) => file !== HOME));
  const sections = SECTIONS.map((heading) => {
    const links = byHeading.get(heading);
    if (!links?.length) throw new Error(`${HOME} lists no page under "## ${heading}"`);
    const items = links.map(({ text, href }) => {
      const target = targetOf(href, HOME);
      const page = target && pageOf(target.file);
      if (!page) throw new Error(`${HOME} lists ${href}, which is not a page of the site`);
      unlisted.delete(target.file);
      return { text, link: `/${page}${target.hash}` };
    });
    return { text: heading, collapsed: heading !== 'Guide', items };
  });
  if (unlisted.size > 0) throw new Error(`${HOME} does not list ${[...unlisted].join(', ')}`);
  return sections;
}

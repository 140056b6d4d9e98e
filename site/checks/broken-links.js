import { parseHTML } from 'linkedom';

/** Any origin would do: it only lets URLs be resolved, and nothing is fetched. */
const ORIGIN = 'http://localhost';

function readPage(html) {
  const { document } = parseHTML(html);
  const valuesOf = (selector, name) =>
    [...document.querySelectorAll(selector)].map((it) => it.getAttribute(name));
  return {
    anchors: new Set(valuesOf('[id]', 'id')),
    links: valuesOf('a[href]', 'href'),
    resources: [...valuesOf('link[href]', 'href'), ...valuesOf(':is(img, script, iframe)[src]', 'src')],
  };
}

/**
 * `files` maps each path in the site to its text, which only a page needs. It gives `{ page, href, problem }` for each
 * link that leads nowhere. A link to another site is taken on trust, but nothing may be loaded from one.
 */
export function findBrokenLinks(files, base) {
  const htmlFiles = [...files].filter(([path]) => path.endsWith('.html'));
  const pages = new Map(htmlFiles.map(([path, html]) => [path, readPage(html)]));

  function problemWith(href, page, isResource) {
    const { origin, protocol, pathname, hash } = new URL(href, ORIGIN + base + page);
    if (origin !== ORIGIN)
      return isResource && protocol !== 'data:' ? 'is loaded from another host' : undefined;
    if (!pathname.startsWith(base)) return 'leads out of the site';
    const path = decodeURIComponent(pathname.replace(/\/$/, '/index.html').slice(base.length));
    if (!files.has(path)) return 'leads to no file';
    if (hash && !pages.get(path)?.anchors.has(decodeURIComponent(hash.slice(1))))
      return 'leads to no heading';
  }

  return [...pages].flatMap(([page, { links, resources }]) =>
    [...new Set([...links, ...resources])]
      .map((href) => ({ page, href, problem: problemWith(href, page, resources.includes(href)) }))
      .filter(({ problem }) => problem),
  );
}

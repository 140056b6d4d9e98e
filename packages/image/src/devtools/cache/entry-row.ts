import type { CacheEntry } from '@web-volley/core';
import { isMarker } from '@web-volley/core/internal';
import { button, create, pairList, setText } from '../dom.js';
import { formatBytes, formatDuration } from '../format.js';
import { redactHeaders, redactUrl, shortName } from '../redact.js';
import type { ListedEntry } from './read-cache.js';

function kindOf({ key, parent }: ListedEntry): string {
  if (key.endsWith('\npart')) return 'first part';
  if (parent) return 'derived';
  return key.endsWith('\n401') ? 'note' : 'response';
}

function describe(entry: CacheEntry | undefined, { key }: ListedEntry): string {
  if (!entry) return 'It has gone, or cannot be read.';
  const when = `${formatDuration(Math.max(0, Date.now() - entry.responseTime))} ago`;
  if (key.endsWith('\n401')) return `A note that this origin answered 401, ${when}.`;
  if (isMarker(entry)) return `A note that the response was private and left to the browser, ${when}.`;
  return [
    `Status ${entry.status}, received ${when}.`,
    entry.partial
      ? 'It is the start of the file, from which a download can resume.'
      : entry.parent && 'It was made from that response, as a thumbnail is.',
    entry.cacheKey !== entry.url && 'It is stored under a cacheKey.',
    entry.invalidated && 'It has been invalidated.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** One entry's line, which opens to show its headers. Its key is never shown, since that may hold anything. */
export class EntryRow {
  readonly element: HTMLLIElement;
  readonly #size = create('span', { class: 'result' });

  constructor(listed: ListedEntry, remove: () => unknown) {
    const url = redactUrl(listed.url.split('\n')[0]!);
    const [name, kind] = [shortName(url), kindOf(listed)];
    const cells = [
      create('span', { class: 'name' }, name),
      create('span', { class: 'note' }, kind),
      this.#size,
    ];
    const more = create('div', { class: 'more' });
    const details = create('details', {}, create('summary', {}, ...cells), more);
    const tell = (entry?: CacheEntry): void =>
      more.replaceChildren(
        create('p', { class: 'url' }, url),
        create('p', {}, describe(entry, listed)),
        ...pairList('Response headers', redactHeaders(Object.entries(entry?.headers ?? {}))),
      );
    details.addEventListener('toggle', () => details.open && void listed.read().then(tell, () => tell()));
    const remover = Object.assign(button('×', remove), {
      title: 'Remove',
      ariaLabel: `Remove ${name}, ${kind}`,
    });
    this.element = create('li', {}, details, remover);
  }

  draw({ size }: ListedEntry): void {
    setText(this.#size, formatBytes(size));
  }
}

import { cacheDirectives } from '../http/header-parsers.js';
import type { NetworkResponse } from '../network-response.js';

/** How the last response for a URL treated caches: it forbade storing, or it was stale from the start. */
export type CachingHabit = 'no-store' | 'never-fresh';

const REMEMBERED = 1000;

function habitOf({ headers, redirected, status }: NetworkResponse): CachingHabit | undefined {
  if (redirected || status !== 200) return undefined;
  const directives = cacheDirectives(headers);
  if (directives.has('no-store')) return 'no-store';
  const hasLifetime = directives.has('max-age')
    ? directives.get('max-age') !== '0'
    : headers.has('expires') || headers.has('last-modified');
  return directives.has('no-cache') || !(hasLifetime || directives.has('stale-while-revalidate'))
    ? 'never-fresh'
    : undefined;
}

/** What the URLs that a queue has read lately do about caching. */
export class CachingHabits {
  readonly #habits = new Map<string, CachingHabit | undefined>();

  of(url: string): CachingHabit | undefined {
    return this.#habits.get(url);
  }

  learn(url: string, response: NetworkResponse): void {
    if (this.#habits.size >= REMEMBERED) this.#habits.clear();
    this.#habits.set(url, habitOf(response));
  }
}

import { reuseOf } from '../http/header-parsers.js';
import type { NetworkResponse } from '../network-response.js';

/** How the last response for a URL treated caches: it forbade storing, or it was stale from the start. */
export type CachingHabit = 'no-store' | 'never-fresh';

export function habitOf({ headers, redirected, status }: NetworkResponse): CachingHabit | undefined {
  if (redirected || status !== 200) return undefined;
  const reuse = reuseOf(headers);
  return reuse === 'for a while' ? undefined : reuse === 'no-store' ? reuse : 'never-fresh';
}

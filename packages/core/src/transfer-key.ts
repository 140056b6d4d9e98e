import type { Revalidation } from './caching/revalidation.js';
import type { Call } from './call.js';
import type { Lookup } from './caching/cache-updater.js';

const policyIds = new WeakMap<object, string>();
let lastPolicyId = 0;

function idOf(retry: number | object): number | string | undefined {
  if (typeof retry === 'number') return retry;
  if (!policyIds.has(retry)) policyIds.set(retry, `policy ${++lastPolicyId}`);
  return policyIds.get(retry);
}

/**
 * Calls share a transfer when all that could change its course or its answer is equal. Only GET and HEAD are shared.
 * The counts keep a read that follows a write, or that bypasses the cache, from joining one that came before.
 */
export function transferKey(
  call: Call,
  plan: Revalidation,
  lookup: Lookup | undefined,
  { invalidations, attempts }: { invalidations: number; attempts: number },
): string | undefined {
  if (call.method !== 'GET' && call.method !== 'HEAD') return undefined;
  const { mode = 'cors', redirect = 'follow', integrity = '', referrerPolicy = '' } = call.request.options;
  const { referrer = 'about:client' } = call.request.options;
  const wantsNews = ['no-store', 'reload', 'no-cache'].includes(call.request.options.cache ?? '');
  const { retry, timeout, maxBodyBytes, waitForConnection } = call.settings;
  return JSON.stringify([
    [call.method, call.info.key, [...call.headers], call.task.streams === true],
    [invalidations, wantsNews && attempts],
    [plan, lookup?.revalidate && lookup.slot.key],
    [mode, redirect, integrity, referrer, referrerPolicy],
    [idOf(retry), timeout, maxBodyBytes, waitForConnection],
  ]);
}

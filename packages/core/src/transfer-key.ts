import type { Revalidation } from './caching/revalidation.js';
import type { Call } from './call.js';
import type { Lookup } from './network-dispatcher.js';

const policyIds = new WeakMap<object, string>();
let lastPolicyId = 0;

function idOf(retry: number | object): number | string | undefined {
  if (typeof retry === 'number') return retry;
  if (!policyIds.has(retry)) policyIds.set(retry, `policy ${++lastPolicyId}`);
  return policyIds.get(retry);
}

/**
 * Calls share a transfer when all that could change its course or its answer is equal. `generation` keeps a
 * read that follows a write from joining one that came before it. Only GET and HEAD are shared.
 */
export function transferKey(
  call: Call,
  plan: Revalidation,
  lookup: Lookup | undefined,
  generation: number,
): string | undefined {
  if (call.method !== 'GET' && call.method !== 'HEAD') return undefined;
  const { mode = 'cors', redirect = 'follow', integrity = '', referrerPolicy = '' } = call.request.options;
  const { referrer = 'about:client' } = call.request.options;
  const { retry, timeout, maxBodyBytes, waitForConnection } = call.settings;
  return JSON.stringify([
    [call.method, call.info.key, [...call.headers], generation],
    [plan, lookup?.revalidate && lookup.slot.key],
    [mode, redirect, integrity, referrer, referrerPolicy],
    [idOf(retry), timeout, maxBodyBytes, waitForConnection],
  ]);
}

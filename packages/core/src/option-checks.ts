import type { RequestDefaults, RequestOptions, RequestQueueOptions } from './options.js';
import { checkPriority } from './scheduling/task.js';

const AMOUNTS = [
  'timeout',
  'deadline',
  'maxBodyBytes',
  'lifetime',
  'defaultLifetime',
  'staleWhileRevalidate',
] as const;

const CHOICES = {
  cache: ['default', 'no-store', 'reload', 'no-cache', 'force-cache', 'only-if-cached'],
  credentials: ['omit', 'same-origin', 'include'],
  mode: ['cors', 'no-cors', 'same-origin'],
  redirect: ['follow', 'error', 'manual'],
};

/** Throws unless `value` is absent or `isValid`. */
export function checkOption(name: string, value: unknown, isValid: boolean, expected: string): void {
  if (value === undefined || isValid) return;
  throw new TypeError(`${name} must be ${expected}; got ${typeof value === 'string' ? `"${value}"` : value}`);
}

export function checkAmount(name: string, value: unknown): void {
  checkOption(name, value, typeof value === 'number' && value >= 0, 'a number, 0 or more');
}

export function checkFunction(name: string, value: unknown): void {
  checkOption(name, value, typeof value === 'function', 'a function');
}

function checkDefaults(options: RequestDefaults): void {
  const { retry, timeout } = options;
  for (const name of AMOUNTS) checkAmount(name, options[name]);
  checkOption('timeout', timeout, timeout !== 0, 'more than 0 (Infinity turns it off)');
  const isRetry =
    typeof retry === 'number'
      ? Number.isInteger(retry) && retry >= 0
      : typeof retry?.retryDelay === 'function';
  checkOption('retry', retry, isRetry, 'a count or a RetryPolicy');
}

export function checkRequestOptions<T>(options: RequestOptions<T>): void {
  const { priority, signal, cacheKey, json, body } = options;
  checkDefaults(options);
  checkAmount('expendableAbove', options.expendableAbove);
  if (priority !== undefined && priority !== 'auto') checkPriority(priority);
  for (const [name, choices] of Object.entries(CHOICES)) {
    const value = options[name as keyof typeof CHOICES];
    if (value !== undefined)
      checkOption(name, value, choices.includes(value), `one of ${choices.join(', ')}`);
  }
  for (const name of ['onStale', 'retryIf', 'onDownloadProgress', 'onUploadProgress'] as const) {
    checkFunction(name, options[name]);
  }
  checkOption('signal', signal ?? undefined, typeof signal?.aborted === 'boolean', 'an AbortSignal');
  checkOption('cacheKey', cacheKey, typeof cacheKey === 'string' && cacheKey !== '', 'a non-empty string');
  if (json !== undefined && body != null) throw new TypeError('Give either json or body, not both');
}

function checkMethods(name: string, value: unknown, methods: string[]): void {
  const isValid = methods.every(
    (method) => typeof (value as Record<string, unknown> | null)?.[method] === 'function',
  );
  checkOption(name, value, isValid, `an object with the methods ${methods.join(', ')}`);
}

export function checkQueueOptions(options: RequestQueueOptions): void {
  const { concurrency = 1, auth } = options;
  checkDefaults(options);
  const isLimit = concurrency === Infinity || (Number.isInteger(concurrency) && concurrency > 0);
  checkOption('concurrency', concurrency, isLimit, 'a whole number, 1 or more');
  checkAmount('maxCacheBytes', options.maxCacheBytes);
  checkMethods('cache', options.cache, ['get', 'put', 'invalidate', 'remove', 'clear']);
  checkMethods('stack', options.stack, ['execute']);
  checkMethods('auth', auth, ['getToken']);
  if (auth)
    checkOption('auth.origins', auth.origins ?? null, Array.isArray(auth.origins), 'an array of origins');
  for (const name of ['rewriteUrl', 'beforeRequest', 'afterResponse'] as const)
    checkFunction(name, options[name]);
}

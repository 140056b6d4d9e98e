import { checkAmount, checkFunction, checkName, checkOption, isName } from './checks.js';
import { AMOUNT_NAMES, type RequestDefaults, type RequestOptions } from './options.js';
import { checkPriority } from './scheduling/task.js';

const CHOICES = {
  cache: ['default', 'no-store', 'reload', 'no-cache', 'force-cache', 'only-if-cached'],
  credentials: ['omit', 'same-origin', 'include'],
  mode: ['cors', 'no-cors', 'same-origin'],
  redirect: ['follow', 'error', 'manual'],
};

export function checkDefaults(options: RequestDefaults): void {
  const { retry, timeout } = options;
  for (const name of AMOUNT_NAMES) checkAmount(name, options[name]);
  checkName('assumeCacheControl', options.assumeCacheControl);
  checkOption('timeout', timeout, timeout !== 0, 'more than 0 (Infinity turns it off)');
  const isRetry =
    typeof retry === 'number'
      ? Number.isInteger(retry) && retry >= 0
      : typeof retry?.retryDelay === 'function';
  checkOption('retry', retry, isRetry, 'a count or a RetryPolicy');
}

export function checkRequestOptions<T>(options: RequestOptions<T>): void {
  const { priority, signal, safe, invalidates, json, body } = options;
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
  checkName('cacheKey', options.cacheKey);
  checkOption('safe', safe, typeof safe === 'boolean', 'true or false');
  checkOption(
    'invalidates',
    invalidates,
    Array.isArray(invalidates) && invalidates.every(isName),
    'an array of strings',
  );
  if (json !== undefined && body != null) throw new TypeError('Give either json or body, not both');
}

import { NetworkError } from '../errors.js';
import { headerNamesIn } from '../http/header-names.js';
import { isHttp } from '../http/urls.js';
import { globalFetch } from '../network/global-fetch.js';
import { checkOption } from '../checks.js';
import { checkRequestOptions } from '../option-checks.js';
import {
  AS_FETCH_NAMES as NAMES,
  REQUEST_FIELDS,
  plainOptions,
  type AsFetchDefaults,
  type FetchOptions,
  type RequestDefaults,
} from '../options.js';
import { checkPin, withPinFor } from '../pins/pin-options.js';
import { FETCH_PROFILE } from '../profiles.js';
import { isA } from '../realms.js';
import { FetchRequest, fieldsOf } from './fetch-request.js';
import { giveProfile, taskOf } from './queue-request.js';
import type { QueueResponse } from './queue-response.js';
import { hasQuery, isBodyObject } from './request-body.js';

const NO_EXTRAS: RequestDefaults = {
  retry: 0,
  timeout: Infinity,
  staleIfOffline: 0,
  staleWhileRevalidate: 0,
};

function checked(given: AsFetchDefaults): AsFetchDefaults {
  checkOption('defaults', given, Object(given) === given, 'an object');
  const defaults = plainOptions(given);
  for (const name in defaults)
    checkOption("The names in asFetch's defaults", name, NAMES.includes(name), `among ${NAMES.join(', ')}`);
  checkRequestOptions(defaults);
  checkPin(defaults, false);
  return defaults;
}

/** `resolved` is what the browser made of `input` and `init`, so only the rest of `init` is read here. */
function requestFor(
  input: unknown,
  init: RequestInit,
  resolved: Request,
  headerNames: readonly string[],
  extras: AsFetchDefaults,
  mayPassOriginal: boolean,
): FetchRequest {
  const safe = extras.safe && resolved.method === 'POST';
  const isQuery = hasQuery(resolved.method, safe);
  const defaults = { ...NO_EXTRAS, ...withPinFor(extras, isQuery || resolved.method === 'GET') };
  const { priority = 'auto', tag, auth, retryIf, stream, pin } = defaults;
  const { body = null, priority: hint = 'auto', ...passedOn } = init;
  for (const name of REQUEST_FIELDS) delete passedOn[name];
  const isRequest = isA('Request', input);
  const { signal = isRequest ? input.signal : undefined } = init;
  const headers = new Headers(resolved.headers);
  // fetch will draw another boundary.
  const ownHeaders = new Headers(init.headers ?? (isRequest ? input.headers : undefined));
  if (isA('FormData', body) && !ownHeaders.has('content-type')) headers.delete('content-type');
  const options: FetchOptions = {
    ...fieldsOf(resolved),
    ...{ headers, tag, auth, retryIf, safe, pin, stream: stream ?? true },
    // WebKit ignores what is no signal.
    signal: signal?.aborted === undefined ? undefined : signal,
    priority: hint === 'auto' ? priority : hint,
    body: body === null || isBodyObject(body) ? body : String(body),
  };
  const request = new FetchRequest(resolved.url, options);
  const task = taskOf(request);
  giveProfile(request, FETCH_PROFILE);
  task.call = { method: resolved.method, defaults, passedOn, headerNames, input };
  // A timeout allows for the upload, so it needs the body's size.
  if (isRequest && body === null && !isQuery && mayPassOriginal && defaults.timeout === Infinity)
    task.original = resolved;
  else if (isRequest) request.readBodyOf(resolved);
  return request;
}

/** The function behind `queue.asFetch`. */
export function createAsFetch(
  add: (request: FetchRequest) => Promise<QueueResponse>,
  defaults: AsFetchDefaults,
  mayPassOriginal: boolean,
): typeof fetch {
  const extras = checked(defaults);
  return async (input, given) => {
    let init = given;
    let resolved: Request;
    let headerNames: string[];
    try {
      // A getter or an iterator is read once, as fetch reads it.
      if (Object(given) === given) init = plainOptions(given!);
      headerNames = headerNamesIn(init?.headers);
      if (init?.headers) init.headers = new Headers(init.headers);
      resolved = new Request(input, init);
    } catch {
      // fetch refuses the same, and in its own words.
      return globalFetch(input, init ?? {});
    }
    if (!isHttp(resolved.url)) return globalFetch(resolved, {});
    try {
      return await add(requestFor(input, init ?? {}, resolved, headerNames, extras, mayPassOriginal));
    } catch (error) {
      throw error instanceof NetworkError ? (error.cause ?? new TypeError(error.message)) : error;
    }
  };
}

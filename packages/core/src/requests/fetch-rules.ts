// What fetch would refuse is refused before anything is sent. Later it would look like a failed connection.
import { messageOf } from '../errors.js';
import { isCrossOrigin, isHttp } from '../http/urls.js';
import { checkOption } from '../checks.js';
import { isA } from '../realms.js';
import type { QueueRequest } from './queue-request.js';
import { estimateSize } from './request-body.js';

type Asked = Pick<QueueRequest<unknown>, 'method' | 'options'>;

const METHOD = /^(?!(CONNECT|TRACE|TRACK)$)[\w!#$%&'*+.^`|~-]+$/;
/** Fetch, "HTTP-network-or-cache fetch" */
const KEEPALIVE_BYTES = 64 * 1024;

function trialRequest(what: string, init: RequestInit): Request {
  try {
    return new Request('http://localhost', init);
  } catch (cause) {
    throw new TypeError(`${what} are not valid: ${messageOf(cause)}`, { cause });
  }
}

export function headersOf(request: Pick<Asked, 'options'> & { accept?: string }): Headers {
  const { headers: given, json } = request.options;
  // A Request drops the headers that the browser would not send, so they cannot count in the cache.
  const headers = new Headers(given ? trialRequest('headers', { headers: given }).headers : undefined);
  if (request.accept && !headers.has('accept')) headers.set('accept', request.accept);
  if (json !== undefined && !headers.has('content-type')) headers.set('content-type', 'application/json');
  return headers;
}

function problemWith({ method, options }: Asked, url: string, body: BodyInit | null): string | false {
  const { mode, redirect = 'follow', keepalive } = options;
  if (/^(javascript|mailto|ftp|wss?|about|tel):/.test(url))
    return `"${url}" has a scheme that cannot be fetched`;
  if (body !== null && (method === 'GET' || method === 'HEAD'))
    return `A ${method} request cannot have a body; set method`;
  if (isA('ReadableStream', body) && body.locked) return 'body is a stream that is locked to a reader';
  if (keepalive && estimateSize(body) > KEEPALIVE_BYTES)
    return 'A keepalive body cannot be a stream, or larger than 64 KiB';
  if (!mode || !isHttp(url) || !isCrossOrigin(url)) return false;
  if (mode === 'same-origin') return `mode is "same-origin", but "${url}" is on another origin`;
  return mode === 'no-cors' && redirect !== 'follow' && 'redirect must be "follow" when mode is "no-cors"';
}

export function checkAsFetchWould(request: Asked, url: string, body: BodyInit | null): void {
  const { method, options } = request;
  checkOption('method', method, typeof method === 'string' && METHOD.test(method), 'one that fetch allows');
  const problem = problemWith(request, url, body);
  if (problem) throw new TypeError(problem);
  // The queue has more priorities than fetch, and takes `only-if-cached` in any mode.
  const { priority, cache, headers, body: given, signal, method: spelling, ...rest } = options;
  if (!Object.keys(rest).some((name) => name in Request.prototype || name === 'window')) return;
  // WebKit's message does not say which option it means.
  const choices = Object.entries(rest).filter(([name]) => /^(mode|referrer)/.test(name));
  trialRequest(`The options (${[method, ...choices.map((choice) => choice.join(' '))].join(', ')})`, {
    ...rest,
    method,
  });
}

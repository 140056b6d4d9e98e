// Turns the arguments of `add` into bytes and plain data, so that every attempt sends the same.
import { checkAmount, checkName, checkOption } from '../checks.js';
import { isHttp, resolveUrl, spellingsOf } from '../http/urls.js';
import { CREDENTIAL_HEADER } from '../http/credentials.js';
import { checkRequestOptions } from '../option-checks.js';
import { plainOptions } from '../options.js';
import { headerList, isA } from '../realms.js';
import { checkAsFetchWould, headersOf } from '../requests/fetch-rules.js';
import { encodeForm, isStream, snapshotBody } from '../requests/request-body.js';
import { SENDING_OPTIONS, type OutboxSettings, type OutboxWriteInit } from './outbox-options.js';
import { freshStart, type NewWrite } from './stored-write.js';

const READS = ['GET', 'HEAD', 'OPTIONS', 'QUERY'];

/** A version 4 UUID. `crypto.randomUUID` is missing on plain HTTP. */
function newKey(): string {
  const digits = [...crypto.getRandomValues(new Uint8Array(32))].map((byte) => (byte & 15).toString(16));
  return digits.join('').replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-');
}

/** The body, and the `Content-Type` that fetch would give it. */
function contentOf(body: BodyInit | null): [Blob | undefined, string] {
  if (body === null) return [undefined, ''];
  if (isStream(body))
    throw new TypeError('body cannot be a stream, which can be read only once; give a Blob');
  const whole = isA('FormData', body) ? encodeForm(body) : body;
  const isBinary = ArrayBuffer.isView(whole) || isA('ArrayBuffer', whole);
  if (isA('Blob', whole) || isA('File', whole)) return [whole, whole.type];
  if (isBinary) return [new Blob([whole]), ''];
  const type = isA('URLSearchParams', whole) ? 'application/x-www-form-urlencoded' : 'text/plain';
  return [new Blob([String(whole)]), `${type};charset=UTF-8`];
}

function checkStorable(options: object, headers: Headers, keyHeader: string | false): void {
  for (const name of Object.keys(options)) {
    if (!(SENDING_OPTIONS as readonly string[]).includes(name))
      throw new TypeError(`The option ${name} cannot be stored with a write`);
  }
  for (const [name] of headerList(headers)) {
    if (CREDENTIAL_HEADER.test(name) && name !== String(keyHeader).toLowerCase())
      throw new TypeError(
        `The header ${name} would be stored; set it with the queue's auth or beforeRequest`,
      );
  }
}

export function freezeWrite(
  givenUrl: string | URL,
  init: OutboxWriteInit,
  user: string,
  settings: OutboxSettings,
  addedAt: number,
): { write: NewWrite; body: Blob | undefined } {
  const { lane = 'default', maxAge = settings.maxAge, meta, ...request } = plainOptions(init);
  const { method: spelling = 'POST', headers: givenHeaders, body: givenBody, json, ...options } = request;
  const url = resolveUrl(givenUrl).href;
  const method = typeof spelling === 'string' ? spelling.toUpperCase() : spelling;
  checkOption('url', url, isHttp(url), 'an http: or https: URL');
  checkOption('method', method, !READS.includes(method), 'one that writes');
  checkName('lane', lane);
  checkAmount('maxAge', maxAge);
  checkRequestOptions(request);
  const headers = headersOf({ options: request });
  const [body, type] = contentOf(json === undefined ? snapshotBody(givenBody) : JSON.stringify(json));
  const { idempotencyHeader: keyHeader } = settings;
  checkStorable(options, headers, keyHeader);
  checkAsFetchWould({ method, options }, url, body ?? null);
  if (type && !headers.has('content-type')) headers.set('content-type', type);
  if (keyHeader && !headers.has(keyHeader)) headers.set(keyHeader, `"${newKey()}"`);

  // The copy is taken now, since the caller may go on to change its objects.
  const text = JSON.stringify({ url, method, lane, meta, headers: Object.fromEntries(headerList(headers)) });
  const write = {
    ...(JSON.parse(text) as Pick<NewWrite, 'url' | 'method' | 'lane' | 'meta' | 'headers'>),
    ...freshStart({ user, lane, maxAge }, addedAt),
    ...{ user, maxAge, addedAt, bytes: text.length + (body?.size ?? 0) },
    options: { ...options, invalidates: options.invalidates?.flatMap((name) => spellingsOf(name)) },
  };
  return { write, body };
}

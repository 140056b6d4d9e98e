// Turns the arguments of `add` and `update` into bytes and plain data, so that every attempt sends the same.
import { checkAmount, checkName, checkOption } from '../../checks.js';
import { headerNamesIn } from '../../http/header-names.js';
import { isHttp, spellingsOf } from '../../http/urls.js';
import { checkRequestOptions } from '../../option-checks.js';
import { plainOptions } from '../../options.js';
import { headerList, isA } from '../../realms.js';
import { checkAsFetchWould, headersOf } from '../../requests/fetch-rules.js';
import { formParts, isStream, snapshotBody } from '../../requests/request-body.js';
import { CREDENTIAL_HEADER } from '../../users/credentials.js';
import { SENDING_OPTIONS, type OutboxSettings, type OutboxWriteInit } from './outbox-options.js';
import { freshStart, type NewWrite } from './stored-write.js';

const READS = ['GET', 'HEAD', 'OPTIONS', 'QUERY'];
const [JSON_TYPE, TEXT_TYPE] = ['application/json', 'text/plain;charset=UTF-8'];

/** A body. Only one with a file in it is a `Blob`, which takes time to read. */
export type Content = ArrayBuffer | Blob | null;

/** What the caller has named. */
export interface Frozen {
  readonly fields: Partial<Pick<NewWrite, 'url' | 'method' | 'lane' | 'maxAge' | 'meta'>>;
  readonly headers: NewWrite['headers'];
  readonly options: NewWrite['options'];
  readonly body: Content | undefined;
  readonly headerNames: readonly string[];
  /** The `Content-Type` that fetch would give the body. */
  readonly type: string;
}

/** A version 4 UUID. `crypto.randomUUID` is missing on plain HTTP. */
export function newKey(): string {
  const digits = [...crypto.getRandomValues(new Uint8Array(32))].map((byte) => (byte & 15).toString(16));
  return digits.join('').replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-');
}

const encode = (text: string): ArrayBuffer => new TextEncoder().encode(text).buffer;

function contentOf({ body: given, json }: OutboxWriteInit): [Content | undefined, string] {
  if (json !== undefined) return [encode(JSON.stringify(json)), JSON_TYPE];
  if (given === undefined || given === null) return [given, ''];
  const body = snapshotBody(given);
  if (isStream(body))
    throw new TypeError('body cannot be a stream, which can be read only once; give a Blob');
  if (isA('Blob', body) || isA('File', body)) return [new Blob([body]), body.type];
  if (isA('ArrayBuffer', body)) return [body, ''];
  if (ArrayBuffer.isView(body)) return [body.buffer, ''];
  if (isA('URLSearchParams', body))
    return [encode(String(body)), 'application/x-www-form-urlencoded;charset=UTF-8'];
  if (!isA('FormData', body)) return [encode(String(body)), TEXT_TYPE];
  const { parts, type } = formParts(body);
  // A file input that was left empty still gives a file.
  const filled = parts.filter((part) => typeof part === 'string' || part.size > 0);
  return [filled.every((part) => typeof part === 'string') ? encode(filled.join('')) : new Blob(parts), type];
}

function checkStorable(options: object, headers: [string, string][], keyHeader: string | false): void {
  for (const name of Object.keys(options)) {
    if (!(SENDING_OPTIONS as readonly string[]).includes(name))
      throw new TypeError(`The option ${name} cannot be stored with a write`);
  }
  for (const [name] of headers) {
    if (CREDENTIAL_HEADER.test(name) && name !== String(keyHeader).toLowerCase())
      throw new TypeError(
        `The header ${name} would be stored; set it with the queue's auth or beforeRequest`,
      );
  }
}

/** The copy is taken now, since the caller may go on to change its objects. */
export function freeze(url: URL | undefined, init: OutboxWriteInit, settings: OutboxSettings): Frozen {
  const { lane, maxAge, meta, ...request } = plainOptions(init);
  const { method: spelling, headers: givenHeaders, body: givenBody, json, ...options } = request;
  const method = typeof spelling === 'string' ? spelling.toUpperCase() : spelling;
  checkOption('url', url?.href, isHttp(String(url)), 'an http: or https: URL');
  checkOption('method', method, !READS.includes(method!), 'one that writes');
  checkName('lane', lane);
  checkAmount('maxAge', maxAge);
  checkRequestOptions(request);
  const headers = headerList(headersOf({ options: { headers: givenHeaders } }));
  const [body, type] = contentOf(request);
  checkStorable(options, headers, settings.idempotencyHeader);
  checkAsFetchWould({ method: method === undefined ? 'POST' : method, options }, String(url), null);
  const copy = JSON.parse(JSON.stringify({ url, method, lane, meta })) as Frozen['fields'];
  const invalidates = options.invalidates?.flatMap((name) => spellingsOf(name));
  return {
    fields: { ...copy, ...(maxAge !== undefined && { maxAge }) },
    headers: Object.fromEntries(headers),
    headerNames: headerNamesIn(givenHeaders),
    options: { ...options, ...(invalidates && { invalidates }) },
    body,
    type,
  };
}

/** Text and bytes say nothing of their type, so they keep the write's, and JSON keeps such as `merge-patch+json`. */
function typeAfter(old: string | undefined, { body, type }: Frozen): string | undefined {
  if (body === null) return undefined;
  const keepsOld = type === '' || type === TEXT_TYPE || (type === JSON_TYPE && old?.includes('json'));
  return (keepsOld && old) || type;
}

type Described = Pick<NewWrite, 'url' | 'method' | 'lane' | 'meta' | 'headers'>;

const descriptionSize = ({ url, method, lane, meta, headers }: Described): number =>
  JSON.stringify({ url, method, lane, meta, headers }).length;

/** `old` with what the caller has named and a new key, waiting from `now`. */
export function revised<Write extends NewWrite>(
  old: Write,
  frozen: Frozen,
  { idempotencyHeader, quoteKey }: OutboxSettings,
  now: number,
): Write {
  const { body } = frozen;
  const { 'content-type': oldType, ...kept } = old.headers;
  const type = typeAfter(oldType, frozen);
  const headers = {
    ...kept,
    ...(type && { 'content-type': type }),
    ...(idempotencyHeader && { [idempotencyHeader.toLowerCase()]: quoteKey ? `"${newKey()}"` : newKey() }),
    ...frozen.headers,
  };
  const { status, problem, out, doubtAt, ...rest } = old;
  const names = [
    ...frozen.headerNames,
    ...(old.headerNames ?? []),
    ...(idempotencyHeader ? [idempotencyHeader] : []),
  ];
  const headerNames: NewWrite['headerNames'] = [...new Set(names)];
  const options = { ...old.options, ...frozen.options };
  const write = { ...rest, ...frozen.fields, headers, headerNames, options };
  const bodySize =
    body === undefined
      ? old.bytes - descriptionSize(old)
      : body instanceof Blob
        ? body.size
        : body?.byteLength;
  const bytes = descriptionSize(write) + (bodySize ?? 0);
  return { ...write, ...freshStart(write, now), bytes, revision: newKey() } as Write;
}

export function newWrite(user: string, frozen: Frozen, settings: OutboxSettings, now: number): NewWrite {
  const described = { url: '', method: 'POST', lane: 'default', meta: undefined, headers: {} };
  const blank = { ...described, user, maxAge: settings.maxAge, options: {}, addedAt: now, revision: '' };
  return revised(
    { ...blank, ...freshStart(blank, now), bytes: descriptionSize(blank) },
    frozen,
    settings,
    now,
  );
}

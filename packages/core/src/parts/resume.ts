// Asks for the rest of a body whose start is at hand (RFC 9110 §14), and joins the two only if they are one file.
import type { Bytes, ServerResponse } from '../network-response.js';
import type { HttpRequest, HttpStack } from '../network/http-stack.js';

/** So many bytes are asked for again and compared, since CORS hides `ETag`, `Content-Range` and `Content-Encoding`. */
const OVERLAP = 1024;
/** Any other failure may be about the range, and not about the file. These ask for a token or for a pause. */
const PASSED_ON = [401, 429, 503];

export type BodyStart = Pick<ServerResponse, 'headers' | 'url' | 'body' | 'responseTime'>;

/** The length of the whole body, or `NaN`. A range counts encoded bytes, so a compressed body has none. */
export function lengthOf(headers: Headers): number {
  return headers.has('content-encoding') ? NaN : Number(headers.get('content-length') || NaN);
}

export function haveSameValidators(a: Headers, b: Headers): boolean {
  return ['etag', 'last-modified'].every((name) => a.get(name) === b.get(name));
}

/** A date names one version only once its second is over (RFC 9110 §8.8.2.2). */
export function isResumable({ headers, body, responseTime }: BodyStart, dateSuffices: boolean): boolean {
  const sentAt = Date.parse(headers.get('date') ?? '') || responseTime;
  const hasStrongValidator =
    headers.get('etag')?.startsWith('"') ||
    (dateSuffices && sentAt - Date.parse(headers.get('last-modified') ?? '') >= 1000);
  const refuses = headers.get('accept-ranges') === 'none';
  return Boolean(hasStrongValidator) && !refuses && body.length > OVERLAP && body.length < lengthOf(headers);
}

/** A redirect to a signed URL has another query each time. */
const pathOf = (url: string): string => url.split('?')[0]!;

function continues({ status, headers, url }: Response, start: BodyStart, from: number): boolean {
  const total = lengthOf(start.headers);
  return (
    status === 206 &&
    (!url || pathOf(url) === pathOf(start.url)) &&
    haveSameValidators(headers, start.headers) &&
    lengthOf(headers) === total - from &&
    [null, `bytes ${from}-${total - 1}/${total}`].includes(headers.get('content-range'))
  );
}

/** What follows the overlap in its last chunk; nothing if the overlap differs. */
async function readPast(
  reader: ReadableStreamDefaultReader<Bytes>,
  overlap: Bytes,
): Promise<Bytes | undefined> {
  // A range of compressed bytes fails to decode.
  const { value } = await reader.read().catch(() => ({ value: undefined }));
  if (!value?.subarray(0, overlap.length).every((byte, index) => byte === overlap[index])) return undefined;
  return value.length < overlap.length
    ? readPast(reader, overlap.subarray(value.length))
    : value.slice(overlap.length);
}

/** The 200 that the server would have sent. */
function joined(
  start: BodyStart,
  rest: Response,
  next: Bytes,
  reader: ReadableStreamDefaultReader<Bytes>,
): Response {
  let missing = lengthOf(start.headers) - start.body.length - next.length;
  const body = new ReadableStream<Bytes>({
    start: (controller) => [start.body, next].forEach((chunk) => controller.enqueue(chunk)),
    async pull(controller) {
      const { value } = await reader.read();
      if (value ? (missing -= value.length) < 0 : missing) throw new Error('the range has the wrong length');
      if (value) controller.enqueue(value);
      else controller.close();
    },
    cancel: (reason) => reader.cancel(reason),
  });
  const headers = new Headers(start.headers);
  for (const name of ['age', 'date']) headers.delete(name);
  for (const [name, value] of rest.headers) if (!name.startsWith('content-')) headers.set(name, value);
  const [type, url, redirected] = [rest.type, rest.url, rest.redirected].map((value) => ({ value }));
  const response = new Response(body, { statusText: 'OK', headers });
  return Object.defineProperties(response, { type, url, redirected } as PropertyDescriptorMap);
}

/**
 * The whole response, or nothing if the download has to start again. It sends no `If-Range`, which would cost a
 * preflight, and goes past the browser's cache, whose handling of ranges differs from engine to engine.
 */
export async function resume(
  start: BodyStart,
  request: HttpRequest,
  stack: HttpStack,
): Promise<Response | undefined> {
  const from = start.body.length - OVERLAP;
  const headers = new Headers(request.headers);
  headers.set('range', `bytes=${from}-`);
  const rest = await stack.execute({ ...request, headers, cache: 'no-store' });
  if (rest.status < 400 ? rest.status !== 206 : PASSED_ON.includes(rest.status)) return rest;
  const reader = rest.body?.getReader();
  const next = reader && continues(rest, start, from) && (await readPast(reader, start.body.subarray(from)));
  if (next) return joined(start, rest, next, reader);
  return void reader?.cancel().catch(() => {});
}

// Generates scenes for the differential test, and plays one with any function that has fetch's signature.
import fc from 'fast-check';
import { serve, sleep, until } from '@web-volley/test-support/routes';

/** Mostly absent, so that few scenes fail on their options alone. */
const sometimes = (...values) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, fc.constantFrom(...values));

const BODIES = {
  text: () => 'héllo',
  empty: () => '',
  bytes: () => new Uint8Array([0, 1, 255, 3]).subarray(1),
  buffer: () => new Uint8Array([7, 8]).buffer,
  view: () => new DataView(new Uint8Array([1, 2, 3]).buffer, 1),
  blob: () => new Blob(['blob'], { type: 'text/x-note' }),
  query: () => new URLSearchParams({ a: 'b c' }),
  object: () => ({ a: 1 }),
  number: () => 7,
  stream: () => new Blob(['streamed']).stream(),
  form() {
    const form = new FormData();
    form.append('a', 'b');
    form.append('file', new File(['c'], 'c.txt'));
    return form;
  },
};

const HEADERS = [
  { 'x-note': 'a' },
  [
    ['Accept', 'text/plain'],
    ['accept', 'text/html'],
  ],
  { 'content-type': 'application/json' },
  { 'cache-control': 'no-cache' },
  { 'cache-control': 'max-stale' },
  { 'if-none-match': '"1"' },
  { cookie: 'forbidden=1', 'accept-language': 'de' },
];

const BAD_OPTIONS = [
  { method: 'TRACE' },
  { method: 'GE T' },
  { mode: 'navigate' },
  { cache: 'never' },
  { priority: 'immediate' },
  { referrerPolicy: 'sometimes' },
  { referrer: 'http://[' },
  { headers: { 'a b': 'c' } },
  { headers: 7 },
  { window: 1 },
  { integrity: 'sha256-AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=' },
];

/** Options of HTTP clients, some with names that the queue has too. */
const CLIENT_OPTIONS = [
  { retry: 3 },
  { retry: false },
  { timeout: 1 },
  { json: { a: 1 } },
  { tag: 1, stream: false, cacheKey: 'k' },
];

const READERS = {
  text: (response) => response.text(),
  json: (response) => response.json(),
  arrayBuffer: async (response) => (await response.arrayBuffer()).byteLength,
  bytes: async (response) => (await response.bytes?.())?.length,
  blob: (response) => response.blob().then(({ size, type }) => [size, type.split(';')[0]]),
  formData: async (response) => [...(await response.formData())],
  clone: (response) => Promise.all([response.clone().text(), response.text()]),
  twice: (response) => response.text().then(() => response.text()),
  cancel: async (response) => response.body?.cancel(),
  stream: (response) => drain(response.body?.getReader()),
  byob: async (response) => drain(response.body?.getReader({ mode: 'byob' }), () => new Uint8Array(1000)),
};

async function drain(reader, newView = () => undefined) {
  let length = 0;
  for (let result; reader && !(result = await reader.read(newView())).done;) length += result.value.length;
  return length;
}

const REPLY_BODIES = {
  json: { type: 'application/json', body: '{"a":1}' },
  form: { type: 'application/x-www-form-urlencoded', body: 'a=1&b=2' },
  marked: { type: 'text/plain; charset=latin1', bytes: [0xef, 0xbb, 0xbf, 0xe9] },
  empty: { type: 'text/plain', body: '' },
  large: { type: 'text/plain', size: 200_000 },
};

const step = fc.record({
  method: fc.oneof(
    { weight: 3, arbitrary: fc.constant('GET') },
    { weight: 2, arbitrary: fc.constantFrom('HEAD', 'POST', 'put', 'PATCH', 'DELETE') },
  ),
  input: fc.constantFrom('string', 'string', 'URL', 'Request', 'Request and options', 'inherited options'),
  mode: sometimes('cors', 'no-cors', 'same-origin'),
  credentials: sometimes('omit', 'include', 'same-origin'),
  redirect: sometimes('follow', 'error', 'manual'),
  cache: sometimes('no-store', 'reload', 'no-cache', 'force-cache', 'only-if-cached'),
  referrerPolicy: sometimes('no-referrer', 'origin'),
  priority: sometimes('high', 'low'),
  keepalive: sometimes(true, false, false),
  headers: sometimes(...HEADERS),
  body: fc.constantFrom(undefined, ...Object.keys(BODIES)),
  extra: fc.oneof(
    { weight: 8, arbitrary: fc.constant(undefined) },
    fc.constantFrom(...BAD_OPTIONS),
    fc.constantFrom(...CLIENT_OPTIONS),
  ),
  reader: fc.constantFrom(...Object.keys(READERS)),
});

/** `lifetimes` are the values of Cache-Control to choose from. */
export const sceneWith = (lifetimes, endings) =>
  fc.record({
    origin: fc.constantFrom('own', 'own', 'own', 'open', 'credentialed', 'closed'),
    redirectStatus: sometimes(301, 302, 303, 307),
    status: fc.constantFrom(200, 200, 200, 200, 201, 204, 404, 429, 503),
    cacheControl: fc.constantFrom(...lifetimes),
    etag: fc.boolean(),
    chunked: fc.boolean(),
    replyBody: fc.constantFrom(...Object.keys(REPLY_BODIES)),
    /** The first is played again after the others, to meet whatever was stored. */
    steps: fc.array(step, { minLength: 1, maxLength: 2 }),
    ending: fc.oneof(fc.constant('plain'), fc.constantFrom(...endings)),
    reason: sometimes('left the page'),
  });

function argumentsFor({ input, body, extra, reader, ...options }, url, signal) {
  const hasBody = body && !['GET', 'HEAD'].includes(options.method);
  const init = { ...options, signal, ...(hasBody && { body: BODIES[body](), duplex: 'half' }) };
  if (input === 'Request') return [new Request(url, init), extra];
  if (input === 'Request and options')
    return [new Request(url, { headers: { 'x-first': '1' } }), { ...init, ...extra }];
  if (input === 'inherited options') return [url, Object.create({ ...init, ...extra })];
  return [input === 'URL' ? new URL(url) : `${url}#part`, { ...init, ...extra }];
}

function isReadOnly(headers) {
  try {
    headers.set('x-mine', '1');
    return false;
  } catch {
    return true;
  }
}

/** These tell of the moment or the connection, and a browser's cache drops or rewrites them as it likes. */
const PASSING_HEADERS = ['date', 'connection', 'keep-alive', 'transfer-encoding'];

function describeResponse(response) {
  const { status, statusText, ok, url, redirected, type, bodyUsed, headers, body } = response;
  const shown = [...headers].filter(([name]) => !PASSING_HEADERS.includes(name));
  return {
    status,
    statusText,
    ok,
    url,
    redirected,
    type,
    bodyUsed,
    shown,
    readOnly: isReadOnly(headers),
    hasBody: body !== null,
  };
}

/** The length of a form's boundary varies. */
const comparable = (headers) =>
  Object.entries(headers)
    .filter(([name]) => name !== 'content-length' || !/boundary/.test(headers['content-type']))
    .sort();

async function routesFor(scene) {
  const { type, ...content } = REPLY_BODIES[scene.replyBody];
  const cors = {
    remembered: 0,
    preflight: scene.origin === 'open' || scene.origin === 'credentialed',
    credentials: scene.origin === 'credentialed',
  };
  const headers = {
    'content-type': type,
    'cache-control': scene.cacheControl,
    ...(scene.etag && { etag: '"1"' }),
  };
  const reply = {
    ...cors,
    ...content,
    status: scene.status,
    headers,
    chunked: scene.chunked,
    conditional: scene.status === 200,
  };
  const target = await serve(reply);
  const redirect = scene.redirectStatus && {
    ...cors,
    status: scene.redirectStatus,
    headers: { location: target.path, 'cache-control': 'no-store' },
  };
  const entrance = redirect ? await serve(redirect) : target;
  return { reply, target, entrance, url: scene.origin === 'own' ? entrance.url : entrance.crossUrl };
}

/** What the caller got and what the server saw, with all that differs between two plays taken out. */
export async function play(scene, send) {
  const { reply, target, entrance, url } = await routesFor(scene);
  const got = [];

  async function call(step, ending) {
    const controller = new AbortController();
    const abortIf = (stage) => ending === `abort ${stage}` && controller.abort(scene.reason);
    let stage = 'arguments';
    try {
      const parameters = argumentsFor(step, ending === 'plain' ? url : `${url}?last`, controller.signal);
      const before = (await target.requests()).filter(({ method }) => method !== 'OPTIONS').length;
      stage = 'call';
      abortIf('before');
      const pending = send(...parameters);
      abortIf('at once');
      if (ending === 'abort waiting') {
        let settled = false;
        pending.finally(() => (settled = true)).catch(() => {});
        await until(
          async () =>
            settled || (await target.requests()).filter(({ method }) => method !== 'OPTIONS').length > before,
        );
        abortIf('waiting');
      }
      const response = await pending;
      got.push(describeResponse(response), parameters[0].bodyUsed);
      stage = 'body';
      abortIf('at headers');
      if (ending === 'abort after body') await sleep(30).then(() => abortIf('after body'));
      const reading = READERS[step.reader](response);
      reading.catch(() => {});
      if (ending === 'abort in body') await sleep(10).then(() => abortIf('in body'));
      if (ending === 'break') await target.release();
      got.push(await reading, response.bodyUsed);
    } catch (error) {
      const { aborted, reason } = controller.signal;
      if (aborted && error === reason) got.push([stage, 'aborted']);
      // An engine words the failures of its own streams differently from those of a script's.
      else got.push([stage, error?.name ?? error, stage === 'call' && error?.message]);
    }
  }

  // A body that is left unread may or may not reach a cache, so only the last call may cancel one.
  for (const step of scene.steps)
    await call(step.reader === 'cancel' ? { ...step, reader: 'text' } : step, 'plain');
  const stalls = { size: 200_000, body: undefined, bytes: undefined, holdAfter: 5000, conditional: false };
  const last = {
    'abort waiting': { hold: true },
    'abort at headers': stalls,
    'abort in body': stalls,
    break: { ...stalls, thenDrop: true },
  }[scene.ending];
  // fetch resolves only at the end of a body that it checks, and Node sends no part of a body that is none.
  const [first] = scene.steps;
  const canStall = !first.extra?.integrity && first.method !== 'HEAD' && scene.status !== 204;
  // With no body to arrive, an abort would race with its end.
  const racesWithEnd =
    /headers|body/.test(scene.ending) && (!canStall || (!last && scene.replyBody === 'empty'));
  if (last && (last.hold || canStall)) await target.set({ ...reply, ...last });
  const seenBefore = [await entrance.requests(), await target.requests()];
  await call(first, racesWithEnd ? 'plain' : scene.ending);
  // Whether a request that is aborted at once still arrives is a matter of luck.
  const seen =
    scene.ending === 'abort at once' ? seenBefore : [await entrance.requests(), await target.requests()];
  await target.release();

  const saw = seen.map((requests) =>
    requests.map(({ method, url, headers, body }) => ({ method, url, headers: comparable(headers), body })),
  );
  const text = JSON.stringify({ got, saw }).replace(/route\/[\w-]+/g, 'route');
  const boundaries = [...text.matchAll(/boundary=-*(\w+)/g)].map(([, boundary]) => boundary);
  return JSON.parse(boundaries.reduce((rest, boundary) => rest.replaceAll(boundary, 'boundary'), text));
}

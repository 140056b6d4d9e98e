// The application and the server that the two-tab property test plays with.
/* global outbox */
import { text } from 'node:stream/consumers';
import { sleep } from '@web-volley/test-support/routes';

/**
 * Runs in a tab: a list of notes. The token is the user's name, from `localStorage` or else from a cookie. A note that
 * the server rejects, in a 200 as GraphQL does, is set aside and mended. `screens` gets all that the watch shows.
 */
export async function startApplication(name) {
  const { IndexedDbCache, JsonRequest, Outbox, createRequestQueue, watch } = await import('/web-volley.js');
  const user = () => localStorage[name] ?? new RegExp(`${name}=(\\w+)`).exec(document.cookie)?.[1];
  const auth = { origins: ['/'], getToken: async () => user() };
  const queue = createRequestQueue({ cache: new IndexedDbCache({ name }), partition: user, auth });
  const onReply = async (response) => ((await response.text()) === 'rejected' ? 'aside' : undefined);
  globalThis.stop?.();
  globalThis.outbox = new Outbox(queue, {
    delay: 2,
    interval: 40,
    retries: Infinity,
    strictOrder: true,
    onReply,
  });
  // A reply can be lost, so the list may have a note whose write is still waiting.
  const apply = async (notes, _, body) => {
    const note = await body.json();
    return notes.some(({ number }) => number === note.number) ? notes : [...notes, note];
  };
  const screens = [];
  const unwatch = watch(
    queue,
    () => new JsonRequest(`/${name}`, { assumeCacheControl: 'max-age=0', retry: 0 }),
    {
      ...{ outbox, apply, interval: 60, onError() {} },
      onValue: (notes) => screens.push({ user: user(), notes }),
    },
  );
  async function mend() {
    for (const { id, state } of await outbox.list()) {
      const note = state === 'aside' && (await (await outbox.body(id))?.json());
      if (note) await outbox.update(id, { json: { ...note, isBad: false } }).catch(() => {});
    }
  }
  const { put, add } = IDBObjectStore.prototype;
  const full = () => {
    throw new DOMException('The disk is full', 'QuotaExceededError');
  };
  const setFull = (isFull) =>
    Object.assign(IDBObjectStore.prototype, isFull ? { put: full, add: full } : { put, add });
  const stop = () => (unwatch(), outbox.close(), setFull(false));
  Object.assign(globalThis, { queue, user, screens, mend, setFull, stop });
}

/** Applies each key once, as the manual asks of a server. Each write meets the next of `fates`. */
export class Server {
  attempts = [];
  applied = [];
  isReadable = true;

  constructor(name, fates) {
    this.name = name;
    this.fates = [...fates];
  }

  async answer(request, response) {
    const { authorization, cookie, 'idempotency-key': key } = request.headers;
    if (request.method === 'GET') return this.#list(request, response);
    const body = await text(request).catch(() => '');
    if (!body) return;
    const fate = this.fates.shift();
    const note = JSON.parse(body);
    const attempt = {
      ...note,
      key,
      sender: authorization,
      cookie: new RegExp(`${this.name}=(\\w+)`).exec(cookie)?.[1],
    };
    this.attempts.push(attempt);
    if (fate === 'unreachable') return request.socket.destroy();
    if (typeof fate === 'number') return response.writeHead(fate).end();
    if (note.isBad) return response.end('rejected');
    if (fate === 'slow to arrive') await sleep(60);
    if (!this.applied.some((each) => each.key === key)) this.applied.push(attempt);
    if (fate === 'slow to answer') await sleep(60);
    if (fate === 'lost') request.socket.destroy();
    else response.writeHead(fate === 'applied, and failed' ? 502 : 200).end();
  }

  #list({ headers, socket }, response) {
    if (!this.isReadable) return socket.destroy();
    const own = this.applied.filter(({ sender }) => sender === headers.authorization);
    response.writeHead(200, { 'cache-control': 'no-store' });
    response.end(JSON.stringify(own.map(({ user, number }) => ({ user, number }))));
  }
}

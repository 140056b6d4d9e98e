import { expect } from 'chai';
import { rejection, uniqueName } from '@web-volley/test-support/routes';
import { DefaultRetryPolicy, IndexedDbCache, StringRequest, createRequestQueue } from '../src/index.ts';

export const FRESH = { 'cache-control': 'max-age=3600' };
export const STALE = { 'cache-control': 'max-age=0' };

/** A queue on a database of its own, which retries without a noticeable pause. */
export function newQueue(options = {}) {
  const cache = options.cache ?? new IndexedDbCache({ name: uniqueName() });
  return createRequestQueue({ retry: new DefaultRetryPolicy({ delay: 2 }), ...options, cache });
}

export const text = (queue, url, options) => queue.add(new StringRequest(url, options));

export async function expectFailure(promise, name, ...fragments) {
  const error = await rejection(promise);
  expect(error.name, error.message).to.equal(name);
  for (const fragment of fragments) expect(error.message).to.include(fragment);
  return error;
}

/** Resolves when `request` gets this mark. */
export function marked(queue, request, name) {
  return new Promise((resolve) => {
    queue.addEventListener(
      'mark',
      (event) => event.request === request && event.mark.name === name && resolve(),
    );
  });
}

export function entry(url, size = 10, more = {}) {
  const now = Date.now();
  return {
    ...{ url, cacheKey: url, partitionDigest: '', parent: '', variant: '', redirectedTo: '', type: 'basic' },
    ...{ status: 200, statusText: 'OK', headers: FRESH, requestTime: now, responseTime: now },
    body: new ArrayBuffer(size),
    ...more,
  };
}

export const settled = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = request.oncomplete = () => resolve(request.result);
    request.onerror = request.onabort = () => reject(request.error);
  });

/** Runs `use` on the cache's stores through a connection of the test's own. */
export async function withStores(name, use) {
  const database = await settled(indexedDB.open(name));
  const transaction = database.transaction([...database.objectStoreNames], 'readwrite');
  const stores = Object.fromEntries(
    [...database.objectStoreNames].map((store) => [store, transaction.objectStore(store)]),
  );
  const [result] = await Promise.all([use(stores), settled(transaction)]);
  database.close();
  return result;
}

export const dump = (name) =>
  withStores(name, async ({ entries, ledger, totals }) => ({
    keys: await settled(entries.getAllKeys()),
    entries: await settled(entries.getAll()),
    ledger: await settled(ledger.getAll()),
    total: (await settled(totals.get('bytes'))) ?? 0,
  }));

export async function expectConsistent(name, maxBytes) {
  const { keys, ledger, total } = await dump(name);
  expect(ledger.map(({ key }) => key)).to.deep.equal(keys);
  expect(total).to.equal(ledger.reduce((sum, { size }) => sum + size, 0));
  expect(total).to.be.at.most(maxBytes);
}

/** Replaces a property while `use` runs. */
export async function patched(target, name, value, use) {
  const own = Object.getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, { value, configurable: true, writable: true });
  try {
    return await use();
  } finally {
    if (own) Object.defineProperty(target, name, own);
    else delete target[name];
  }
}

export const bodyOf = async (pending) => (await pending).text();

/** The status and body of a response, or the name of the error. */
export const outcomeOf = (pending) =>
  pending
    .then(async (response) => `${response.status} ${await response.text()}`.trim())
    .catch(({ name }) => name);

/** Plays a scene with fetch, with `queue.fetch` and with `asFetch()`, and expects one result of all three. */
export async function besideFetch(scene, expected, options) {
  const senders = {
    fetch: (...parameters) => fetch(...parameters),
    'queue.fetch': newQueue(options).fetch,
    asFetch: newQueue(options).asFetch(),
  };
  for (const [name, send] of Object.entries(senders)) expect(await scene(send), name).to.deep.equal(expected);
}

/** As `outcomeOf`, but `queue.fetch` and fetch have different names for a failed connection. */
export const answerOf = (pending) =>
  outcomeOf(pending).then((outcome) => outcome.replace(/^(Type|NoConnection)Error$/, 'no connection'));

export function signIn(user) {
  document.cookie = `user=${user}; path=/${user ? '' : '; max-age=0'}`;
}

export async function fill(cache, keys, size = 9800, more = {}) {
  for (const key of keys) await cache.put(key, entry(key, size, more));
}

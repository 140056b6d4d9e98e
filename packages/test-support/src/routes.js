// The test's side of scripted-server.js. It runs in a browser and under Node.

const nativeFetch = globalThis.fetch.bind(globalThis);

export const sleep = (delay) => new Promise((resolve) => setTimeout(resolve, delay));

/** Resolves with the first truthy result of `check`. */
export async function until(check, what = String(check)) {
  const deadline = Date.now() + 15_000;
  for (;;) {
    const result = await check();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
    await sleep(10);
  }
}

/** Resolves with the reason that `promise` rejects with. */
export function rejection(promise) {
  return promise.then(
    (value) => Promise.reject(new Error(`Expected a rejection; got ${String(value)}`)),
    (reason) => reason,
  );
}

export const uniqueName = () => crypto.randomUUID();

/** `origins` has the page's own, another, and the one that takes the scripts, so that they never wait for a connection. */
export async function serveOn(origins, ...replies) {
  const id = uniqueName();
  const control = async (command) => {
    const response = await nativeFetch(`${origins.control}/control/${id}`, {
      method: 'POST',
      body: JSON.stringify(command),
    });
    return response.json();
  };
  await control({ replies });
  const requests = () => control({});
  return {
    url: `${origins.own}/route/${id}`,
    path: `/route/${id}`,
    crossUrl: `${origins.cross}/route/${id}`,
    requests,
    count: async () => (await requests()).length,
    set: (...next) => control({ replies: next }),
    release: () => control({ release: true }),
    releaseOnce: () => control({ release: 'once' }),
    /** Resolves with the requests once there are `count` of them. */
    reached: (count = 1) =>
      until(async () => {
        const seen = await requests();
        return seen.length >= count && seen;
      }, `${count} requests`),
    aborted: (index = 0) => until(async () => (await requests())[index]?.aborted, 'an abort'),
  };
}

/** A route with these replies, for a page that the test runner serves. */
export function serve(...replies) {
  return serveOn({ ...globalThis.testOrigins, own: location.origin }, ...replies);
}

/** False for a browser that has no HTTP cache of its own, such as WebKit under automation. */
export async function browserRevalidates() {
  const route = await serve({
    body: 'a',
    headers: { etag: '"1"', 'cache-control': 'max-age=0' },
    conditional: true,
    cors: true,
  });
  for (let turn = 0; turn < 2; turn++)
    await (await nativeFetch(route.crossUrl, { cache: 'no-cache' })).text();
  return (await route.requests())[1].status === 304;
}

/** Resolves once a queue's database is open. A request keeps its place in line only so long for a slow one. */
export const opened = (queue) => queue.cache.remove('nothing');

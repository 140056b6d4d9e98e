import { expect, test, vi } from 'vitest';
import { FakeStack, JsonRequest, StringRequest, createRequestQueue } from 'web-volley/core';

const URL = 'https://api.example.com/me';
const headers = { 'Cache-Control': 'max-age=60' };

function fakeQueue(options) {
  const stack = new FakeStack(({ method }) => Response.json({ method }, { headers }));
  return { stack, queue: createRequestQueue({ stack, partition: crypto.randomUUID(), ...options }) };
}

const READS = {
  JsonRequest: (queue, url, init) => queue.add(new JsonRequest(url, init)),
  StringRequest: async (queue, url, init) => JSON.parse(await queue.add(new StringRequest(url, init))),
  fetch: async (queue, url, init) => (await queue.fetch(url, init)).json(),
  asFetch: async (queue, url, init) => (await queue.asFetch()(url, init)).json(),
  'fetch with a Request': async (queue, url, init) => (await queue.fetch(new Request(url, init))).json(),
};

for (const [name, read] of Object.entries(READS)) {
  test(`${name} reads, and then reads from the cache`, async () => {
    const { queue, stack } = fakeQueue({ auth: { origins: [URL], getToken: () => 'secret' } });
    expect([await read(queue, URL), await read(queue, URL)]).toEqual(Array(2).fill({ method: 'GET' }));
    expect(stack.requests.map((request) => request.headers.get('Authorization'))).toEqual(['Bearer secret']);
  });

  test(`${name} writes`, async () => {
    expect(await read(fakeQueue().queue, URL, { method: 'PUT', body: 'a' })).toEqual({ method: 'PUT' });
  });

  test(`${name} can be aborted`, async () => {
    const controller = new AbortController();
    const stack = new FakeStack(() => new Promise(() => controller.abort()));
    const reading = read(fakeQueue({ stack }).queue, URL, { signal: controller.signal });
    await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
  });

  test(`${name} goes through a mocked fetch`, async ({ onTestFinished }) => {
    onTestFinished(() => vi.unstubAllGlobals());
    vi.stubGlobal('fetch', async (...call) => Response.json({ url: new Request(...call).url }));
    expect(await read(createRequestQueue(), URL)).toEqual({ url: URL });
  });
}

test.each(['JsonRequest', 'fetch'])('%s takes a URL relative to the page', async (name) => {
  const { queue, stack } = fakeQueue();
  await READS[name](queue, '/me');
  expect(stack.requests[0].url).toBe(`${location.origin}/me`);
});

test('two tokens do not share a reply, however the header is spelt', async () => {
  const { queue, stack } = fakeQueue({ partition: undefined });
  for (const token of ['a', 'b', 'a']) await queue.fetch(URL, { headers: { Authorization: token } });
  expect(stack.requests.map((request) => request.headers.get('Authorization'))).toEqual(['a', 'b']);
});

test("the manual's example of FakeStack runs", async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await import('./fake-stack.ts');
  expect(log).toHaveBeenCalledWith('GET');
});

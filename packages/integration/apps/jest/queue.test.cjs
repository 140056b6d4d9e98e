/* global AbortController, Response */
const { expect, test } = require('@jest/globals');
const { FakeStack, JsonRequest, StringRequest, createRequestQueue } = require('web-volley/core');

const URL = 'https://api.example.com/me';

function fakeQueue(options) {
  const headers = { 'Cache-Control': 'max-age=60' };
  const stack = new FakeStack(({ method }) => Response.json({ method }, { headers }));
  return { stack, queue: createRequestQueue({ stack, partition: 'a', ...options }) };
}

const READS = {
  JsonRequest: (queue, init) => queue.add(new JsonRequest(URL, init)),
  StringRequest: async (queue, init) => JSON.parse(await queue.add(new StringRequest(URL, init))),
  fetch: async (queue, init) => (await queue.fetch(URL, init)).json(),
  asFetch: async (queue, init) => (await queue.asFetch()(URL, init)).json(),
};

for (const [name, read] of Object.entries(READS)) {
  test(`${name} reads, reads from the cache, and writes`, async () => {
    const { queue, stack } = fakeQueue({ auth: { origins: [URL], getToken: () => 'secret' } });
    expect([await read(queue), await read(queue)]).toEqual(Array(2).fill({ method: 'GET' }));
    expect(stack.requests.map((request) => request.headers.get('Authorization'))).toEqual(['Bearer secret']);
    expect(await read(queue, { method: 'PUT', body: 'a' })).toEqual({ method: 'PUT' });
  });

  test(`${name} can be aborted`, async () => {
    const controller = new AbortController();
    const stack = new FakeStack(() => new Promise(() => controller.abort()));
    const reading = read(fakeQueue({ stack }).queue, { signal: controller.signal });
    await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
  });
}

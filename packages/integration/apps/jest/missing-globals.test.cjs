/* global Response */
const { expect, test } = require('@jest/globals');
const { FakeStack, JsonRequest, createRequestQueue } = require('web-volley');

test('an error names the global that jsdom lacks', async () => {
  const queue = createRequestQueue({ stack: new FakeStack(() => Response.json({})), retry: 0 });
  await expect(queue.add(new JsonRequest('/me'))).rejects.toThrow('Response is not defined');
  await expect(queue.fetch('/me', { headers: { 'X-Team': 'a' } })).rejects.toThrow('Request is not defined');
  expect(() => createRequestQueue({ partition: 'a' })).toThrow('TextEncoder is not defined');
});

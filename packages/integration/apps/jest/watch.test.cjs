/* global Response */
const { expect, test } = require('@jest/globals');
const { FakeStack, JsonRequest, createRequestQueue } = require('web-volley/core');
const { watch } = require('web-volley/offline');

test('a watch gets its value', async () => {
  const queue = createRequestQueue({ stack: new FakeStack(() => Response.json(['Buy hay'])) });
  let stop;
  const value = await new Promise((onValue, onError) => {
    stop = watch(queue, () => new JsonRequest('https://api.example.com/notes'), { onValue, onError });
  });
  stop();
  expect(value).toEqual(['Buy hay']);
});

import { expect } from 'chai';
import { serve } from '@web-volley/test-support/routes';
import { XhrStack } from '../src/index.ts';
import { emptied, useOutboxes } from './outbox-setup.js';
import { STALE, besideFetch, newQueue, text } from './setup.js';

/** As they were on the wire, in the route's last request. */
const namesAt = async (route, pattern = /^x-/i) =>
  (await route.requests())
    .at(-1)
    .names.filter((name) => pattern.test(name))
    .sort();

describe('the case of header names', () => {
  const open = useOutboxes();
  const record = { 'X-API-Key': 'k', 'x-ODD-one': '1', 'x-lower': '2' };
  const written = Object.keys(record).sort();

  for (const [kind, headers] of Object.entries({
    'an object': record,
    'an array': Object.entries(record),
    'a Map': new Map(Object.entries(record)),
  })) {
    it(`is kept from ${kind}, as by fetch`, () =>
      besideFetch(async (send) => {
        const route = await serve({ body: 'a' });
        await send(route.url, { headers });
        return namesAt(route);
      }, written));
  }

  it('is the first of two spellings, as with fetch', () =>
    besideFetch(
      async (send) => {
        const route = await serve({ body: 'a' });
        await send(route.url, { headers: { 'X-Twice': '1', 'x-TWICE': '2' } });
        return [await namesAt(route), (await route.requests())[0].headers['x-twice']];
      },
      [['X-Twice'], '1, 2'],
    ));

  it('does not use up an iterator of headers', () =>
    besideFetch(async (send) => {
      const route = await serve({ echo: 'x-lower' });
      return (await send(route.url, { headers: Object.entries(record).values() })).text();
    }, '2'));

  it('is the usual one for what the queue adds', async () => {
    const queue = newQueue({ auth: { origins: ['/'], getToken: () => 't' } });
    const route = await serve({ body: 'a', headers: { ...STALE, etag: '"1"' } });
    await text(queue, route.url);
    await text(queue, route.url);
    expect(await namesAt(route, /^(auth|if-)/i)).to.eql(['Authorization', 'If-None-Match']);
    await text(queue, route.url, { method: 'PUT', json: 1 });
    expect(await namesAt(route, /type/i)).to.eql(['Content-Type']);
  });

  it('is kept in a retry, and in an upload with progress', async () => {
    const route = await serve({ status: 503 }, { body: 'a' });
    const options = { method: 'PUT', body: 'b', headers: record };
    await text(newQueue(), route.url, options);
    expect([await route.count(), await namesAt(route)]).to.eql([2, written]);
    await text(newQueue({ stack: new XhrStack() }), route.url, { ...options, onUploadProgress() {} });
    expect([await route.count(), await namesAt(route)]).to.eql([3, written]);
  });

  it('is kept by the outbox', async () => {
    const route = await serve({ body: 'a' });
    const { outbox } = open();
    await outbox.add(route.url, { json: 1, headers: { 'X-Device-ID': '7' } });
    await emptied(outbox);
    expect(await namesAt(route, /^(x-|idem|content-t)/i)).to.eql([
      'Content-Type',
      'Idempotency-Key',
      'X-Device-ID',
    ]);
  });
});

import { expect } from 'chai';
import { serve } from '@web-volley/test-support/routes';
import { expectFailure, newQueue, outcomeOf, text } from './setup.js';

const RAILS = 'max-age=0, private, must-revalidate';
const saying = (control, more) => ({ headers: { 'cache-control': control }, body: 'a', ...more });
const offline = (route, send, options) =>
  route.set({ drop: true }).then(() => outcomeOf(send(route.url, options)));

describe('assumeCacheControl', () => {
  const assuming = { assumeCacheControl: 'max-age=0' };
  const WAYS = {
    'a request':
      (queue = newQueue({ partition: 'ann' })) =>
      (url) =>
        queue.fetch(url, assuming),
    'the queue': () => newQueue({ partition: 'ann', ...assuming }).fetch,
    asFetch: () => newQueue({ partition: 'ann' }).asFetch({ ...assuming, staleIfOffline: Infinity }),
  };
  for (const control of ['no-store', 'no-cache', RAILS]) {
    for (const [way, make] of Object.entries(WAYS)) {
      it(`of ${way} allows reading offline despite ${control}, and the caller sees that header`, async () => {
        const [send, route] = [make(), await serve(saying(control))];
        await (await send(route.url)).text();
        await route.set({ drop: true });
        const response = await send(route.url);
        expect([await response.text(), response.headers.get('cache-control')]).to.deep.equal(['a', control]);
      });
    }

    it(`gives nothing that says ${control} to a request without it`, async () => {
      const [queue, route] = [newQueue({ partition: 'ann' }), await serve(saying(control))];
      await text(queue, route.url, { assumeCacheControl: 'max-age=3600' });
      expect(await offline(route, queue.fetch)).to.equal('NoConnectionError');
    });
  }

  it('can make a response fresh, pinned or unstored, but not a failure', async () => {
    const queue = newQueue({ assumeCacheControl: 'max-age=3600' });
    const route = await serve(saying('no-store', { status: 404 }), saying('no-store'));
    const outcomes = [];
    for (let turn = 0; turn < 3; turn++) outcomes.push(await outcomeOf(queue.fetch(route.url, { pin: 'a' })));
    expect([outcomes, await route.count()]).to.deep.equal([['404 a', '200 a', '200 a'], 2]);
    const fresh = await serve(saying('max-age=3600'));
    await text(queue, fresh.url, { assumeCacheControl: 'no-store' });
    expect(await queue.cache.get(fresh.url)).to.equal(undefined);
  });

  it('keeps to the rules about users', async () => {
    const options = { assumeCacheControl: 'public, max-age=3600' };
    const [nobodys, anns] = [newQueue(options), newQueue({ ...options, partition: 'ann' })];
    const route = await serve(saying(RAILS));
    await Promise.all([text(nobodys, route.url), text(anns, route.url)]);
    expect(await offline(route, nobodys.fetch)).to.equal('NoConnectionError');
    expect(await offline(route, anns.fetch, { headers: { 'x-tenant': 'b' } })).to.equal('NoConnectionError');
    expect(await offline(route, anns.fetch)).to.equal('200 a');
    anns.partition = 'bob';
    expect(await offline(route, anns.fetch)).to.equal('NoConnectionError');
  });

  it('must be text', () =>
    expectFailure(text(newQueue(), '/', { assumeCacheControl: 60 }), 'TypeError', 'assumeCacheControl'));
});

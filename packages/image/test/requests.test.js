// What an image asks of the queue and of the server.
import { expect } from 'chai';
import { rejection, serve, sleep, uniqueName, until } from '@web-volley/test-support/routes';
import { setDefaultLoader } from '../src/index.ts';
import {
  BLUE,
  BOX,
  RED,
  TAGS,
  eventsOf,
  expectColour,
  flushThumbnails,
  loaded,
  mount,
  newLoader,
  once,
  page,
  part,
  patched,
  showsColour,
  solid,
  useStage,
} from './setup.js';

describe('the hooks', () => {
  useStage();

  const scenes = {
    'an ordinary image': async () => (await serve(solid('red'))).url,
    'an image without CORS': async () => (await serve(solid('red'))).crossUrl,
    'an unreachable image': async () => (await serve({ drop: true })).url,
    'an unreachable image on another origin': async () => (await serve({ drop: true })).crossUrl,
  };
  for (const [name, makeUrl] of Object.entries(scenes)) {
    for (const partition of [undefined, 'a']) {
      it(`run once for ${name}, ${partition ? 'with' : 'without'} a partition`, async () => {
        const src = await makeUrl();
        const runs = { beforeRequest: 0, getToken: 0 };
        const auth = { origins: ['/', globalThis.testOrigins.cross], getToken: () => void runs.getToken++ };
        const loader = newLoader({
          queue: { partition, auth, beforeRequest: () => void runs.beforeRequest++ },
        });
        // With something in memory, the element looks there before the first paint.
        await loader.load('/fixtures/red-40x30.png');
        Object.assign(runs, { beforeRequest: 0, getToken: 0 });
        setDefaultLoader(loader);
        await loaded(mount({ src, style: BOX })).catch(() => {});
        expect(runs).to.deep.equal({ beforeRequest: 1, getToken: 1 });
      });
    }
  }
});

describe('an image that cannot be had', () => {
  useStage();

  for (const where of ['url', 'crossUrl']) {
    it(`costs three fetches when it is unreachable (${where})`, async () => {
      const url = (await serve({ drop: true }))[where];
      let fetches = 0;
      const counting =
        (fetch) =>
        (...parts) => (fetches++, fetch(...parts));
      const error = await patched(globalThis, 'fetch', counting, () => rejection(newLoader().load(url)));
      expect([error.name, fetches]).to.deep.equal(['NoConnectionError', 3]);
    });
  }

  it('costs three requests as a 404 without CORS, and one once the origin is known', async () => {
    const [first, good, second] = [
      await serve({ status: 404 }),
      await serve(solid('red')),
      await serve({ status: 404 }),
    ];
    await rejection(page.loader.load(first.crossUrl));
    await page.loader.load(good.crossUrl);
    expect((await rejection(page.loader.load(second.crossUrl))).message).to.include('CORS');
    expect([await first.count(), await second.count()]).to.deep.equal([3, 1]);
  });

  it('does not stand in offline for longer than staleIfOffline', async () => {
    const route = await serve(solid('red', { headers: { 'cache-control': 'max-age=0' } }), { drop: true });
    await page.loader.prefetch(route.url);
    const load = (staleIfOffline) => (
      page.loader.cache.clear(),
      page.loader.load(route.url, { staleWhileRevalidate: 0, staleIfOffline })
    );
    expectColour((await load(60_000)).source, RED);
    expect((await rejection(load(0))).name).to.equal('NoConnectionError');
  });
});

describe('a stored image that has been deleted', () => {
  useStage();

  for (const status of [404, 410]) {
    for (const from of ['memory', 'the store']) {
      it(`leaves every layer on a ${status}, when it was shown from ${from}`, async () => {
        const route = await serve(solid('red'), { status, hold: true });
        const name = uniqueName();
        const loader = newLoader({ name });
        setDefaultLoader(loader);
        (await loaded(mount({ src: route.url, style: BOX }))).remove();
        await flushThumbnails();
        if (from !== 'memory') loader.cache.clear();
        await patched(
          Date,
          'now',
          (now) => () => now() + 4_000_000,
          async () => {
            const element = await loaded(
              mount({ src: route.url, error: '/fixtures/blue-8x6.png', style: BOX }),
            );
            const heard = [];
            const container = loader.get(
              route.url,
              { onResponse() {}, onError: (error) => heard.push(error.response.status) },
              { maxWidth: 40 },
            );
            expectColour(container.image.source, RED);
            await Promise.all([once(element, 'error'), route.release()]);
            await showsColour(element, BLUE);
            expect([heard, container.image, part(element), loader.cache.bytes]).to.deep.equal([
              [status],
              null,
              null,
              0,
            ]);
          },
        );
        const stored = [];
        await newLoader({ name }).queue.cache.remove(({ key }) => void stored.push(key));
        expect(stored).to.deep.equal([]);
      });
    }
  }
});

describe('a change of user while an image waits', () => {
  useStage();

  for (const tag of TAGS) {
    for (const headers of tag === 'img' ? [undefined] : [undefined, { authorization: 'a' }]) {
      it(`is no error in <${tag}>${headers ? ' with headers, whose picture is not filed' : ''}`, async () => {
        const [first, second] = [await serve(solid('blue', { hold: true })), await serve(solid('red'))];
        const loader = newLoader({ queue: { concurrency: 1 } });
        const blocker = loader.load(first.url);
        await first.reached();
        const element = Object.assign(mount({ src: second.url, style: BOX }, undefined, tag), {
          loader,
          headers,
        });
        const heard = eventsOf(element);
        await until(() => tag === 'img' || loader.queue.size === 2);
        await sleep(50);
        loader.queue.partition = 'b';
        await Promise.all([first.release(), blocker]);
        await showsColour(element, RED);
        expect([heard, await second.count()]).to.deep.equal([['load'], 1]);
        const isFiled = () => loader.isCached(second.url, { headers, maxWidth: 8 });
        expect(isFiled()).to.equal(tag !== 'img' && !headers);
        loader.queue.partition = undefined;
        expect(isFiled()).to.equal(false);
      });
    }
  }
});

import { expect } from 'chai';
import { browserRevalidates, rejection, serve, uniqueName, until } from '@web-volley/test-support/routes';
import {
  BLUE,
  FRESH,
  GREEN,
  RED,
  colourOf,
  expectColour,
  flushThumbnails,
  isColour,
  newLoader,
  patched,
  pixelsIn,
  sizeOf,
  solid,
} from './setup.js';

const SMALL = { maxWidth: 100 };
const stale = (colour, etag) =>
  solid(colour, {
    headers: {
      'cache-control': 'max-age=0',
      etag,
      'last-modified': new Date(etag.length * 1e9).toUTCString(),
    },
    conditional: true,
    cors: true,
  });

/** Loads a URL on one visit, and returns the loader of the next. */
async function revisit(url, options = SMALL, settings = {}) {
  const name = uniqueName();
  await newLoader({ name, ...settings }).prefetch([url], options);
  return newLoader({ name, ...settings });
}

function colours(loader, url, options = SMALL) {
  const seen = [];
  loader.get(
    url,
    {
      onResponse: ({ image }) =>
        image && seen.push([RED, BLUE].findIndex((colour) => isColour(colourOf(image.source), colour))),
    },
    options,
  );
  return seen;
}

describe('stored thumbnails', () => {
  it('spare a second visit from reading or decoding the original', async () => {
    const route = await serve(solid('red'));
    const loader = await revisit(route.url);
    const read = [];
    const spy = (get) =>
      function (key) {
        read.push(key);
        return get.call(this, key);
      };
    const image = await patched(IDBObjectStore.prototype, 'get', spy, () => loader.load(route.url, SMALL));
    expect(image).to.include({ width: 100, height: 75, naturalWidth: 400, naturalHeight: 300 });
    expect([loader.decodes, await route.count()]).to.deep.equal([['thumbnail'], 1]);
    expect(read).not.to.include(route.url);
  });

  it('hold a bounded amount of pixels while the browser puts off encoding', async () => {
    await flushThumbnails();
    const loader = newLoader({ maxBytes: 0 });
    const route = await serve(solid('red'));
    const options = { transform: { key: '16 MiB', apply: () => new ImageData(2048, 2048) } };
    const refusals = [];
    const hang = () => () => new Promise((_, reject) => refusals.push(reject));
    const bitmaps = [];
    const held = () => bitmaps.filter(({ width }) => width > 0).length;
    await patched(OffscreenCanvas.prototype, 'convertToBlob', hang, async () => {
      for (let index = 0; index < 7; index++) {
        const image = await loader.load(`${route.url}?${index}`, options);
        bitmaps.push(image.source);
        image.release();
      }
      await until(() => held() === 4 && refusals.length === 4).finally(() =>
        refusals.forEach((reject) => reject()),
      );
    });
    await until(() => held() === 0);
  });

  it('are never stored for no-store', async () => {
    const route = await serve(solid('red', { headers: { 'cache-control': 'no-store' } }));
    const loader = await revisit(route.url);
    const stored = [];
    await loader.queue.cache.remove(({ key }) => void stored.push(key));
    expect(stored).to.deep.equal([]);
  });

  for (const where of ['url', 'crossUrl']) {
    it(`are shown at once when stale, and kept when the server confirms them (${where})`, async () => {
      const route = await serve(stale('red', '"1"'), { ...stale('red', '"1"'), hold: true });
      const loader = await revisit(route[where]);
      const seen = colours(loader, route[where]);
      await until(() => seen.length > 0);
      await route.release();
      await until(() => loader.queue.size === 0);
      expect([seen, loader.decodes]).to.deep.equal([[0], ['thumbnail']]);
      const confirmation = where === 'url' || (await browserRevalidates()) ? 304 : 200;
      expect((await route.requests()).map(({ status }) => status)).to.deep.equal([200, confirmation]);
    });

    it(`are swapped when the server has a new image (${where})`, async () => {
      const route = await serve(stale('red', '"1"'), { ...stale('blue', '"22"'), hold: true });
      const loader = await revisit(route[where]);
      const seen = colours(loader, route[where]);
      await until(() => seen.length > 0);
      await route.release();
      await until(() => seen.length > 1);
      expect([seen, await route.count()]).to.deep.equal([[0, 1], 2]);
      await flushThumbnails();
      loader.cache.clear();
      expectColour((await loader.load(route[where], SMALL)).source, BLUE);
    });
  }

  for (const maxWidth of [100, 200]) {
    it(`are not stored late, after a reload at a width of ${maxWidth}`, async () => {
      const { url } = await serve(solid('red'), solid('blue'));
      const loader = newLoader();
      let release;
      const holdFirst = (convert) =>
        function (options) {
          const file = convert.call(this, options);
          return release ? file : new Promise((resolve) => (release = () => resolve(file)));
        };
      await flushThumbnails();
      await patched(OffscreenCanvas.prototype, 'convertToBlob', holdFirst, async () => {
        await loader.load(url, SMALL);
        await until(() => release);
        await loader.load(url, { maxWidth, cache: 'reload' });
        await until(() => loader.queue.cache.get(`${url}\nderived thumbnail1 ${maxWidth}x0 contain`));
        release();
        await flushThumbnails();
      });
      loader.cache.clear();
      expectColour((await loader.load(url, SMALL)).source, BLUE);
    });
  }

  it('of every size give way to a reload, when their original has been pruned', async () => {
    const { url } = await serve(solid('red'), solid('blue'));
    const loader = await revisit(url);
    await loader.queue.cache.remove((entry) => entry.parent === '');
    await loader.load(url, { maxWidth: 50, cache: 'reload' });
    expectColour((await loader.load(url, SMALL)).source, BLUE);
  });

  it('wait for the server when it says no-cache', async () => {
    const headers = { 'cache-control': 'no-cache' };
    const route = await serve(solid('red', { headers }), solid('blue', { headers }));
    expectColour((await (await revisit(route.url)).load(route.url, SMALL)).source, BLUE);
  });

  it('are shown offline', async () => {
    const route = await serve(stale('red', '"1"'), { drop: true });
    expectColour((await (await revisit(route.url)).load(route.url, SMALL)).source, RED);
  });

  it('give way to the server when corrupt', async () => {
    const route = await serve(solid('red'));
    const loader = await revisit(route.url);
    const key = `${route.url}\nderived thumbnail1 100x0 contain`;
    await loader.queue.cache.put(key, { ...(await loader.queue.cache.get(key)), body: new ArrayBuffer(3) });
    expectColour((await loader.load(route.url, SMALL)).source, RED);
  });

  // Format 1, written out by hand. Users have such entries: every release must pass this as it stands.
  it('open in format 1', async () => {
    const url = 'http://127.0.0.1:9/photo';
    const header = [0, 0, 0, 1, 0, 0, 15, 160, 0, 0, 11, 184, 1, 2, 3, 4, 0, 0, 0, 0];
    const body = await new Blob([
      new Uint8Array(header),
      await (await fetch('/fixtures/lime-100x75.png')).blob(),
    ]).arrayBuffer();
    const entry = {
      url,
      cacheKey: url,
      partitionDigest: '',
      parent: `${url}\nderived`,
      variant: '',
      redirectedTo: '',
      type: 'basic',
      body,
    };
    const response = {
      status: 200,
      statusText: 'OK',
      headers: FRESH,
      requestTime: Date.now(),
      responseTime: Date.now(),
    };
    const loader = newLoader();
    await loader.queue.cache.put(`${url}\nderived thumbnail1 100x0 contain`, { ...entry, ...response });
    const image = await loader.load(url, { ...SMALL, cache: 'only-if-cached' });
    expect(image).to.include({ width: 100, naturalWidth: 4000, naturalHeight: 3000 });
    expectColour(image.source, GREEN);
  });
});

describe('memory', () => {
  it('serves a smaller request from a larger copy, at once', async () => {
    const { url } = await serve(solid('red'));
    const loader = newLoader();
    await loader.load(url, { maxWidth: 300 });
    expect(sizeOf(loader.get(url, { onResponse() {} }, SMALL).image)).to.equal('100x75');
    expect([loader.decodes.length, loader.isCached(url, { maxWidth: 350 })]).to.deep.equal([1, false]);
  });

  it('shows an image that has turned stale there, and swaps it', async () => {
    const route = await serve(solid('red'), solid('blue'));
    const loader = newLoader();
    await loader.prefetch(route.url, SMALL);
    await patched(
      Date,
      'now',
      (now) => () => now() + 4_000_000,
      async () => {
        const seen = colours(loader, route.url);
        expect(seen).to.deep.equal([0]);
        await until(() => seen[1] === 1);
      },
    );
  });
});

describe('evict', () => {
  it('removes every size from every layer', async () => {
    const route = await serve(solid('red'), solid('blue'));
    const loader = newLoader();
    await Promise.all([100, 200].map((maxWidth) => loader.prefetch([route.url], { maxWidth })));
    await loader.evict(route.path);
    for (const maxWidth of [100, 200])
      expectColour((await loader.load(route.url, { maxWidth })).source, BLUE);
    expect(await route.count()).to.equal(2);
  });

  it('also stops a thumbnail that is not written yet', async () => {
    const route = await serve(solid('red'), solid('blue'));
    const loader = newLoader();
    await loader.load(route.url, SMALL);
    await loader.evict(route.url);
    await flushThumbnails();
    expectColour((await loader.load(route.url, SMALL)).source, BLUE);
  });
});

describe('users', () => {
  const origins = ['/'];
  const ways = {
    headers: (user) => [{}, () => ({ headers: { authorization: user.name } })],
    'an API key': (user) => [{}, () => ({ headers: { 'x-api-key': user.name } })],
    auth: (user) => [{ auth: { origins, getToken: () => user.name } }],
    'asynchronous auth': (user) => [{ auth: { origins, getToken: async () => user.name } }],
    'a hook': (user) => [{ beforeRequest: ({ headers }) => headers.set('authorization', user.name) }],
    partition: (user) => [{ partition: () => user.name }],
  };
  for (const [way, setUp] of Object.entries(ways)) {
    it(`see only their own image, by ${way}, from memory and from thumbnails`, async () => {
      const route = await serve(solid('red'), solid('blue'), solid('lime'));
      const user = {};
      const [queue, optionsOf] = setUp(user);
      const loader = newLoader({ queue });
      const see = async (name, colour) => {
        user.name = name;
        expectColour((await loader.load(route.url, { ...SMALL, ...optionsOf?.() })).source, colour);
        await flushThumbnails();
      };
      for (const clear of [false, true, false]) {
        await see('a', RED);
        await see('b', BLUE);
        if (clear) loader.cache.clear();
      }
      expect(loader.decodes).to.deep.equal(['original', 'original', 'thumbnail', 'thumbnail']);
      await loader.queue.clearPartition();
      await see('b', GREEN);
    });
  }
});

it("does not file the next user's image under one whose stale image was refreshing at logout", async () => {
  const route = await serve(
    stale('red', '"1"'),
    { ...stale('red', '"22"'), fixture: 'red-200x150.png', hold: true },
    solid('blue'),
  );
  let user = 'a';
  const loader = await revisit(route.url, SMALL, { queue: { partition: () => user } });
  const seen = colours(loader, route.url);
  await Promise.all([until(() => seen.length > 0), route.reached(2)]);
  await loader.queue.clearPartition();
  user = 'b';
  await route.release();
  await until(() => loader.queue.size === 0);
  user = 'a';
  expect([seen, loader.isCached(route.url, SMALL), await route.count()]).to.deep.equal([[0], false, 2]);
});

describe('keys and hooks', () => {
  it('finds a signed URL by its cache key', async () => {
    const route = await serve(solid('red'));
    const loader = await revisit(`${route.url}?signature=a`, { ...SMALL, cacheKey: 'avatar' });
    await loader.load(`${route.url}?signature=b`, { ...SMALL, cacheKey: 'avatar' });
    expect(loader.isCached(`${route.url}?signature=c`, { ...SMALL, cacheKey: 'avatar' })).to.equal(true);
    expect(await route.count()).to.equal(1);
  });

  it('lets a CDN resize, in steps, and evicts what it made', async () => {
    const route = await serve(solid('red'));
    const loader = newLoader({
      resizeUrl: ({ src, width, pixelRatio }) => `${src}?w=${width}&r=${pixelRatio}`,
    });
    for (const maxWidth of [100, 120, 130]) await loader.load(route.url, { maxWidth });
    await loader.evict(route.url);
    await loader.load(route.url, SMALL);
    expect((await route.requests()).map(({ url }) => url.split('?')[1])).to.deep.equal([
      'w=128&r=1',
      'w=192&r=1',
      'w=128&r=1',
    ]);
  });

  it('caches a transform under its own key', async () => {
    const route = await serve(solid('red'));
    let runs = 0;
    const apply = ({ height }) => {
      runs++;
      return new ImageData(
        new Uint8ClampedArray(height * height * 4).map((_, at) => (at % 4 > 1 ? 255 : 0)),
        height,
      );
    };
    const options = { ...SMALL, transform: { key: 'blue square', apply } };
    const loader = await revisit(route.url, options);
    const image = await loader.load(route.url, options);
    expect([sizeOf(image), image.naturalWidth, runs]).to.deep.equal(['75x75', 300, 1]);
    expectColour(image.source, BLUE);
    expectColour((await loader.load(route.url, SMALL)).source, RED);
    const failing = { transform: { key: 'faulty', apply: () => JSON.parse('') } };
    expect(await rejection(loader.load(route.url, failing))).to.include({ reason: 'transform' });
  });

  it('tells what became of each prefetched image', async () => {
    const [good, bad] = [await serve(solid('red')), await serve({ status: 404 })];
    expect((await newLoader().prefetch([good.url, bad.url])).map(({ status }) => status)).to.deep.equal([
      'fulfilled',
      'rejected',
    ]);
  });
});

describe('a one-pixel checkerboard shrunk tenfold', () => {
  for (const file of ['checkerboard.png', 'checkerboard-odd.png', 'checkerboard.jpg']) {
    it(`is even grey (${file})`, async () => {
      const { source } = await newLoader().load(`/fixtures/${file}`, SMALL);
      const greys = pixelsIn(source).filter((_, at) => at % 4 === 0);
      expect(Math.min(...greys)).to.be.above(118);
      expect(Math.max(...greys)).to.be.below(138);
    });
  }
});

import { expect } from 'chai';
import { opened, rejection, serve, sleep, until } from '@web-volley/test-support/routes';
import { ImageLoader } from '../src/index.ts';
import {
  BLUE,
  FRESH,
  RED,
  colourOf,
  expectColour,
  frames,
  isColour,
  newLoader,
  patched,
  sizeOf,
  solid,
} from './setup.js';

/** Calls `get`, and records what its listener hears. */
function watch(loader, url, options) {
  const heard = [];
  const onResponse = ({ image }, isImmediate) =>
    heard.push(`${image && sizeOf(image)} ${isImmediate ? 'now' : 'later'}`);
  const container = loader.get(url, { onResponse, onError: ({ name }) => heard.push(name) }, options);
  return { heard, container, done: () => until(() => heard.length > 1) };
}

describe('ImageLoader.get', () => {
  it('answers a miss at once with no image and later with it, and a hit at once', async () => {
    const { url } = await serve(solid('red'));
    const loader = newLoader();
    const miss = watch(loader, url, { maxWidth: 200 });
    expect([miss.heard, loader.isCached(url, { maxWidth: 200 })]).to.deep.equal([['null now'], false]);
    await miss.done();
    expect(miss.heard).to.deep.equal(['null now', '200x150 later']);
    expect(watch(loader, url, { maxWidth: 200 }).heard).to.deep.equal(['200x150 now']);
    expect([loader.isCached(url, { maxWidth: 200 }), loader.isCached(url)]).to.deep.equal([true, false]);
  });

  it('shares a decode within a size, and a download across sizes', async () => {
    const route = await serve(solid('red', { headers: { 'cache-control': 'no-store' } }));
    const loader = newLoader();
    const images = await Promise.all([100, 100, 200].map((maxWidth) => loader.load(route.url, { maxWidth })));
    expect(images[0].source).to.equal(images[1].source);
    expect([loader.decodes.length, await route.count()]).to.deep.equal([2, 1]);
  });

  it('aborts the download when its last caller leaves', async () => {
    const route = await serve(solid('red', { hold: true }));
    const loader = newLoader();
    const callers = [100, 100, 200].map((maxWidth) => watch(loader, route.url, { maxWidth }));
    await route.reached();
    for (const { container } of callers) {
      expect((await route.requests())[0].aborted).to.equal(false);
      container.cancelRequest();
    }
    await route.aborted();
    for (const { heard } of callers) expect(heard).to.deep.equal(['null now']);
  });

  it("runs at its most urgent caller's priority", async () => {
    const route = await serve(solid('red'));
    const loader = newLoader({ queue: { concurrency: 1 } });
    await opened(loader.queue);
    loader.queue.stop();
    const callers = [
      ['a', 'normal'],
      ['b', 'low'],
      ['b', 'low'],
    ].map(([name, priority]) => watch(loader, `${route.url}?${name}`, { priority }));
    callers[2].container.priority = 'high';
    loader.queue.start();
    expect((await route.reached(2)).map(({ url }) => url.at(-1))).to.deep.equal(['b', 'a']);
  });

  it('delivers a batch together, and nothing to a container cancelled meanwhile', async () => {
    const route = await serve(solid('red'));
    const loader = newLoader({ batchDelay: 1234 });
    const batches = [];
    const holdBatches = (start) => (run, delay) => (delay === 1234 ? batches.push(run) : start(run, delay));
    const callers = ['a', 'b', 'c'].map((name) => watch(loader, `${route.url}?${name}`));
    await patched(globalThis, 'setTimeout', holdBatches, () =>
      until(() => ['a', 'b', 'c'].every((name) => loader.isCached(`${route.url}?${name}`))),
    );
    callers[1].container.cancelRequest();
    expect(batches).to.have.length(1);
    batches[0]();
    expect(callers.map(({ heard }) => heard.length)).to.deep.equal([2, 1, 2]);
  });

  it('delivers where no frames come, as in a hidden tab', async () => {
    const { url } = await serve(solid('red'));
    const image = await patched(
      globalThis,
      'requestAnimationFrame',
      () => () => 0,
      () => newLoader().load(url),
    );
    expect(sizeOf(image)).to.equal('400x300');
  });

  it('is not held up by a listener that throws', async () => {
    const { url } = await serve(solid('red'));
    const loader = newLoader();
    const reported = [];
    await patched(
      globalThis,
      'reportError',
      () => (error) => reported.push(error.message),
      async () => {
        loader.get(url, { onResponse: () => JSON.parse('').faulty });
        await watch(loader, url).done();
      },
    );
    expect(reported).to.have.length(2);
  });

  it('reports progress, and sends an Accept header that needs no preflight', async () => {
    const route = await serve(solid('red', { cors: true }));
    const seen = [];
    const image = await newLoader().load(route.crossUrl, { onProgress: (progress) => seen.push(progress) });
    const [{ method, headers }, ...others] = await route.requests();
    expect([method, others, image.source.constructor]).to.deep.equal(['GET', [], ImageBitmap]);
    expect(headers.accept).to.include('image/avif').and.include('image/webp');
    expect(seen.at(-1).loaded).to.equal(seen.at(-1).total).and.be.above(0);
  });

  it('loads data: and blob: URLs, and trusts the bytes over the Content-Type', async () => {
    const route = await serve(solid('red', { headers: { 'content-type': 'text/html' } }));
    const blob = await (await fetch(route.url)).blob();
    const data = `data:image/gif;base64,${btoa(String.fromCharCode(...new Uint8Array(await blob.arrayBuffer())))}`;
    for (const url of [route.url, URL.createObjectURL(blob), data])
      expectColour((await newLoader().load(url, { maxWidth: 9 })).source, RED);
    const svg = await serve({
      fixture: 'sized.svg',
      headers: { 'content-type': 'application/octet-stream' },
    });
    expect(sizeOf(await newLoader().load(svg.url))).to.equal('300x200');
  });

  it('rejects load on an abort, and cancels by tag', async () => {
    const route = await serve(solid('red', { hold: true }));
    const loader = newLoader();
    const controller = new AbortController();
    const results = [
      loader.load(route.url, { signal: controller.signal }),
      loader.load(`${route.url}?b`, { tag: 'list' }),
    ].map(rejection);
    await route.reached(2);
    controller.abort();
    loader.queue.cancelAll('list');
    expect((await Promise.all(results)).map(({ name }) => name)).to.deep.equal(['AbortError', 'AbortError']);
  });

  it("does not fail one caller for another's tag", async () => {
    const route = await serve(solid('red', { hold: true }));
    const loader = newLoader();
    const results = Promise.allSettled(['a', 'b'].map((tag) => loader.load(route.url, { tag })));
    await route.reached();
    loader.queue.cancelAll('a');
    await route.release();
    expect([(await results).map(({ status }) => status), await route.count()]).to.deep.equal([
      ['rejected', 'fulfilled'],
      1,
    ]);
  });

  it('drives an <img>, and forgets the earlier image of a recycled one', async () => {
    const [slow, quick, missing] = [
      await serve(solid('red', { hold: true })),
      await serve(solid('blue')),
      await serve({ status: 404 }),
    ];
    const loader = newLoader();
    const img = new Image();
    const show = (url) =>
      loader.get(url, ImageLoader.getImageListener(img, '/fixtures/gray-2x2.png', '/fixtures/black-2x2.png'));
    show(slow.url);
    expect(img.src).to.include('gray');
    await slow.reached();
    show(quick.url);
    await slow.aborted();
    await until(() => img.naturalWidth === 400 && img.complete);
    expectColour(img, BLUE);
    show(missing.url);
    await until(() => img.src.includes('black'));
  });
});

describe('bad images', () => {
  const cases = [
    ['a 404', { status: 404 }, { name: 'ClientError' }, '404'],
    [
      'a page',
      { body: '<html>', headers: { ...FRESH, 'content-type': 'text/html' } },
      { reason: 'not-an-image' },
      'text/html',
    ],
    ['an empty file', { body: '' }, { reason: 'empty' }, 'empty'],
    ['a cut PNG', { fixture: 'cut.png' }, { reason: 'corrupt' }, 'image/png'],
    ['a cut JPEG', { fixture: 'cut.jpg' }, { reason: 'corrupt' }, 'image/jpeg'],
    [
      'a broken SVG',
      { body: '<svg xmlns="http://www.w3.org/2000/svg"><' },
      { reason: 'corrupt' },
      'image/svg',
    ],
    [
      'an unsupported format',
      { bytes: [73, 73, 42, 0, 8, 0, 0, 0] },
      { reason: 'unsupported' },
      'image/tiff',
    ],
    ['too many pixels', { fixture: 'huge.png' }, { reason: 'too-many-pixels' }, '60000×60000'],
  ];
  for (const [name, reply, expected, fragment] of cases) {
    it(`names the cause for ${name}, and does not keep it`, async () => {
      const { url } = await serve(reply);
      const loader = newLoader();
      const error = await rejection(loader.load(url, { maxWidth: 50 }));
      expect(error).to.include(expected);
      expect(error.message).to.include(fragment).and.include(url);
      expect(await loader.queue.cache.get(url)).to.equal(undefined);
    });
  }

  it('refuses from the header, before any decode', async () => {
    const loader = newLoader({ maxPixels: 1e6 });
    expect(await rejection(loader.load('/fixtures/camera.jpg'))).to.include({ reason: 'too-many-pixels' });
    expect(loader.decodes).to.deep.equal([]);
  });

  it('names bad options and URLs', async () => {
    const loader = newLoader();
    for (const [name, value] of Object.entries({
      maxWidth: -1,
      maxHeight: NaN,
      fit: 'tile',
      priority: 'now',
      transform: {},
    })) {
      expect(() => watch(loader, '/a', { [name]: value })).to.throw(TypeError, name);
    }
    for (const url of ['', 'http://[', undefined])
      expect((await rejection(loader.load(url))).message).to.match(/url/i);
  });
});

describe('ownership', () => {
  it('frees an evicted image when its last holder lets go, and not before', async () => {
    const [red, blue] = [await serve(solid('red')), await serve(solid('blue'))];
    const loader = newLoader({ maxBytes: 400 * 300 * 4 });
    const image = await loader.load(red.url);
    const [bitmap, url] = [image.source, await image.toUrl()];
    (await loader.load(blue.url)).release();
    await frames(2);
    expect([loader.isCached(red.url), loader.cache.bytes]).to.deep.equal([false, 480_000]);
    expect(isColour(colourOf(bitmap), RED)).to.equal(true);
    image.release();
    image.release();
    expect(bitmap.width).to.equal(0);
    expect(await rejection(fetch(url))).to.be.instanceOf(TypeError);
    expect(() => image.source).to.throw('released');
  });

  it("revokes an animation's URL in the end, and never makes one for an SVG", async () => {
    const made = [];
    const spy = (original) => (blob) => (
      made.push({ type: blob.type, url: original(blob) }),
      made.at(-1).url
    );
    const loader = newLoader();
    await patched(URL, 'createObjectURL', spy, async () => {
      for (const file of ['animated.gif', 'view-box.svg']) {
        const image = await loader.load(`/fixtures/${file}`);
        await image.toUrl();
        image.release();
      }
    });
    loader.cache.clear();
    await sleep(0).then(frames);
    expect(made.map(({ type }) => type)).to.deep.equal(['image/gif']);
    expect(await rejection(fetch(made[0].url))).to.be.instanceOf(TypeError);
  });

  it('works with a Map for a cache', async () => {
    const { url } = await serve(solid('red'));
    const images = new Map();
    const cache = {
      get: (key) => images.get(key),
      put: (key, image) => images.set(key, image),
      remove: (key) => images.delete(key),
    };
    const loader = new ImageLoader(newLoader().queue, cache);
    await loader.load(url);
    expect([images.size, loader.isCached(url)]).to.deep.equal([1, true]);
    await loader.evict(url);
    expect(images.size).to.equal(0);
  });
});

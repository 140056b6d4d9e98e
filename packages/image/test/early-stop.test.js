import { expect } from 'chai';
import { serve, uniqueName, until } from '@web-volley/test-support/routes';
import { EnoughScans } from '../src/parts/enough-scans.ts';
import {
  FRESH,
  RED,
  eventsOf,
  expectColour,
  flushThumbnails,
  insert,
  loaded,
  mount,
  newLoader,
  once,
  page,
  pixelsIn,
  useStage,
} from './setup.js';

const bytesOf = async (name) => new Uint8Array(await (await fetch(`/fixtures/${name}`)).arrayBuffer());
const SMALL = { maxWidth: 160, exact: false };
const BOX = 'width:160px;height:120px';
const HEADERS = { ...FRESH, etag: '"1"' };

function decibels(a, b) {
  const squares = a.reduce((sum, value, at) => sum + (value - b[at]) ** 2, 0);
  return 10 * Math.log10(255 ** 2 / (squares / (a.length * 0.75)));
}

describe('the scans that are enough', () => {
  const KINDS =
    'photo coarse mozjpeg full-chroma grey cmyk turned stripes stripes-mozjpeg weave weave-mozjpeg checkerboard';
  for (const kind of KINDS.split(' ')) {
    it(`give a picture within 40 dB of the whole file's: ${kind}`, async () => {
      for (const maxWidth of [40, 90, 150, 300]) {
        const load = (options) => newLoader().load(`/fixtures/scans-${kind}.jpg`, { maxWidth, ...options });
        const images = [await load({ exact: false }), await load({ exact: false, wholeFile: true })];
        expect(decibels(...images.map(({ source }) => pixelsIn(source))), `${maxWidth} px`).to.be.above(40);
        for (const image of images) image.release();
      }
    });
  }

  it('are fewer for a smaller box, and all for one near the size of the file', async () => {
    const file = await bytesOf('large-progressive.jpg');
    const [tiny, middling, large] = [100, 700, 1500].map((maxWidth) =>
      new EnoughScans({ maxWidth }).find([file]),
    );
    expect(tiny).to.be.below(file.length / 3);
    expect(middling).to.be.above(tiny);
    expect(large).to.equal(undefined);
  });

  it('are found at the same place however the bytes arrive, and past an embedded thumbnail', async () => {
    const [file, inner] = [await bytesOf('scans-photo.jpg'), await bytesOf('progressive.jpg')];
    const segment = [0xff, 0xe1, (inner.length + 2) >> 8, (inner.length + 2) & 255, ...inner];
    const embedding = new Uint8Array([0xff, 0xd8, ...segment, ...file.subarray(2)]);
    const expected = new EnoughScans(SMALL).find([file]) + segment.length;
    for (const size of [61, 1000, 65_536]) {
      const [enough, chunks] = [new EnoughScans(SMALL), []];
      let at = 0;
      while (at < embedding.length && !enough.find(chunks)) chunks.push(embedding.subarray(at, (at += size)));
      expect(enough.find(chunks)).to.equal(expected);
      expect(at).to.be.below(expected + size + 4);
    }
  });

  it('are never found in a file of another kind', async () => {
    for (const name of ['photo.jpg', 'photo.png', 'cut.jpg', 'lossy.webp'])
      expect(new EnoughScans({ maxWidth: 20 }).find([await bytesOf(name)]), name).to.equal(undefined);
  });
});

describe('a progressive JPEG that is much larger than its box', () => {
  useStage();
  const photo = (more) => ({ fixture: 'large-progressive.jpg', headers: HEADERS, ranges: 'obey', ...more });
  const statuses = async (route) => (await route.requests()).map(({ status }) => status);

  /** Its first reply never gets past the middle. */
  async function serveHalf(more) {
    const { length } = await bytesOf('large-progressive.jpg');
    return serve(photo({ holdAfter: length >> 1, ...more }), photo(more));
  }

  for (const form of ['unwrapped', 'with thumbnail']) {
    it(`loads from its start alone, ${form}`, async () => {
      const { url, aborted } = await serveHalf();
      const element =
        form === 'with thumbnail'
          ? insert(
              `<network-image thumbnail><img loading="lazy" src="${url}" style="${BOX}"></network-image>`,
            )
          : mount({ src: url, style: BOX });
      const heard = eventsOf(element);
      await loaded(element);
      await aborted();
      expect([element.complete, element.naturalWidth, heard]).to.deep.equal([true, 2400, ['load']]);
    });
  }

  it('has a thumbnail on the next visit, and its start serves another small size', async () => {
    const [route, name] = [await serveHalf(), uniqueName()];
    (await newLoader({ name }).load(route.url, SMALL)).release();
    await flushThumbnails();
    const loader = newLoader({ name });
    for (const maxWidth of [160, 120])
      (await loader.load(route.url, { ...SMALL, maxWidth, cache: 'only-if-cached' })).release();
    const other = newLoader({ name });
    (await other.load(route.url, { ...SMALL, maxWidth: 100 })).release();
    expect([loader.decodes[0], other.decodes, await route.count()]).to.deep.equal([
      'thumbnail',
      ['original'],
      1,
    ]);
  });

  it('is resumed behind a token when it is opened, and keeps its small copy', async () => {
    const route = await serveHalf({ token: 'a' });
    const headers = { authorization: 'Bearer a' };
    await loaded(Object.assign(mount({ src: route.url, style: BOX }), { headers }));
    const opened = await page.loader.load(route.url, { headers });
    const plain = await newLoader().load('/fixtures/large-progressive.jpg');
    expect(decibels(pixelsIn(opened.source), pixelsIn(plain.source))).to.equal(Infinity);
    expect(await statuses(route)).to.deep.equal([200, 206]);
    expect(page.loader.cache.bytes).to.equal((2400 * 1800 + 160 * 120) * 4);
  });

  const WHOLE = {
    prefetch: (loader, url) => loader.prefetch(url, SMALL),
    'an exact load': (loader, url) => loader.load(url, { maxWidth: 160 }),
    wholeFile: (loader, url) => loader.load(url, { ...SMALL, wholeFile: true }),
  };
  for (const [what, load] of Object.entries(WHOLE)) {
    it(`comes whole for ${what}, also after a load that stopped`, async () => {
      const route = await serveHalf();
      (await page.loader.load(route.url, SMALL)).release();
      await flushThumbnails();
      await load(page.loader, route.url);
      const full = await page.loader.load(route.url, { cache: 'only-if-cached' });
      expect([full.width, await statuses(route)]).to.deep.equal([2400, [200, 206]]);
    });
  }

  it('comes whole to the elements of a loader with wholeFile', async () => {
    const route = await serve(photo({ drip: { parts: 8, every: 80 } }));
    const element = Object.assign(mount({ style: BOX }), {
      loader: newLoader({ wholeFile: true }),
      src: route.url,
    });
    await loaded(element);
    await until(async () => (await route.requests())[0].finished);
  });

  it('loses its old thumbnail once the rest turns out to be of another version', async () => {
    const [route, name] = [await serveHalf(), uniqueName()];
    const loader = newLoader({ name });
    await loader.load(route.url, SMALL);
    await flushThumbnails();
    await route.set({ fixture: 'red-400x300.png', headers: { ...FRESH, etag: '"2"' } });
    await loader.load(route.url);
    expectColour((await newLoader({ name }).load(route.url, SMALL)).source, RED);
  });

  it('is not delivered again when only its ETag has changed', async () => {
    const stale = (etag) => ({ headers: { 'cache-control': 'max-age=0', etag } });
    const [route, name] = [await serveHalf(stale('"1"')), uniqueName()];
    await newLoader({ name }).load(route.url, SMALL);
    await flushThumbnails();
    await route.set(photo(stale('"2"')));
    const loader = newLoader({ name });
    const refreshed = once(loader.queue, 'finish');
    await loader.load(route.url, SMALL);
    await refreshed;
    expect([loader.decodes, await route.count()]).to.deep.equal([['thumbnail'], 2]);
  });

  it('is confirmed from its headers on another origin', async () => {
    const headers = { 'cache-control': 'max-age=0', 'last-modified': new Date(1e12).toUTCString() };
    const more = { headers, preflight: true };
    const [route, name] = [await serveHalf(more), uniqueName()];
    const options = { ...SMALL, headers: { authorization: 'Bearer a' }, staleWhileRevalidate: 0 };
    (await newLoader({ name }).load(route.crossUrl, options)).release();
    await flushThumbnails();
    await route.set(photo({ ...more, holdAfter: 5000 }));
    const loader = newLoader({ name });
    (await loader.load(route.crossUrl, options)).release();
    expect(loader.decodes).to.deep.equal(['thumbnail']);
  });
});

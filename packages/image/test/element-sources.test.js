import { expect } from 'chai';
import { opened, serve, sleep, uniqueName, until } from '@web-volley/test-support/routes';
import { setDefaultLoader } from '../src/index.ts';
import {
  BOX,
  RED,
  downloadsOf,
  loaded,
  mount,
  newLoader,
  once,
  part,
  patched,
  showsColour,
  solid,
  useStage,
} from './setup.js';

const SRCSET = [100, 200, 400].map((width) => `/fixtures/red-${width}x${width / 2}.png ${width}w`).join(', ');
const chosen = ({ currentSrc }) => Number(/(\d+)x\d+\.png/.exec(currentSrc)[1]);

describe('srcset', () => {
  useStage();

  it('goes by the measured box, and moves up as that grows, but not down', async () => {
    const element = await loaded(mount({ srcset: SRCSET, style: 'width:150px' }));
    expect(chosen(element)).to.equal(200);
    element.style.width = '300px';
    await until(() => chosen(element) === 400);
    element.style.width = '50px';
    await sleep(400);
    expect(chosen(element)).to.equal(400);
  });

  for (const sizes of [
    '90px',
    '(max-width: 1px) 400px, (min-width: 2px) and (min-height: 2px) calc(100px + 5em), 10px',
    '40vw',
    'nonsense',
  ]) {
    it(`lays out as an <img> does with sizes="${sizes}"`, async () => {
      const [ours, theirs] = ['network-image', 'img'].map((tag) =>
        mount({ srcset: SRCSET, sizes }, undefined, tag),
      );
      await Promise.all([ours.decode(), theirs.decode()]);
      expect(ours.naturalWidth).to.be.closeTo(theirs.naturalWidth, 1);
      expect(ours.clientWidth).to.be.closeTo(theirs.clientWidth, 1);
      expect(chosen(ours)).to.equal([100, 200].find((width) => width >= ours.clientWidth) ?? 400);
    });
  }

  it('follows a change of sizes', async () => {
    const element = await loaded(mount({ srcset: SRCSET, sizes: '400px' }));
    element.sizes = '150px';
    await until(() => element.clientWidth === 150);
  });

  it('counts src as the 1x candidate', async () => {
    const element = await loaded(
      mount({ src: '/fixtures/red-100x50.png', srcset: '/fixtures/red-200x100.png 2x' }),
    );
    expect([chosen(element), element.naturalWidth]).to.deep.equal([100, 100]);
  });
});

describe('resizeUrl', () => {
  useStage();

  const resizeUrl = ({ width }) => `/fixtures/red-${width}x${width / 2}.png`;
  const through = (style) =>
    Object.assign(mount({ src: '/fixtures/red-100x50.png', style }), { loader: newLoader({ resizeUrl }) });

  it('asks for enough to cover a tall box, once the shape is known', async () => {
    const element = await loaded(through('width:100px;height:190px;object-fit:cover'));
    expect(chosen(element)).to.equal(128);
    await until(() => chosen(element) === 384);
  });

  it('is not asked about a width that the image itself decides', async () => {
    const element = await loaded(through(''));
    await sleep(500);
    expect([chosen(element), element.clientWidth]).to.deep.equal([100, 100]);
  });
});

describe('request attributes', () => {
  useStage();

  it('sends headers and the token, and heeds referrerpolicy', async () => {
    const route = await serve(solid('red', { token: 'a' }));
    const loader = newLoader({ queue: { auth: { origins: ['/'], getToken: () => 'a' } } });
    await loaded(
      Object.assign(mount({ src: route.url, referrerpolicy: 'no-referrer' }), {
        headers: { authorization: 'Bearer a' },
      }),
    );
    await loaded(Object.assign(mount({ src: route.url }), { loader }));
    expect((await route.requests()).map(({ headers }) => 'referer' in headers)).to.deep.equal([false, true]);
  });

  it('does not load again for equal headers', async () => {
    const element = await loaded(
      Object.assign(mount({ src: (await serve(solid('red'))).url }), { headers: { a: '1' } }),
    );
    const picture = part(element);
    element.headers = { a: '1' };
    expect(element.complete).to.equal(true);
    await element.updateComplete;
    expect([element.complete, part(element) === picture]).to.deep.equal([true, true]);
  });

  it('turns fetchpriority into a priority', async () => {
    const route = await serve(solid('red'));
    const loader = newLoader({ queue: { concurrency: 1 } });
    await opened(loader.queue);
    const elements = ['low', 'auto', 'high'].map((fetchpriority) =>
      mount({ src: `${route.url}?${fetchpriority}`, fetchpriority, style: BOX }),
    );
    await Promise.all(elements.map((element) => loaded(Object.assign(element, { loader }))));
    expect((await route.requests()).map(({ url }) => url.split('?')[1])).to.deep.equal([
      'high',
      'auto',
      'low',
    ]);
  });

  it('decodes an element that is not in the document', async () => {
    const element = Object.assign(document.createElement('network-image'), {
      src: '/fixtures/red-40x30.png',
    });
    await element.decode();
    expect(element.naturalWidth).to.equal(40);
  });
});

describe('another origin without CORS', () => {
  useStage();

  it('shows with no retries first, and later images cost one request', async () => {
    const [first, second] = [
      await serve(solid('red')),
      await serve(solid('red', { headers: { 'cache-control': 'no-store' } })),
    ];
    for (const { crossUrl } of [first, second]) await showsColour(mount({ src: crossUrl, style: BOX }), RED);
    expect(await downloadsOf(first)).to.be.at.most(2);
    expect(await second.count()).to.equal(1);
  });

  it('is known to the next page', async () => {
    // Other test files leave their notes there.
    localStorage.clear();
    const name = uniqueName();
    const counts = [];
    for (let visit = 0; visit < 2; visit++) {
      setDefaultLoader(newLoader({ name }));
      const route = await serve(solid('red', visit && { headers: { 'cache-control': 'no-store' } }));
      await loaded(mount({ src: route.crossUrl, style: BOX }));
      await until(() => Object.keys(localStorage).some((key) => key.endsWith(name)));
      counts.push(await route.count());
    }
    expect(counts[1]).to.equal(1);
    expect(JSON.stringify({ ...localStorage })).not.to.include(globalThis.testOrigins.cross);
  });

  it('is not what a host is taken for whose first request was dropped', async () => {
    const [first, second] = [
      await serve(solid('red', { cors: true })),
      await serve(solid('red', { cors: true })),
    ];
    let calls = 0;
    const dropFirst = (fetch) => (url, init) =>
      String(url) === first.crossUrl && calls++ === 0
        ? Promise.reject(new TypeError('dropped'))
        : fetch(url, init);
    await patched(globalThis, 'fetch', dropFirst, () => loaded(mount({ src: first.crossUrl, style: BOX })));
    await sleep(300);
    expect(part(await loaded(mount({ src: second.crossUrl, style: BOX }))).localName).to.equal('canvas');
  });

  it('shows behind a redirect from this origin, which goes on using fetch', async () => {
    const redirect = await serve({
      status: 302,
      headers: { location: (await serve(solid('red'))).crossUrl },
    });
    await showsColour(mount({ src: redirect.url, style: BOX }), RED);
    expect(part(await loaded(mount({ src: '/fixtures/baseline.jpg', style: BOX }))).localName).to.equal(
      'canvas',
    );
  });

  it('fails with crossorigin set, as an <img> does', async () => {
    const { error } = await once(
      mount({ src: (await serve(solid('red'))).crossUrl, crossorigin: '' }),
      'error',
    );
    expect(error.message).to.include('CORS');
  });

  it('is not tried without the headers that it was given', async () => {
    const route = await serve(solid('red'));
    await once(Object.assign(mount({ src: route.crossUrl }), { headers: { authorization: 'a' } }), 'error');
    expect((await route.requests()).filter(({ method }) => method === 'GET')).to.deep.equal([]);
  });

  it('shows after an <img> has cached the URL without CORS headers', async () => {
    const headers = { 'cache-control': 'max-age=3600', etag: '"1"' };
    const route = await serve(solid('red', { headers }), solid('red', { headers, conditional: true }));
    await Object.assign(new Image(), { src: route.crossUrl }).decode();
    await showsColour(mount({ src: route.crossUrl, style: BOX }), RED);
  });
});

import { expect } from 'chai';
import { opened, serve, sleep, uniqueName, until } from '@web-volley/test-support/routes';
import { setDefaultLoader } from '../src/index.ts';
import {
  BLUE,
  BOX,
  GREEN,
  RED,
  TAGS,
  WHITE,
  beforePaint,
  colourOnScreen,
  eventsOf,
  expectColour,
  flushThumbnails,
  frames,
  insert,
  isColour,
  loaded,
  mount,
  newLoader,
  once,
  page,
  part,
  screenshot,
  showsColour,
  sizeOf,
  solid,
  useStage,
} from './setup.js';

const TINY = '/fixtures/blue-8x6.png';
const NO_STORE = { headers: { 'cache-control': 'no-store' } };

async function slowly(fixture, share) {
  const { size } = await (await fetch(`/fixtures/${fixture}`)).blob();
  return serve({ fixture, holdAfter: Math.floor(size * share), headers: { 'cache-control': 'max-age=60' } });
}

/** The share of an element's box that shows the page's magenta, and the share that is grey. */
async function coverOf(element) {
  const { data } = (await screenshot())(element);
  const share = (colour) =>
    data.filter((_, at) => at % 4 === 0 && isColour(data.subarray(at), colour)).length / (data.length / 4);
  return { ground: share([255, 0, 255]), grey: share([128, 128, 128]) };
}

describe('the part of a slow file that has arrived', () => {
  useStage();
  beforeEach(() => (page.stage.style.background = '#f0f'));

  const forms = {
    'network-image': (src, style) => mount({ src, style }),
    'wrapped <img>': (src, style) =>
      insert(`<network-image><img loading="lazy" src="${src}" style="${style}"></network-image>`).firstChild,
  };
  for (const [form, show] of Object.entries(forms)) {
    for (const file of ['photo.jpg', 'photo-3.jpg', 'photo-6.jpg', 'photo-8.jpg']) {
      it(`shows of ${file} in a ${form}, with no grey, and is not announced`, async () => {
        const route = await slowly(file, 0.5);
        const element = show(route.url, 'width:120px;height:120px');
        const heard = eventsOf(element);
        const { ground, grey } = await until(() =>
          coverOf(element).then((cover) => cover.ground < 0.9 && cover),
        );
        expect(ground).to.be.within(0.4, 0.65);
        expect([grey, heard, element.complete]).to.deep.equal([0, [], false]);
        await Promise.all([loaded(element), route.release()]);
        await until(async () => (await coverOf(element)).ground === 0);
      });
    }
  }

  it('shows in a wrapped <img> that has only a width', async () => {
    const img = forms['wrapped <img>']((await slowly('photo.jpg', 0.5)).url, 'width:120px');
    await until(async () => img.height === 90 && (await coverOf(img)).ground < 0.9);
  });

  it('covers the whole box for a progressive JPEG, and is never stored', async () => {
    const [name, route] = [uniqueName(), await slowly('photo-progressive.jpg', 0.4)];
    setDefaultLoader((page.loader = newLoader({ name, wholeFile: true })));
    const element = mount({ src: route.url, style: BOX });
    await until(async () => (await coverOf(element)).ground === 0);
    await flushThumbnails();
    const stored = [];
    await newLoader({ name }).queue.cache.remove(({ key }) => void stored.push(key));
    expect([stored, page.loader.isCached(route.url, { maxWidth: 8 }), element.naturalWidth]).to.deep.equal([
      [],
      false,
      1200,
    ]);
  });

  it('shows of a PNG too', async () => {
    const element = mount({ src: (await slowly('photo.png', 0.5)).url, style: BOX });
    const { ground } = await until(() => coverOf(element).then((cover) => cover.ground < 0.9 && cover));
    expect(ground).to.be.within(0.3, 0.7);
  });

  it('is not shown without the transform', async () => {
    const transform = { key: 'hide', apply: () => new ImageData(8, 6) };
    const element = Object.assign(mount({ src: (await slowly('photo.jpg', 0.5)).url, style: BOX }), {
      transform,
    });
    await once(element, 'progress');
    await sleep(800);
    expect((await coverOf(element)).ground).to.equal(1);
  });
});

describe('a preview URL', () => {
  useStage();

  it('shows until the picture is there, with the token, and is not announced', async () => {
    const [small, large] = [
      await serve(solid('blue', { token: 'a' })),
      await serve(solid('red', { hold: true })),
    ];
    const loader = newLoader({ queue: { auth: { origins: ['/'], getToken: () => 'a' } } });
    const element = Object.assign(
      mount({ src: large.url, preview: small.url, 'cache-key': 'k', style: BOX }),
      { loader },
    );
    const heard = eventsOf(element);
    await showsColour(element, BLUE);
    expect([heard, element.complete, element.naturalWidth, element.currentSrc]).to.deep.equal([
      [],
      false,
      0,
      large.url,
    ]);
    expect(loader.isCached(large.url, { cacheKey: 'k', maxWidth: 8 })).to.equal(false);
    await large.release();
    await showsColour(element, RED);
    expect([heard, part(element, 'preview')]).to.deep.equal([['load'], null]);
  });

  it('neither delays nor replaces the picture, with one transfer at a time', async () => {
    const [small, large] = [await serve(solid('blue', { hold: true })), await serve(solid('red'))];
    const loader = newLoader({ queue: { concurrency: 1 } });
    await opened(loader.queue);
    const element = await loaded(
      Object.assign(mount({ src: large.url, preview: small.url, style: BOX }), { loader }),
    );
    await until(() => loader.queue.size === 0);
    await small.release();
    await sleep(100);
    expect(isColour(await colourOnScreen(element), RED)).to.equal(true);
  });

  it('fails in silence, and gives way to the error image', async () => {
    const [missing, good] = [await serve({ status: 404 }), await serve(solid('red', { hold: true }))];
    const element = mount({ src: good.url, preview: missing.url, style: BOX });
    await missing.reached();
    await Promise.all([loaded(element), good.release()]);
    await showsColour(
      mount({ src: missing.url, preview: TINY, error: '/fixtures/lime-8x6.png', style: BOX }),
      GREEN,
    );
  });
});

describe('a smaller copy from memory', () => {
  useStage();

  async function expectStandsIn(element) {
    await beforePaint();
    expectColour(part(element, 'preview'), RED);
    expect(element.complete).to.equal(false);
  }

  it('stands in from the first frame of a lightbox', async () => {
    const route = await serve(solid('red', NO_STORE), solid('red', { hold: true }));
    await loaded(mount({ src: route.url, style: BOX }));
    const lightbox = mount({ src: route.url, default: TINY, style: 'max-width:100%' });
    await expectStandsIn(lightbox);
    expect(sizeOf(lightbox.getBoundingClientRect())).to.equal('400x300');
    await Promise.all([loaded(lightbox), route.release()]);
  });

  it('may come from another candidate, or another width at the CDN', async () => {
    const [small, large] = [await serve(solid('red')), await serve(solid('red', { hold: true }))];
    const srcset = `${small.url} 100w, ${large.url} 400w`;
    await loaded(mount({ srcset, style: BOX }));
    await expectStandsIn(mount({ srcset, width: 400, height: 300 }));
    const loader = newLoader({ resizeUrl: ({ width }) => (width < 200 ? small.url : large.url) });
    await loaded(Object.assign(mount({ src: '/a', style: BOX }), { loader }));
    page.stage.replaceChildren();
    await expectStandsIn(Object.assign(mount({ src: '/a', width: 400, height: 300 }), { loader }));
  });

  it("is never another user's", async () => {
    const route = await serve(solid('red'), solid('blue', { hold: true }));
    page.loader.queue.partition = 'a';
    await loaded(mount({ src: route.url, style: BOX }));
    page.loader.queue.partition = 'b';
    const lightbox = mount({ src: route.url, width: 400, height: 300 });
    await route.reached(2);
    expect(isColour(await colourOnScreen(lightbox), WHITE)).to.equal(true);
  });
});

describe('previews from loader.get', () => {
  it('come after the first response and before the image, each with its kind', async () => {
    const { size } = await (await fetch('/fixtures/photo.jpg')).blob();
    const route = await serve(
      { fixture: 'photo.jpg', ...NO_STORE },
      { fixture: 'photo.jpg', holdAfter: size >> 1 },
    );
    const loader = newLoader();
    await loader.load(route.url, { maxWidth: 40 });
    const heard = [];
    const listener = {
      onResponse: ({ image }) => heard.push(`response ${image && sizeOf(image)}`),
      onPreview: (image, kind) => heard.push(`${kind} ${sizeOf(image.source)}`),
    };
    loader.get(route.url, listener, { maxWidth: 200, preview: TINY });
    expect(heard).to.deep.equal(['response null', 'smaller 40x30']);
    await until(() => heard.length === 4);
    await route.release();
    await until(() => heard.at(-1) === 'response 200x150');
    expect(heard.slice(2, -1).sort()).to.deep.equal(['partial 200x150', 'url 8x6']);
  });
});

describe('keep-previous', () => {
  useStage();

  for (const tag of TAGS) {
    it(`keeps the old picture up in <${tag}> until the new one is there`, async () => {
      const [a, b] = [await serve(solid('red')), await serve(solid('blue', { hold: true }))];
      const element = await loaded(
        mount({ src: a.url, 'keep-previous': '', default: TINY, style: BOX }, undefined, tag),
      );
      // An <img> keeps only a picture that it has painted.
      await showsColour(element, RED);
      element.src = b.url;
      await b.reached();
      await frames(2);
      expect([isColour(await colourOnScreen(element), RED), element.complete]).to.deep.equal([true, false]);
      await b.release();
      await showsColour(element, BLUE);
    });
  }

  it('does not outlast a failure, or the removal of src', async () => {
    const missing = await serve({ status: 404 });
    for (const src of [missing.url, undefined]) {
      const element = await loaded(
        mount({ src: '/fixtures/red-400x300.png', 'keep-previous': '', alt: '', style: BOX }),
      );
      element.src = src;
      await showsColour(element, WHITE);
    }
  });
});

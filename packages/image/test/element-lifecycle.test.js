import { expect } from 'chai';
import { rejection, serve, sleep, until } from '@web-volley/test-support/routes';
import {
  BLUE,
  BOX,
  GREEN,
  RED,
  WHITE,
  block,
  expectColour,
  frames,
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

const [WAIT, BROKEN] = ['/fixtures/lime-8x6.png', '/fixtures/blue-8x6.png'];

describe('recycling and moving', () => {
  useStage();

  it('drops A by the next frame when src goes to B', async () => {
    const [a, b] = [await serve(solid('red')), await serve(solid('blue', { hold: true }))];
    const element = await loaded(mount({ src: a.url, style: BOX }));
    element.src = b.url;
    expect([element.complete, element.naturalWidth]).to.deep.equal([false, 0]);
    await frames();
    expect(part(element)).to.equal(null);
    await b.release();
    await showsColour(element, BLUE);
  });

  it('never paints a late A', async () => {
    const [a, b] = [await serve(solid('red', { hold: true })), await serve(solid('blue'))];
    const [element, other] = [mount({ src: a.url, style: BOX }), mount({ src: a.url, style: BOX })];
    await a.reached();
    element.src = b.url;
    await loaded(element);
    await Promise.all([loaded(other), a.release()]);
    await frames(2);
    expectColour(part(element), BLUE);
  });

  it('shows no frame of the default image when B is in memory, recycled or new', async () => {
    const [a, b] = [await serve(solid('red')), await serve(solid('blue'))];
    const [element] = await Promise.all(
      [a, b].map(({ url }) => loaded(mount({ src: url, default: WAIT, style: BOX }))),
    );
    element.src = b.url;
    const fresh = mount({ src: b.url, default: WAIT, style: BOX });
    // A ResizeObserver is the last to run before the paint.
    const observer = await new Promise((resolve) =>
      new ResizeObserver((_, self) => resolve(self)).observe(fresh),
    );
    observer.disconnect();
    for (const each of [element, fresh]) {
      expect(part(each, 'placeholder')).to.equal(null);
      expectColour(part(each), BLUE);
    }
  });

  it('aborts nothing on a move, aborts on removal, and loads and tracks its size when put back', async () => {
    const route = await serve(solid('red', { hold: true }));
    const element = mount({ src: route.url, style: BOX });
    await route.reached();
    block('').append(element);
    await sleep(200);
    expect((await route.requests()).map(({ aborted }) => aborted)).to.deep.equal([false]);
    element.remove();
    await route.aborted();
    await route.release();
    page.stage.append(element);
    await loaded(element);
    element.style.width = '200px';
    await until(() => part(element).width === 200);
  });

  it('does not load a failed element again on a move', async () => {
    const route = await serve({ status: 404 });
    const element = mount({ src: route.url, style: BOX });
    await once(element, 'error');
    block('').append(element);
    await sleep(200);
    expect(await route.count()).to.equal(1);
  });

  it('decodes a new source straight after removal', async () => {
    const element = await loaded(mount({ src: '/fixtures/red-40x30.png' }));
    element.remove();
    element.src = '/fixtures/red-20x15.png';
    await element.decode();
    expect(element.naturalWidth).to.equal(20);
  });

  it('keeps two pictures up with room for one, and frees both in the end', async () => {
    const routes = [await serve(solid('red')), await serve(solid('blue'))];
    const loader = newLoader({ maxBytes: 80 * 60 * 4 });
    const bitmaps = [];
    const { put } = loader.cache;
    loader.cache.put = (key, image) => (bitmaps.push(image.source), put.call(loader.cache, key, image));
    const elements = routes.map(({ url }) => Object.assign(mount({ src: url, style: BOX }), { loader }));
    await Promise.all(elements.map(loaded));
    expect(bitmaps.map(({ width }) => width)).to.deep.equal([80, 80]);
    for (const [index, colour] of [RED, BLUE].entries()) await showsColour(elements[index], colour);
    page.stage.replaceChildren();
    loader.cache.clear();
    await until(() => bitmaps.length === 2 && bitmaps.every(({ width }) => width === 0));
  });

  it('leaves nothing of one picture in the next, which may get its canvas', async () => {
    const style = `${BOX};object-fit:scale-down`;
    const first = await loaded(mount({ srcset: '/fixtures/red-400x300.png 8x', fade: '', style }));
    const canvas = part(first);
    first.remove();
    const transform = { key: 'clear', apply: () => new ImageData(80, 60) };
    const second = await loaded(Object.assign(mount({ src: WAIT, style: BOX }), { transform }));
    expect(part(second) === canvas).to.equal(true);
    expect([canvas.getAnimations().length, canvas.style.cssText]).to.deep.equal([0, '']);
    await showsColour(second, WHITE);
  });

  it('shows a transform of an image without CORS, and later images can still be read', async () => {
    const transform = { key: 'same', apply: (bitmap) => createImageBitmap(bitmap) };
    const route = await serve(solid('blue'));
    await showsColour(Object.assign(mount({ src: route.crossUrl, style: BOX }), { transform }), BLUE);
    expectColour((await page.loader.load('/fixtures/red-400x300.png', { maxWidth: 80 })).source, RED);
  });

  it('lets later images be read after a transform has drawn one without CORS', async () => {
    const watermark = Object.assign(new Image(), { src: (await serve(solid('blue'))).crossUrl });
    await watermark.decode();
    const transform = { key: 'watermark', apply: () => watermark };
    await showsColour(Object.assign(mount({ src: WAIT, style: BOX }), { transform }), BLUE);
    expectColour((await page.loader.load('/fixtures/red-400x300.png', { maxWidth: 80 })).source, RED);
  });

  it('keeps no hold on a removed element through its canvas', async () => {
    const element = await loaded(mount({ src: '/fixtures/red-400x300.png', style: BOX }));
    const canvas = part(element);
    element.remove();
    await until(() => canvas.parentNode === null);
  });

  it('resolves decode when a load listener removes the element', async () => {
    const element = mount({ src: '/fixtures/red-400x300.png', style: BOX });
    element.addEventListener('load', () => element.remove());
    await element.decode();
    await until(() => !element.isConnected);
  });

  for (const refusers of [[HTMLCanvasElement], [HTMLCanvasElement, OffscreenCanvas]]) {
    it(`shows the picture another way when ${refusers.length} kinds of canvas are refused`, async () => {
      const element = mount({ src: (await serve(solid('red'))).url, style: BOX, hidden: '' });
      const refusing =
        (use, { prototype }) =>
        () =>
          patched(prototype, 'getContext', () => () => null, use);
      await refusers.reduce(refusing, async () => {
        element.hidden = false;
        await until(() => part(element)?.naturalWidth);
      })();
      await showsColour(element, RED);
    });
  }
});

describe('waiting and failing', () => {
  useStage();

  it('shows default while waiting, and fires progress and load', async () => {
    const route = await serve(solid('red', { hold: true }));
    const element = mount({ src: route.url, default: WAIT, style: BOX });
    await showsColour(element, GREEN);
    expect([element.complete, element.matches(':state(loading)')]).to.deep.equal([false, true]);
    const [{ loaded: bytes }] = await Promise.all([
      once(element, 'progress'),
      loaded(element),
      route.release(),
    ]);
    expect([
      bytes > 0,
      element.complete,
      element.currentSrc,
      element.matches(':state(loaded)'),
    ]).to.deep.equal([true, true, route.url, true]);
    await showsColour(element, RED);
  });

  it('shows error and says why, under the alias too, without holding up others', async () => {
    const [missing, hung, good] = [
      await serve({ status: 404 }),
      await serve({ hold: true }),
      await serve(solid('red')),
    ];
    mount({ src: hung.url, style: BOX });
    const element = mount({ src: missing.url, 'default-src': WAIT, 'error-src': BROKEN, style: BOX });
    const [{ error }] = await Promise.all([
      once(element, 'error'),
      loaded(mount({ src: good.url, style: BOX })),
    ]);
    expect(error).to.equal(element.failure).and.have.property('name', 'ClientError');
    expect([element.complete, element.matches(':state(failed)')]).to.deep.equal([true, true]);
    expect(await rejection(element.decode())).to.include({ name: 'EncodingError', cause: error });
    await showsColour(element, BLUE);
  });

  it('starts no loop when the error image fails, and shows the alt text as text', async () => {
    const [missing, alsoMissing] = [await serve({ status: 404 }), await serve({ status: 404 })];
    const alt = '<b onclick="x">"quoted"</b>';
    const element = mount({ src: `${missing.url}?"><i>`, error: alsoMissing.url, alt });
    let errors = 0;
    element.addEventListener('error', () => errors++);
    await until(() => part(element, 'alt'));
    await sleep(400);
    expect([errors, await missing.count()]).to.deep.equal([1, 1]);
    expect(await alsoMissing.count()).to.be.at.most(2);
    expect([part(element, 'alt').textContent, element.shadowRoot.querySelector('b, i')]).to.deep.equal([
      alt,
      null,
    ]);
    expect(element.clientWidth).to.be.above(50);
  });

  it('takes undefined and null for any property, and shows default with no src', async () => {
    const element = mount({ src: (await serve(solid('red'))).url, style: BOX });
    await loaded(element);
    Object.assign(element, {
      src: undefined,
      error: undefined,
      srcset: null,
      width: undefined,
      headers: null,
      default: WAIT,
    });
    await showsColour(element, GREEN);
    element.default = undefined;
    await showsColour(element, WHITE);
    expect([element.complete, element.hasAttribute('src'), element.failure]).to.deep.equal([
      true,
      false,
      undefined,
    ]);
  });

  it('lets a subclass set properties in its constructor', async () => {
    class EagerImage extends customElements.get('network-image') {
      constructor() {
        super();
        this.loading = 'eager';
      }
    }
    customElements.define('eager-image', EagerImage);
    const element = await loaded(mount({ src: WAIT, hidden: '' }, undefined, 'eager-image'));
    expect(element.getAttribute('loading')).to.equal('eager');
  });

  it('fails with a cause for a bad URL, srcset or header', async () => {
    for (const [properties, fragment] of [
      [{ src: 'http://[' }, 'URL'],
      [{ srcset: 'a.png 0w' }, 'srcset'],
      [{ src: '/a', headers: { 'a b': '' } }, 'headers'],
    ]) {
      const { error } = await once(Object.assign(mount({ style: BOX }), properties), 'error');
      expect(error.message).to.include(fragment);
    }
  });

  it('tries again when the connection returns', async () => {
    const route = await serve({ drop: true });
    const element = mount({ src: route.url, style: BOX });
    expect((await once(element, 'error')).error.name).to.equal('NoConnectionError');
    await route.set(solid('red'));
    dispatchEvent(new Event('online'));
    await loaded(element);
    expectColour(part(element), RED);
  });

  it('tries once more if an attempt from before the connection returned fails after that', async () => {
    const broken = solid('red', { holdAfter: 10, thenDrop: true });
    const route = await serve(broken, solid('red'));
    const element = Object.assign(mount({ style: BOX }), {
      loader: newLoader({ queue: { retry: 0 } }),
      src: route.url,
    });
    await route.reached(1);
    dispatchEvent(new Event('online'));
    await Promise.all([once(element, 'error'), route.release()]);
    await once(element, 'load');
    expectColour(part(element), RED);
  });

  it('reloads past every cache, with the old picture up', async () => {
    const route = await serve(solid('red'), solid('blue', { hold: true }));
    const element = await loaded(mount({ src: route.url, style: BOX }));
    element.reload();
    await route.reached(2);
    expectColour(part(element), RED);
    await Promise.all([loaded(element), route.release()]);
    expectColour(part(element), BLUE);
  });

  it('shows slotted content, each in its state', async () => {
    const route = await serve({ status: 404, hold: true });
    const element = mount({ src: route.url, style: BOX });
    mount({ slot: 'placeholder', style: 'height:100%;background:lime' }, element, 'div');
    mount({ slot: 'error', style: 'height:100%;background:blue' }, element, 'div');
    await showsColour(element, GREEN);
    await route.release();
    await showsColour(element, BLUE);
  });

  it('shows a ThumbHash', async () => {
    const { rgbaToThumbHash } = await import('thumbhash');
    const hash = rgbaToThumbHash(
      4,
      3,
      new Uint8Array(48).map((_, at) => (at % 4 > 1 ? 255 : 0)),
    );
    await showsColour(
      mount({
        src: (await serve({ hold: true })).url,
        thumbhash: btoa(String.fromCharCode(...hash)),
        style: BOX,
      }),
      BLUE,
    );
  });

  it('fades in, but not from memory or under reduced motion', async () => {
    const { url } = await serve(solid('red'));
    const fades = async (src) =>
      part(await loaded(mount({ src, fade: '', style: BOX }))).getAnimations().length;
    const preferring = (matches) => (original) => (query) =>
      query.includes('motion') ? { matches } : original.call(window, query);
    await patched(window, 'matchMedia', preferring(false), async () =>
      expect([await fades(url), await fades(url)]).to.deep.equal([1, 0]),
    );
    expect(await patched(window, 'matchMedia', preferring(true), () => fades(`${url}?b`))).to.equal(0);
  });
});

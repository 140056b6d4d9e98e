// Each scene is played with <img>, which shows that the expectation is the browser's own, and with the element.
import { expect } from 'chai';
import { serve, sleep, uniqueName, until } from '@web-volley/test-support/routes';
import {
  BLUE,
  BOX,
  RED,
  TAGS,
  beforePaint,
  block,
  crowdOutUntil,
  eventsOf,
  expectColour,
  frames,
  insert,
  isColour,
  isWebKit,
  loaded,
  meanDifference,
  mount,
  newLoader,
  once,
  page,
  part,
  patched,
  screenshot,
  showsColour,
  sizeOf,
  solid,
  useStage,
} from './setup.js';

const fresh = (name) => `/fixtures/${name}?${uniqueName()}`;
const isUp = (element) => (element.shadowRoot ? Boolean(part(element)) : element.complete);

for (const tag of TAGS) {
  describe(`<${tag}>`, () => {
    useStage();
    const show = (attributes, parent) => mount(attributes, parent, tag);

    for (const file of ['no-end-marker.jpg', 'cut-short.jpg', 'cut-short.png']) {
      it(`shows ${file}`, async () => {
        const element = await loaded(show({ src: fresh(file), style: BOX }));
        expect(element.naturalWidth).to.equal(900);
        // WebKit's own <img> fires `load`, and paints nothing.
        if (!isWebKit || tag !== 'img')
          await until(async () => isColour((await screenshot())(element).data.slice(1000), [208, 64, 48]));
      });
    }

    for (const where of ['directly', 'without CORS']) {
      it(`plays a camera's stream ${where}, and closes it`, async () => {
        const src = `/hosts/camera?${uniqueName()}`;
        const redirect = await serve({
          status: 302,
          headers: { location: globalThis.testOrigins.cross + src },
        });
        const element = show({ src: where === 'directly' ? src : redirect.crossUrl, style: BOX });
        try {
          for (const colour of [RED, BLUE, RED]) await showsColour(element, colour);
          element.removeAttribute('src');
          // WebKit's <img> goes on reading it.
          if (!isWebKit) await until(async () => (await (await fetch('/hosts/viewers')).text()) === '0');
        } finally {
          await fetch('/hosts/switch-off');
        }
      });
    }

    it('has its picture up in the first frame after a jump back to the top', async () => {
      page.stage.style.height = '20000px';
      const element = await loaded(show({ src: fresh('red-400x300.png'), style: BOX }));
      scrollTo(0, 9000);
      await sleep(300);
      scrollTo(0, 0);
      await beforePaint();
      expect(isUp(element)).to.equal(true);
    });

    it('still shows a signed URL that has expired, on scrolling back', async () => {
      page.stage.style.height = '20000px';
      const route = await serve(solid('red', { headers: { 'cache-control': 'no-store' } }), { status: 403 });
      const [element, ordinary] = await Promise.all(
        [show({ src: route.url, style: BOX }), mount({ src: fresh('red-400x300.png'), style: BOX })].map(
          loaded,
        ),
      );
      scrollTo(0, 9000);
      await crowdOutUntil(() => !part(ordinary) && (tag === 'img' || !part(element)));
      page.loader.cache.clear();
      scrollTo(0, 0);
      await showsColour(element, RED);
      expect(await route.count()).to.equal(1);
    });

    it('takes its room at once in a restored article', async () => {
      const src = fresh('red-400x300.png');
      const markup = `<${tag} src="${src}" style="display:block;max-width:100%"></${tag}>`;
      const first = await loaded(insert(markup, block('width:200px')));
      first.remove();
      page.loader.cache.clear();
      const restored = insert(markup, block('width:200px;margin-top:9000px'));
      expect(sizeOf(restored.getBoundingClientRect())).to.equal('200x150');
    });

    it('has its size with display: inline, and can still be hidden', async () => {
      const element = await loaded(show({ src: fresh('red-400x300.png'), style: `display:inline;${BOX}` }));
      expect(sizeOf(element.getBoundingClientRect())).to.equal('80x60');
      element.style.display = 'none';
      await until(() => element.getClientRects().length === 0);
    });

    it('heeds align, hspace and vspace', async () => {
      const parent = block('width:300px;height:100px');
      const element = await loaded(
        show({ src: fresh('red-40x30.png'), align: 'RIGHT', hspace: 10, vspace: 5 }, parent),
      );
      const [inner, outer] = [element.getBoundingClientRect(), parent.getBoundingClientRect()];
      expect([outer.right - inner.right, inner.top - outer.top]).to.deep.equal([10, 5]);
    });

    it('loads outside the document when it is eager', async () => {
      const element = Object.assign(document.createElement(tag), { loading: 'eager' });
      await new Promise((onload) => Object.assign(element, { onload, src: fresh('red-40x30.png') }));
      expect([element.complete, element.naturalWidth]).to.deep.equal([true, 40]);
      page.stage.append(element);
      await showsColour(element, RED);
    });

    it('reflects its properties at once', async () => {
      const element = show({});
      Object.assign(element, {
        src: '/fixtures/red-40x30.png',
        alt: 'A barn',
        width: 20,
        crossOrigin: 'anonymous',
      });
      expect(element.cloneNode().outerHTML).to.include(
        'src="/fixtures/red-40x30.png" alt="A barn" width="20" crossorigin="anonymous"',
      );
      element.removeAttribute('src');
      const heard = eventsOf(element);
      await sleep(200);
      expect([element.src, element.hasAttribute('src'), heard]).to.deep.equal(['', false, []]);
    });

    it('reads srcset as HTML does', async () => {
      const [a, b] = [fresh('red-40x30.png'), fresh('blue-80x60.png')];
      for (const attributes of [{ srcset: `${a},\n${b} 2x` }, { srcset: 'my photo.png 800w', src: a }])
        expect((await loaded(show(attributes))).currentSrc).to.equal(location.origin + a);
    });

    it("goes by the browser's font size in sizes", async () => {
      insert('<style>html { font-size: 62.5% }</style>');
      const srcset = [400, 640].map((width) => `${fresh(`red-${width}x10.png`)} ${width}w`).join();
      expect((await loaded(show({ sizes: '40rem', srcset }))).currentSrc).to.include('640x10');
    });

    it('shows an image from a host that wants its cookie', async () => {
      document.cookie = 'member=1;path=/hosts';
      await showsColour(show({ src: `${globalThis.testOrigins.cross}/hosts/members-only`, style: BOX }), RED);
      await showsColour(
        show({ src: `${globalThis.testOrigins.cross}/hosts/two-faced`, native: '', style: BOX }),
        RED,
      );
    });

    it('shows an image from a host that sends those without its cookie to a login page', async () => {
      document.cookie = 'member=1;path=/hosts';
      await showsColour(show({ src: `${globalThis.testOrigins.cross}/hosts/behind-login`, style: BOX }), RED);
    });

    for (const order of [
      [true, false],
      [false, true],
    ]) {
      for (const together of [true, false]) {
        it(`fails only where crossorigin is set (${order}, ${together ? 'together' : 'in turn'})`, async () => {
          const { crossUrl: src } = await serve(solid('red'));
          const heard = [];
          for (const strict of order) {
            heard.push(eventsOf(show({ ...(strict && { crossorigin: '' }), src, style: BOX })));
            if (!together) await until(() => heard.at(-1).length);
          }
          await until(() => heard.every(({ length }) => length));
          expect(heard.flat()).to.deep.equal(order.map((strict) => (strict ? 'error' : 'load')));
        });
      }
    }

    it('uses the download of a <link rel=preload>', async () => {
      const route = await serve(solid('red'));
      await once(mount({ rel: 'preload', as: 'image', href: route.url }, undefined, 'link'), 'load');
      await showsColour(show({ src: route.url, style: BOX }), RED);
      expect(await route.count()).to.equal(1);
    });

    it('downloads once behind a redirect to a bucket without CORS, after the first', async () => {
      const counts = [];
      for (let turn = 0; turn < 2; turn++) {
        const bucket = await serve(solid('red'));
        const redirect = await serve({ status: 302, headers: { location: bucket.crossUrl } });
        await loaded(show({ src: redirect.url, style: BOX }));
        counts.push(await bucket.count());
      }
      expect(counts[1]).to.equal(1);
    });
  });
}

describe('the painted size', () => {
  useStage();

  const scenes = {
    'its own transform': (element) => (element.style.cssText += ';transform:scale(4);transform-origin:0 0'),
    "a parent's transform": ({ parentNode }) => (parentNode.style.cssText += ';scale:4;transform-origin:0 0'),
    'an animation': ({ parentNode }) =>
      parentNode.animate({ scale: [4, 4], transformOrigin: ['0 0', '0 0'] }, { fill: 'both' }),
    zoom: ({ parentNode }) => (parentNode.style.zoom = 4),
  };
  const markups = {
    'the element': (src) =>
      `<network-image src="${src}" style="display:block;width:100px;height:75px"></network-image>`,
    'a wrapped <img>': (src) =>
      `<network-image><img loading="lazy" src="${src}" style="display:block;width:100px;height:75px"></network-image>`,
  };
  for (const [form, markup] of Object.entries(markups)) {
    for (const [name, enlarge] of Object.entries(scenes)) {
      it(`makes ${form} as sharp as an <img>, through ${name}`, async () => {
        const plain = await loaded(
          mount({ src: '/fixtures/fine-lines.png', style: 'display:block;width:400px' }, undefined, 'img'),
        );
        await plain.decode();
        const expected = (await screenshot())(plain);
        plain.remove();
        const element = await loaded(insert(markup(fresh('fine-lines.png'))));
        const node = element.firstChild ?? element;
        const heard = eventsOf(element);
        await sleep(300);
        enlarge(node === element || name.includes('own') ? node : element);
        await until(
          async () =>
            meanDifference(
              expected,
              (await screenshot())({ getBoundingClientRect: () => new DOMRect(0, 0, 400, 300) }),
            ) < 30,
          'a sharp picture',
        );
        expect(heard).to.deep.equal([]);
      });
    }
  }

  it('follows a zoom that comes just as the element begins to watch for one', async () => {
    const element = insert(markups['the element'](fresh('fine-lines.png')));
    const zooming = (observe) =>
      function (target) {
        observe.call(this, target);
        if (target === element && element.complete && this.thresholds.length > 2) scenes.zoom(element);
      };
    await patched(IntersectionObserver.prototype, 'observe', zooming, () =>
      until(() => part(element)?.width >= 400, 'a sharp picture'),
    );
  });
});

describe('pictures that have been seen', () => {
  useStage();

  it('stay up within a budget, oldest out first', async () => {
    page.stage.style.height = '30000px';
    const batches = [];
    for (const top of [0, 5000, 10_000]) {
      scrollTo(0, top);
      const row = block(`position:absolute;top:${top}px`);
      batches.push(
        Array.from({ length: 100 }, () =>
          mount({ src: '/fixtures/red-400x300.png', width: 20, height: 15 }, row),
        ),
      );
      await Promise.all(batches.at(-1).map(loaded));
    }
    scrollTo(0, 20_000);
    await until(() => !batches[0].some(isUp));
    await frames(2);
    const [oldest, older, newest] = batches.map((batch) => batch.filter(isUp).length);
    // A quarter of the 200 go at a time.
    expect([oldest, newest]).to.deep.equal([0, 100]);
    expect(older).to.be.within(50, 100);
  });
});

describe('loader.get', () => {
  useStage();

  it('delivers a bitmap of a damaged file, and of one that the element has in an <img>', async () => {
    // WebKit gives script no pixels of a PNG that is cut short, so that one comes as an <img>.
    for (const file of ['no-end-marker.jpg', 'cut-short.jpg', ...(isWebKit ? [] : ['cut-short.png'])]) {
      const { source } = await newLoader().load(`/fixtures/${file}`, { maxWidth: 90 });
      expect([source instanceof ImageBitmap, sizeOf(source)]).to.deep.equal([true, '90x60']);
      expectColour(await createImageBitmap(source, 0, 0, 10, 10), [208, 64, 48]);
    }
    const element = await loaded(mount({ src: '/fixtures/small.jpg' }));
    const { source } = await page.loader.load('/fixtures/small.jpg', { exact: false });
    expect([part(element).localName, source instanceof ImageBitmap]).to.deep.equal(['img', true]);
  });

  it('stores a photograph small', async () => {
    await page.loader.prefetch('/fixtures/photo.jpg', { maxWidth: 200 });
    const { body } = await page.loader.queue.cache.get(
      `${location.origin}/fixtures/photo.jpg\nderived thumbnail1 200x0 contain`,
    );
    expect(body.byteLength).to.be.below(15_000);
  });
});

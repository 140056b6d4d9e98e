import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { sleep, until } from '@web-volley/test-support/routes';
import { openSite, withoutChromium } from '@web-volley/test-support/site';

async function show(page, markup) {
  await page.evaluate(async (markup) => {
    document.body.innerHTML = markup;
    await Promise.all(
      [...document.querySelectorAll('network-image, img')].map((element) => element.decode()),
    );
  }, markup);
}

const pictures = () =>
  [...document.querySelectorAll('network-image')].map((element) => {
    const picture = element.shadowRoot.querySelector('[part=image]');
    return `${picture.localName} ${picture.width} in ${element.clientWidth}`;
  });

describe('whole pages', { skip: withoutChromium }, () => {
  let site;
  before(async () => (site = await openSite(new URL('../src/standalone.ts', import.meta.url))));
  after(() => site.close());

  for (const [how, others] of [
    ['alone', 0],
    ['among many', 120],
  ]) {
    it(`follows a picture that was changed ${how} while its page was in the back/forward cache`, async () => {
      const kept = { 'cache-control': 'max-age=3600' };
      const [changed, same] = await Promise.all(
        [1, 2].map(() => site.serve({ fixture: 'red-40x30.png', headers: kept })),
      );
      const page = await site.open();
      const markup = [changed, same].map(({ url }) => `<network-image src="${url}"></network-image>`);
      await show(page, markup.join(''));
      await page.evaluate(() =>
        addEventListener('pageshow', ({ persisted }) => (globalThis.isRestored = persisted)),
      );
      await sleep(800);
      await page.goto(`${site.origin}/next`);
      await changed.set({}, { fixture: 'red-80x60.png', headers: kept });
      await page.evaluate(
        async (url, others) => {
          const queue = (await import('/web-volley.js')).createRequestQueue();
          await queue.fetch(url, { method: 'PUT' });
          await Promise.all(
            Array.from({ length: others }, (_, index) => queue.cache.invalidate(`/other/${index}`)),
          );
        },
        changed.url,
        others,
      );
      await page.goBack();
      await until(async () => (await page.evaluate(pictures))[0] === 'img 80 in 80');
      assert.equal(await page.evaluate(() => globalThis.isRestored), true);
      if (others === 0) assert.equal(await same.count(), 1);
    });
  }

  it('decodes for a pixel ratio of 2, and lays out as at 1', async () => {
    const page = await site.open();
    await page.setViewport({ width: 800, height: 600, deviceScaleFactor: 2 });
    await show(
      page,
      `<network-image src="/fixtures/camera.jpg" width="100"></network-image>
      <network-image src="/fixtures/red-90x60.png"></network-image>
      <network-image src="/fixtures/red-40x30.png" srcset="/fixtures/red-80x60.png 2x"></network-image>`,
    );
    assert.deepEqual(await page.evaluate(pictures), ['canvas 200 in 100', 'img 90 in 90', 'img 40 in 40']);
  });

  it('paints a reduced copy over a new <img> before the first frame, even after a garbage collection', async () => {
    const page = await site.open();
    const insert = async () => {
      const img = '<img loading="lazy" src="/fixtures/camera.jpg" style="width:200px">';
      document.body.innerHTML = `<network-image>${img}</network-image>`;
      for (let turn = 0; turn < 100; turn++) await Promise.resolve();
      const [{ offsetWidth, offsetHeight }, { content }] = [
        document.images[0],
        getComputedStyle(document.images[0]),
      ];
      return (
        content.includes('blob:') && Math.abs(offsetWidth * 0.75 - offsetHeight) < 1 && offsetWidth === 200
      );
    };
    await page.evaluate(insert);
    await page.evaluate(async () => {
      await document.querySelector('network-image').decode();
      document.body.replaceChildren();
    });
    const session = await page.createCDPSession();
    for (let round = 0; round < 3; round++) {
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 100)));
      await session.send('HeapProfiler.collectGarbage');
    }
    assert.equal(await page.evaluate(insert), true);
  });

  for (const [form, markup] of Object.entries({
    '<network-image>': '<network-image $></network-image>',
    'a wrapped <img>': '<network-image><img loading="lazy" $></network-image>',
  })) {
    it(`lets a removed list of ${form} be collected, though its pictures stay in memory`, async () => {
      const page = await site.open();
      await page.evaluate(async (markup) => {
        const items = ['red-40x30.png', 'red-400x300.png'].flatMap((file) =>
          Array.from({ length: 10 }, (_, index) =>
            markup.replace('$', `src="/fixtures/${file}?${index}" width="40" height="30"`),
          ),
        );
        document.body.innerHTML = `<div>${items.join('')}</div>`;
        await Promise.all([...document.querySelectorAll('network-image')].map((each) => each.decode()));
        globalThis.list = new WeakRef(document.body.firstChild);
        document.body.replaceChildren();
      }, markup);
      const session = await page.createCDPSession();
      await until(async () => {
        await session.send('HeapProfiler.collectGarbage');
        return page.evaluate(() => !globalThis.list.deref());
      }, 'the list to be collected');
      assert.ok(await page.evaluate(() => globalThis.getDefaultLoader().cache.bytes > 0));
    });
  }

  it('paints again after the GPU process is lost', async () => {
    const browser = await site.launch();
    const page = await site.open('/', browser);
    await show(page, '<network-image src="/fixtures/camera.jpg" width="200"></network-image>');
    // Timers run in order, so by the end of this one the page has started to watch.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1000)));
    const picture = () =>
      page.screenshot({ encoding: 'base64', clip: { x: 0, y: 0, width: 200, height: 150 } });
    const expected = await picture();
    const session = await browser.target().createCDPSession();
    const gpu = async () =>
      (await session.send('SystemInfo.getProcessInfo')).processInfo.find(({ type }) => type === 'GPU')?.id;
    const first = await gpu();
    await session.send('Browser.crashGpuProcess');
    await until(async () => ((await gpu()) ?? first) !== first);
    await until(async () => (await picture()) === expected);
    await show(page, '');
    assert.notEqual(await picture(), expected);
    await browser.close();
  });

  it('decodes again when the page is zoomed', async () => {
    const page = await site.open();
    await show(page, '<network-image src="/fixtures/camera.jpg" width="100"></network-image>');
    await page.setViewport({ width: 400, height: 300, deviceScaleFactor: 2 });
    await page.waitForFunction(`(${pictures})()[0] === 'canvas 200 in 100'`);
  });

  it('takes its size from its content in quirks mode too', async () => {
    const page = await site.open();
    await page.setContent('<body>');
    assert.equal(await page.evaluate(() => document.compatMode), 'BackCompat');
    await show(page, '<network-image src="/fixtures/camera.jpg" width="100"></network-image>');
    assert.deepEqual(await page.evaluate(pictures), ['canvas 100 in 100']);
    await assert.rejects(show(page, '<network-image src="/fixtures/cut.png" alt="A barn"></network-image>'));
    await page.waitForFunction(() => document.querySelector('network-image').clientHeight < 30);
  });

  it('decodes again on a pinch zoom', async () => {
    const page = await site.open();
    await show(page, '<network-image src="/fixtures/camera.jpg" width="100"></network-image>');
    await (await page.createCDPSession()).send('Emulation.setPageScaleFactor', { pageScaleFactor: 3 });
    await page.waitForFunction(`(${pictures})()[0] === 'canvas 300 in 100'`);
  });

  it('is one image to a screen reader, named by alt', async () => {
    const page = await site.open();
    await show(
      page,
      `<network-image src="/fixtures/small.jpg" alt="A &quot;barn&quot;" default="/fixtures/sized.svg"></network-image>
      <network-image src="/fixtures/sized.svg" alt="A field"></network-image>
      <network-image src="/fixtures/small.jpg" alt=""></network-image>`,
    );
    const { children } = await page.accessibility.snapshot();
    assert.deepEqual(
      children.map(({ role, name }) => [role, name]),
      [
        ['image', 'A "barn"'],
        ['image', 'A field'],
      ],
    );
  });

  it('shows an image under a CSP that blocks connect-src, with one request', async () => {
    const route = await site.serve({ fixture: 'small.jpg' });
    const page = await site.open(`/?csp=connect-src 'none'`);
    await show(page, `<network-image src="${route.url}"></network-image>`);
    assert.deepEqual([await page.evaluate(pictures), await route.count()], [['img 180 in 180'], 1]);
  });

  it('shows an SVG and an animation under a CSP without data: and blob:', async () => {
    const page = await site.open(`/?csp=img-src 'self'`);
    await show(
      page,
      '<network-image src="/fixtures/sized.svg"></network-image><network-image src="/fixtures/animated.gif"></network-image>',
    );
    assert.deepEqual(await page.evaluate(pictures), ['img 300 in 300', 'img 120 in 120']);
  });

  it('shows a stale image and the error image offline, and loads when back online', async () => {
    const stale = await site.serve({ fixture: 'camera.jpg', headers: { 'cache-control': 'max-age=0' } });
    const element = (src) =>
      `<network-image src="${src}" error="/fixtures/blue-8x6.png" width="80"></network-image>`;
    await show(await site.open(), element(stale.url));
    const page = await site.open();
    await page.waitForFunction(
      (url) =>
        globalThis.getDefaultLoader().queue.cache.get(`${url}\nderived thumbnail1 80x0 contain inexact`),
      {},
      stale.url,
    );
    await show(page, element('/fixtures/small.jpg'));
    await page.waitForNetworkIdle();
    await page.setOfflineMode(true);
    await show(page, element(stale.url));
    await assert.rejects(show(page, element('/fixtures/plain.png')), /no connection/);
    await page.waitForFunction(
      () => document.querySelector('network-image').shadowRoot.querySelector('[part=error]')?.naturalWidth,
    );
    await page.setOfflineMode(false);
    await page.waitForFunction(() => document.querySelector('network-image').naturalWidth === 1024);
  });
});

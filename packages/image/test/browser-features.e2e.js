// What the browser does with an image beyond painting it. Each scene is played with <img> and with both forms.
import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import { sleep, uniqueName, until } from '@web-volley/test-support/routes';
import { chosenEngines } from '@web-volley/test-support/browsers';
import { openSite } from '@web-volley/test-support/site';

const FORMS = {
  '<img>': (src, more) => `<img loading="lazy" src="${src}" ${more}>`,
  '<network-image>': (src, more) => `<network-image src="${src}" ${more}></network-image>`,
  'a wrapped <img>': (src, more) =>
    `<network-image><img loading="lazy" src="${src}" ${more}></network-image>`,
};
const SMALL = 'alt="A barn" width="200" height="150"';

/** The widths of the pictures in a PDF. */
const picturesIn = (pdf) =>
  [
    ...Buffer.from(pdf)
      .toString('latin1')
      .matchAll(/\/Subtype \/Image\s+\/Width (\d+)/g),
  ].map(([, width]) => Number(width));

// Puppeteer cannot drive WebKit.
for (const engine of chosenEngines().filter((name) => name !== 'webkit'))
  describe(engine, () => playIn(engine));

function playIn(engine) {
  const inChromium = engine === 'chromium' ? it : () => {};
  let site, browser;
  before(async () => {
    site = await openSite(new URL('../src/standalone.ts', import.meta.url));
    browser = await site.launch({ engine, networkEnabled: false });
  });
  afterEach(async () => {
    for (const page of (await browser.pages()).slice(1)) await page.close();
  });
  after(() => site.close());

  /** Resolves once the first image has loaded. */
  async function open(markup, path) {
    const page = await site.open(path);
    await page.evaluate((markup) => {
      document.body.innerHTML = markup;
      return new Promise((onload) =>
        document.querySelector('network-image, img').addEventListener('load', onload),
      );
    }, markup);
    return page;
  }

  const photo = () => `${site.origin}/fixtures/photo.jpg?${uniqueName()}`;

  /** The bytes behind what a context menu at that point would be about. */
  const savedAt = (page, x, y) =>
    page.evaluate(
      async (x, y) => {
        const outer = document.elementFromPoint(x, y);
        const node = outer.shadowRoot?.elementFromPoint(x, y) ?? outer;
        const currentSrc = Reflect.get(Object.getPrototypeOf(node), 'currentSrc', node);
        return currentSrc ? (await (await fetch(currentSrc)).blob()).size : 0;
      },
      x,
      y,
    );

  for (const [form, markup] of Object.entries(FORMS)) {
    const widths = Array.from({ length: 10 }, (_, index) => 1200 + index);
    const article = () =>
      widths
        .map(
          (width) =>
            `<p style="height:900px">${markup(`/fixtures/red-${width}x900.jpeg?${uniqueName()}`, SMALL)}</p>`,
        )
        .join('');

    it(`prints ten of ${form} unscrolled, at full resolution`, async () => {
      const page = await open(article());
      assert.deepEqual(
        picturesIn(await page.pdf())
          .filter((width) => width > 200)
          .sort(),
        widths,
      );
    });

    for (const loadsAll of form === '<img>' ? [] : [true, false]) {
      // Only Chromium can be made to wait for the queue.
      if (!loadsAll && engine !== 'chromium') continue;
      it(`prints ${form} from behind a token at full resolution, ${loadsAll ? 'after' : 'without'} loadAll()`, async () => {
        const page = await site.open();
        const route = await site.serve({
          fixture: 'photo.jpg',
          token: 'a',
          headers: { 'cache-control': 'max-age=60' },
        });
        await page.evaluate(
          async (markup, loadsAll) => {
            const { ImageLoader, NetworkImage, createRequestQueue, setDefaultLoader } = globalThis;
            setDefaultLoader(
              new ImageLoader(createRequestQueue({ auth: { origins: ['/'], getToken: () => 'a' } })),
            );
            document.body.innerHTML = markup;
            if (loadsAll) await NetworkImage.loadAll();
          },
          `<p style="margin-top:5000px">${markup(route.url, SMALL)}</p>`,
          loadsAll,
        );
        assert.deepEqual([picturesIn(await page.pdf()), await route.count()], [[1200], 1]);
      });
    }

    it(`prints ${form} whose signed URL has expired`, async () => {
      const route = await site.serve(
        { fixture: 'photo.jpg', headers: { 'cache-control': 'no-store' } },
        { status: 403 },
      );
      const page = await open(markup(route.url, SMALL));
      assert.ok(picturesIn(await page.pdf()).some((width) => width >= 200));
    });

    inChromium(`has all ten of ${form} in a full-page screenshot after reading`, async () => {
      const page = await open(article());
      const spots = await page.evaluate(async () => {
        const spots = [];
        for (const { firstChild } of document.querySelectorAll('p')) {
          firstChild.parentNode.scrollIntoView();
          await firstChild.decode();
          spots.push(firstChild.parentNode.offsetTop + 50);
        }
        return spots;
      });
      await sleep(200);
      const reds = await page.evaluate(
        async (picture, spots) => {
          const bitmap = await createImageBitmap(
            await (await fetch(`data:image/png;base64,${picture}`)).blob(),
          );
          const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
          context.drawImage(bitmap, 0, 0);
          return spots.filter((y) => context.getImageData(50, y, 1, 1).data[1] < 20).length;
        },
        await page.screenshot({ fullPage: true, encoding: 'base64' }),
        spots,
      );
      assert.equal(reds, 10);
    });

    it(`takes ${form} for the Largest Contentful Paint`, async () => {
      const page = await open(`<h1>A barn</h1>${markup(photo(), 'width="400" height="300"')}`);
      await page.evaluate(() => {
        const onEntries = (list) => (globalThis.largest = list.getEntries().at(-1).size);
        new PerformanceObserver(onEntries).observe({ type: 'largest-contentful-paint', buffered: true });
      });
      await page.waitForFunction(() => globalThis.largest === 400 * 300);
    });

    it(`saves the original of ${form}`, async () => {
      const src = photo();
      const page = await open(markup(src, SMALL));
      const { size } = await (await fetch(src)).blob();
      await page.mouse.move(100, 75);
      await until(async () => (await savedAt(page, 100, 75)) === size, 'the original under the pointer');
    });

    for (const [before, after] of [
      ['a', 'b'],
      ['a', ''],
      ['', ''],
    ]) {
      // The manual lists this difference.
      if (engine === 'firefox' && form === '<network-image>' && !after) continue;
      it(`deletes ${form} with Backspace, between "${before}" and "${after}"`, async () => {
        const page = await open(`<div contenteditable>${before}${markup(photo(), SMALL)}${after}</div>`);
        await page.mouse.click(600, 100);
        for (let left = after.length; left >= 0; left--) await page.keyboard.press('Backspace');
        assert.deepEqual(
          await page.$eval('div', (div) => [div.textContent, div.querySelectorAll('img, [src]').length]),
          [before, 0],
        );
      });
    }

    it(`drags the URL of ${form}`, async () => {
      const src = photo();
      const page = await open(markup(src, SMALL));
      await page.evaluate(() =>
        addEventListener('dragstart', (event) => {
          globalThis.dragged = ['text/uri-list', 'text/html'].map((type) => event.dataTransfer.getData(type));
          event.preventDefault();
        }),
      );
      await page.mouse.move(100, 75);
      await page.mouse.down();
      await page.mouse.move(300, 200, { steps: 5 });
      const [url, html] = await until(() => page.evaluate(() => globalThis.dragged));
      assert.equal(url, src);
      assert.ok(html.includes(`src="${src}"`), html);
    });

    inChromium(`cuts and pastes ${form} in editable content`, async () => {
      const page = await open(`<div contenteditable>Before ${markup(photo(), SMALL)} after</div>`);
      await page.focus('div');
      for (const command of ['SelectAll', 'Cut', 'Paste'])
        await page.keyboard.press('a', { commands: [command] });
      await until(() => page.evaluate(() => document.querySelector('div img')?.naturalWidth === 1200));
    });

    inChromium(`copies ${form} with its paragraph`, async () => {
      const route = await site.serve({ fixture: 'photo.jpg', headers: { 'cache-control': 'no-store' } });
      const page = await open(`<p>Before ${markup(route.url, SMALL)} after</p><textarea></textarea>`);
      const press = (command) => page.keyboard.press('a', { commands: [command] });
      await page.evaluate(() => {
        getSelection().selectAllChildren(document.querySelector('p'));
        addEventListener(
          'paste',
          ({ clipboardData }) => (globalThis.pasted = clipboardData.getData('text/html')),
        );
      });
      await press('Copy');
      await page.focus('textarea');
      await press('Paste');
      const html = await until(() => page.evaluate(() => globalThis.pasted));
      assert.match(html, /Before.*<img.*after/s);
      const pasted = await page.evaluate((html) => {
        const { src, srcset } = new DOMParser().parseFromString(html, 'text/html').querySelector('img');
        return [src, srcset];
      }, html);
      assert.deepEqual(pasted, [route.url, '']);
      await sleep(200);
      assert.equal(await route.count(), 1);
      assert.equal(await page.$eval('p > *', (element) => element.naturalWidth), 1200);
    });
  }

  inChromium('shows a wrapped <img> without script', async () => {
    const body = `<!doctype html>${FORMS['a wrapped <img>']('/fixtures/photo.jpg', SMALL)}`;
    const route = await site.serve({ body, headers: { 'content-type': 'text/html' } });
    const page = await site.open();
    await page.setJavaScriptEnabled(false);
    await page.goto(route.url);
    await until(() => page.$eval('img', (img) => img.naturalWidth === 1200 && img.width === 200));
  });

  inChromium(
    'downloads each wrapped <img> of a served page once, and moves nothing, as the reader goes down it',
    async () => {
      const route = await site.serve({ fixture: 'photo.jpg', headers: { 'cache-control': 'no-store' } });
      const paragraph = (_, index) =>
        `<p style="margin-bottom:900px">${FORMS['a wrapped <img>'](`${route.url}?${index}`, SMALL)}<br>A barn</p>`;
      const body = `<!doctype html>${Array.from({ length: 8 }, paragraph).join('')}<script type="module" src="/web-volley.js"></script>`;
      const page = await site.open();
      await page.goto((await site.serve({ body, headers: { 'content-type': 'text/html' } })).url);
      for (const element of await page.$$('network-image')) {
        await element.evaluate((element) => element.firstChild.scrollIntoView());
        await until(() =>
          element.evaluate(
            (element) =>
              element.matches(':state(loaded)') &&
              Reflect.get(HTMLImageElement.prototype, 'naturalWidth', element.firstChild) === 1200,
          ),
        );
      }
      const shifts = await page.evaluate(() => {
        const observer = new PerformanceObserver(() => {});
        observer.observe({ type: 'layout-shift', buffered: true });
        return observer.takeRecords().length;
      });
      const senders = (await route.requests()).map(({ headers }) => headers['sec-fetch-dest']);
      assert.deepEqual([shifts, senders.length, senders[0], senders[7]], [0, 8, 'image', 'empty']);
    },
  );

  inChromium('follows dark mode in a wrapped <picture>, with the old picture up meanwhile', async () => {
    const dark = await site.serve({ fixture: 'blue-400x300.png', hold: true });
    const source = `<source media="(prefers-color-scheme: dark)" srcset="${dark.url}">`;
    const page = await open(
      `<network-image><picture>${source}${FORMS['<img>'](photo(), SMALL)}</picture></network-image>`,
    );
    const picture = () =>
      page.screenshot({ encoding: 'base64', clip: { x: 0, y: 0, width: 200, height: 150 } });
    const light = await picture();
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    await dark.reached();
    assert.ok((await picture()) === light);
    await dark.release();
    await page.waitForFunction(
      () => Reflect.get(HTMLImageElement.prototype, 'naturalWidth', document.querySelector('img')) === 400,
    );
    assert.deepEqual(
      [await page.$eval('network-image', ({ currentSrc }) => currentSrc), await dark.count()],
      [dark.url, 1],
    );
  });

  for (const deviceScaleFactor of [1.5, 2, 3]) {
    inChromium(
      `chooses the same candidates as for <img> at a pixel ratio of ${deviceScaleFactor}`,
      async () => {
        const page = await site.open();
        await page.setViewport({ width: 800, height: 600, deviceScaleFactor });
        const choices = (tag) =>
          page.evaluate((tag) => {
            const choose = async (slot) => {
              const srcset = [100, 200, 400, 900]
                .map((width) => `/fixtures/red-8x6.png?${tag}${slot}=${width} ${width}w`)
                .join();
              const element = Object.assign(document.createElement(tag), { sizes: `${slot}px`, srcset });
              await element.decode();
              return element.currentSrc.split('=')[1];
            };
            return Promise.all([40, 55, 70, 105, 140, 210, 290].map(choose));
          }, tag);
        assert.deepEqual(await choices('network-image'), await choices('img'));
      },
    );
  }

  it("never asks for a wrapped picture's own URL in place of its transformed copy, which a CSP forbids", async () => {
    const route = await site.serve({ fixture: 'photo.jpg', headers: { 'cache-control': 'no-store' } });
    const page = await site.open(`/?csp=img-src 'self'`);
    await page.evaluate(
      (markup) => {
        document.body.innerHTML = markup;
        return Object.assign(document.body.firstChild, {
          transform: { key: 'a', apply: (bitmap) => bitmap },
        }).decode();
      },
      FORMS['a wrapped <img>'](route.url, SMALL),
    );
    await sleep(200);
    assert.equal(await route.count(), 1);
  });

  it('shows both forms under a CSP without data: and blob:', async () => {
    for (const markup of Object.values(FORMS)) {
      const page = await open(
        markup(photo(), SMALL) + markup(`/fixtures/small.jpg?${uniqueName()}`, ''),
        `/?csp=img-src 'self'`,
      );
      await page.waitForFunction(() => document.body.lastChild.offsetWidth === 180);
      assert.equal(
        await page.evaluate(() => (document.querySelector('img') ?? document.body.firstChild).naturalWidth),
        1200,
      );
    }
  });
}

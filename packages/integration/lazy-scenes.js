// What a lazy entry must do, however it was bundled.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { sleep, until } from '@web-volley/test-support/routes';

const PHOTO = { fixture: 'red-1600x1200.png', headers: { 'cache-control': 'no-store' } };
const SIZE = 'alt="A barn" width="80" height="60"';
const FORMS = {
  src: (url) => `<network-image src="${url}" ${SIZE}></network-image>`,
  wrapped: (url) => `<network-image><img loading="lazy" src="${url}" ${SIZE}></network-image>`,
};
const far = (markup) => `<div style="margin-top:9000px">${markup}</div>`;

/** Runs in the page before its scripts. It is idle only when `beIdle` is called, and `heard` has its events. */
function prepare() {
  const waiting = [];
  globalThis.requestIdleCallback = (callback) => waiting.push(callback);
  globalThis.beIdle = () => waiting.splice(0).forEach((callback) => callback());
  globalThis.heard = [];
  for (const type of ['load', 'error'])
    document.addEventListener(
      type,
      ({ target }) => target.localName === 'network-image' && globalThis.heard.push(type),
      true,
    );
}

/**
 * `setting` gives `script`, the URL of the first chunk; `chunk`, a route-like switch for the second, with `count` and
 * `isGone`; `serve`; and `newPage`.
 */
export function lazyScenes(setting) {
  async function open(markup, { isGone = false, held } = {}) {
    const { script, chunk, serve, newPage } = setting();
    Object.assign(chunk, { count: 0, isGone, held });
    const body = `<!doctype html><link rel="icon" href="data:,"><script type="module" src="${script}"></script>${markup}`;
    const page = await newPage();
    await page.evaluateOnNewDocument(prepare);
    await page.goto((await serve({ body, headers: { 'content-type': 'text/html' } })).url);
    await page.waitForSelector('network-image:defined');
    const heard = async () => (await sleep(200), page.evaluate(() => globalThis.heard));
    const senders = async (route) => (await route.requests()).map(({ headers }) => headers['sec-fetch-dest']);
    const reach = () => page.$eval('network-image', (element) => element.scrollIntoView());
    const state = (name) => page.waitForSelector(`network-image:state(${name})`);
    return { page, chunk, heard, senders, reach, state };
  }
  const serve = (...replies) => setting().serve(...replies);

  it('fetches the second chunk only when idle, if the browser loads the pictures', async () => {
    const [near, below] = [await serve(PHOTO), await serve(PHOTO)];
    const { page, chunk, heard, senders, state } = await open(
      FORMS.wrapped(near.url) + far(FORMS.wrapped(below.url)),
    );
    await state('loaded');
    assert.deepEqual([await heard(), chunk.count], [['load'], 0]);
    await page.evaluate(() => globalThis.beIdle());
    await until(() => chunk.count === 1);
    await page.$eval('div img', (img) => img.decode());
    assert.deepEqual(
      [await heard(), await senders(near), await senders(below)],
      [['load', 'load'], ['image'], ['empty']],
    );
  });

  for (const [form, markup] of Object.entries(FORMS)) {
    it(`keeps the room of the ${form} form, and fetches the chunk when that comes near`, async () => {
      const route = await serve(PHOTO);
      const { page, chunk, heard, senders, reach, state } = await open(far(markup(route.url)));
      const room = () =>
        page.$eval('div', (div) => JSON.stringify([div.offsetHeight, div.firstChild.offsetWidth]));
      const before = await room();
      assert.deepEqual([await heard(), chunk.count, await route.count()], [[], 0, 0]);
      await reach();
      await state('loaded');
      assert.deepEqual([await heard(), await senders(route), await room()], [['load'], ['empty'], before]);
    });

    it(`shows the ${form} form as a plain <img> if the chunk is gone`, async () => {
      const route = await serve(PHOTO);
      const { page, heard, senders, reach, state } = await open(far(markup(route.url)), { isGone: true });
      await reach();
      await state('loaded');
      const facts = await page.$eval('network-image', async (element) => {
        await element.decode();
        const img = element.querySelector('img') ?? element.shadowRoot.querySelector('img');
        return [element.naturalWidth, element.complete, img.offsetWidth, img.offsetHeight, img.alt];
      });
      assert.deepEqual(
        [facts, await heard(), await senders(route)],
        [[1600, true, 80, 60, 'A barn'], ['load'], ['image']],
      );
    });

    it(`fails the ${form} form as a plain <img> does if the chunk is gone too`, async () => {
      const { heard, reach, state } = await open(far(markup((await serve({ status: 404 })).url)), {
        isGone: true,
      });
      await reach();
      await state('failed');
      assert.deepEqual(await heard(), ['error']);
    });

    it(`prints the ${form} form while the chunk is still on its way`, async () => {
      let release;
      const { page } = await open(far(markup((await serve(PHOTO)).url)), {
        held: new Promise((resolve) => (release = resolve)),
      });
      const pdf = Buffer.from(await page.pdf()).toString('latin1');
      release();
      assert.match(pdf, /\/Width 1600/);
    });
  }

  it('shows both forms while the chunk stalls, and leaves them as they are when it comes', async () => {
    let release;
    const routes = [await serve(PHOTO), await serve(PHOTO)];
    const markup = far(FORMS.src(routes[0].url) + FORMS.wrapped(routes[1].url));
    const { page, heard, senders, reach } = await open(markup, {
      held: new Promise((resolve) => (release = resolve)),
    });
    await reach();
    await page.waitForFunction(() => globalThis.heard.length === 2);
    release();
    await sleep(500);
    assert.deepEqual(
      [await heard(), ...(await Promise.all(routes.map(senders)))],
      [['load', 'load'], ['image'], ['image']],
    );
    const next = await serve(PHOTO);
    await page.$eval('network-image', (element, src) => Object.assign(element, { src }).decode(), next.url);
    assert.deepEqual(await senders(next), ['empty']);
  });

  it('never shows a picture without its transform, though the chunk is gone', async () => {
    const route = await serve(PHOTO);
    const { page, state } = await open(far(FORMS.src(route.url)), { isGone: true });
    await page.$eval('network-image', (element) => {
      element.transform = { key: 'blur', apply: (bitmap) => bitmap };
      element.scrollIntoView();
    });
    await state('failed');
    assert.equal(await route.count(), 0);
  });

  it('has the loader mend what the browser could not load', async () => {
    const route = await serve({ status: 503 }, PHOTO);
    const { heard, senders, state } = await open(FORMS.wrapped(route.url));
    await state('loaded');
    assert.deepEqual([await heard(), await senders(route)], [['load'], ['image', 'empty']]);
  });
}

/** Answers a request for the second chunk as `chunk` says, and otherwise calls `send`. */
export async function answerForChunk(chunk, response, send) {
  chunk.count++;
  await chunk.held;
  if (chunk.isGone) response.writeHead(404).end();
  else send();
}

import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { fixture } from '@web-volley/test-support/fixtures';
import { sleep, until } from '@web-volley/test-support/routes';
import { startNext } from './next-server.js';
import { makeProject, newPage } from './project.js';

const PHOTO = { fixture: 'red-400x300.png', headers: { 'cache-control': 'max-age=60' } };

describe('A Next.js application', () => {
  let buildOutput, site, page;
  before(async () => {
    const { folder, run } = await makeProject('next');
    await writeFile(join(folder, 'app/from-next-image/barn.jpg'), await fixture('photo.jpg'));
    buildOutput = await run('next', 'build');
    site = await startNext(folder);
  });
  after(() => site?.close());
  beforeEach(async () => (page = await newPage()));
  afterEach(async () => {
    assert.deepEqual(page.complaints, []);
    await page.close();
  });

  /** Resolves when the server's markup has been painted, with the function that lets the page hydrate. */
  async function open(path, query) {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.setRequestInterception(true);
    page.on('request', async (request) => {
      if (request.resourceType() === 'script') await held;
      await request.continue();
    });
    await page.goto(`${site.origin}${path}?${new URLSearchParams(query)}`, { waitUntil: 'domcontentloaded' });
    await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length);
    return async () => {
      release();
      await page.waitForSelector('network-image:defined');
    };
  }

  const settled = () => page.waitForFunction(() => document.images[0].complete);

  /** What the page has heard once the element is in this state, and how far its layout has shifted. */
  async function outcome(state) {
    await page.waitForSelector(`network-image:state(${state})`);
    // Time for an event too many.
    await sleep(300);
    return page.evaluate(() => {
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: 'layout-shift', buffered: true });
      const shift = observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
      return { heard: globalThis.heard, shift };
    });
  }

  it("shows the manual's Server Component before any script, and shifts nothing", async () => {
    const hydrate = await open('/');
    await settled();
    const shown = () => page.$eval('img', (img) => [img.naturalWidth, img.offsetWidth, img.offsetHeight]);
    assert.deepEqual(await shown(), [400, 300, 225]);
    await hydrate();
    assert.equal((await outcome('loaded')).shift, 0);
    assert.deepEqual(await shown(), [400, 300, 225]);
  });

  it("gives the manual's Client Component its token and its event", async () => {
    const photo = await site.serve({ ...PHOTO, token: 'secret' });
    await page.evaluateOnNewDocument(() => localStorage.setItem('token', 'secret'));
    await (
      await open('/private', { src: photo.path })
    )();
    await page.waitForSelector('img.loaded');
  });

  for (const when of ['before', 'after']) {
    for (const [state, reply, event] of [
      ['loaded', PHOTO, 'load 400'],
      ['failed', { status: 404 }, 'error 404'],
    ]) {
      it(`calls one handler, once, for a picture that ${state} ${when} hydration`, async () => {
        const photo = await site.serve({ ...reply, hold: when === 'after' });
        const hydrate = await open('/events', { src: photo.path });
        if (when === 'before') await settled();
        await hydrate();
        await photo.release();
        const { heard, shift } = await outcome(state);
        assert.deepEqual([heard.sort(), shift], [[event, 'ref img'], 0]);
        if (state === 'loaded') assert.equal(await photo.count(), 1);
      });
    }
  }

  for (const [where, query, tokens] of [
    ['on the first screen, after the browser has failed', {}, [undefined, 'Bearer secret']],
    ['far down, and never without it', { far: 1 }, ['Bearer secret']],
  ]) {
    it(`loads a picture through its loader ${where}`, async () => {
      const photo = await site.serve({ ...PHOTO, token: 'secret' });
      const hydrate = await open('/events', { src: photo.path, token: 1, ...query });
      if (!query.far) await settled();
      await hydrate();
      await page.$eval('img', (img) => img.scrollIntoView());
      const { heard, shift } = await outcome('loaded');
      assert.deepEqual([heard.sort(), shift], [['load 400', 'ref img'], 0]);
      assert.deepEqual(
        (await photo.requests()).map(({ headers }) => headers.authorization),
        tokens,
      );
    });
  }

  for (const isGone of [false, true]) {
    it(`hydrates the lazy component without the queue, which ${isGone ? 'never comes' : 'comes when a picture needs it'}`, async () => {
      const [near, far] = [await site.serve(PHOTO), await site.serve(PHOTO)];
      const scripts = [];
      page.on(
        'response',
        (response) => response.ok() && response.url().endsWith('.js') && scripts.push(response.url()),
      );
      const textOf = async (url) => (await fetch(url)).text();
      const hasQueue = async () =>
        (await Promise.all(scripts.map(textOf))).some((text) => text.includes('clearPartition'));
      await page.evaluateOnNewDocument(() => (globalThis.requestIdleCallback = () => {}));
      await page.goto(`${site.origin}/lazy?${new URLSearchParams({ near: near.path, far: far.path })}`);
      assert.equal((await outcome('loaded')).shift, 0);
      assert.equal(await hasQueue(), false);
      await page.setRequestInterception(true);
      page.on('request', (request) =>
        isGone && request.resourceType() === 'script' ? request.abort() : request.continue(),
      );
      await page.$eval('[alt=Far]', (img) => img.scrollIntoView());
      await page.waitForSelector('network-image[thumbnail]:state(loaded)');
      const senders = (await far.requests()).map(({ headers }) => headers['sec-fetch-dest']);
      const width = await page.$eval('[alt=Far]', (img) => img.naturalWidth);
      assert.deepEqual(
        [await hasQueue(), senders, width],
        isGone ? [false, ['image'], 400] : [true, ['empty'], 80],
      );
      if (isGone) assert.match(page.complaints.splice(0).join(), /shows plain images/);
    });
  }

  /** Opens a page of the recipe for next/image. The list fills with how each picture was asked for and sent. */
  async function openRecipe(path) {
    const downloads = [];
    page.on('response', (response) => {
      const { pathname, searchParams } = new URL(response.url());
      const [asker, type] = [response.request().resourceType(), response.headers()['content-type']];
      if (pathname === '/_next/image' || pathname.endsWith('.jpg'))
        downloads.push(`${asker} ${searchParams.get('w') ?? 'original'} ${type}`);
    });
    await page.goto(`${site.origin}/from-next-image${path}`);
    await page.waitForSelector('network-image:defined');
    return downloads;
  }

  for (const [what, path, download, box] of [
    ['a static import through the optimizer', '', 'image 384 image/webp', [300, 225, 'lazy']],
    ['a picture with `preload` eagerly', '/eager', 'image 384 image/webp', [300, 225, 'eager']],
    ['a static import as it is', '/original', 'image original image/jpeg', [1200, 900, 'lazy']],
    ["the optimizer's `srcset` through the queue", '/far', 'fetch 640 image/webp', [600, 450, 'lazy']],
    ["the optimizer's file for the measured width", '/measured', 'fetch 256 image/webp', [200, 150, 'lazy']],
  ]) {
    it(`loads ${what}, once`, async () => {
      const downloads = await openRecipe(path);
      await page.$eval('img', (img) => img.scrollIntoView());
      assert.equal((await outcome('loaded')).shift, 0);
      assert.deepEqual(
        await page.$eval('img', (img) => [img.offsetWidth, img.offsetHeight, img.loading]),
        box,
      );
      assert.deepEqual(downloads, [download]);
    });
  }

  it("shows a static import's blurred version until the picture comes", async () => {
    const background = () => page.$eval('img', (img) => getComputedStyle(img).backgroundImage);
    await openRecipe('/far');
    await page.setRequestInterception(true);
    const asked = new Promise((resolve) =>
      page.on('request', (request) =>
        request.url().includes('/_next/image') ? resolve(request) : request.continue(),
      ),
    );
    await page.$eval('img', (img) => img.scrollIntoView());
    await until(async () => /data:|blob:/.test(await background()));
    await (await asked).continue();
    await outcome('loaded');
    assert.equal(await background(), 'none');
  });

  it('says in its build what to do about web-volley/define in a Server Component', () => {
    assert.match(
      buildOutput,
      /web-volley\/define was imported in a Server Component.*web-volley\/react-image/,
    );
  });
});

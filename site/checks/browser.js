// Uses the built site as a reader would, in Chromium.
import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { launchBrowser } from '../../packages/test-support/src/browsers.js';
import { CHECKED } from '../folders.js';
import { serveSite } from '../serve.js';

let site, browser, page, complaints;

const open = async (path) => {
  await page.goto(site.url + path);
  // VitePress has hydrated the page.
  await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
};

const textOf = (selector, within = page) => within.$eval(selector, (element) => element.textContent);

const waitForText = (within, selector, text) =>
  within.waitForFunction(
    (selector, text) => document.querySelector(selector)?.textContent.includes(text),
    {},
    selector,
    text,
  );

async function openExample(name) {
  await open('examples/');
  const element = await page.$(`iframe[src$="/${name}.html"]`);
  await element.evaluate((frame) => frame.scrollIntoView({ block: 'center' }));
  const frame = await page.waitForFrame((frame) => frame.url().endsWith(`/${name}.html`));
  await frame.waitForFunction(
    () => document.readyState === 'complete' && customElements.get('network-image'),
  );
  return frame;
}

/** How many colours are on the screen in an element's box. A photo has thousands, and a stand-in has few. */
async function coloursIn(element) {
  const box = await element.boundingBox();
  const png = await page.screenshot({ encoding: 'base64', captureBeyondViewport: false });
  return page.evaluate(
    async (png, { x, y, width, height }) => {
      const screen = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(screen, -x, -y);
      return new Set(new Uint32Array(context.getImageData(0, 0, width, height).data.buffer)).size;
    },
    png,
    box,
  );
}

async function assertShowsPhoto(frame, element) {
  await frame.waitForFunction((photo) => photo.matches(':state(loaded)'), {}, element);
  assert.equal(await element.evaluate(({ naturalWidth }) => naturalWidth), 1728);
  assert.ok((await coloursIn(element)) > 1000, 'The photo is not on the screen');
}

before(async () => {
  site = await serveSite(CHECKED);
  browser = await launchBrowser({ defaultViewport: { width: 1280, height: 900 } });
});
after(() => Promise.all([browser?.close(), site?.close()]));

describe('the site', () => {
  beforeEach(async () => {
    page = await (await browser.createBrowserContext()).newPage();
    // A picture that fades in would be caught half way.
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    complaints = [];
    page.on(
      'console',
      (message) =>
        message.type() === 'error' && complaints.push(`${message.text()} ${message.location().url}`),
    );
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('request', (request) => {
      const url = request.url();
      if (/^(http|ws)/.test(url) && !url.startsWith(site.url)) complaints.push(`A request for ${url}`);
    });
  });
  afterEach(async () => {
    await page.browserContext().close();
    assert.deepEqual(complaints, []);
  });

  it('leads from its home page to the guide', async () => {
    await open('');
    const sections = await page.$$eval('.VPSidebar h2', (all) => all.map(({ textContent }) => textContent));
    assert.deepEqual(sections, ['Guide', 'Recipes', 'Reference', 'Project']);
    const home = await textOf('h1');
    await page.click('.VPSidebar a[href*="/guide/"]');
    await page.waitForFunction((home) => document.querySelector('h1').textContent !== home, {}, home);
    assert.ok(page.url().startsWith(`${site.url}guide/`));
  });

  it('finds an option, and goes to the result', async () => {
    await open('');
    await page.click('.VPNavBarSearch button');
    await page.locator('.VPLocalSearchBox input').fill('staleIfOffline');
    // Results come for each letter as it is typed.
    await waitForText(page, '.VPLocalSearchBox mark', 'staleIfOffline');
    const results = await page.$$eval('.VPLocalSearchBox a.result', (all) => all.map(({ href }) => href));
    assert.ok(results.some((href) => href.includes('/reference/')));
    assert.ok(results.some((href) => href.endsWith('/RequestDefaults.html#staleifoffline')));
    assert.ok(
      !results.some((href) => href.includes('/RequestQueueOptions.html')),
      'It only inherits the option',
    );
    await page.locator('.VPLocalSearchBox a.result').click();
    await page.waitForSelector('.VPLocalSearchBox', { hidden: true });
    await waitForText(page, '.vp-doc', 'staleIfOffline');
    assert.equal(page.url(), results[0]);
  });

  it('shows an option with its default and its example', async () => {
    await open('api/');
    await page.click('.vp-doc a[href*="web-volley/core/"]');
    await page.locator('.vp-doc a[href$="/RequestDefaults.html"]').click();
    await waitForText(page, 'h1', 'RequestDefaults');
    assert.match(await textOf('.vp-doc'), /retry\?.*Default: 2.*Example: retry: new DefaultRetryPolicy/s);
  });

  it('shows what is public in a class, and nothing internal', async () => {
    await open('api/web-volley/offline/classes/Outbox.html');
    const members = await page.$$eval('.vp-doc h3', (all) => all.map(({ id }) => id));
    assert.ok(members.includes('flush'));
    assert.ok(!members.includes('catchup'));
  });

  it("shows the element's attributes, events and parts", async () => {
    await open('api/element.html');
    const rowOf = (name) =>
      page.$$eval(
        'tr',
        (rows, name) => rows.find(({ cells }) => cells[0].textContent === name).innerText,
        name,
      );
    assert.match(await rowOf('loading'), /'lazy'$/);
    assert.match(await rowOf('progress'), /ProgressEvent/);
    assert.match(await rowOf('image'), /The picture/);
  });

  it('fits every column of the attributes on a phone', async () => {
    await page.setViewport({ width: 390, height: 844 });
    await open('api/element.html');
    const edges = await page.$$eval('td', (all) => all.map((cell) => cell.getBoundingClientRect().right));
    assert.ok(edges.length > 0 && edges.every((right) => right <= 390));
  });

  for (const [name, count] of Object.entries({ wrapped: 3, thumbnail: 6, src: 3 })) {
    it(`shows the photos of ${name}.html`, async () => {
      const frame = await openExample(name);
      const photos = await frame.$$('network-image');
      assert.equal(photos.length, count);
      for (const photo of photos) await assertShowsPhoto(frame, photo);
    });
  }

  it('says how small a thumbnail is', async () => {
    const frame = await openExample('thumbnail');
    await waitForText(frame, 'figcaption', 'of 1728 px');
    assert.ok(parseInt(await textOf('figcaption', frame)) < 500);
  });

  it('shows the default and error pictures, and then a photo', async () => {
    const frame = await openExample('stand-ins');
    await frame.waitForSelector('#empty >>> [part=placeholder]', { visible: true });
    await frame.waitForSelector('#damaged >>> [part=error]', { visible: true });
    await frame.click('button');
    await assertShowsPhoto(frame, await frame.$('#empty'));
  });

  it('answers from the network, and then from the cache', async () => {
    const frame = await openExample('cache');
    const clicks = [
      ['#fetch', 'network'],
      ['#fetch', 'cache'],
      ['#clear', 'Cleared'],
      ['#fetch', 'network'],
    ];
    for (const [index, [button, text]] of clicks.entries()) {
      await frame.click(button);
      await frame.waitForSelector(`li:nth-child(${index + 1})`);
      assert.match(await textOf('li:last-child', frame), new RegExp(`${text}$`));
    }
  });

  it('keeps a note across a reload, and sends it when connected', async () => {
    let frame = await openExample('outbox');
    const sent = () => frame.evaluate(() => localStorage.getItem('example-notes'));
    await frame.type('[name=text]', 'Shear\n');
    await frame.waitForFunction(() => document.querySelector('ul').textContent === 'Shear');
    await frame.click('[name=connected]');
    await frame.type('[name=text]', 'Buy hay\n');
    await waitForText(frame, 'ul', 'Buy hay (not sent yet)');

    frame = await openExample('outbox');
    await waitForText(frame, 'ul', 'ShearBuy hay (not sent yet)');
    assert.doesNotMatch(await sent(), /Buy hay/);
    await frame.click('[name=connected]');
    await frame.waitForFunction(() => document.querySelector('ul').textContent === 'ShearBuy hay');
    assert.match(await sent(), /Buy hay/);
  });
});

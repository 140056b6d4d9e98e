import { expect } from 'chai';
import { listPins } from '@web-volley/core';
import { Outbox } from '@web-volley/core/offline';
import { rejection, serve, uniqueName, until } from '@web-volley/test-support/routes';
import { setDefaultLoader } from '../src/index.ts';
import { inspect } from './inspector-setup.js';
import {
  BLUE,
  BOX,
  RED,
  block,
  eventsOf,
  expectColour,
  flushThumbnails,
  insert,
  loaded,
  mount,
  newLoader,
  once,
  page,
  showsColour,
  sizeOf,
  solid,
  useStage,
} from './setup.js';

const NO_CACHE = { headers: { 'cache-control': 'no-cache' } };
const pinned = (loader, count) =>
  until(async () => (await listPins(loader.queue))[0]?.count === count, `${count} pinned`);

/** A later visit, with the server out of reach. Being `no-cache`, only what is pinned can show. */
async function offlineVisit(route, options) {
  await route.set({ drop: true });
  setDefaultLoader((page.loader = newLoader(options)));
  return page.loader;
}

describe('a pinned image', () => {
  useStage();
  let name;
  beforeEach(() => setDefaultLoader((page.loader = newLoader({ name: (name = uniqueName()) }))));

  it('is kept at the size asked for, and not as its original', async () => {
    const route = await serve({ fixture: 'photo.jpg', ...NO_CACHE });
    const options = { maxWidth: 100, maxHeight: 100 };
    (await page.loader.load(route.url, options)).release();
    const [result] = await page.loader.prefetch(route.url, { ...options, pin: 'trip' });
    const [{ count, bytes }] = await listPins(page.loader.queue);
    const { size } = await (await fetch('/fixtures/photo.jpg')).blob();
    expect([result.status, count, bytes < size / 2]).to.deep.equal(['fulfilled', 1, true]);
    const image = await (await offlineVisit(route, { name })).load(route.url, options);
    expect(image.width).to.equal(100);
  });

  it('stands in offline at other sizes, but not for another transform or user', async () => {
    const route = await serve(solid('red', NO_CACHE));
    await page.loader.prefetch(route.url, { maxWidth: 80, pin: 'trip' });
    const loader = await offlineVisit(route, { name });
    const [smaller, larger] = await Promise.all(
      [40, 200].map((maxWidth) => loader.load(route.url, { maxWidth })),
    );
    expect([sizeOf(smaller), sizeOf(larger), larger.naturalWidth]).to.deep.equal(['40x30', '80x60', 400]);
    expectColour(larger.source, RED);
    await showsColour(mount({ src: route.url, style: 'width:160px;height:120px' }), RED);
    const transform = { key: 'blur', apply: (bitmap) => bitmap };
    expect((await rejection(loader.load(route.url, { maxWidth: 80, transform }))).name).to.equal(
      'NoConnectionError',
    );
    loader.queue.partition = 'bob';
    expect((await rejection(loader.load(route.url, { maxWidth: 80 }))).name).to.equal('NoConnectionError');
  });

  for (const [form, markup] of Object.entries({
    'a reduced copy': (url) => `<network-image src="${url}" style="${BOX}"></network-image>`,
    'an original': (url) => `<network-image src="${url}" style="width:400px;height:300px"></network-image>`,
    'a wrapped <img>': (url) => `<network-image><img src="${url}" style="${BOX}"></network-image>`,
  })) {
    it(`is ${form} that is on show when it gets the attribute`, async () => {
      const route = await serve(solid('red', NO_CACHE));
      (await loaded(insert(markup(route.url)))).setAttribute('pin', 'trip');
      await pinned(page.loader, 1);
      page.stage.replaceChildren();
      await offlineVisit(route, { name });
      await showsColour(insert(markup(`${route.url}#again`)), RED);
    });
  }

  it('is loaded for its pin far from the screen', async () => {
    const route = await serve(solid('red', NO_CACHE));
    const far = block('margin-top:20000px');
    for (const index of [1, 2]) mount({ src: `${route.url}?${index}`, style: BOX, pin: 'trip' }, far);
    insert(
      `<network-image pin="trip"><img loading="lazy" src="${route.url}" style="${BOX}"></network-image>`,
      far,
    );
    await pinned(page.loader, 3);
    expect((await listPins(page.loader.queue))[0].name).to.equal('trip');
  });

  it('stays pinned in its new version after a PUT', async () => {
    const route = await serve(solid('red', NO_CACHE));
    await page.loader.prefetch(route.url, { maxWidth: 80, pin: 'trip' });
    await route.set(solid('blue', NO_CACHE));
    await page.loader.queue.fetch(route.url, { method: 'PUT' });
    await page.loader.load(route.url, { maxWidth: 80 });
    await flushThumbnails();
    await page.loader.queue.cache.remove('nothing');
    expectColour(
      (await (await offlineVisit(route, { name })).load(route.url, { maxWidth: 80 })).source,
      BLUE,
    );
  });

  it('still shows when the limit is reached, and says so', async () => {
    setDefaultLoader(newLoader({ queue: { maxPinnedBytes: 10 } }));
    const element = mount({ src: (await serve(solid('red'))).url, style: BOX, pin: 'trip' });
    const events = eventsOf(element);
    const { error } = await once(element, 'pinerror');
    await showsColour(element, RED);
    expect([error.name, events]).to.deep.equal(['PinError', ['load']]);
  });

  it('is listed in the inspector beside the outbox, as text and with no secrets, and can be removed there', async () => {
    const { queue } = page.loader;
    const [image, refusing] = [await serve(solid('red')), await serve({ status: 422 })];
    await page.loader.prefetch(image.url, { pin: '<b>trip</b>' });
    const outbox = new Outbox(queue);
    await outbox.add(`${refusing.url}?token=hunter2`, { json: 'hunter2', meta: 'hunter2' });
    const view = inspect(queue);
    view.press('Offline');
    await view.says('refused');
    await view.says('<b>trip</b>1 entry');
    expect(view.text()).to.include('the server answered 422').and.not.include('hunter2');
    view.press('Discard');
    await view.says('Outbox: empty');
    view.press('Remove the pin');
    await view.says('Pins: none');
    outbox.close();
    expect([await outbox.list(), await listPins(queue)]).to.deep.equal([[], []]);
  });
});

import { expect } from 'chai';
import { serve, sleep, uniqueName, until } from '@web-volley/test-support/routes';
import { setDefaultLoader } from '../src/index.ts';
import {
  BLUE,
  BOX,
  FORMS,
  RED,
  block,
  colourOnScreen,
  crowdOutUntil,
  eventsOf,
  expectColour,
  frames,
  insert,
  isColour,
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

const put = (queue, url) => queue.fetch(url, { method: 'PUT' });

const SHOWN = {
  'a reduced copy': (url) => FORMS['<network-image>'](`src="${url}" style="${BOX}"`),
  'an original': (url) => FORMS['<network-image>'](`src="${url}" style="width:400px;height:300px"`),
  'a wrapped <img>': (url) => FORMS['a wrapped <img>'](`src="${url}" style="${BOX}"`),
  'a wrapped <img> that the browser loaded from a srcset': (url) =>
    insert(`<network-image><img srcset="${url} 1x" style="${BOX}"></network-image>`).firstChild,
  'a wrapped <img> that the browser loaded': (url) =>
    insert(`<network-image><img src="${url}" style="${BOX}"></network-image>`).firstChild,
};

describe('a picture that has changed on the server', () => {
  useStage();

  for (const [form, show] of Object.entries(SHOWN)) {
    it(`replaces ${form} after a PUT, which stays up meanwhile`, async () => {
      const route = await serve(solid('red'), {}, solid('blue', { hold: true }));
      const image = await loaded(show(route.url));
      await showsColour(image, RED);
      const events = eventsOf(image);
      await put(page.loader.queue, route.url);
      await route.reached(3);
      await frames(2);
      expect(isColour(await colourOnScreen(image), RED)).to.equal(true);
      await route.release();
      await until(async () => {
        const colour = await colourOnScreen(image);
        expect(isColour(colour, RED) || isColour(colour, BLUE), String(colour)).to.equal(true);
        return isColour(colour, BLUE) && events.length;
      });
      expect(events).to.deep.equal(['load']);
    });

    it(`replaces ${form} on reconnecting, if it was invalidated while offline`, async () => {
      const route = await serve(solid('red'));
      const image = await loaded(show(route.url));
      const { queue } = page.loader;
      await patched(
        globalThis,
        'fetch',
        () => () => Promise.reject(new TypeError('offline')),
        async () => {
          await Promise.all([queue.cache.invalidate(route.url), once(queue, 'finish')]);
          await sleep(200);
        },
      );
      await showsColour(image, RED);
      await route.set(solid('blue'));
      dispatchEvent(new Event('online'));
      await showsColour(image, BLUE);
    });

    it(`leaves ${form} up if the new one cannot be had, until the device reconnects`, async () => {
      const route = await serve(solid('red'), { status: 500 });
      const image = await loaded(show(route.url));
      const events = eventsOf(image);
      await page.loader.evict(route.url);
      await route.reached(4);
      await sleep(200);
      await showsColour(image, RED);
      expect([events, image.complete, await route.count()]).to.deep.equal([[], true, 4]);
      await route.set(solid('blue'));
      dispatchEvent(new Event('online'));
      await showsColour(image, BLUE);
    });
  }

  it('replaces every form after a server error, with no event to say that it is over', async () => {
    const route = await serve(solid('red'));
    const images = await Promise.all(Object.values(SHOWN).map((show) => loaded(show(route.url))));
    await route.set({ status: 501 });
    await Promise.all([page.loader.evict(route.url), once(page.loader.queue, 'finish')]);
    await sleep(500);
    await route.set(solid('blue'));
    for (const image of images) {
      image.scrollIntoView();
      await showsColour(image, BLUE);
    }
  });

  it('reaches every size with one download, in no frame blank, from another queue', async () => {
    const name = uniqueName();
    setDefaultLoader(newLoader({ name }));
    const route = await serve(solid('red'));
    const elements = [20, 80, 160].map((width) => mount({ src: route.url, width, height: 30 }));
    await Promise.all(elements.map(loaded));
    const before = await route.count();
    await route.set(solid('blue'));
    let changed = 0;
    for (const element of elements) element.addEventListener('load', () => changed++);
    void newLoader({ name }).evict(route.url);
    while (changed < 3) {
      await frames();
      expect(elements.every((element) => part(element) && element.complete)).to.equal(true);
    }
    for (const element of elements) await showsColour(element, BLUE);
    expect(await route.count()).to.equal(before + 1);
  });

  it("reaches a CDN's versions of it, on the next visit too", async () => {
    const [origin, cdn] = [await serve({}), await serve(solid('red'), solid('blue'))];
    const options = { name: uniqueName(), resizeUrl: ({ width }) => `${cdn.url}?${width}` };
    const loader = newLoader(options);
    setDefaultLoader(loader);
    const element = await loaded(mount({ src: origin.url, style: BOX }));
    await put(loader.queue, origin.url);
    await showsColour(element, BLUE);
    element.remove();
    await cdn.set(solid('red'));
    await put(newLoader({ name: options.name }).queue, origin.url);
    setDefaultLoader(newLoader(options));
    await showsColour(mount({ src: origin.url, style: BOX }), RED);
  });

  for (const isKept of [true, false]) {
    it(`is fetched for an element far away when that comes back, its picture ${isKept ? 'kept' : 'gone'}`, async () => {
      const route = await serve(solid('red'), {}, solid('blue'));
      const element = await loaded(mount({ src: route.url, style: BOX }));
      block('height:20000px');
      scrollTo(0, 15_000);
      await (isKept ? sleep(300) : crowdOutUntil(() => !part(element)));
      await put(page.loader.queue, route.url);
      await sleep(100);
      expect(await route.count()).to.equal(2);
      scrollTo(0, 0);
      await showsColour(element, BLUE);
    });
  }

  it('reaches a wrapped <img> that was out of the page, and one that comes later', async () => {
    const show = SHOWN['a wrapped <img> that the browser loaded'];
    const route = await serve(solid('red'), solid('blue'));
    const early = await loaded(show(route.url));
    const holder = early.parentElement;
    holder.remove();
    await frames();
    await page.loader.evict(route.url);
    await showsColour(show(route.url), BLUE);
    page.stage.append(holder);
    await showsColour(early, BLUE);
  });

  it("renews the browser's own copy too, which a user's requests go past", async () => {
    setDefaultLoader((page.loader = newLoader({ queue: { partition: 'ann' } })));
    const route = await serve(solid('red'), solid('blue'));
    const image = await loaded(SHOWN['a wrapped <img> that the browser loaded'](route.url));
    await page.loader.evict(route.url);
    await showsColour(image, BLUE);
    await until(async () => (await route.requests())[2]?.finished);
    expectColour(await createImageBitmap(await (await fetch(route.url)).blob()), BLUE);
  });

  it('appears where there was none, and goes when it is deleted', async () => {
    const route = await serve({ status: 404 }, {}, solid('blue'), {}, { status: 404 });
    const element = mount({ src: route.url, style: BOX });
    await once(element, 'error');
    await put(page.loader.queue, route.url);
    await showsColour(element, BLUE);
    await Promise.all([once(element, 'error'), page.loader.queue.fetch(route.url, { method: 'DELETE' })]);
    expect(part(element)).to.equal(null);
  });

  it('fires no event if it turns out the same', async () => {
    const route = await serve(solid('red'));
    const events = eventsOf(await loaded(mount({ src: route.url, style: BOX })));
    await page.loader.evict(route.url);
    await route.reached(2);
    await sleep(300);
    expect(events).to.deep.equal([]);
  });

  it('is not asked for after a logout or a clearing, nor for ever by an error listener that evicts', async () => {
    const [good, bad] = [await serve(solid('red')), await serve({ status: 404 })];
    await loaded(mount({ src: good.url, style: BOX }));
    await Promise.all([page.loader.queue.clearPartition(), page.loader.queue.cache.clear()]);
    mount({ src: bad.url, style: BOX }).addEventListener('error', () => page.loader.evict(bad.url));
    await bad.reached(4);
    await sleep(300);
    expect([await good.count(), await bad.count()]).to.deep.equal([1, 4]);
  });
});

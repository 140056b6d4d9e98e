import { expect } from 'chai';
import { serve, sleep, until } from '@web-volley/test-support/routes';
import { NetworkImage } from '../src/index.ts';
import { BOX, block, crowdOutUntil, frames, loaded, mount, page, part, solid, useStage } from './setup.js';

const at = (top, src, more, parent) =>
  mount({ src, style: `position:absolute;top:${top}px;${BOX}`, ...more }, parent);

describe('scheduling by the viewport', () => {
  useStage();
  beforeEach(() => (page.stage.style.height = '20000px'));

  it('loads what is visible, then what is near, and not what is far', async () => {
    const [visible, near, far] = [
      await serve(solid('red', { hold: true })),
      await serve(solid('red')),
      await serve(solid('red')),
    ];
    const nearby = at(innerHeight, near.url);
    at(9000, far.url);
    at(0, visible.url);
    const added = [];
    page.loader.queue.addEventListener('add', ({ request }) => added.push([request.url, request.priority]));
    await visible.reached();
    await Promise.all([loaded(nearby), visible.release()]);
    expect(added).to.deep.equal([
      [visible.url, 'normal'],
      [near.url, 'low'],
    ]);
  });

  it('preloads though a visible image hangs', async () => {
    at(0, (await serve({ hold: true })).url);
    expect((await loaded(at(innerHeight + 100, (await serve(solid('red'))).url))).naturalWidth).to.equal(400);
  });

  it('takes the link from a preload for what becomes visible', async () => {
    const [near, visible] = [
      await serve(solid('red', { hold: true })),
      await serve(solid('red', { hold: true })),
    ];
    const nearby = at(innerHeight + 100, near.url);
    await near.reached();
    at(0, visible.url);
    await near.aborted();
    await Promise.all([loaded(nearby), visible.release(), near.release()]);
  });

  it('demotes what scrolls just away, and cancels what scrolls far', async () => {
    const route = await serve(solid('red', { hold: true }));
    at(0, route.url);
    const { request } = await new Promise((resolve) => page.loader.queue.addEventListener('add', resolve));
    await route.reached();
    scrollTo(0, 200);
    await until(() => request.priority === 'low');
    scrollTo(0, 9000);
    await route.aborted();
  });

  it('gives its pixels back when far and crowded out, and shows them again without a second load event', async () => {
    const element = await loaded(mount({ src: (await serve(solid('red'))).url, style: 'width:80px' }));
    let loads = 0;
    element.addEventListener('load', () => loads++);
    scrollTo(0, 9000);
    await crowdOutUntil(() => !part(element));
    expect([element.clientHeight, element.complete, element.naturalWidth]).to.deep.equal([60, true, 400]);
    scrollTo(0, 0);
    await until(() => part(element));
    expect([loads, page.loader.decodes.length]).to.deep.equal([0, 1]);
  });

  it('keeps a relative source through a change of page address, and a revoked blob: through scrolling', async () => {
    const address = location.href;
    const url = URL.createObjectURL(await (await fetch('/fixtures/red-40x30.png')).blob());
    const [relative, blob] = await Promise.all(
      ['fixtures/red-400x300.png', url].map((src) => loaded(mount({ src, style: BOX }))),
    );
    URL.revokeObjectURL(url);
    await relative.decode();
    history.replaceState(null, '', '/a/b/');
    try {
      scrollTo(0, 9000);
      await crowdOutUntil(() => !part(relative));
      page.loader.cache.clear();
      scrollTo(0, 0);
      await until(() => part(relative) && part(blob));
    } finally {
      history.replaceState(null, '', address);
    }
  });

  it('puts back what is in memory when printing starts', async () => {
    const element = await loaded(mount({ src: '/fixtures/red-400x300.png', style: BOX }));
    scrollTo(0, 9000);
    await crowdOutUntil(() => !part(element));
    dispatchEvent(new Event('beforeprint'));
    await element.updateComplete;
    expect(part(element).width).to.equal(80);
    dispatchEvent(new Event('afterprint'));
  });

  it('preloads just past the edge of an inner scroller', async () => {
    const [near, far] = [await serve(solid('red')), await serve(solid('red'))];
    const scroller = block('position:relative;height:100px;overflow:auto');
    at(5000, far.url, {}, scroller);
    await loaded(at(150, near.url, {}, scroller));
    expect(await far.count()).to.equal(0);
  });

  it('loads an eager element wherever it is', async () => {
    const element = await loaded(at(9000, (await serve(solid('red'))).url, { loading: 'eager' }));
    await sleep(100);
    expect(part(element).width).to.equal(80);
  });

  it('loads everything for printing, and lets go afterwards', async () => {
    const [good, bad] = [await serve(solid('red')), await serve({ status: 404 })];
    const elements = [3000, 9000].map((top) => at(top, `${good.url}?${top}`));
    at(12_000, bad.url);
    await NetworkImage.loadAll();
    expect(elements.map((element) => part(element).width)).to.deep.equal([80, 80]);
    await frames(3);
    expect(elements.map((element) => part(element).width)).to.deep.equal([80, 80]);
    dispatchEvent(new Event('afterprint'));
    await crowdOutUntil(() => elements.every((element) => !part(element)));
  });
});

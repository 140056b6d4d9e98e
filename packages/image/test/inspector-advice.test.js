import { expect } from 'chai';
import { serve, sleep, until } from '@web-volley/test-support/routes';
import { inspect } from './inspector-setup.js';
import { BOX, FRESH, insert, loaded, mount, newLoader, page, solid, useStage } from './setup.js';

function adviceOn(queue) {
  const view = inspect(queue);
  view.press('Advice');
  view.places = () => view.all('article .url').map(({ textContent }) => textContent);
  return view;
}

const allLoaded = (root) =>
  Promise.all([...root.querySelectorAll('network-image')].map((each) => each.decode()));

// Each test ends with a mistake. Once that shows, the correct cases before it have had their turn.
describe('The inspector points out', () => {
  useStage();

  it('images with no size in a list, however they are laid out, and no list that has sizes', async () => {
    const { url } = await serve(solid('red'));
    const tag = (attributes) => `<network-image src="${url}" ${attributes}></network-image>`;
    const wrapped = (attributes) => `<network-image><img src="${url}" ${attributes}></network-image>`;
    const styled = (style) => tag(`style="${style}"`);
    const GRID = 'display:grid;grid-template-columns:repeat(3,60px)';
    const CORRECT = {
      attributes: [tag('width="40" height="30"')],
      responsive: [tag('width="400" height="300" style="width:100%;height:auto"'), GRID],
      css: [styled(BOX)],
      ratio: [styled('width:100%;aspect-ratio:1'), GRID],
      frame: [`<div style="aspect-ratio:1">${styled('display:block;width:100%;height:100%')}</div>`, GRID],
      rows: [`<div style="height:40px;overflow:hidden">${styled('width:40px')}</div>`],
      cells: [styled('width:40px'), `${GRID};grid-auto-rows:50px;align-items:center`],
      avatars: [`<div>${styled('height:30px')} Name</div>`],
      wrapped: [wrapped('width="40" height="30"')],
      'wrapped-css': [wrapped(`style="${BOX}"`)],
      few: [styled('width:40px'), '', 2],
    };
    const WRONG = {
      bare: [`<div>${tag('')}</div>`],
      grid: [`<a>${styled('width:100%')}</a>`, GRID],
      strip: [styled('height:30px;flex:none'), 'display:flex'],
      'wrapped-bare': [`<p>${wrapped('width="40"')}</p>`],
    };
    // Each is in a tag of its own, or the lists themselves would be a list.
    const list = ([id, [item, style = '', count = 5]]) =>
      `<list-${id} id="${id}" style="display:block;${style}">${item.repeat(count)}</list-${id}>`;
    const lists = (cases) => `<div>${Object.entries(cases).map(list).join('')}</div>`;
    const inShadow = insert('<span></span>').attachShadow({ mode: 'open' });
    inShadow.innerHTML = lists(WRONG);
    await Promise.all([allLoaded(insert(lists(CORRECT))), allLoaded(inShadow)]);
    scrollTo(0, 1e6);
    const [top, markup] = [scrollY, inShadow.innerHTML];

    const view = adviceOn();
    await view.says('width and a height attribute');
    expect(view.places().map((place) => place.split('#')[1])).to.eql(Object.keys(WRONG));
    expect([scrollY, inShadow.innerHTML]).to.eql([top, markup]);
  });

  it('a heavy file far larger than its box, and none that is light or shown large', async () => {
    const [view, light, heavy] = [
      adviceOn(),
      await serve(solid('red')),
      await serve({ fixture: 'photo.png' }),
    ];
    await loaded(mount({ src: `${light.url}/light`, style: 'width:20px;height:15px' }));
    await loaded(mount({ src: `${heavy.url}/large`, style: 'width:200px;height:150px' }));
    (await page.loader.load(`${heavy.url}/whole`)).release();
    await loaded(mount({ src: `${heavy.url}/small`, style: BOX }));
    await loaded(mount({ src: `${heavy.url}/native`, style: BOX, native: '' }));
    await view.says('/native');
    expect(view.places().map((place) => place.split('/').at(-1))).to.eql(['small', 'native']);
    expect(view.text()).to.match(/srcset.*600×450 and \d+ kB, shown at 80×60/);
    expect(view.text('.badge')).to.equal('1');
  });

  it('an origin without CORS, by an image or by a write, which is not sent again', async () => {
    const [view, route] = [adviceOn(), await serve(solid('red'))];
    await loaded(mount({ src: route.crossUrl, style: BOX }));
    await view.says('Access-Control-Allow-Origin');
    expect(view.places()).to.eql([new URL(route.crossUrl).origin]);

    const [{ queue }, api] = [newLoader(), await serve({ body: 'a' })];
    const other = adviceOn(queue);
    await queue.fetch(api.crossUrl, { method: 'POST' }).catch(() => {});
    await other.says('no CORS headers');
    expect((await api.requests()).map(({ method }) => method)).to.eql(['POST', 'HEAD', 'HEAD']);
    expect(other.text('.tallies')).to.include('Done0');
  });

  for (const [what, reply, isImage] of [
    ['is down', { drop: true }],
    ['failed once', [{ status: 502 }, { body: 'a', cors: true }]],
    ['lacks one picture', { status: 404 }, true],
  ]) {
    it(`no origin that only ${what}`, async () => {
      const [{ queue }, route] = [page.loader, await serve(...[reply].flat())];
      const view = adviceOn();
      const options = { retry: 0 };
      await (
        isImage ? page.loader.load(route.crossUrl, options) : queue.fetch(route.crossUrl, options)
      ).catch(() => {});
      await route.reached(2);
      await until(() => queue.size === 0);
      await sleep(400);
      expect(view.text()).to.include('Nothing to point out');
    });
  }

  it('headers that forbid reading offline, once that has been wanted', async () => {
    const { queue } = newLoader({ queue: { partition: 'ann', retry: 0 } });
    const view = adviceOn(queue);
    const route = await serve({ headers: { 'cache-control': 'no-store' } });
    const read = (name, options) => queue.fetch(`${route.url}/${name}`, options).catch(() => {});
    const assuming = { assumeCacheControl: 'max-age=0', pin: 'a' };
    await Promise.all([read('online'), read('assumed', assuming), read('offline')]);
    await read('pinned', { pin: 'a' });
    await route.set({ drop: true });
    await read('assumed', assuming);
    await read('offline');
    await view.says('/offline');
    expect(view.places().map((place) => place.split('/').at(-1))).to.eql(['pinned', 'offline']);
    expect(view.text()).to.include('assumeCacheControl');
  });

  it('cookies with no partition, and no response that is public, unstored or told apart', async () => {
    const PRIVATE = { 'cache-control': 'private, max-age=60' };
    const fetchWith = async ({ queue }, name, headers, options) =>
      (await queue.fetch(`${(await serve({ body: 'a', headers })).url}/${name}`, options)).text();
    const correct = ['ann', () => null].map((partition) => newLoader({ queue: { partition } }));
    const [view, ...others] = [page.loader, ...correct].map(({ queue }) => adviceOn(queue));
    for (const loader of correct) await fetchWith(loader, 'apart', PRIVATE);
    await fetchWith(page.loader, 'public', FRESH);
    await fetchWith(page.loader, 'unstored', { 'cache-control': 'private, no-store' });
    await fetchWith(page.loader, 'bearer', PRIVATE, { headers: { authorization: 'Bearer a' } });
    await fetchWith(page.loader, 'omitted', PRIVATE, { credentials: 'omit' });
    await fetchWith(page.loader, 'private', PRIVATE);
    await fetchWith(page.loader, 'varies', { vary: 'Cookie' });
    document.cookie = 'sessionid=1';
    await fetchWith(page.loader, 'unmarked', FRESH).finally(
      () => (document.cookie = 'sessionid=; max-age=0'),
    );
    await view.says('/unmarked');
    expect(view.places().map((place) => place.split('/').at(-1))).to.eql(['private', 'varies', 'unmarked']);
    expect(view.text()).to.include('partition: () => userId');
    expect(others.flatMap((other) => other.places())).to.eql([]);
  });
});

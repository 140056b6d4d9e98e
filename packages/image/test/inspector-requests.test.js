import { expect } from 'chai';
import fc from 'fast-check';
import { FakeStack, MemoryCache, NoCache, StringRequest, createRequestQueue } from '@web-volley/core';
import { serve, sleep, until } from '@web-volley/test-support/routes';
import { redactHeaders, redactUrl } from '../src/devtools/redact.ts';
import { setDefaultLoader } from '../src/index.ts';
import { inspect } from './inspector-setup.js';
import { BOX, FRESH, loaded, mount, newLoader, page, solid, useStage } from './setup.js';

const newQueue = (options) => createRequestQueue({ cache: new MemoryCache(), retry: 0, ...options });
const fakeQueue = (options) =>
  newQueue({ stack: new FakeStack(() => new Response('a', { headers: FRESH })), ...options });
const get = (queue, url, options) => queue.add(new StringRequest(url, options));
const told = (value) => ({ 'cache-control': value });

describe('The inspector’s reasons', () => {
  useStage();

  const SCENES = [
    [/^hit .*max-age keeps it fresh for 60 min/, FRESH],
    [/^hit .*lifetime or defaultLifetime option keeps it fresh for 5 s/, {}, { lifetime: 5000 }],
    [/^hit .*a guess from Last-Modified/, { 'last-modified': new Date(0).toUTCString() }],
    [/^hit .*not fresh, but the request/, told('max-age=0'), { cache: 'force-cache' }],
    [/^miss .*Nothing is stored.*not stored, since it says no-store/, told('no-store')],
    [/^miss .*private.*left to the browser/, told('private, max-age=60')],
    [/^miss .*reload/, FRESH, { cache: 'reload' }],
    [/^miss .*other request headers/, { ...FRESH, vary: 'x-tenant' }, { headers: { 'x-tenant': 'south' } }],
    [/^stale .*no-cache.*server confirmed/, { ...told('no-cache'), etag: '"1"' }],
    [/^stale .*never fresh.*new response is stored/, {}],
    [/^stale .*for 0 ms.*while it is refreshed/, told('max-age=0, stale-while-revalidate=60')],
    [/^stale .*asks for the server/, FRESH, { cache: 'no-cache' }],
    [/^stale .*cookies or a token/, { ...FRESH, vary: 'cookie' }],
    [/^stale .*other headers/, told('max-age=0'), { headers: { 'x-tenant': 'south' } }],
    [/^uncached .*this is a POST/, FRESH, { method: 'POST' }],
    [/^uncached .*request says no-store/, FRESH, { cache: 'no-store' }],
  ];
  for (const [expected, headers, options] of SCENES) {
    it(`say ${expected.source} of a second request`, async () => {
      const [queue, route] = [newQueue(), await serve({ body: 'a', headers, conditional: true })];
      await get(queue, route.url);
      expect(await inspect(queue).storyOf(() => get(queue, route.url, options))).to.match(expected);
    });
  }

  it('tell of an invalidation, a stand-in, a retry and a failure', async () => {
    const [queue, route] = [newQueue(), await serve({ body: 'a', headers: FRESH }, { drop: true })];
    const view = inspect(queue);
    await get(queue, route.url);
    await queue.cache.invalidate(route.url);
    expect(await view.storyOf(() => get(queue, route.url))).to.match(/^stale .*invalidated.*stood in/);
    const busy = await serve({ status: 503, headers: { 'retry-after': '0' } });
    expect(await view.storyOf(() => get(queue, busy.url, { retry: 1 }))).to.match(/^503 .*tried again/);
    expect(view.text('.tallies')).to.equal('Active0Done0Cached0Retries1Cancelled0Failed1');
  });

  it('tell of a download that stopped early, and of a start that is not enough', async () => {
    const headers = { ...FRESH, etag: '"1"' };
    const route = await serve({ fixture: 'photo-progressive.jpg', headers, drip: { parts: 20, every: 40 } });
    const view = inspect();
    const show = () => loaded(mount({ src: route.url, style: BOX }));
    expect(await view.storyOf(show)).to.match(/download stopped at \d+ kB/);
    expect(await view.storyOf(() => page.loader.load(route.url))).to.match(/^miss .*Only the start/);
  });

  it('take a miss of only-if-cached for an answer, and not for a lost connection', async () => {
    const view = inspect(fakeQueue());
    const ask = () => get(view.element.queue, '/a', { cache: 'only-if-cached' });
    expect(await view.storyOf(ask)).to.match(/^miss .*server was not asked/);
    expect(view.text('.tallies')).to.include('Failed0');
  });

  it('tell of a queue with no cache', async () => {
    const view = inspect(fakeQueue({ cache: new NoCache() }));
    expect(await view.storyOf(() => get(view.element.queue, '/a'))).to.match(/queue has no cache/);
  });
});

describe('The inspector', () => {
  useStage();

  it('follows the default loader, also when that is replaced', async () => {
    const [view, route] = [inspect(), await serve(solid('red'))];
    await loaded(mount({ src: `${route.url}/first.png`, style: BOX }));
    await view.says('first.png');
    setDefaultLoader(newLoader());
    await loaded(mount({ src: `${route.url}/second.png`, style: BOX }));
    await view.says('second.png');
    expect(view.text()).not.to.include('first.png');
    await until(() => view.all('.track [data-phase=network]').length === 1);
  });

  it('refuses what is not a queue, and goes on with the one that it has', () => {
    const { element } = inspect(page.loader.queue);
    expect(() => (element.queue = page.loader)).to.throw(TypeError, 'loader.queue');
    expect(element.queue).to.equal(page.loader.queue);
  });

  it('keeps a hundred requests, with a slow one and an open one among them', async () => {
    const answer = ({ url }) => (url.endsWith('slow') ? new Promise(() => {}) : new Response(''));
    const queue = newQueue({ stack: new FakeStack(answer) });
    const view = inspect(queue);
    await view.storyOf(() => get(queue, '/opened'));
    get(queue, '/slow').catch(() => {});
    for (let index = 0; index < 250; index++) await get(queue, `/${index}`);
    await view.says('/249');
    const names = view.text('.name').split('\n');
    expect([names.length, ...names.slice(0, 3)]).to.eql([101, '/opened', '/slow', '/151']);
    queue.cancelAll(() => true);
  });

  it('holds still while it is paused', async () => {
    const queue = fakeQueue();
    const view = inspect(queue);
    view.press('Pause');
    await get(queue, '/meanwhile');
    await sleep(250);
    expect(view.text()).not.to.include('meanwhile');
    view.press('Resume');
    expect(view.text()).to.include('meanwhile');
  });

  it('outlasts a move, and takes all its listeners away when it is removed', async () => {
    const queue = fakeQueue();
    const signals = [];
    const listen = queue.addEventListener.bind(queue);
    queue.addEventListener = (...all) => (signals.push(all[2].signal), listen(...all));
    const view = inspect(queue);
    await get(queue, '/before');
    page.stage.prepend(view.element);
    await view.says('/before');
    view.element.remove();
    await sleep(0);
    expect([...new Set(signals.map(({ aborted }) => aborted))]).to.eql([true]);
    await get(queue, '/unseen');
    page.stage.append(view.element);
    await get(queue, '/after');
    await view.says('/after');
    expect(view.text('.name')).to.equal('/after');
  });

  it('forgets a user’s requests at a logout or a change of user, but not when the cache is cleared', async () => {
    const queue = fakeQueue({ partition: 'ann' });
    const view = inspect(queue);
    await get(queue, '/anns');
    await queue.cache.clear();
    await view.says('/anns');
    view.press('Pause');
    await queue.clearPartition();
    await until(() => !view.text().includes('/anns'));
    view.press('Resume');
    await get(queue, '/anns');
    queue.partition = 'bob';
    await get(queue, '/bobs');
    await view.says('/bobs');
    expect(view.text('.name')).to.equal('/bobs');
  });

  it('shows no token from a header, a URL, a key or an error, and keeps markup as text', async () => {
    const headers = {
      ...FRESH,
      'x-echo': 'Bearer SECRET1',
      location: '/next?sig=SECRET2',
      server: '<img src=x>',
    };
    const route = await serve({ body: 'SECRET3', headers });
    const queue = newQueue({
      partition: 'SECRET4',
      auth: { origins: ['/'], getToken: () => 'SECRET5', refresh() {} },
    });
    const view = inspect(queue);
    const options = { cacheKey: 'SECRET6', headers: { 'x-api-key': 'SECRET7', 'x-odd': 'SECRET8' } };
    await get(queue, `${route.url}/a?w=200&X-Amz-Signature=SECRET9&<b>=c#SECRET10`, options);
    await get(queue, 'http://ann:SECRET11@127.0.0.1/').catch(() => {});
    await get(queue, `${route.url}?token=SECRET12`, { headers: { authorization: 'Basic SECRET13' } });
    const broken = new StringRequest(route.url);
    broken.parseNetworkResponse = () => (broken.mark('SECRET14', 'SECRET15'), Promise.reject('SECRET16'));
    await queue.add(broken).catch(() => {});
    await view.says('bad body');
    view.press('Cache');
    await view.says('2 entries');
    await Promise.all(view.all('li').map(view.open));
    expect(view.element.shadowRoot.innerHTML).not.to.match(/secret/i);
    expect(view.text('.more')).to.include('?w=200&X-Amz-Signature=•••&<b>=c').and.to.include('<img src=x>');
    expect(view.all('img, .url b')).to.eql([]);
  });
});

describe('Redaction', () => {
  it('leaves an ordinary URL readable', () => {
    for (const url of [
      '/photos/2024/my-holiday-at-the-beach-17.jpg?w=300&fit=cover&q=red car',
      'https://cdn.test/_next/image?url=/a/IMG_2041@2x.jpeg&w=640',
    ])
      expect(redactUrl(url)).to.equal(url);
  });

  it('hides a token wherever hosts put one', () => {
    const PLACES = [
      (token) => `https://ann:${token}@host.test/`,
      (token) => `/a?anything=${token}`,
      (token) => `/a?${token}`,
      (token) => `/a#access_token=${token}`,
      (token) => `/a;jsessionid=${token}`,
      (token) => `/exp=1~hmac=${token}/a.jpg`,
      (token) => `/share/${token}/a.jpg`,
      (token) => `/upload/s--${token.slice(0, 8)}--/a.jpg`,
      (token) => `/proxy?url=${encodeURIComponent(`https://host.test/a?sig=${token}`)}`,
      (token) => `/proxy/${encodeURIComponent(`https://host.test/a?sig=${token.slice(0, 8)}`)}`,
      (token) => `/proxy/https://ann:${token.slice(0, 8)}@host.test/a.jpg`,
      (token) => `data:text/plain,${token}`,
    ];
    const tokens = fc.stringMatching(/^Zq7[A-Za-z\d_-]{20,60}$/);
    const isHidden = (token, place) => {
      const url = place(token);
      const headers = redactHeaders([
        ['location', url],
        ['link', `<${url}>`],
        ['x-any', token],
      ]);
      return !`${redactUrl(url)} ${headers}`.includes(token.slice(0, 8));
    };
    fc.assert(fc.property(tokens, fc.constantFrom(...PLACES), isHidden), { seed: 1, numRuns: 300 });
    expect(redactUrl('/a?code=1234&password=apple')).to.equal('/a?code=•••&password=•••');
  });
});

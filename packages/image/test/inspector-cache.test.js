import { expect } from 'chai';
import { FakeStack, IndexedDbCache, MemoryCache, StringRequest, createRequestQueue } from '@web-volley/core';
import { serve, uniqueName, until } from '@web-volley/test-support/routes';
import { inspect } from './inspector-setup.js';
import { BOX, FRESH, flushThumbnails, loaded, mount, solid, useStage } from './setup.js';

/** Each path answers with as many kilobytes as it names. */
const stack = new FakeStack(
  ({ url }) => new Response('x'.repeat(url.split('/').at(-1) * 1000), { headers: FRESH }),
);

async function sourceOf(queue, url) {
  const request = new StringRequest(url);
  await queue.add(request);
  return request.source;
}

function ownCache() {
  const inner = new MemoryCache();
  const methods = ['get', 'put', 'invalidate', 'remove', 'clear'];
  return Object.fromEntries(methods.map((name) => [name, inner[name].bind(inner)]));
}

function cacheOf(queue) {
  const view = inspect(queue);
  view.press('Cache');
  return view;
}

describe('The inspector’s cache tab', () => {
  useStage();

  for (const [place, makeCache] of [
    [' of 1.0 MB in IndexedDB', () => new IndexedDbCache({ name: uniqueName(), maxBytes: 1e6 })],
    [' of 1.0 MB in memory', () => new MemoryCache({ maxBytes: 1e6 })],
    [' in your own cache', ownCache],
  ]) {
    it(`lists, removes and clears what is${place}`, async () => {
      const queue = createRequestQueue({ stack, cache: makeCache() });
      for (const url of ['/100', '/300', '/200']) await sourceOf(queue, url);
      const view = cacheOf(queue);
      await view.says(`601 kB${place}, 3 entries`);
      expect(view.text('.entries summary')).to.equal(
        '/300response300 kB\n/200response200 kB\n/100response100 kB',
      );
      expect(await view.open(view.all('.entries li')[0])).to.match(/Status 200.*max-age=3600/);
      expect(await sourceOf(queue, '/300')).to.equal('cache');

      view.press('Remove /300');
      await view.says('2 entries');
      expect(view.element.shadowRoot.activeElement.ariaLabel).to.equal('Remove /200, response');
      expect([await sourceOf(queue, '/300'), await sourceOf(queue, '/200')]).to.eql(['network', 'cache']);
      view.press('Clear cache');
      await view.says('0 entries');
      expect(await sourceOf(queue, '/200')).to.equal('network');
    });
  }

  it('changes nothing by looking: no invalidation, and no use that would spare an entry', async () => {
    const queue = createRequestQueue({ stack, cache: new MemoryCache({ maxBytes: 100_000 }) });
    let invalidations = 0;
    queue.addEventListener('invalidate', () => invalidations++);
    for (const url of ['/41', '/40']) await sourceOf(queue, url);
    const view = cacheOf(queue);
    await view.says('2 entries');
    await view.open(view.all('.entries li')[0]);
    await sourceOf(queue, '/39');
    expect([await sourceOf(queue, '/40'), invalidations]).to.eql(['cache', 0]);
  });

  it('counts other users’ entries without naming them', async () => {
    const queue = createRequestQueue({ stack, cache: new MemoryCache(), partition: 'ann' });
    await sourceOf(queue, '/70');
    queue.partition = 'bob';
    await sourceOf(queue, '/20');
    const view = cacheOf(queue);
    await view.says('Other users’ entries take 70 kB');
    expect(view.text('.entries .name')).to.equal('/20');
  });

  it('shows the largest hundred, and finds the rest by the filter', async () => {
    const queue = createRequestQueue({ stack, cache: new MemoryCache() });
    await Promise.all(Array.from({ length: 120 }, (_, index) => sourceOf(queue, `/n${index}/${index}`)));
    const view = cacheOf(queue);
    await view.says('100 largest of 120');
    expect(view.all('.entries li')).to.have.length(100);
    Object.assign(view.all('input')[0], { value: '/n3/' }).dispatchEvent(new Event('input'));
    expect(view.text('.entries .name')).to.equal('n3/3');
  });

  it('keeps up with the default loader’s thumbnails and memory', async () => {
    const view = cacheOf();
    await view.says('0 entries');
    await loaded(mount({ src: (await serve(solid('red'))).url, style: BOX }));
    await flushThumbnails();
    await until(() => view.text('.entries').includes('derived'));
    expect(view.text()).to.match(/Decoded images take \d+ kB of memory/);
  });
});

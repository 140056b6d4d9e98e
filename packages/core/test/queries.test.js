import { expect } from 'chai';
import { serve, uniqueName } from '@web-volley/test-support/routes';
import { FakeStack, IndexedDbCache, StringRequest } from '../src/index.ts';
import { FRESH, STALE, bodyOf, dump, expectFailure, newQueue, outcomeOf, text } from './setup.js';

const query = (body, more) => ({ method: 'POST', safe: true, body, ...more });
const numbered = (headers) => ['1', '2', '3', '4'].map((body) => ({ headers, body }));

function formWith(content) {
  const form = new FormData();
  form.append('term', 'barn');
  form.append('like', new File([content], 'a.txt'));
  return form;
}

describe('a safe POST', () => {
  it('gets no lifetime from Last-Modified, as a QUERY does', async () => {
    for (const [method, second] of Object.entries({ POST: '2', QUERY: '1' })) {
      const [queue, route] = [
        newQueue(),
        await serve(...numbered({ 'last-modified': new Date(0).toUTCString() })),
      ];
      await text(queue, route.url, query('a', { method }));
      expect(await text(queue, route.url, query('a', { method })), method).to.equal(second);
    }
  });

  for (const name of ['content-language', 'content-encoding', 'content-location']) {
    it(`is cached by its ${name} too`, async () => {
      const [queue, route] = [newQueue(), await serve(...numbered(FRESH))];
      const results = [];
      for (const value of ['de', 'fr', 'de'])
        results.push(await text(queue, route.url, query('a', { headers: { [name]: value } })));
      expect(results).to.deep.equal(['1', '2', '1']);
    });
  }

  for (const [kind, make] of Object.entries({
    text: (term) => term,
    bytes: (term) => new Uint8Array([255, term.charCodeAt(0)]),
    parameters: (term) => new URLSearchParams({ term }),
    'a Blob': (term) => new Blob([term]),
    'a form with a file': formWith,
  })) {
    it(`is cached by its body, which is ${kind}`, async () => {
      const [queue, route] = [newQueue(), await serve(...numbered(FRESH))];
      const results = [];
      for (const term of ['a', 'b', 'a', 'b']) results.push(await text(queue, route.url, query(make(term))));
      expect(results).to.deep.equal(['1', '2', '1', '2']);
    });
  }

  it('is kept apart from a GET, another type of body, and another user', async () => {
    const [queue, route] = [newQueue({ partition: 'ann' }), await serve(...numbered(FRESH))];
    const results = [await text(queue, route.url), await text(queue, route.url, query('a'))];
    results.push(await text(queue, route.url, query('a', { headers: { 'content-type': 'text/csv' } })));
    queue.partition = 'bob';
    results.push(await text(queue, route.url, query('a')));
    queue.partition = 'ann';
    expect([...results, await text(queue, route.url)]).to.deep.equal(['1', '2', '3', '4', '1']);
  });

  it('goes by the body that the hook has left, and stores nothing of it', async () => {
    let language = 'secret-de';
    const name = uniqueName();
    const beforeRequest = (draft) => void (draft.body += language);
    const queue = newQueue({ beforeRequest, cache: new IndexedDbCache({ name }) });
    const route = await serve(...numbered(FRESH));
    await text(queue, route.url, query('a'));
    language = 'secret-fr';
    expect(await text(queue, route.url, query('a'))).to.equal('2');
    await queue.cache.remove('nothing');
    expect(JSON.stringify(await dump(name))).not.to.include('secret');
  });

  it('is shared with its duplicates alone, and retried with its body', async () => {
    const route = await serve({ status: 503 }, { body: 'found' });
    const queue = newQueue();
    const results = await Promise.all(
      ['a', 'a', 'a', 'b'].map((body) => text(queue, route.url, query(body))),
    );
    expect(results).to.deep.equal(Array(4).fill('found'));
    const bodies = (await route.requests()).map(({ body }) => body);
    expect([bodies.length, new Set(bodies).size]).to.deep.equal([3, 2]);
  });

  it('sends no validator, to which a server would answer 412, and stands in offline', async () => {
    const route = await serve({ headers: { ...STALE, etag: '"1"' }, body: 'a' });
    const queue = newQueue();
    for (let turn = 0; turn < 2; turn++) await text(queue, route.url, query('a'));
    expect((await route.requests()).map(({ headers }) => headers['if-none-match'])).to.deep.equal([
      undefined,
      undefined,
    ]);
    await route.set({ drop: true });
    expect(await text(queue, route.url, query('a'))).to.equal('a');
    await expectFailure(text(queue, route.url, query('b')), 'NoConnectionError');
  });

  it('is removed by a real write to its URL', async () => {
    const [queue, route] = [newQueue(), await serve(...numbered(FRESH))];
    await text(queue, route.url, query('a'));
    await text(queue, route.url, { method: 'POST', body: 'a' });
    expect(await text(queue, route.url, query('a'))).to.equal('3');
  });

  it('works through queue.fetch and asFetch, with a Request too', async () => {
    const queue = newQueue();
    for (const send of [(request) => queue.fetch(request, { safe: true }), queue.asFetch({ safe: true })]) {
      const route = await serve(...numbered(FRESH));
      const ask = (body) => bodyOf(send(new Request(route.url, { method: 'POST', body })));
      expect([await ask('a'), await ask('b'), await ask('a')]).to.deep.equal(['1', '2', '1']);
    }
  });

  it('leaves a PUT through asFetch({ safe }) a write, and refuses one that is marked', async () => {
    const [queue, route] = [newQueue(), await serve(...numbered(FRESH))];
    const put = () => outcomeOf(queue.asFetch({ safe: true })(route.url, { method: 'PUT' }));
    expect([await put(), await put()]).to.deep.equal(['200 1', '200 2']);
    await expectFailure(text(queue, route.url, { method: 'PUT', safe: true }), 'TypeError', 'safe', 'POST');
    await expectFailure(text(queue, route.url, { method: 'POST', safe: 'yes' }), 'TypeError', 'safe');
  });

  it('has a key for each body', async () => {
    const queue = newQueue({ partition: 'ann' });
    const keyOf = async (body) => (await queue.identify(new StringRequest('/search', query(body)))).key;
    expect(new Set(await Promise.all(['a', 'b', 'a'].map(keyOf))).size).to.equal(2);
  });
});

describe('QUERY', () => {
  // Node's HTTP parser does not know the method in every version.
  it('is a read by itself', async () => {
    const stack = new FakeStack(() => {
      const { length } = stack.requests;
      return new Response(String(length), { status: length === 2 ? 503 : 200, headers: FRESH });
    });
    const queue = newQueue({ stack });
    const ask = () => text(queue, '/search', { method: 'QUERY', json: { term: 'a' } });
    const results = [await text(queue, '/search'), await ask(), await ask(), await text(queue, '/search')];
    expect(results).to.deep.equal(['1', '3', '3', '1']);
  });
});

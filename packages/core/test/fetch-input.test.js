import { expect } from 'chai';
import { serve, sleep } from '@web-volley/test-support/routes';
import { FakeStack, JsonRequest, decodeText } from '../src/index.ts';
import { FRESH, besideFetch, bodyOf, expectFailure, newQueue, outcomeOf, patched, text } from './setup.js';

const decode = (type, ...bytes) =>
  decodeText({ body: new Uint8Array(bytes), headers: new Headers(type && { 'content-type': type }) });

describe('Content-Type', () => {
  it('may be sent twice', async () => {
    const route = await serve({
      body: '{"a":"é"}',
      headers: { 'content-type': Array(2).fill('application/json; charset=utf-8') },
    });
    expect(await newQueue().add(new JsonRequest(route.url))).to.deep.equal(
      await (await fetch(route.url)).json(),
    );
  });

  for (const [type, expected] of [
    ['text/plain;charset=latin1, text/plain', 'Ã©'],
    ['text/plain;charset=latin1, text/html', 'é'],
    ['text/html, text/plain;charset=latin1, */*, nonsense, ', 'Ã©'],
    ['text/plain;charset=utf-8, text/plain;charset=latin1', 'Ã©'],
    ['text/plain;note="a,b;charset=latin1"', 'é'],
  ]) {
    it(`is read by Fetch's rule: ${type}`, () => expect(decode(type, 0xc3, 0xa9)).to.equal(expected));
  }
});

describe('a bad byte', () => {
  it('is named by its place, with advice only if no charset was declared', () => {
    const bytes = [0xc3, 0xa9, 0x61, 0xe9, 0x62, 0x63];
    expect(() => decode('text/plain; charset=utf-8', ...bytes)).to.throw(/at byte 3 of 6 \(0xe9\)$/);
    expect(() => decode(undefined, ...bytes)).to.throw(/at byte 3 .* declare its charset/);
    expect(() => decode(undefined, 0xef, 0xbb, 0xbf, 0x61, 0xe2, 0x82)).to.throw(/at byte 4 of 6 \(0xe2\)$/);
    expect(() => decode('text/plain; charset=utf-8', 0xff)).to.throw('at byte 0');
  });
});

describe('what fetch refuses', () => {
  const cases = {
    'a bad referrerPolicy': () => ({ referrerPolicy: 'sometimes' }),
    'a bad referrer': () => ({ referrer: 'http://[' }),
    'no-cors with PUT': () => ({ mode: 'no-cors', method: 'PUT' }),
    'same-origin to another origin': () => ({ mode: 'same-origin' }),
    'no-cors without following redirects': () => ({ mode: 'no-cors', redirect: 'error' }),
    'a keepalive body over 64 KiB': () => ({ method: 'POST', keepalive: true, body: 'x'.repeat(70_000) }),
  };
  for (const [name, options] of Object.entries(cases)) {
    it(`is a TypeError, with nothing sent: ${name}`, async () => {
      const route = await serve({ preflight: true });
      await expectFailure(newQueue().fetch(route.crossUrl, options()), 'TypeError');
      expect(await route.count()).to.equal(0);
      const expected = await outcomeOf(fetch(route.crossUrl, options()));
      expect(await outcomeOf(newQueue().asFetch()(route.crossUrl, options()))).to.equal(expected);
    });
  }

  it('is refused though the cache could answer', async () => {
    const route = await serve({ headers: FRESH });
    const queue = newQueue();
    await text(queue, route.url);
    await expectFailure(text(queue, route.url, { referrerPolicy: 'sometimes' }), 'TypeError', 'sometimes');
  });
});

describe('options', () => {
  class Options {
    get method() {
      return 'PUT';
    }
  }
  for (const [name, init] of Object.entries({
    inherited: Object.create({ method: 'PUT' }),
    'getters of a class': new Options(),
  })) {
    it(`may be ${name}`, () =>
      besideFetch(async (send) => {
        const route = await serve({});
        await send(route.url, init);
        return (await route.requests())[0].method;
      }, 'PUT'));
  }

  it('that are newer than the queue reach fetch, and keep requests apart', async () => {
    const queue = newQueue();
    const mock = async (url, init) => new Response(`${init.novelty} ${'timeout' in init}`);
    const ask = (send) =>
      Promise.all(['a', 'b'].map((novelty) => bodyOf(send('/novel', { novelty, timeout: 9999 }))));
    await patched(globalThis, 'fetch', mock, async () => {
      expect(await ask(queue.fetch)).to.deep.equal(['a false', 'b false']);
      expect(await ask(queue.asFetch())).to.deep.equal(['a true', 'b true']);
    });
  });
});

describe('objects of another realm', () => {
  let frame;
  before(() => (frame = document.body.appendChild(document.createElement('iframe'))));
  after(() => frame.remove());

  it('work as the input and the body', () =>
    besideFetch(
      async (send) => {
        const { Request, URL, Uint8Array, URLSearchParams } = frame.contentWindow;
        const route = await serve({});
        const { buffer } = new Uint8Array([98]);
        await send(new Request(route.url, { method: 'POST', body: 'a' }));
        const sending = send(new URL(route.url), { method: 'POST', body: buffer });
        new Uint8Array(buffer).fill(0);
        await sending;
        await send(route.url, { method: 'POST', body: new URLSearchParams('c=d') });
        return (await route.requests()).map(({ body }) => body);
      },
      ['a', 'b', 'c=d'],
    ));

  it("work as a response's chunks, a request's URL and a hook's promise", async () => {
    const { Uint8Array, URL, Promise } = frame.contentWindow;
    const start = (controller) => (controller.enqueue(new Uint8Array([111, 107])), controller.close());
    const stack = new FakeStack(() => new Response(new ReadableStream({ start })));
    const beforeRequest = ({ headers }) => Promise.resolve(sleep(20)).then(() => headers.set('x-late', '1'));
    expect(await text(newQueue({ stack, beforeRequest }), new URL('/a', location))).to.equal('ok');
    expect(stack.requests[0].headers.has('x-late')).to.equal(true);
  });
});

describe('a no-cors download', () => {
  const download = { holdAfter: 5000, headers: { 'content-type': 'image/jpeg' }, fixture: 'camera.jpg' };

  it('ends on an abort', () =>
    besideFetch(
      async (send) => {
        const route = await serve(download);
        const controller = new AbortController();
        const { type } = await send(route.crossUrl, { mode: 'no-cors', signal: controller.signal });
        controller.abort();
        return [type, await route.aborted()];
      },
      ['opaque', true],
    ));

  it('ends by its tag', async () => {
    const route = await serve(download);
    const queue = newQueue();
    const response = await queue.fetch(route.crossUrl, { mode: 'no-cors', tag: 'pixel' });
    queue.cancelAll('pixel');
    expect([await route.aborted(), response.type]).to.deep.equal([true, 'opaque']);
  });
});

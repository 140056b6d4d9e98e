import { rejection, serve, until } from '@web-volley/test-support/routes';
import { expect } from 'chai';
import * as manual from '../dist/clients.js';
import { useStage } from './page.js';

const { QueryClientProvider, createElement: h, createRoot, onlineManager, queryClient, useJson } = manual;

const json = (cacheControl) => ({
  body: '{"n":1}',
  headers: { 'content-type': 'application/json', 'cache-control': cacheControl },
});
const BUSY = { status: 503 };

/** `attempts` is how often the client itself tries a GET. */
const CLIENTS = {
  ky: { attempts: 3, get: (url) => manual.ky(url).json(), put: (url, json) => manual.ky.put(url, { json }) },
  axios: { attempts: 1, get: async (url) => (await manual.axios(url)).data, put: manual.axios.put },
  ofetch: {
    attempts: 2,
    get: manual.ofetch,
    put: (url, body) => manual.ofetch(url, { method: 'PUT', body }),
  },
};

for (const [name, { attempts, get, put }] of Object.entries(CLIENTS)) {
  describe(`The manual's recipe for ${name}`, () => {
    it('shares a read, keeps it, and drops it after a write', async () => {
      const route = await serve(json('max-age=60'));
      const results = [...(await Promise.all([get(route.url), get(route.url)])), await get(route.url)];
      expect(results).to.eql(Array(3).fill({ n: 1 }));
      await put(route.url, { n: 2 });
      await get(route.url);
      const requests = (await route.requests()).map(({ method, body }) => method + body);
      expect(requests).to.eql(['GET', 'PUT{"n":2}', 'GET']);
    });

    it("adds no attempts to the client's own, and leaves it its own error", async () => {
      const route = await serve(BUSY);
      const error = await rejection(get(route.url));
      expect([error.response.status, await route.count()]).to.eql([503, attempts]);
    });

    it('gives the stored reply when the server cannot be reached', async () => {
      const route = await serve(json('max-age=0'), { drop: true });
      await get(route.url);
      expect(await get(route.url)).to.eql({ n: 1 });
      expect(await route.count()).to.be.above(1);
    });
  });
}

describe("The manual's recipe for TanStack Query", () => {
  const stage = useStage();
  // Only the pauses are shortened.
  before(() => queryClient.setQueryDefaults([], { retryDelay: 1 }));
  afterEach(() => onlineManager.setOnline(true));

  /** What a component ends up showing on a new visit. */
  async function visit(url) {
    function Page() {
      const { data, error } = useJson(url);
      return error?.message ?? JSON.stringify(data);
    }
    const root = createRoot(stage.element);
    root.render(h(QueryClientProvider, { client: queryClient }, h(Page)));
    const text = await until(() => stage.element.textContent);
    root.unmount();
    queryClient.clear();
    return text;
  }

  it('costs one more request for one 503', async () => {
    const route = await serve(BUSY, json('max-age=0'));
    expect([await visit(route.url), await route.count()]).to.eql(['{"n":1}', 2]);
  });

  it('makes only its own four attempts on a server that stays down', async () => {
    const route = await serve(BUSY);
    expect([await visit(route.url), await route.count()]).to.eql([`${route.url} answered 503`, 4]);
  });

  it('reaches the cache offline', async () => {
    const route = await serve(json('max-age=0'), { drop: true });
    await visit(route.url);
    onlineManager.setOnline(false);
    expect(await visit(route.url)).to.equal('{"n":1}');
  });
});

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import handleConfig from 'http-cache-tests/server/handle-config.mjs';
import handleState from 'http-cache-tests/server/handle-state.mjs';
import handleTest from 'http-cache-tests/server/handle-test.mjs';
import suites from 'http-cache-tests/tests/index.mjs';
import { bundle, openSite, withoutChromium } from '@web-volley/test-support/site';

const HANDLERS = { config: handleConfig, state: handleState, test: handleTest };
const tests = new Map(
  suites
    .flatMap(({ tests }) => tests)
    .filter((test) => !test.browser_skip)
    .map((test) => [test.id, test]),
);

/** A test counts only if those that it depends on pass. */
function score(results) {
  const passes = (id) => results[id] === true && (tests.get(id).depends_on ?? []).every(passes);
  const ofKind = (kind) =>
    [...tests.values()].filter((test) => (test.kind ?? 'required') === kind).map(({ id }) => id);
  const [required, optimal] = [ofKind('required'), ofKind('optimal')];
  assert.deepEqual([required.length, optimal.length], [147, 68]);
  const failed = [...required, ...optimal].filter((id) => !passes(id));
  return { required: required.filter(passes).length, optimal: optimal.filter(passes).length, failed };
}

/** The manual's list of what does not pass, where `*` stands for any ending. */
function documentedFailures() {
  const manual = readFileSync(new URL('../../../docs/reference/conformance.md', import.meta.url), 'utf8');
  return [...manual.slice(manual.indexOf('| Does not pass')).matchAll(/`([\w=-]+)(\*?)`/g)];
}

// The suite mostly waits for entries to turn stale, so its runs go side by side, each in a browser of its own.
describe('http-cache-tests in browser mode', { skip: withoutChromium, concurrency: true }, () => {
  let site;
  before(async () => {
    const entries = { '/runner.js': 'client/runner.mjs', '/suites.js': 'tests/index.mjs' };
    for (const path in entries)
      entries[path] = await bundle(import.meta.resolve(`http-cache-tests/${entries[path]}`));
    site = await openSite(new URL('../src/index.ts', import.meta.url), (request, response) => {
      // One test's body ends only when its connection does, as on the suite's own server.
      request.socket.setTimeout(5000);
      const [, kind, ...segments] = request.url.split('?')[0].split('/');
      if (entries[request.url])
        response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(entries[request.url]);
      else HANDLERS[kind]?.(segments, request, response);
      return request.url in entries || kind in HANDLERS;
    });
  });
  after(() => site.close());

  async function run(context, { throughQueue, browserCache }) {
    const browser = await site.launch();
    const page = await site.open('/', browser);
    await page.setCacheEnabled(browserCache);
    const results = await page.evaluate(async (throughQueue) => {
      const [{ runTests, getResults }, { default: all }] = await Promise.all([
        import('/runner.js'),
        import('/suites.js'),
      ]);
      const send = throughQueue
        ? globalThis.createRequestQueue({ retry: 0 }).fetch
        : (...parameters) => fetch(...parameters);
      await runTests(all, send, true, location.origin, 50);
      return getResults();
    }, throughQueue);
    await browser.close();
    const outcome = score(results);
    context.diagnostic(
      `${throughQueue ? 'queue.fetch' : 'fetch'}: ${outcome.required} required, ${outcome.optimal} optimal`,
    );
    const listed = (id) =>
      documentedFailures().some(([, name, open]) => (open ? id.startsWith(name) : id === name));
    const unlisted = outcome.failed.filter((id) => !listed(id)).map((id) => `${id}: ${results[id]}`);
    if (throughQueue) assert.deepEqual(unlisted, [], 'These fail, and the manual does not list them');
    return outcome;
  }

  it("passes 125 required and 55 optimal tests with the browser's cache disabled", async (context) => {
    const { required, optimal } = await run(context, { throughQueue: true, browserCache: false });
    assert.ok(required >= 125 && optimal >= 55, `${required} required, ${optimal} optimal`);
  });

  it('does better than Chromium with it enabled', async (context) => {
    const [ours, theirs] = await Promise.all(
      [true, false].map((throughQueue) => run(context, { throughQueue, browserCache: true })),
    );
    assert.ok(ours.required > theirs.required && ours.optimal >= theirs.optimal);
  });
});

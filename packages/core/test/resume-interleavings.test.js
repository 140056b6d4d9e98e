import { expect } from 'chai';
import fc from 'fast-check';
import { serve } from '@web-volley/test-support/routes';
import { VolleyError } from '../src/index.ts';
import { FileRequest, SIZE, cancelAfter, file, isAllOf, isStartOf } from './resume-setup.js';
import { newQueue } from './setup.js';

const USERS = ['ann', 'bob'];
const often = (value, ...others) => fc.constantFrom(value, value, value, ...others);
const bytes = fc.integer({ min: 17_000, max: 60_000 });

const step = fc.record({
  user: often(0, 1),
  ending: fc.constantFrom('whole', 'stop', 'stop', 'cancel', 'cancel', 'break', 'break and fail'),
  at: bytes,
  // Whether the file changes before the step, and between its attempts.
  changes: fc.tuple(often(false, true), often(false, true)),
  ranges: often('obey', 'obey', undefined, 'refuse', 'short', 'shifted', 'compress', 'uncors'),
  gzip: fc.constantFrom(false, false, false, false, false, true),
});

const scene = fc.record({
  url: fc.constantFrom('url', 'crossUrl'),
  headers: fc.record({ 'cache-control': fc.constantFrom('max-age=3600', 'max-age=0') }),
  validators: often({}, { etag: undefined }, { 'last-modified': undefined }, { etag: 'W/"any"' }),
  steps: fc.array(step, { minLength: 2, maxLength: 5 }),
});

it('never joins two versions or two users, and never gives a part for the whole', async () => {
  let resumed = 0;
  const play = async ({ url, headers, validators, steps }) => {
    const queue = newQueue();
    const route = await serve({});
    const versions = USERS.map(() => []);
    let edition = 0;
    for (const { user, ending, at, changes, ranges, gzip } of steps) {
      // The users' files have the same validators, and differ only where the overlap does not look.
      const [first, next] = changes.map((change) => {
        edition += change;
        const own = { ...headers, ...validators, ...(validators.etag && { etag: `W/"${edition}"` }) };
        const reply = file({ edition, ranges, gzip, headers: own, preflight: true });
        reply.noise.edition = 2 * edition + user;
        return reply;
      });
      versions[user].push(first, next);
      const breaks = ending.startsWith('break');
      await route.set(
        // Firefox's own fetch takes a compressed body that breaks off for a whole one.
        breaks ? { ...first, gzip: false, dropAfter: at } : { ...first, drip: { parts: 4, every: 12 } },
        next,
      );
      const options = { headers: { authorization: USERS[user] }, retry: ending === 'break' ? undefined : 0 };
      if (ending === 'cancel') {
        // It may be answered from the cache, with nothing to cancel.
        await cancelAfter(at, queue, route[url], options).catch(() => {});
        continue;
      }
      const needs = ending === 'stop' ? at : undefined;
      const body = await queue
        .add(new FileRequest(route[url], { ...options, needs }))
        .catch((error) => error);
      if (ending === 'break and fail' && body instanceof VolleyError) continue;
      expect(body, body.message).to.be.instanceOf(Uint8Array);
      expect(body.length).to.be.within(needs ?? SIZE, SIZE);
      expect(versions[user].some((version) => (needs ? isStartOf : isAllOf)(body, version))).to.equal(true);
    }
    resumed += (await route.requests()).filter(({ status }) => status === 206).length;
  };
  await fc.assert(fc.asyncProperty(scene, play), {
    seed: 206,
    numRuns: 50,
    endOnFailure: true,
    includeErrorInReport: true,
  });
  expect(resumed).to.be.above(10);
}).timeout(120_000);

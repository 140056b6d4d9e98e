import { expect } from 'chai';
import fc from 'fast-check';
import { browserRevalidates, serve, sleep } from '@web-volley/test-support/routes';
import { play, sceneWith } from './fetch-scenes.js';
import { newQueue, signIn } from './setup.js';

const ENDINGS = [
  'abort before',
  'abort at once',
  'abort waiting',
  'abort at headers',
  'abort in body',
  'break',
];

/** The standard says that it does. In WebKit a stream that has all of its bytes ignores the abort. */
async function abortFailsArrivedBody() {
  const controller = new AbortController();
  const { body } = await fetch((await serve({ body: 'a' })).url, { signal: controller.signal });
  await sleep(100);
  controller.abort();
  return body
    .getReader()
    .read()
    .then(
      () => false,
      () => true,
    );
}

describe('asFetch() beside fetch', () => {
  before(() => signIn('a'));
  after(() => signIn(''));

  for (const seed of [1, 6]) {
    it(`shows the server and the caller the same, in generated scenes (seed ${seed})`, async function () {
      this.timeout(180_000);
      // Where the browser has no cache, a hit in the queue's would show as a request fewer.
      const stored = ['max-age=3600', 'max-age=3600', 'private, max-age=3600', 'max-age=0', 'no-cache'];
      const lifetimes = ['no-store', ...((await browserRevalidates()) ? stored : [])];
      const endings = [...ENDINGS, ...((await abortFailsArrivedBody()) ? ['abort after body'] : [])];
      // None of these may show.
      const send = newQueue({ retry: 3, timeout: 1, lifetime: 1e9, staleWhileRevalidate: 1e9 }).asFetch();
      const compare = async (scene) => {
        const theirs = await play(scene, (...parameters) => fetch(...parameters));
        const ours = await play(scene, send);
        // The standard has an abort reject with the signal's reason. Firefox and WebKit sometimes use another error.
        const [ending, theirEnding] = [ours.got.at(-1), theirs.got.at(-1)];
        if (ending?.[1] === 'aborted' && theirEnding?.[0] === ending[0]) theirs.got.splice(-1, 1, ending);
        expect(ours).to.deep.equal(theirs);
      };
      await fc.assert(fc.asyncProperty(sceneWith(lifetimes, endings), compare), {
        seed,
        numRuns: 70,
        endOnFailure: true,
      });
    });
  }
});

import { expect } from 'chai';
import fc from 'fast-check';
import { sleep, uniqueName } from '@web-volley/test-support/routes';
import { DefaultRetryPolicy, FakeStack, IndexedDbCache, StringRequest, VolleyError } from '../src/index.ts';
import { expectConsistent, newQueue, patched } from './setup.js';

const CONCURRENCY = 2;
const MAX_BYTES = 4000;

const priority = fc.constantFrom('immediate', 'high', 'normal', 'low');
const action = (type, fields = {}) => fc.record({ type: fc.constant(type), pick: fc.nat(), ...fields });
const answers = [
  'max-age=60',
  'max-age=0',
  'max-age=0, stale-while-revalidate=60',
  'no-store',
  'error',
  'refuse',
  'break',
];
const step = fc.oneof(
  {
    weight: 6,
    arbitrary: action('add', {
      priority,
      method: fc.constantFrom('GET', 'GET', 'GET', 'PUT'),
      user: fc.nat(1),
    }),
  },
  { weight: 5, arbitrary: action('answer', { answer: fc.constantFrom(...answers) }) },
  { weight: 5, arbitrary: action('yield') },
  action('reprioritise', { priority }),
  ...['cancel', 'cancelAll', 'stop', 'start', 'clear', 'breakStorage'].map((type) => action(type)),
);

const bodyFor = (method, url, user) => `${method} ${new URL(url, location).pathname} ${user}`.padEnd(700);

class Simulation {
  requests = [];
  results = [];
  finishes = new Map();
  open = new Set();
  mostOpen = 0;
  storageFaults = 0;

  constructor(name) {
    const stack = new FakeStack(
      (request) =>
        new Promise((resolve, reject) => {
          const attempt = { request, resolve, reject };
          this.open.add(attempt);
          this.mostOpen = Math.max(this.mostOpen, this.open.size);
          request.signal.addEventListener('abort', () => this.open.delete(attempt));
        }),
    );
    const [cache, retry] = [
      new IndexedDbCache({ name, maxBytes: MAX_BYTES }),
      new DefaultRetryPolicy({ delay: 1 }),
    ];
    this.queue = newQueue({ stack, cache, retry, concurrency: CONCURRENCY });
    this.queue.addEventListener('finish', ({ request }) =>
      this.finishes.set(request, (this.finishes.get(request) ?? 0) + 1),
    );
  }

  add({ pick, priority, method, user }) {
    const request = new StringRequest(`/item/${pick % 5}`, {
      priority,
      method,
      tag: pick % 3,
      headers: { authorization: user },
    });
    this.requests.push(request);
    const onResult = (body) => expect(body).to.equal(bodyFor(method, request.url, user));
    const onError = (error) =>
      expect(
        request.cancelled ? error.name === 'AbortError' : error instanceof VolleyError,
        error.message,
      ).to.equal(true);
    this.results.push(this.queue.add(request).then(onResult, onError));
  }

  answer({ pick, answer }) {
    const attempt = [...this.open][pick % this.open.size];
    if (!this.open.delete(attempt)) return;
    const { method, url, headers } = attempt.request;
    if (answer === 'refuse') return attempt.reject(new TypeError('refused'));
    const broken = new ReadableStream({ pull: (controller) => controller.error(new TypeError('broke')) });
    const body = answer === 'break' ? broken : bodyFor(method, url, headers.get('authorization'));
    attempt.resolve(
      new Response(body, { status: answer === 'error' ? 503 : 200, headers: { 'cache-control': answer } }),
    );
  }

  yield = ({ pick }) => (pick % 2 ? sleep(1) : undefined);
  reprioritise = ({ pick, priority }) =>
    Object.assign(this.requests[pick % this.requests.length] ?? {}, { priority });
  cancel = ({ pick }) => this.requests[pick % this.requests.length]?.cancel();
  cancelAll = ({ pick }) => this.queue.cancelAll(pick % 3);
  stop = () => this.queue.stop();
  start = () => this.queue.start();
  clear = () => void this.queue.cache.clear().catch(() => {});
  breakStorage = ({ pick }) => (this.storageFaults = 1 + (pick % 4));

  async drain() {
    this.start();
    while (this.queue.size > 0 || this.open.size > 0) {
      this.answer({ pick: 0, answer: 'max-age=60' });
      await sleep(0);
    }
    await Promise.all(this.results);
  }
}

async function run(steps) {
  const name = uniqueName();
  const simulation = new Simulation(name);
  const { transaction } = IDBDatabase.prototype;
  function faulty(...parameters) {
    const begun = transaction.apply(this, parameters);
    if (this.name === name && simulation.storageFaults-- > 0) queueMicrotask(() => begun.abort());
    return begun;
  }
  await patched(IDBDatabase.prototype, 'transaction', faulty, async () => {
    for (const each of steps) await simulation[each.type](each);
    await simulation.drain();
  });
  expect(simulation.requests.map((request) => simulation.finishes.get(request))).to.deep.equal(
    simulation.requests.map(() => 1),
  );

  // No slot has leaked, and no transfer is left that a new request would join in vain.
  simulation.storageFaults = 0;
  for (const pick of [0, 1, 2, 3, 4]) simulation.add({ pick, priority: 'low', method: 'PUT', user: 0 });
  while (simulation.open.size < CONCURRENCY) await sleep(0);
  await simulation.drain();
  expect(simulation.mostOpen).to.equal(CONCURRENCY);
  await expectConsistent(name, MAX_BYTES);
}

it('settles every request once, with its own body, within its limits, in any interleaving', async function () {
  this.timeout(120_000);
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 30, maxLength: 80 }), run), {
    seed: 2013,
    numRuns: 40,
    endOnFailure: true,
  });
});

import { expect } from 'chai';
import fc from 'fast-check';
import { sleep, uniqueName } from '@web-volley/test-support/routes';
import { DefaultRetryPolicy, FakeStack, IndexedDbCache, VolleyError } from '../src/index.ts';
import { newQueue } from './setup.js';

function authFor(world) {
  const refresh = () => sleep(1).then(() => void world.tokenAge++);
  return { origins: ['/'], getToken: () => `${world.user} ${world.tokenAge}`, refresh };
}

/** How the application tells the queue who is signed in. The server goes by the token, or else by the cookie. */
const SIGN_INS = {
  'cookies in a partition': (world) => ({ partition: () => world.user }),
  'tokens in a partition': (world) => ({ partition: () => world.user, auth: authFor(world) }),
  'tokens alone': (world) => ({ auth: authFor(world) }),
  'cookies alone': () => ({}),
};

const LIFETIMES = ['max-age=60', 'max-age=0', 'max-age=0, stale-while-revalidate=60'];
/** The server applies a write whose reply is `lost`, and none that gets one of these. */
const REFUSALS = { unreachable: 0, unauthorised: 401, failed: 502 };

const action = (type, fields = {}) => fc.record({ type: fc.constant(type), pick: fc.nat(), ...fields });
const request = {
  priority: fc.constantFrom('high', 'auto', 'low'),
  way: fc.constantFrom('fetch', 'fetch', 'asFetch'),
};
const step = fc.oneof(
  { weight: 5, arbitrary: action('read', request) },
  { weight: 6, arbitrary: action('write', request) },
  {
    weight: 9,
    arbitrary: action('answer', { answer: fc.constantFrom(...LIFETIMES, 'lost', ...Object.keys(REFUSALS)) }),
  },
  { weight: 7, arbitrary: action('yield') },
  action('changeUser'),
  action('logOut'),
);

class World {
  /** Everyone who has been signed in, the current user last. */
  users = ['user0'];
  tokenAge = 0;
  faults = [];
  #open = [];
  #arrivals = 0;
  #writes = 0;
  /** For each account and URL: the write that the server holds, and the last that a caller saw succeed. */
  #saved = new Map();
  #confirmed = new Map();
  #results = [];
  #hasPartition;

  constructor(signIn, concurrency) {
    const options = SIGN_INS[signIn](this);
    const stack = new FakeStack(
      (attempt) => new Promise((resolve, reject) => this.#receive(attempt, resolve, reject)),
    );
    const [cache, retry] = [new IndexedDbCache({ name: uniqueName() }), new DefaultRetryPolicy({ delay: 2 })];
    this.queue = newQueue({ ...options, stack, cache, retry, concurrency });
    this.fetch = this.queue.fetch;
    this.asFetch = this.queue.asFetch();
    this.#hasPartition = 'partition' in options;
  }

  get user() {
    return this.users.at(-1);
  }

  read({ pick, priority, way }) {
    const { user } = this;
    const since = this.users.length - 1;
    this.#track(this[way](`/item/${pick % 2}`, { priority }), async (response) => {
      const owner = await response.text();
      // With no partition, a read that leaves after the next user has come is that user's, as it is with fetch.
      const allowed = this.#hasPartition ? [user] : this.users.slice(since);
      if (response.ok && !allowed.includes(owner)) this.faults.push(`${user} read the reply of ${owner}`);
    });
  }

  write({ pick, priority, way }) {
    const [path, number] = [`/item/${pick % 2}`, ++this.#writes];
    const key = `${this.user} ${path}`;
    this.#track(this[way](path, { method: 'PUT', body: `${this.user} ${number}`, priority }), ({ ok }) => {
      if (ok) this.#confirmed.set(key, Math.max(number, this.#confirmed.get(key) ?? 0));
    });
  }

  /** Replies come in any order, but writes take effect in the order in which they arrived. */
  answer({ pick, answer }) {
    const [attempt] = this.#open.splice(pick % this.#open.length, 1);
    if (!attempt) return;
    const { key, account, number, arrival, resolve, reject } = attempt;
    const status = REFUSALS[answer] ?? 200;
    if (number && status === 200 && arrival > (this.#saved.get(key)?.arrival ?? 0))
      this.#saved.set(key, { number, arrival });
    if (answer === 'lost' || status === 0) reject(new TypeError('no connection'));
    else
      resolve(
        new Response(account, {
          status,
          headers: status === 200 ? { 'cache-control': `private, ${answer}` } : {},
        }),
      );
  }

  yield = ({ pick }) => sleep(pick % 4);

  /** With no partition, a logout is the only way to tell the queue. */
  changeUser(step) {
    return this.#hasPartition ? void this.users.push(`user${step.pick % 3}`) : this.logOut(step);
  }

  async logOut({ pick }) {
    this.#results.push(this.queue.clearPartition());
    // Signing in takes a trip to the server.
    await sleep(0);
    this.users.push(this.#hasPartition ? `user${pick % 3}` : `user${this.users.length}`);
  }

  async finish() {
    while (this.queue.size > 0 || this.#open.length > 0) {
      this.answer({ pick: 0, answer: 'max-age=60' });
      await sleep(0);
    }
    await Promise.all(this.#results);
    for (const [key, number] of this.#confirmed) {
      if ((this.#saved.get(key)?.number ?? 0) < number)
        this.faults.push(`write ${number} to ${key} was undone`);
    }
    return this.#confirmed.size;
  }

  #receive({ url, body, headers }, resolve, reject) {
    const account = headers.get('authorization')?.split(' ')[1] ?? this.user;
    const [writer = account, number] = body?.split(' ') ?? [];
    if (writer !== account) this.faults.push(`the write of ${writer} went to ${account}`);
    const key = `${account} ${new URL(url).pathname}`;
    this.#open.push({ key, account, number: Number(number), arrival: ++this.#arrivals, resolve, reject });
  }

  #track(pending, check) {
    const onError = (error) =>
      error instanceof VolleyError || error.message === 'no connection' || this.faults.push(String(error));
    this.#results.push(pending.then(check, onError));
  }
}

describe('with changes of user and logouts at any moment', () => {
  for (const signIn of Object.keys(SIGN_INS)) {
    it(`no reply or write crosses users, and the last write to a URL wins (${signIn})`, async function () {
      this.timeout(120_000);
      let confirmed = 0;
      const run = async (steps, concurrency) => {
        const world = new World(signIn, concurrency);
        for (const each of steps) await world[each.type](each);
        confirmed += await world.finish();
        expect(world.faults).to.deep.equal([]);
      };
      const inputs = [fc.array(step, { minLength: 40, maxLength: 80 }), fc.constantFrom(undefined, 2)];
      await fc.assert(fc.asyncProperty(...inputs, run), {
        seed: 2026,
        numRuns: 15,
        endOnFailure: true,
        includeErrorInReport: true,
      });
      expect(confirmed).to.be.above(15);
    });
  }
});

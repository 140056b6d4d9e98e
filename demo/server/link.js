import { setTimeout as sleep } from 'node:timers/promises';
import { SPEEDS } from './conditions.js';
import { seededRandom } from './landscapes/random.js';
import { narrow } from './ranges.js';

/** Milliseconds of the link's time that one transfer takes before the next has its turn. */
const TURN = 10;
const UNLIMITED_CHUNK = 256 * 1024;

/** A simulated connection. Its transfers share its speed, and it counts what it carries. */
export class Link {
  traffic;
  #conditions;
  #open = new Set();
  #attempts = new Map();
  #freeAt = 0;

  /** `conditions` is shared with the other links, and read afresh for each chunk. */
  constructor(conditions) {
    this.#conditions = conditions;
    this.reset();
  }

  /** Transfers under way go on counting into the old figures, which nobody reads. */
  reset() {
    this.traffic = { bytes: 0, requests: 0 };
    this.#attempts.clear();
  }

  cut() {
    for (const response of this.#open) response.destroy();
  }

  /** Answers with what `produce` gives, `{ status, headers, body }`, unless the conditions get in the way. */
  async carry(request, response, produce) {
    if (this.#conditions.offline) return void response.destroy();
    const { traffic } = this;
    traffic.requests++;
    this.#open.add(response);
    response.once('close', () => this.#open.delete(response));

    await sleep(this.#speed.latency);
    if (response.destroyed) return;
    if (request.method !== 'OPTIONS' && this.#fails(request.url))
      return void response.writeHead(503, { 'cache-control': 'no-store' }).end();
    const { status = 200, headers, body } = narrow(request, await produce());
    if (!body) return void response.writeHead(status, headers).end();
    response.writeHead(status, { ...headers, 'content-length': body.length });
    const closed = new Promise((resolve) => response.once('close', () => resolve('closed')));
    for (let sent = 0; sent < body.length;) {
      const chunk = await this.#nextChunk(body.subarray(sent));
      if (response.destroyed) return;
      // A chunk counts once the socket has taken it, so that a download which stops early counts for no more.
      if (await Promise.race([closed, new Promise((resolve) => response.write(chunk, resolve))])) return;
      sent += chunk.length;
      traffic.bytes += chunk.length;
    }
    response.end();
  }

  /** Reads a request's body at the link's speed. Resolves with nothing if it has more than `limit` bytes. */
  async receive(request, limit) {
    const chunks = [];
    let length = 0;
    for await (const chunk of request) {
      if ((length += chunk.length) > limit) continue;
      chunks.push(chunk);
      await sleep(chunk.length / (this.#speed.megabits * 125));
    }
    return length > limit ? undefined : Buffer.concat(chunks);
  }

  get #speed() {
    return SPEEDS[this.#conditions.hurry ? 'unlimited' : this.#conditions.speed];
  }

  /** Seeded by the file's name and the attempt, so that the same photos fail in both galleries. */
  #fails(url) {
    const { failureRate } = this.#conditions;
    if (failureRate === 0) return false;
    const attempt = this.#attempts.get(url) ?? 0;
    this.#attempts.set(url, attempt + 1);
    return seededRandom(`${attempt} ${url.split('?')[0].split('/').at(-1)}`)() < failureRate;
  }

  async #nextChunk(rest) {
    const bytesPerMillisecond = this.#speed.megabits * 125;
    if (bytesPerMillisecond === Infinity) return rest.subarray(0, UNLIMITED_CHUNK);
    const chunk = rest.subarray(0, bytesPerMillisecond * TURN);
    const now = performance.now();
    // Timers run late. Allowing one turn of catching up keeps a lone transfer at the stated speed.
    this.#freeAt = Math.max(this.#freeAt, now - TURN) + chunk.length / bytesPerMillisecond;
    if (this.#freeAt > now) await sleep(this.#freeAt - now);
    return chunk;
  }
}

import { randomUUID } from 'node:crypto';
import { Refusal } from './errors.js';

const LIFETIME = 10_000;

/** Bearer tokens that expire soon enough to watch. */
export class Tokens {
  #valid = new Set();

  issue() {
    const token = randomUUID();
    this.#valid.add(`Bearer ${token}`);
    setTimeout(() => this.#valid.delete(`Bearer ${token}`), LIFETIME).unref();
    return token;
  }

  expire() {
    this.#valid.clear();
  }

  check({ headers }) {
    if (!this.#valid.has(headers.authorization))
      throw new Refusal(401, 'The token is missing or has expired');
  }
}

import { checkFunction } from '../checks.js';
import type { HttpRequest, HttpStack } from './http-stack.js';

/**
 * A stack for tests, which sends nothing. What `respond` throws acts as a failed connection.
 * @example `new FakeStack(({ url }) => Response.json({ url }))`
 */
export class FakeStack implements HttpStack {
  /** Every attempt so far, oldest first. */
  readonly requests: HttpRequest[] = [];
  readonly #respond: (request: HttpRequest) => Response | Promise<Response>;

  constructor(respond: (request: HttpRequest) => Response | Promise<Response>) {
    checkFunction('respond', respond ?? null);
    this.#respond = respond;
  }

  /** Adds the attempt to `requests`, and answers with what `respond` gives. */
  async execute(request: HttpRequest): Promise<Response> {
    this.requests.push(request);
    return this.#respond(request);
  }
}

import type { HttpRequest, HttpStack } from './http-stack.js';

/** The default stack. */
export class FetchStack implements HttpStack {
  // Taken now, so that an application can go on to replace the global with `queue.fetch`.
  readonly #fetch = globalThis.fetch.bind(globalThis);

  execute(request: HttpRequest): Promise<Response> {
    const streams = request.body instanceof ReadableStream;
    return this.#fetch(request.url, streams ? ({ ...request, duplex: 'half' } as RequestInit) : request);
  }
}

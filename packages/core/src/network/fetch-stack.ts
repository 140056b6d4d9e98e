import { spelled } from '../http/header-names.js';
import { isA } from '../realms.js';
import { isStream } from '../requests/request-body.js';
import { callsBrowsersFetch, globalFetch } from './global-fetch.js';
import { EXTRAS, type HttpRequest, type HttpStack, type SentRequest } from './http-stack.js';

/** The default stack. */
export class FetchStack implements HttpStack {
  // For an application that goes on to replace the global with `queue.fetch`.
  readonly #fetch = globalThis.fetch;

  /** Sends the attempt with fetch. */
  execute(request: HttpRequest): Promise<Response> {
    const { url, onDownloadProgress, onUploadProgress, priority, ...rest } = request;
    const extras = (request as SentRequest)[EXTRAS];
    const init: RequestInit & { duplex?: 'half' } = rest;
    // A `Request` has a priority that script cannot read.
    if (priority !== 'auto') init.priority = priority;
    if (isStream(init.body)) init.duplex = 'half';
    // A mock or a wrapper can count on getting a `Headers`.
    if (extras && isA('Headers', request.headers) && callsBrowsersFetch(this.#fetch))
      init.headers = spelled(request.headers, extras.headerNames);
    return globalFetch(extras?.original ?? url, init, this.#fetch);
  }
}

import { isStream } from '../requests/request-body.js';
import { globalFetch } from './global-fetch.js';
import { originals, type HttpRequest, type HttpStack } from './http-stack.js';

/** The default stack. */
export class FetchStack implements HttpStack {
  // For an application that goes on to replace the global with `queue.fetch`.
  readonly #fetch = globalThis.fetch;

  execute(request: HttpRequest): Promise<Response> {
    const { url, onDownloadProgress, onUploadProgress, priority, ...rest } = request;
    // A `Request` has a priority that script cannot read.
    const init = {
      ...rest,
      ...(priority !== 'auto' && { priority }),
      ...(isStream(rest.body) && { duplex: 'half' }),
    };
    return globalFetch(originals.get(request) ?? url, init, this.#fetch);
  }
}

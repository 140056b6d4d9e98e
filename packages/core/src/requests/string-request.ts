import { decodeText } from '../http/text.js';
import type { NetworkResponse } from '../network-response.js';
import type { RequestOptions } from '../options.js';
import { QueueRequest } from './queue-request.js';

/** What a `StringRequest` takes: the options of any request, and a charset. */
export interface TextRequestOptions<T = string> extends RequestOptions<T> {
  /**
   * The charset of a body that declares none and has no byte-order mark.
   * @defaultValue 'utf-8'
   * @example `charset: 'windows-1252'`
   */
  charset?: string;
}

/** A request for a body as text. */
export class StringRequest extends QueueRequest<string> {
  /** A copy of the options that it was made with, `charset` among them. The queue's defaults are not in it. */
  declare readonly options: Readonly<TextRequestOptions>;

  constructor(url: string | URL, options?: TextRequestOptions) {
    super(url, options);
  }

  /** Decodes the body by its byte-order mark, its declared charset, or else the `charset` option. */
  parseNetworkResponse(response: NetworkResponse): string {
    return decodeText(response, this.options.charset);
  }
}

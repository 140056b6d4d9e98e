import { decodeText } from '../http/text.js';
import type { NetworkResponse } from '../network-response.js';
import type { RequestOptions } from '../options.js';
import { QueueRequest } from './queue-request.js';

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
  declare readonly options: Readonly<TextRequestOptions>;

  constructor(url: string | URL, options?: TextRequestOptions) {
    super(url, options);
  }

  parseNetworkResponse(response: NetworkResponse): string {
    return decodeText(response, this.options.charset);
  }
}

import { spelled } from '../http/header-names.js';
import { isCrossOrigin } from '../http/urls.js';
import { hasNoBody } from '../network-response.js';
import type { Progress } from '../options.js';
import { isStream } from '../requests/request-body.js';
import { FetchStack } from './fetch-stack.js';
import { EXTRAS, type HttpRequest, type HttpStack, type SentRequest } from './http-stack.js';

function suitsXhr(request: HttpRequest): boolean {
  const {
    body,
    credentials,
    redirect = 'follow',
    mode = 'cors',
    integrity,
    keepalive,
    referrerPolicy,
  } = request;
  const needsFetch =
    !request.onUploadProgress ||
    redirect !== 'follow' ||
    mode !== 'cors' ||
    Boolean(integrity || keepalive || referrerPolicy) ||
    (credentials === 'omit' && !isCrossOrigin(request.url));
  return body !== null && !isStream(body) && !needsFetch && 'XMLHttpRequest' in globalThis;
}

function progressOf({ loaded, total, lengthComputable }: ProgressEvent): Progress {
  return { loaded, total: lengthComputable ? total : undefined };
}

function responseOf(xhr: XMLHttpRequest, { url }: HttpRequest): Response {
  const { status, statusText, responseURL } = xhr;
  const headers = new Headers();
  for (const line of xhr.getAllResponseHeaders().split('\r\n')) {
    const colon = line.indexOf(':');
    if (colon > 0) headers.append(line.slice(0, colon), line.slice(colon + 1));
  }
  const body = hasNoBody(status) ? null : (xhr.response as ArrayBuffer);
  return Object.defineProperties(new Response(body, { headers }), {
    status: { value: status },
    statusText: { value: statusText },
    url: { value: responseURL },
    redirected: { value: responseURL !== url },
    type: { value: isCrossOrigin(responseURL) ? 'cors' : 'basic' },
  });
}

/**
 * Sends uploads that have `onUploadProgress` through XMLHttpRequest, which reports it. All else goes through fetch:
 * XMLHttpRequest cannot stream, lacks some options, and cannot be kept out of the browser's cache.
 */
export class XhrStack extends FetchStack implements HttpStack {
  /** Uses `XMLHttpRequest` for an upload whose progress is wanted and whose options allow it, and otherwise fetch. */
  override execute(request: HttpRequest): Promise<Response> {
    if (!suitsXhr(request)) return super.execute(request);
    return new Promise<XMLHttpRequest>((resolve, reject) => {
      const { signal } = request;
      signal.throwIfAborted();
      const xhr = new XMLHttpRequest();
      xhr.open(request.method, request.url);
      xhr.responseType = 'arraybuffer';
      xhr.withCredentials = request.credentials === 'include';
      for (const header of spelled(request.headers, (request as SentRequest)[EXTRAS]?.headerNames))
        xhr.setRequestHeader(...header);
      xhr.upload.onprogress = (event) => request.onUploadProgress?.(progressOf(event));
      xhr.onprogress = (event) => request.onDownloadProgress(progressOf(event));
      xhr.onload = () => resolve(xhr);
      xhr.onerror = () => reject(new TypeError('XMLHttpRequest failed'));
      xhr.onabort = () => reject(signal.reason);
      signal.addEventListener('abort', () => xhr.abort());
      xhr.send(request.body as XMLHttpRequestBodyInit);
    }).then((xhr) => responseOf(xhr, request));
  }
}

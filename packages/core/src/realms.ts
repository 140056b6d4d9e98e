// `instanceof` fails for what was made in a frame, and under jsdom for much of what Node makes.

interface Kinds {
  ArrayBuffer: ArrayBuffer;
  Blob: Blob;
  File: File;
  FormData: FormData;
  Headers: Headers;
  ReadableStream: ReadableStream;
  Request: Request;
  URL: URL;
  URLSearchParams: URLSearchParams;
}

export function isA<Kind extends keyof Kinds>(kind: Kind, value: unknown): value is Kinds[Kind] {
  return Object.prototype.toString.call(value) === `[object ${kind}]`;
}

/** Also true for a native promise where Zone.js has replaced the global. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** With names in lower case, which happy-dom's `Headers` do not give. */
export function headerList(headers: Headers): [name: string, value: string][] {
  return [...headers].map(([name, value]) => [name.toLowerCase(), value]);
}

import { digest, digestOfBytes } from '../caching/digest.js';
import { isA } from '../realms.js';

const isBlob = (body: unknown): body is Blob => isA('Blob', body) || isA('File', body);

/** It can be read only once. Node also takes its own streams, and any other asynchronous iterable. */
export function isStream(body: unknown): boolean {
  return isA('ReadableStream', body) || Symbol.asyncIterator in Object(body);
}

/** Whether fetch sends it as anything but its string. */
export function isBodyObject(body: unknown): boolean {
  const kinds = ['ArrayBuffer', 'FormData', 'URLSearchParams'] as const;
  return ArrayBuffer.isView(body) || isBlob(body) || isStream(body) || kinds.some((kind) => isA(kind, body));
}

/** A copy of a body that its owner could still change. fetch takes one at the call, and so does the queue. */
export function snapshotBody(body: BodyInit | null | undefined): BodyInit | null {
  if (body == null || typeof body === 'string' || isStream(body)) return body ?? null;
  if (isA('ArrayBuffer', body)) return new Uint8Array(body).slice().buffer;
  if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength).slice();
  if (isA('URLSearchParams', body)) return new URLSearchParams(String(body));
  if (isA('FormData', body)) {
    const copy = new FormData();
    body.forEach((value, name) => copy.append(name, value));
    return copy;
  }
  const prototype: unknown = Object.getPrototypeOf(body);
  if (Array.isArray(body) || !prototype || !Object.getPrototypeOf(prototype)) {
    throw new TypeError('body cannot be a plain object or an array; give it as json');
  }
  return body;
}

/** Whether the body only says what is to be read. */
export function hasQuery(method: string, safe: boolean = false): boolean {
  return safe || method === 'QUERY';
}

/** Equal for equal bodies. A form goes by its fields, since its boundary is drawn anew each time. */
export async function digestOfBody(body: BodyInit | null): Promise<string> {
  if (!isA('FormData', body)) {
    const blob = await new Response(body).blob();
    return blob.type + digestOfBytes(new Uint8Array(await blob.arrayBuffer()));
  }
  const fields = [...body].map(async ([name, value]) => [
    name,
    (value as File).name,
    await digestOfBody(value),
  ]);
  return digest(JSON.stringify(await Promise.all(fields)));
}

/** Roughly how many bytes a body has. */
export function estimateSize(body: BodyInit | null): number {
  if (body === null) return 0;
  if (isStream(body)) return Infinity;
  if (isBlob(body)) return body.size;
  if (isA('ArrayBuffer', body) || ArrayBuffer.isView(body)) return body.byteLength;
  if (!isA('FormData', body)) return String(body).length;
  let size = 0;
  body.forEach((value) => (size += estimateSize(value)));
  return size;
}

/**
 * A form as `multipart/form-data`, by the HTML standard's rules. fetch draws a new boundary for each attempt, and
 * `new Response(form).blob()` would read every file into memory, or fail in WebKit.
 */
export function formParts(form: FormData): { parts: (string | Blob)[]; type: string } {
  const boundary = `volley${crypto.getRandomValues(new Uint32Array(4)).join('')}`;
  const lines = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');
  const quote = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const parts: (string | Blob)[] = [];
  form.forEach((value, name) => {
    const isText = typeof value === 'string';
    const file = isText
      ? ''
      : `; filename=${quote(value.name)}\r\nContent-Type: ${value.type || 'application/octet-stream'}`;
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quote(lines(name))}${file}\r\n\r\n`;
    parts.push(head, isText ? lines(value) : value, '\r\n');
  });
  return { parts: [...parts, `--${boundary}--\r\n`], type: `multipart/form-data; boundary=${boundary}` };
}

export function encodeForm(form: FormData): Blob {
  const { parts, type } = formParts(form);
  return new Blob(parts, { type });
}

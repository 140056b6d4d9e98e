/** A copy of a body that its owner could still change. fetch takes one at the call, and so does the queue. */
export function snapshotBody(body: BodyInit | null | undefined): BodyInit | null {
  if (body instanceof ArrayBuffer) return body.slice(0);
  if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength).slice();
  if (body instanceof URLSearchParams) return new URLSearchParams(body);
  if (body instanceof FormData) {
    const copy = new FormData();
    body.forEach((value, name) => copy.append(name, value));
    return copy;
  }
  if (Array.isArray(body) || (body && Object.getPrototypeOf(body) === Object.prototype)) {
    throw new TypeError('body cannot be a plain object or an array; give it as json');
  }
  return body ?? null;
}

/** Roughly how many bytes a body has. */
export function estimateSize(body: BodyInit | null): number {
  if (body === null) return 0;
  if (body instanceof ReadableStream) return Infinity;
  if (body instanceof Blob) return body.size;
  if (body instanceof ArrayBuffer || ArrayBuffer.isView(body)) return body.byteLength;
  if (!(body instanceof FormData)) return String(body).length;
  let size = 0;
  body.forEach((value) => (size += estimateSize(value)));
  return size;
}

/**
 * A form as `multipart/form-data`, by the HTML standard's rules. fetch draws a new boundary for each attempt, and
 * `new Response(form).blob()` would read every file into memory, or fail in WebKit.
 */
export function encodeForm(form: FormData): Blob {
  const boundary = `volley${crypto.getRandomValues(new Uint32Array(4)).join('')}`;
  const lines = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');
  const quote = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const parts: BlobPart[] = [];
  form.forEach((value, name) => {
    const isText = typeof value === 'string';
    const file = isText
      ? ''
      : `; filename=${quote(value.name)}\r\nContent-Type: ${value.type || 'application/octet-stream'}`;
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quote(lines(name))}${file}\r\n\r\n`;
    parts.push(head, isText ? lines(value) : value, '\r\n');
  });
  return new Blob([...parts, `--${boundary}--\r\n`], { type: `multipart/form-data; boundary=${boundary}` });
}

const MODIFIED = new Date('2024-01-01').toUTCString();

/** The status, headers and body with which a static host answers a GET for `file` (RFC 9110, 13 and 14). */
export function replyWithFile({ headers: asked }, file, type) {
  const etag = `"${file.length.toString(16)}"`;
  const headers = {
    'Content-Type': type,
    'Cache-Control': 'max-age=86400',
    ETag: etag,
    'Last-Modified': MODIFIED,
    'Accept-Ranges': 'bytes',
  };
  const reply = (status, body, more) => ({
    status,
    body,
    headers: { ...headers, 'Content-Length': body.length, ...more },
  });
  const isCurrent = (validator) => validator === etag || validator === MODIFIED;
  if (isCurrent(asked['if-none-match'] ?? asked['if-modified-since']))
    return { status: 304, headers, body: Buffer.alloc(0) };
  const range = isCurrent(asked['if-range'] ?? etag) && /^bytes=(\d+)-(\d*)$/.exec(asked.range);
  if (!range) return reply(200, file);
  const [first, last] = [Number(range[1]), Math.min(Number(range[2] || Infinity), file.length - 1)];
  if (first > last) return reply(416, Buffer.alloc(0), { 'Content-Range': `bytes */${file.length}` });
  return reply(206, file.subarray(first, last + 1), {
    'Content-Range': `bytes ${first}-${last}/${file.length}`,
  });
}

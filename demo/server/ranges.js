/**
 * What a request's validators and `Range` leave of a whole reply (RFC 9110 §13 and §14). Several ranges in one
 * request get the whole, which the RFC allows.
 */
export function narrow({ headers: asked }, reply) {
  const { headers, body } = reply;
  if (!headers?.etag) return reply;
  const isUnchanged = asked['if-none-match']
    ? asked['if-none-match'].split(/\s*,\s*/).includes(headers.etag)
    : Date.parse(asked['if-modified-since']) >= Date.parse(headers['last-modified']);
  if (isUnchanged) return { status: 304, headers };

  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(asked.range) ?? [];
  const isSameFile = [undefined, headers.etag, headers['last-modified']].includes(asked['if-range']);
  if (!(from || to) || !isSameFile) return reply;
  const first = from ? Number(from) : Math.max(0, body.length - to);
  const last = Math.min(from && to ? Number(to) : Infinity, body.length - 1);
  if (first > last) return { status: 416, headers: { 'content-range': `bytes */${body.length}` } };
  return {
    status: 206,
    headers: { ...headers, 'content-range': `bytes ${first}-${last}/${body.length}` },
    body: body.subarray(first, last + 1),
  };
}

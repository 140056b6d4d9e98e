import { gzipSync } from 'node:zlib';

/**
 * A scripted reply's answer to `Range: bytes=N-`, by its `ranges`:
 *
 * - `obey`, as a static host does. `refuse`: 416. `crash`: 500.
 * - `short`: fewer bytes than were asked for. `shifted`: the right number, from the wrong place.
 * - `compress`: the range alone is gzipped. `uncors`: the 206 has no CORS headers.
 *
 * With `gzip`, the file is stored compressed and the range counts those bytes.
 */
export function applyRange({ ranges, gzip }, request, response, whole) {
  const stored = gzip ? gzipSync(whole) : whole;
  const from = Number(/^bytes=(\d+)-$/.exec(request.headers.range)?.[1]);
  if (gzip) response.setHeader('Content-Encoding', 'gzip');
  if (!ranges || !(from >= 0)) return { status: 200, body: stored };
  if (ranges === 'crash') return { status: 500, body: Buffer.alloc(0) };
  if (ranges === 'refuse' || from >= stored.length) return { status: 416, body: Buffer.alloc(0) };
  const end = ranges === 'short' ? Math.ceil((from + stored.length) / 2) : stored.length;
  const body = ranges === 'shifted' ? stored.subarray(0, end - from) : stored.subarray(from, end);
  response.setHeader('Content-Range', `bytes ${from}-${end - 1}/${stored.length}`);
  if (ranges === 'uncors') response.removeHeader('Access-Control-Allow-Origin');
  if (ranges === 'compress') response.setHeader('Content-Encoding', 'gzip');
  return { status: 206, body: ranges === 'compress' ? gzipSync(body) : body };
}

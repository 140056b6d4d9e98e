// A token can have any name, so a value is shown only if it looks harmless, and never under a suspicious name.
import type { Pair } from './dom.js';

const HIDDEN = '•••';
const LONGEST = 300;

const SECRET_NAME =
  /auth|bearer|cookie|cred|[cx]srf|hash|hmac|jwt|key|nonce|otp|pass|policy|pwd|secret|sess|sig|ticket|tok|code$|pin$|sid$|^(k|s|st|t|sas|state)$/i;
/** A short number, a size, or a few words. */
const PLAIN_VALUE = /^(-?\d{1,5}([.x:]\d{1,5})?|[A-Za-z][a-z]{0,11}([ +,_-][A-Za-z][a-z]{0,11}){0,3})?$/;
/** Within a path: a JWT, Cloudinary's signature, a UUID, and a long run that no person wrote. */
const OPAQUE =
  /eyJ[\w.-]+|(?<=^s--).+|(?<=[\da-f]{4})[\da-f]{4}(-[\da-f]{4}){3}-[\da-f]{12}|(?=[\w%+-]*[A-Z])(?=[\w%+-]*[a-z])(?=[\w%+-]*\d)[\w%+-]{20,}|[A-Za-z\d]{20,}/g;

const URL_HEADER = /^(content-)?location$|^referer$/;
const HARMLESS_HEADER =
  /^(accept(-\w+)?|access-control-[\w-]+|age|allow|cache-control|content-(encoding|language|length|range|type)|date|etag|expires|if-[\w-]+|last-modified|pragma|range|retry-after|server|vary|x-content-type-options)$/;

/** A copy, since a slice would keep the whole of a long string alive. */
function clip(text: string): string {
  return [...text.slice(0, LONGEST), text.length > LONGEST ? '…' : ''].join('');
}

function redactValue(name: string, value: string): string {
  if (SECRET_NAME.test(name)) return HIDDEN;
  // As an image proxy takes its source.
  if (/^(https?:\/)?\//.test(value)) return redactUrl(value);
  return PLAIN_VALUE.test(value) ? value : HIDDEN;
}

function redactSegment(segment: string, index: number, segments: string[]): string {
  if (segment && /^(tokens?|keys?|secrets?|sig(nature)?|sessions?)$/i.test(segments[index - 1] ?? ''))
    return HIDDEN;
  // A proxy may take a whole URL, escaped, as one segment.
  return segment
    .slice(0, LONGEST)
    .replace(/(?<=%3[DF]).+|(?<=%2F%2F).+(?=%40)|.+(?=@.*\.[a-z]+$)(?<=:.*)/gi, HIDDEN)
    .replace(
      /([^=;,~&]+)=([^;,~&]*)/g,
      (_, name: string, value: string) => `${name}=${redactValue(name, value)}`,
    )
    .replace(OPAQUE, HIDDEN);
}

/** A URL without credentials, fragment, or anything that may be a token. The page's own origin is left out. */
export function redactUrl(text: string): string {
  let url: URL;
  try {
    url = new URL(text, document.baseURI);
  } catch {
    return '(not a URL)';
  }
  if (!/^https?:$/.test(url.protocol)) return `${url.protocol}${HIDDEN}`;
  const query = [...url.searchParams].map(([name, value]) => {
    // Without a value, the name may be the token.
    if (!value) return redactValue('', name);
    return `${name.slice(0, LONGEST).replace(OPAQUE, HIDDEN)}=${redactValue(name, value.slice(0, LONGEST))}`;
  });
  const origin = url.origin === location.origin ? '' : url.origin;
  const path = url.pathname.split('/').map(redactSegment).join('/');
  return clip(origin + path + (query.length > 0 ? `?${query.join('&')}` : ''));
}

/** The end of a redacted URL, which tells most in a narrow column. */
export function shortName(redacted: string): string {
  const [path = '', ...query] = redacted.split('?');
  const name = /[^/]*\/?$/.exec(path)![0];
  return [/\.|^.{12}/.test(name) ? name : /([^/]*\/)?[^/]*\/?$/.exec(path)![0], ...query].join('?');
}

export function redactHeaders(headers: Iterable<Pair>): Pair[] {
  return [...headers].map(([name, value]) => {
    if (URL_HEADER.test(name)) return [name, redactUrl(value)];
    return [name, clip(HARMLESS_HEADER.test(name) ? value : redactValue(name, value))];
  });
}

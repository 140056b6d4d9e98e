// Every parser here makes one pass over its input and never throws.

/** RFC 9111 §1.2.2 */
const LARGEST_DELTA = 2 ** 31;

/** Splits a list at the commas outside quoted strings, and drops empty members (RFC 9110 §5.6.1). */
export function parseList(value: string | null | undefined, separator: string = ','): string[] {
  const members: string[] = [];
  if (!value) return members;
  let start = 0;
  let quoted = false;
  const cut = (end: number): void => {
    const member = value.slice(start, end).trim();
    if (member) members.push(member);
    start = end + 1;
  };
  for (let index = 0; index < value.length; index++) {
    const character = value[index];
    if (quoted && character === '\\') index++;
    else if (character === '"') quoted = !quoted;
    else if (character === separator && !quoted) cut(index);
  }
  cut(value.length);
  return members;
}

/** Directives by lower-case name; one without an argument maps to ''. The first of a name wins (RFC 9111 §4.2.1). */
export function parseCacheControl(value: string | null | undefined): Map<string, string> {
  const directives = new Map<string, string>();
  for (const member of parseList(value)) {
    const equals = member.indexOf('=');
    const name = (equals < 0 ? member : member.slice(0, equals)).toLowerCase();
    const argument = equals < 0 ? '' : member.slice(equals + 1);
    const quoted = argument.length > 1 && argument.startsWith('"') && argument.endsWith('"');
    if (!directives.has(name)) directives.set(name, quoted ? argument.slice(1, -1) : argument);
  }
  return directives;
}

/** A count of seconds, in milliseconds. */
export function parseSeconds(value: string | null | undefined): number | undefined {
  return value && /^\d+$/.test(value) ? Math.min(Number(value), LARGEST_DELTA) * 1000 : undefined;
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const DATE_FORMATS = [
  /^[a-z]{3}, (?<day>\d\d?) (?<month>[a-z]{3}) (?<year>\d{4}) (?<time>\d\d:\d\d:\d\d) gmt$/,
  /^[a-z]{6,9}, (?<day>\d\d)-(?<month>[a-z]{3})-(?<year>\d\d) (?<time>\d\d:\d\d:\d\d) gmt$/,
  /^[a-z]{3} (?<month>[a-z]{3}) (?<day>[ \d]\d) (?<time>\d\d:\d\d:\d\d) (?<year>\d{4})$/,
];

let lastDate: { value: string; time?: number } = { value: '' };

/** The three formats of RFC 9110 §5.6.7. `Date.parse` would also take "0", and read the third as local time. */
export function parseHttpDate(value: string | null | undefined): number | undefined {
  if (!value) return undefined;
  // Responses that come together have one date, and each is asked its age more than once.
  if (value !== lastDate.value) lastDate = { value, time: readHttpDate(value.toLowerCase()) };
  return lastDate.time;
}

function readHttpDate(text: string): number | undefined {
  for (const format of DATE_FORMATS) {
    const { day, month = '', year = '', time = '' } = format.exec(text)?.groups ?? {};
    if (!MONTHS.includes(month)) continue;
    const century = year.length > 2 ? 0 : Number(year) < 70 ? 2000 : 1900;
    return Date.UTC(
      century + Number(year),
      MONTHS.indexOf(month),
      Number(day),
      ...time.split(':').map(Number),
    );
  }
  return undefined;
}

/** The pause that `Retry-After` asks for, in milliseconds (RFC 9110 §10.2.3). */
export function parseRetryAfter(headers: Headers, now: number): number | undefined {
  const value = headers.get('retry-after');
  const date = parseHttpDate(value);
  if (date === undefined) return parseSeconds(value);
  return Math.max(0, date - (parseHttpDate(headers.get('date')) ?? now));
}

const MEDIA_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+$/;

/**
 * The lower-case media type and the charset of a `Content-Type`, by Fetch's "extract a MIME type": of several the
 * last valid one counts, and keeps the charset of the first of its kind.
 */
export function parseContentType(value: string | null | undefined): { type: string; charset?: string } {
  let result: { type: string; charset?: string } = { type: '' };
  let inherited: string | undefined;
  for (const member of parseList(value?.toLowerCase())) {
    const [type = '', ...parameters] = parseList(member, ';');
    if (!MEDIA_TYPE.test(type) || type === '*/*') continue;
    const charset = parameters
      .find((text) => /^charset=./.test(text))
      ?.slice('charset='.length)
      .replace(/["']/g, '');
    if (type !== result.type) inherited = charset;
    result = { type, charset: charset ?? inherited };
  }
  return result;
}

/** The first and last offset of a single satisfiable byte range (RFC 9110 §14.1.2). */
export function parseRange(value: string, length: number): [number, number] | undefined {
  const [, from, to] = /^bytes=(\d{0,16})-(\d{0,16})$/.exec(value) ?? [];
  if (!from && !to) return undefined;
  const first = from ? Number(from) : Math.max(0, length - Number(to));
  const last = from && to ? Math.min(Number(to), length - 1) : length - 1;
  return first <= last ? [first, last] : undefined;
}

/**
 * The cache directives of a message. Without `Cache-Control`, `Pragma: no-cache` stands for `pragma`. By default that
 * is for a response, which is then never fresh, as in browsers, but may still serve offline.
 */
export function cacheDirectives(
  headers: Headers | Readonly<Record<string, string>>,
  pragma: string = 'max-age=0',
): Map<string, string> {
  const read = (name: string): string | null | undefined =>
    typeof headers.get === 'function' ? headers.get(name) : (headers as Record<string, string>)[name];
  return parseCacheControl(
    read('cache-control') ?? (parseCacheControl(read('pragma')).has('no-cache') ? pragma : ''),
  );
}

/**
 * What a response says about being used again, as far as that needs no clock. `'unsaid'` is one that gives no
 * lifetime, and nothing to guess one from.
 */
export function reuseOf(headers: Headers): 'no-store' | 'ask first' | 'unsaid' | 'for a while' {
  const directives = cacheDirectives(headers);
  if (directives.has('no-store')) return 'no-store';
  if (directives.has('no-cache')) return 'ask first';
  if (directives.has('stale-while-revalidate')) return 'for a while';
  if (directives.has('max-age')) return directives.get('max-age') === '0' ? 'ask first' : 'for a while';
  return headers.has('expires') || headers.has('last-modified') ? 'for a while' : 'unsaid';
}

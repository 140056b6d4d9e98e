// `Headers` gives every name in lower case, but fetch sends it as it was written, and some devices mind.

/** Of the headers that the queue may add. */
const USUAL = 'Accept Authorization Cache-Control Content-Type If-Modified-Since If-None-Match Range'.split(
  ' ',
);

/** The names as they are written. It runs no getter, and leaves alone an iterator, which can be read only once. */
export function headerNamesIn(headers: HeadersInit | undefined): string[] {
  if (!headers) return [];
  if (!(Symbol.iterator in Object(headers))) return Object.keys(headers);
  return 'forEach' in headers && !('next' in headers)
    ? [...(headers as Iterable<string[]>)].map((pair) => String(pair?.[0]))
    : [];
}

/** `headers`, each with the first of `names` that spells it. */
export function spelled(
  headers: Iterable<[string, string]>,
  names: readonly string[] = [],
): [string, string][] {
  const spellings = [...names, ...USUAL];
  return [...headers].map(([name, value]) => [
    spellings.find((each) => each.toLowerCase() === name) ?? name,
    value,
  ]);
}

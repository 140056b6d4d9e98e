/** An element's URL is resolved many times on its way to the queue. */
const resolved = new Map<string, string>();
const MOST_RESOLVED = 500;
let resolvedAgainst: string | undefined;

/** `url` against `base`, by default the page's. One that is not valid is left for the queue to report. */
export function absoluteUrl(
  url: string,
  base: string | undefined = globalThis.document?.baseURI ?? globalThis.location?.href,
): string {
  if (base !== resolvedAgainst || resolved.size > MOST_RESOLVED) resolved.clear();
  resolvedAgainst = base;
  try {
    if (!resolved.has(url) && !url.startsWith('data:')) resolved.set(url, new URL(url, base).href);
    return resolved.get(url) ?? url;
  } catch {
    return url;
  }
}

export function fragmentOf(url: string): string {
  return /#.*/s.exec(url)?.[0] ?? '';
}

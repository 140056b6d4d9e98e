/** `url` against `base`, by default the page's. One that is not valid is left for the queue to report. */
export function absoluteUrl(
  url: string,
  base: string | undefined = globalThis.document?.baseURI ?? globalThis.location?.href,
): string {
  try {
    return url.startsWith('data:') ? url : new URL(url, base).href;
  } catch {
    return url;
  }
}

export function fragmentOf(url: string): string {
  return /#.*/s.exec(url)?.[0] ?? '';
}

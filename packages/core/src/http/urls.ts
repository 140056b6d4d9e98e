/** The absolute form of `url` as fetch would resolve it, without a fragment. */
export function resolveUrl(url: string | URL): URL {
  if (typeof url !== 'string' && !(url instanceof URL)) {
    throw new TypeError(`url must be a string or a URL; got ${String(url)}`);
  }
  const base: string | undefined = globalThis.document?.baseURI ?? globalThis.location?.href;
  let resolved: URL;
  try {
    resolved = new URL(url, base);
  } catch (cause) {
    throw new TypeError(`"${String(url)}" is not a valid ${base ? '' : 'absolute '}URL`, { cause });
  }
  if (resolved.username || resolved.password) {
    throw new TypeError(
      `The URL for ${resolved.host} holds credentials; send them in an Authorization header`,
    );
  }
  if (resolved.href.includes('#')) resolved.hash = '';
  return resolved;
}

export function isHttp(url: string): boolean {
  return url.startsWith('http:') || url.startsWith('https:');
}

/** False under Node, which has neither CORS nor an HTTP cache of its own. */
export function inBrowser(): boolean {
  return 'location' in globalThis;
}

export function isOffline(): boolean {
  return globalThis.navigator?.onLine === false;
}

/** Whether CORS applies to an absolute URL. */
export function isCrossOrigin(url: string): boolean {
  return inBrowser() && !url.startsWith(`${globalThis.origin}/`);
}

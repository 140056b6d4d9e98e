import { isA } from '../realms.js';

/** The absolute form of `url` as fetch would resolve it, without a fragment. */
export function resolveUrl(url: string | URL): URL {
  if (typeof url !== 'string' && !isA('URL', url)) {
    throw new TypeError(`url must be a string or a URL; got ${String(url)}`);
  }
  const base: string | undefined = globalThis.document?.baseURI ?? globalThis.location?.href;
  let resolved: URL;
  try {
    resolved = new URL(String(url), base);
  } catch (cause) {
    throw new TypeError(`"${String(url)}" is not a valid ${base ? '' : 'absolute '}URL`, { cause });
  }
  if (resolved.username || resolved.password) {
    // A relative URL inherits the page's, which the browser has remembered and sends by itself.
    if (!base || !resolved.href.startsWith(`${base.split('/', 3).join('/')}/`)) {
      throw new TypeError(
        `The URL for ${resolved.host} holds credentials; send them in an Authorization header`,
      );
    }
    resolved.username = resolved.password = '';
  }
  if (resolved.href.includes('#')) resolved.hash = '';
  return resolved;
}

/** A name in the cache may be a key, or a URL that is relative or has a fragment. */
export function spellingsOf(name: string): string[] {
  try {
    return name.includes('\n') ? [name] : [...new Set([name, resolveUrl(name).href])];
  } catch {
    return [name];
  }
}

export function isHttp(url: string): boolean {
  return url.startsWith('http:') || url.startsWith('https:');
}

/** Of an absolute URL. All that are not HTTP count as one. */
export function originOf(url: string): string {
  return isHttp(url) ? url.split('/', 3).join('/') : '';
}

/** False under Node, which has neither CORS nor an HTTP cache of its own. */
export function inBrowser(): boolean {
  return 'location' in globalThis;
}

export function hasServiceWorker(): boolean {
  try {
    return Boolean(globalThis.navigator?.serviceWorker?.controller);
  } catch {
    // Reading it throws in a sandboxed frame.
    return false;
  }
}

export function isOffline(): boolean {
  return globalThis.navigator?.onLine === false;
}

/** Whether CORS applies to an absolute URL. */
export function isCrossOrigin(url: string): boolean {
  return inBrowser() && !url.startsWith(`${globalThis.origin}/`);
}

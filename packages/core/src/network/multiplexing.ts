import { inBrowser } from '../http/urls.js';

const multiplexed = new Set<string>();
let watching = false;

const originOf = (url: string): string => url.split('/', 3).join('/');

function watch(): void {
  watching = true;
  if (!inBrowser() || !globalThis.PerformanceObserver?.supportedEntryTypes?.includes('resource')) return;
  new PerformanceObserver((list) => {
    for (const { name, nextHopProtocol } of list.getEntries() as PerformanceResourceTiming[]) {
      if (nextHopProtocol === 'h2' || nextHopProtocol === 'h3') multiplexed.add(originOf(name));
      else if (nextHopProtocol) multiplexed.delete(originOf(name));
    }
  }).observe({ type: 'resource', buffered: true });
}

/**
 * Whether the URL's origin has been seen to speak HTTP/2 or HTTP/3. Otherwise a seventh request may wait inside
 * the browser, where it has lost its priority and its timeout is running.
 */
export function isMultiplexed(url: string): boolean {
  // Browsers speak both only over TLS.
  if (!url.startsWith('https:')) return false;
  if (!watching) watch();
  return multiplexed.has(originOf(url));
}

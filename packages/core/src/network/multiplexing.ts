import { inBrowser, originOf } from '../http/urls.js';

const multiplexed = new Map<string, boolean>();
let watching = false;

function watch(): void {
  watching = true;
  if (!inBrowser() || !globalThis.PerformanceObserver?.supportedEntryTypes?.includes('resource')) return;
  new PerformanceObserver((list) => {
    for (const { name, nextHopProtocol } of list.getEntries() as PerformanceResourceTiming[]) {
      if (nextHopProtocol) multiplexed.set(originOf(name), /^h[23]/.test(nextHopProtocol));
    }
  }).observe({ type: 'resource', buffered: true });
}

/**
 * Whether an origin speaks HTTP/2 or HTTP/3, or `undefined` if that is not known: before its first reply, and for
 * another origin that sends no `Timing-Allow-Origin`.
 */
export function isMultiplexed(origin: string): boolean | undefined {
  // Browsers speak both only over TLS.
  if (!origin.startsWith('https:')) return false;
  if (!watching) watch();
  return multiplexed.get(origin);
}

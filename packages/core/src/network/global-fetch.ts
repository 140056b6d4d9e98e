// The global fetch is looked up for each attempt, so that a mock installed later is used. It may by then be a
// queue's own function, or wrap one, so each attempt is marked and is recognised if it comes back.

type Fetch = (input: RequestInfo | URL, init?: RequestInit) => Promise<Response>;

interface Outgoing {
  readonly input: RequestInfo | URL;
  readonly init: RequestInit;
  /** A wrapper may replace the signal and the headers. The referrer survives `new Request`, and its fragment is never sent. */
  readonly mark: string;
  readonly sendAnotherWay: () => Promise<Response>;
}

const atLoad: Fetch = globalThis.fetch;
const isBrowsers = /^function fetch\(\) \{\s*\[native code]/.test(String(atLoad));
const leadsToQueue = new WeakSet<Fetch>();
const outgoing = new Set<Outgoing>();
let calling: Outgoing | undefined;
let marks = 0;

/** The newest that does not lead to a queue. `earlier` is the one from when the stack was made. */
function newestFetch(earlier: Fetch | undefined): Fetch {
  return [globalThis.fetch, earlier].find((each) => each && !leadsToQueue.has(each)) ?? atLoad;
}

/** False if `globalFetch` would call a mock or a wrapper. */
export function callsBrowsersFetch(earlier: Fetch): boolean {
  return isBrowsers && newestFetch(earlier) === atLoad;
}

export function globalFetch(input: RequestInfo | URL, init: RequestInit, earlier?: Fetch): Promise<Response> {
  const send = newestFetch(earlier);
  if (send === atLoad) return send(input, init);
  const sendAnotherWay = (): Promise<Response> => {
    leadsToQueue.add(send);
    return globalFetch(input, init, earlier);
  };
  const attempt = { input, init, mark: `#web-volley-${++marks}`, sendAnotherWay };
  const { referrer = 'about:client' } = init;
  const page = referrer === 'about:client' ? globalThis.location?.href : referrer;
  const marked = page?.startsWith('http') ? { ...init, referrer: page.split('#')[0] + attempt.mark } : init;
  outgoing.add((calling = attempt));
  const result = (async () => send(input, marked))();
  calling = undefined;
  return result.finally(() => outgoing.delete(attempt));
}

/** Makes one of a queue's functions safe to install as the global fetch, wrapped or not. */
export function standInForFetch<Own extends Fetch>(own: Own): Own {
  const standIn: Fetch = (input, init) => {
    for (const attempt of outgoing) {
      const isMarked = (holder: unknown): boolean => {
        const { signal, headers, referrer } = Object(holder) as RequestInit;
        return (
          (signal && signal === attempt.init.signal) ||
          (headers && headers === attempt.init.headers) ||
          String(referrer).endsWith(attempt.mark)
        );
      };
      if ((attempt === calling && input === attempt.input) || isMarked(input) || isMarked(init))
        return attempt.sendAnotherWay();
    }
    return own(input, init);
  };
  leadsToQueue.add(standIn);
  return standIn as Own;
}

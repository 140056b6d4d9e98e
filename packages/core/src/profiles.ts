// All that differs between the kinds of request. A stage reads the field that it needs, and never asks which kind it has.

/** How a request is shared, cached, limited and failed. */
export interface Profile {
  // Sharing

  /** It may join a transfer that left before it was made. */
  readonly joinsLate: boolean;
  /** It shares a transfer whatever `Cache-Control` says on either side. */
  readonly sharesAnything: boolean;
  /** An option that the queue does not know may be one of fetch's, and change the answer. */
  readonly mindsUnknownOptions: boolean;
  /** A body that must be streamed is still shared and stored. */
  readonly sharesStreams: boolean;

  // Caching

  /** The browser's cache revalidates a public response, and judges what script can only guess. */
  readonly defersToBrowser: boolean;
  /** The queue obeys the request's own `Cache-Control`, `Pragma` and `Range`. Browsers differ over them. */
  readonly obeysCacheHeaders: boolean;
  /** A partition is enough for `Vary: Cookie`. The browser would also notice any other change of cookies. */
  readonly trustsPartition: boolean;
  /** The server may allow a stale response, and not only the request's settings. */
  readonly takesStale: boolean;
  /** Its results have yet to be decoded and painted, so writing a run of them waits for quiet. */
  readonly storesLate: boolean;
  /** Its caller keeps results in memory, and so must hear of a 404 and must get none from another user's time. */
  readonly keepsResults: boolean;

  // Limits

  /** Requests of one name wait in one line for each origin. */
  readonly lane: string;
  /** When others go past a request that has been out for long: `'maybe'` is where they need no connection. */
  readonly passesSlow: 'never' | 'maybe' | 'always';
  /** How a run of light replies widens the line: by one, where the origin is known to multiplex, or by many. */
  readonly widens: 'by one' | 'by many';
  /** Where it has to wait inside the browser, it lets others have the next connection. */
  readonly yieldsConnection: boolean;
  /** It leaves in the order of the calls, and within the call if the cache has no part in it. */
  readonly leavesAsCalled: boolean;
  /** A write waits while an earlier one to its URL is being retried, unless it replaces that. */
  readonly waitsForRetries: boolean;

  // Results and failures

  /** Its `Response` has all of the browser's ways: fixed headers, no added `Age`, and a body that an abort fails. */
  readonly exactResponse: boolean;
  /** With `redirect: 'error'`, the queue looks for the redirect itself, so that the error can name it. */
  readonly namesRedirect: boolean;
  /** Without a timeout, it still waits for a token no longer than the queue's. A hung refresh would lock every tab. */
  readonly limitsTokenWait: boolean;
}

/** For `queue.add` and `queue.fetch`. */
export const QUEUE_PROFILE: Profile = {
  joinsLate: true,
  sharesAnything: false,
  mindsUnknownOptions: true,
  sharesStreams: false,
  defersToBrowser: false,
  obeysCacheHeaders: true,
  trustsPartition: true,
  takesStale: true,
  storesLate: false,
  keepsResults: false,
  lane: 'calls',
  passesSlow: 'maybe',
  widens: 'by one',
  yieldsConnection: false,
  leavesAsCalled: false,
  waitsForRetries: true,
  exactResponse: false,
  namesRedirect: true,
  limitsTokenWait: false,
};

/** For `queue.asFetch`, which callers must be unable to tell from fetch. */
export const FETCH_PROFILE: Profile = {
  ...QUEUE_PROFILE,
  joinsLate: false,
  sharesStreams: true,
  defersToBrowser: true,
  obeysCacheHeaders: false,
  trustsPartition: false,
  takesStale: false,
  lane: 'fetches',
  passesSlow: 'always',
  leavesAsCalled: true,
  waitsForRetries: false,
  exactResponse: true,
  namesRedirect: false,
  limitsTokenWait: true,
};

/** For an image, which is shared and queued as by an `<img>`. */
export const IMAGE_PROFILE: Profile = {
  ...QUEUE_PROFILE,
  sharesAnything: true,
  mindsUnknownOptions: false,
  storesLate: true,
  keepsResults: true,
  lane: 'images',
  passesSlow: 'never',
  widens: 'by many',
  yieldsConnection: true,
};

/** An application's own class cannot name a profile. The manual promises it an image's if it accepts images. */
export function profileByAccept(accept: string | undefined): Profile {
  return accept?.startsWith('image/') ? IMAGE_PROFILE : QUEUE_PROFILE;
}

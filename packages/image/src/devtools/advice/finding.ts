export const ADVICE = {
  unsized: {
    title: 'Images in a list have no size',
    harm: 'Until they load they take no room, so the list jumps, and many count as on screen and load at once.',
    remedy: 'Give each a width and a height attribute, or set both sides or an aspect-ratio in CSS.',
  },
  oversized: {
    title: 'Files are far larger than their boxes',
    harm: 'They are shown small, but the first visit downloads much more than it shows.',
    remedy:
      'Offer smaller files with srcset, or give the loader a resizeUrl for your CDN. Failing that, save JPEGs as progressive, so that the download can stop early.',
  },
  cors: {
    title: 'An origin sends no CORS headers',
    harm: 'It answers, but script may not read the answer. Requests to it fail. Its images are left to an <img>, so they are neither shrunk nor stored, and can have no token.',
    remedy:
      'Have it send Access-Control-Allow-Origin, or serve it through your own origin. For images on a host that you cannot change, the native attribute skips the failed attempt.',
  },
  cookies: {
    title: 'Cookies say who is asking, but the queue has no partition',
    harm: 'Script cannot see cookies, so the queue cannot tell users apart. A private response is not stored, one with Vary: Cookie is checked each time, and any other could be shown offline to the next user.',
    remedy: 'Pass partition: () => userId to createRequestQueue, and call queue.clearPartition() at logout.',
  },
  offline: {
    title: 'The server’s headers forbid reading offline',
    harm: 'A no-store response is never stored, and one with no-cache or must-revalidate is not given once it is stale, unless it is pinned. Many frameworks send these by default.',
    remedy:
      "If the data may be kept on the device, pass assumeCacheControl: 'max-age=0' to the request or the queue.",
  },
} as const;

export type Misuse = keyof typeof ADVICE;

/** Where the checks put what they find. A `place` is text that is fit to show. */
export interface Findings {
  add(misuse: Misuse, place: string, detail?: string): void;
  withdraw(misuse: Misuse, place: string): void;
}

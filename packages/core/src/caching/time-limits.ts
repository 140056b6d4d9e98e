// How long a request waits for the cache, in milliseconds. A cache that is slow or broken must not hold up the network.

/** A request keeps its place in line for this long while the cache is asked, so that priorities decide the order. */
export const LONGEST_RESERVATION = 250;
/** Requests wait this long for the database, once. After that they go on without it until it opens. */
export const OPEN_TIMEOUT = 2000;
/** After a failure to open, the next try is no sooner than this. */
export const REOPEN_DELAY = 1000;
/** A cache that takes longer than this to answer has missed. It is more than `OPEN_TIMEOUT`, which it includes. */
export const READ_TIMEOUT = 5000;
/** It is then not asked again until it answers, or for this long. */
export const REST_AFTER_TIMEOUT = 30_000;
/** A hit waits this long to learn whether the browser's cache has been cleared. */
export const PROBE_TIMEOUT = 1000;
/** A result waits this long to be stored, so that another tab or a reload finds it. */
export const WRITE_PATIENCE = 200;

// In milliseconds.

/** A request that is added later than this after `identify` is prepared anew, since the user may have changed. */
export const IDENTITY_LASTS = 1000;
/** A write that is just setting out at a logout, as the one that logs out at the server is, has this long to leave. */
export const LOGOUT_GRACE = 1000;
/** A logout waits no longer for an IndexedDB that hangs. */
export const LOGOUT_PATIENCE = 2000;
/** A new token reaches other tabs a little later than the refresh's lock does, so the lock is kept this much longer. */
export const HANDOVER_DELAY = 100;

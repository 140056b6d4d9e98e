// How a body is read and waited for, by its size in bytes.

/** fetch says nothing during an upload, so the wait for the reply allows for one at this many bytes a millisecond. */
export const SLOWEST_UPLOAD = 8;
/** A body up to this size is read in one piece, which costs less than a stream. */
export const SMALL_BODY = 8192;
/** That cannot tell slow from stalled, so it must also arrive within the timeout at this many bytes a millisecond. */
export const SLOWEST_DOWNLOAD = 0.25;
/** `queue.fetch` streams a body larger than this. No such stream is cached or shared. */
export const STREAM_ABOVE = 8 * 1024 * 1024;
/** A body of unknown length that is still arriving after this many ms may never end, so `queue.fetch` streams it. */
export const STREAM_AFTER = 500;
/** A stream is read this far ahead, so that a short body ends and frees its connection though nobody reads it. */
export const READ_AHEAD = 64 * 1024;

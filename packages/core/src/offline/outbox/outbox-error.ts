/** A write was not taken. Nothing of it has been stored or sent. */
export class OutboxError extends Error {
  /** Identifies the error without `instanceof`. It is no `VolleyError`, since no request was made. */
  override readonly name = 'OutboxError';
  /** The user's writes would pass `maxBytes`; IndexedDB failed; or the user logged out meanwhile. */
  readonly reason: 'full' | 'storage' | 'logout';

  /** @internal */
  constructor(reason: OutboxError['reason'], problem: string, options?: ErrorOptions) {
    super(`The outbox did not take the write: ${problem}`, options);
    this.reason = reason;
  }
}

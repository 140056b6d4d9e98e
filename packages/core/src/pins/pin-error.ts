import { VolleyError } from '../errors.js';

/** The response arrived, but could not be kept under its `pin`. */
export class PinError extends VolleyError {
  /** Identifies the error without `instanceof`. Its `cause` says why the response was not kept. */
  override readonly name = 'PinError';
}

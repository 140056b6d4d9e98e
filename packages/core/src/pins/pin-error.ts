import { VolleyError } from '../errors.js';

/** The response arrived, but could not be kept under its `pin`. */
export class PinError extends VolleyError {
  override readonly name = 'PinError';
}

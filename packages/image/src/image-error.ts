import { ParseError, type VolleyErrorDetails } from '@web-volley/core';

/** Why bytes could not be shown. */
export type ImageErrorReason =
  'empty' | 'not-an-image' | 'unsupported' | 'corrupt' | 'too-many-pixels' | 'transform';

/** The bytes arrived, but did not become an image. */
export class ImageError extends ParseError {
  /**
   * What was wrong. `'unsupported'` is a format that not every browser decodes, such as AVIF, and that this one
   * could not.
   */
  readonly reason: ImageErrorReason;

  constructor(reason: ImageErrorReason, problem: string, details: VolleyErrorDetails) {
    super(problem, details);
    this.reason = reason;
  }
}

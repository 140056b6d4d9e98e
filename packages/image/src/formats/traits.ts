import type { Size } from '../target-size.js';

/** What a file's headers say about it. */
export interface Traits {
  /** As stored, before any rotation. */
  size?: Size;
  animated?: boolean;
  /** True only if it is known to have no transparency. */
  opaque?: boolean;
  /** It may have colours outside sRGB. */
  profiled?: boolean;
  /** A PNG that says nothing of its colours or its orientation. */
  plain?: boolean;
  /** A JPEG's EXIF orientation other than 1, and the offset of the byte that holds it. */
  orientation?: { value: number; offset: number };
  /** An SVG with a shape but no size. */
  ratioOnly?: boolean;
  /** A JPEG that comes in scans of growing detail. */
  progressive?: boolean;
  /** The file stops before its end. */
  cutShort?: boolean;
  /** A JPEG that is cut short within its first scan, so that rows are missing. */
  lacksRows?: boolean;
  /** Its pixels are in a high dynamic range. */
  hdr?: boolean;
  /** It has a gain map, which makes it brighter on a screen with a high dynamic range. */
  gainMap?: boolean;
}

import { turned } from './decoding/resample.js';
import type { Engine } from './engine.js';
import type { ImageHeader } from './formats/header.js';
import { area, targetSize, type ImageBounds } from './target-size.js';

/** The browser loads the URL; the queue's bytes go in an `<img>` as they are; or a reduced copy is made. */
export type Way = 'browser' | 'original' | 'reduced';

/** What is known of an image so far. */
export interface WayFacts {
  /** It needs a token or other headers, which an `<img>` cannot send. */
  needsScript?: boolean;
  /** The browser has begun to load it, or the page has asked that it should. */
  begun?: boolean;
  /** fetch cannot get it: there is no CORS, the host wants cookies, or it is an endless stream. */
  unfetchable?: boolean;
  /** Once its bytes are there: what they are, the device pixels that they will cover, and where. */
  file?: {
    header: ImageHeader;
    bounds: ImageBounds & { withOriginal?: boolean };
    engine: Engine;
    hdrScreen: boolean;
    canvasLies?: boolean;
  };
}

/** Every GPU takes a texture of this size. A canvas that is too long for one stays blank. */
export const LONGEST_TEXTURE = 4096;

/**
 * A reduced copy pays once the source has this many times its pixels. Outside Chromium a first visit then about breaks
 * even with an `<img>`, and the next has a thumbnail.
 */
const PAYS_FROM: Record<Engine, number> = { blink: 4, gecko: 9, webkit: 9 };
/** Over an `<img>` that holds the original, it has to be encoded too, and the original is loaded all the same. */
const PAYS_OVER_ORIGINAL_FROM = 16;

/** With a GPU, Chromium paints nothing of a JPEG that is cut short, if it gets the whole of it at once. */
export function failsInImg({ format, cutShort }: ImageHeader, engine: Engine): boolean {
  return engine === 'blink' && format === 'jpeg' && Boolean(cutShort);
}

/** How the element shows an image. Until the file is there, any answer but `'browser'` means "ask the queue". */
export function chooseWay({ needsScript, begun, unfetchable, file }: WayFacts): Way {
  if (!needsScript && (begun || unfetchable)) return 'browser';
  if (!file?.header.size) return 'original';
  const { animated, cutShort, hdr, gainMap, size, orientation } = file.header;
  if (failsInImg(file.header, file.engine)) return 'reduced';
  // A copy has to be read from a canvas before an `<img>` or the cache can have it.
  if (file.canvasLies) return 'original';
  if (animated || cutShort || hdr || (gainMap && file.hdrScreen)) return 'original';
  const target = targetSize(turned(size, orientation?.value ?? 1), file.bounds);
  const fits = Math.max(target.width, target.height) <= LONGEST_TEXTURE;
  const paysFrom = file.bounds.withOriginal ? PAYS_OVER_ORIGINAL_FROM : PAYS_FROM[file.engine];
  return fits && area(size) >= area(target) * paysFrom ? 'reduced' : 'original';
}

/** Firefox's own `<img>` decodes at scale, so a copy that is only painted over it gains nothing until the next visit. */
export function copyCanWait({ bounds, engine, header }: NonNullable<WayFacts['file']>): boolean {
  return Boolean(bounds.withOriginal) && engine === 'gecko' && !header.cutShort;
}

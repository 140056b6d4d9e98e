import { LRUCache } from 'lru-cache';
import type { Size } from '../../target-size.js';
import { absoluteUrl } from '../../urls.js';
import type { ImageSpec } from '../source/image-spec.js';

/** In CSS pixels. `ratioOnly` is for an SVG with a shape but no size. */
export type NaturalSize = Size & { readonly ratioOnly?: boolean };

/** With these, markup that is put back, as by Turbo or htmx, takes its room before its pictures are there. */
const remembered = new LRUCache<string, NaturalSize>({
  maxSize: 1_000_000,
  sizeCalculation: (_, key) => key.length,
});

function keyOf({ src, srcset, sizes, base, options }: ImageSpec): string {
  return [options.cacheKey ?? absoluteUrl(src, base), srcset, sizes, options.transform?.key].join('\n');
}

export function rememberSize(spec: ImageSpec, size: NaturalSize): void {
  remembered.set(keyOf(spec), size);
}

export function rememberedSize(spec: ImageSpec | undefined): NaturalSize | undefined {
  return spec && remembered.size > 0 ? remembered.get(keyOf(spec)) : undefined;
}

import { provenanceOf, type LoadedImage } from '../../loaded-image.js';
import { isPrivate } from '../../users/whose-image.js';
import type { Load } from '../loading/load.js';
import { mayBePaintedOver } from '../source/rendition.js';

/** What a wrapped `<img>` is to hold and to show. */
export interface View {
  /** Without one, it goes on holding what it has. */
  readonly holds?: LoadedImage;
  /** A reduced copy. */
  readonly paints?: LoadedImage;
  /** The original's, in CSS pixels. */
  readonly width: number;
  /** The URL of the page's own candidate, and its descriptor. */
  readonly ownUrl: string;
  readonly descriptor: string;
  /** The URL that was loaded, which a CDN's may be. */
  readonly url: string;
  readonly isPrivate: boolean;
  /** Stands for the file, if an `<img>` that has it is to keep it. */
  readonly fileId?: string;
}

/** For a load that has a picture or an original. `isOnShow` says that the pointer or the printer wants the original. */
export function viewOf({ state, layers, natural }: Load, isOnShow: boolean): View {
  const { spec, shown, wanted, generation, awaitsOriginal } = state;
  const rendition = (shown ?? wanted)!;
  const { url: ownUrl, finalUrl: url, rank, unit } = rendition;
  const { withOriginal } = spec!.options;
  const [picture, original] = [layers.get('picture'), layers.get('original')];
  const holds = original ?? (awaitsOriginal ? undefined : picture);
  const width = natural?.width ?? 1;
  const copy = picture?.source instanceof ImageBitmap ? picture : undefined;
  // The server may have had another picture by the time that the original was fetched.
  const { fingerprint = shown?.fingerprint } = original ? provenanceOf(original) : {};
  const isUncovered =
    original && (isOnShow || fingerprint !== shown?.fingerprint || !mayBePaintedOver(rendition));
  const covers = copy && copy.width < copy.naturalWidth && !isUncovered;
  return {
    ...{ holds, width, ownUrl, url, descriptor: `${rank}${unit}` },
    // A copy that the `<img>` itself holds is painted for the sake of the layout.
    paints: (holds === copy ? copy?.width !== width : covers) ? copy : undefined,
    isPrivate: isPrivate(spec!.options, picture ?? original),
    fileId: withOriginal ? `${generation} ${url} ${shown?.fingerprint}` : undefined,
  };
}

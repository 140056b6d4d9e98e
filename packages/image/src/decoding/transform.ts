import { imageOf, provenanceOf, type LoadedImage } from '../loaded-image.js';
import { targetSize, type ImageBounds } from '../target-size.js';
import { createContext, isReadable } from './canvas.js';

/**
 * Changes an image after it has been resized. The result is cached under `key`, so change the key with the code.
 * @example `{ key: 'grey-1', apply: (bitmap) => drawInGrey(bitmap) }`
 */
export interface ImageTransform {
  /** Names the result in the caches. Transforms with the same key are taken to do the same. */
  key: string;
  /** The loader closes `bitmap` afterwards, and takes over what is returned. */
  apply(bitmap: ImageBitmap): ImageBitmapSource | Promise<ImageBitmapSource>;
}

/** An SVG or an animation becomes a still. */
function bitmapOf(image: LoadedImage, bounds: ImageBounds): ImageBitmap {
  if (image.source instanceof ImageBitmap) return image.source;
  const size = targetSize(image, bounds);
  const context = createContext(size);
  context.drawImage(image.source, 0, 0, size.width, size.height);
  return context.canvas.transferToImageBitmap();
}

/** Consumes `image`, which nobody else may hold. */
export async function applyTransform(
  image: LoadedImage,
  transform: ImageTransform,
  bounds: ImageBounds,
): Promise<LoadedImage> {
  let input: ImageBitmap | undefined;
  try {
    input = bitmapOf(image, bounds);
    const { width, height } = input;
    const output = await transform.apply(input);
    const bitmap = await createImageBitmap(output);
    if (output instanceof ImageBitmap) output.close();
    // A crop changes the shape that the image lays out with.
    const natural = {
      width: Math.max(1, Math.round((image.naturalWidth * bitmap.width) / width)),
      height: Math.max(1, Math.round((image.naturalHeight * bitmap.height) / height)),
    };
    // The transform may have drawn an image of its own, such as a watermark.
    return imageOf(bitmap, { ...provenanceOf(image), natural, foreign: !isReadable(bitmap) });
  } finally {
    input?.close();
    image.release();
  }
}

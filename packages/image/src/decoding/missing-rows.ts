import { imageOf, provenanceOf, type LoadedImage } from '../loaded-image.js';
import { canvasReadsTrue, paintOnScratch, readPixels } from './canvas.js';

/** A JPEG is decoded in blocks up to this high, and the last row of them may be incomplete. */
const BLOCK_ROWS = 16;

/**
 * Makes transparent the rows that the decoder filled in. They are of one colour, and come last in the file, which
 * is at the bottom, the top, the left or the right, by the orientation. Consumes `image`.
 */
export function clearMissingRows(image: LoadedImage, orientation: number): LoadedImage {
  // The rows cannot be found, and so stay grey.
  if (!canvasReadsTrue()) return image;
  const provenance = provenanceOf(image);
  const pixels = readPixels(image.source as ImageBitmap, provenance.colorSpace);
  image.release();
  const { data, width, height } = pixels;
  const sideways = orientation > 4;
  const [rows, columns] = sideways ? [width, height] : [height, width];
  const reversed = [3, 4, 6, 7].includes(orientation);
  /** The offset of a pixel, with rows counted from the last. */
  const at = (fromEnd: number, column: number): number => {
    const row = reversed ? fromEnd : rows - 1 - fromEnd;
    return 4 * (sideways ? column * width + row : row * width + column);
  };
  const fill = at(0, columns >> 1);
  const isFill = (offset: number): boolean =>
    [0, 1, 2].every((channel) => Math.abs(data[offset + channel]! - data[fill + channel]!) < 3);
  let missing = 0;
  for (let column = 0; missing < rows && isFill(at(missing, column)); column = (column + 1) % columns) {
    if (column === columns - 1) missing++;
  }
  missing += Math.ceil((BLOCK_ROWS * width) / provenance.natural.width) + 2;
  const start = reversed ? 0 : rows - missing;
  const bitmap = paintOnScratch(pixels, provenance, (context) => {
    context.putImageData(pixels, 0, 0);
    if (sideways) context.clearRect(start, 0, missing, height);
    else context.clearRect(0, start, width, missing);
  });
  return imageOf(bitmap, provenance);
}

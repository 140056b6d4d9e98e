import { thumbHashToRGBA } from 'thumbhash';

/** The blurred preview in a base64 ThumbHash. */
export function thumbHashCanvas(hash: string): HTMLCanvasElement | undefined {
  try {
    const bytes = Uint8Array.from(atob(hash.replaceAll('-', '+').replaceAll('_', '/')), (byte) =>
      byte.charCodeAt(0),
    );
    if (bytes.length < 5) throw new RangeError('it is too short');
    const { w: width, h: height, rgba } = thumbHashToRGBA(bytes);
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    canvas.setAttribute('part', 'placeholder');
    canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(rgba), width, height), 0, 0);
    return canvas;
  } catch (error) {
    console.warn(`<network-image>: thumbhash "${hash}" is not a base64 ThumbHash`, error);
    return undefined;
  }
}

// A canvas goes by the pixels of the file that is in an <img>, and nothing tells of a drawing. So once the page's own
// <img> holds a reduced copy, the functions that draw are made to allow for it.
import { createContext } from '../../decoding/canvas.js';
import { currentEngine } from '../../engine.js';
import { provenanceOf, type LoadedImage } from '../../loaded-image.js';
import type { Size } from '../../target-size.js';

type Drawer = (source: CanvasImageSource, ...rest: number[]) => unknown;

/** What an `<img>` holds: the copy's width, and the size of its original. */
interface Copy {
  readonly width: number;
  readonly natural: Size;
}

const copies = new WeakMap<object, Copy>();
let isInstalled = false;

/** Only calls with an `<img>` that holds a copy go to `handle`. */
function intercept(
  holder: object,
  name: string,
  handle: (draw: Drawer, copy: Copy, img: HTMLImageElement, ...rest: number[]) => unknown,
): void {
  const apply = (native: Drawer, self: unknown, parameters: [HTMLImageElement]): unknown => {
    const copy = copies.get(parameters[0]);
    return copy ? handle(native.bind(self), copy, ...parameters) : native.apply(self, parameters);
  };
  Reflect.set(holder, name, new Proxy(Reflect.get(holder, name) as Drawer, { apply }));
}

/** Soft, but with the original's size. */
function enlarged(source: CanvasImageSource, { natural }: Copy): OffscreenCanvas {
  const context = createContext(natural);
  context.drawImage(source, 0, 0, natural.width, natural.height);
  return context.canvas;
}

function install(): void {
  for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
    intercept(prototype, 'drawImage', (draw, { width, natural }, img, ...place) => {
      // The others go by the size in CSS pixels.
      if (place.length === 2 && currentEngine() === 'gecko') place.push(natural.width, natural.height);
      const crops = place.length >= 8;
      draw(
        img,
        ...place.map((value, index) => (crops && index < 4 ? (value * width) / natural.width : value)),
      );
      // This drawing is soft, but the next can be from the original.
      const scale = crops ? place[6]! / place[2]! : place[2]! / natural.width;
      if (!(scale * natural.width <= width + 1)) img.decode().catch(() => {});
    });
    intercept(prototype, 'createPattern', (create, copy, img, ...rest) =>
      create(enlarged(img, copy), ...rest),
    );
  }
  intercept(globalThis, 'createImageBitmap', async (create, copy, img, ...rest) => {
    // The `<img>` may have another picture before the original of this one is there.
    const [before, isLost] = await Promise.all([
      create(img) as Promise<ImageBitmap>,
      img.decode().catch(() => true),
    ]);
    return create(isLost || copies.has(img) ? enlarged(before, copy) : img, ...rest);
  });
}

/** Notes what an `<img>` holds now. */
export function noteReduction(img: HTMLImageElement, image?: LoadedImage): void {
  if (!image || image.width >= image.naturalWidth) return void copies.delete(img);
  copies.set(img, { width: image.width, natural: provenanceOf(image).natural });
  if (!isInstalled) install();
  isInstalled = true;
}

// A canvas counts a source rectangle in the pixels of the file that is in an <img>, and nothing tells of a drawing.
// So once the page's own <img> holds a reduced copy, the functions that draw are made to allow for it.

type Drawer = (this: unknown, img: HTMLImageElement, ...rest: number[]) => unknown;

/** For each `<img>` that holds a reduced copy: the copy's width, and its scale against the original. */
const copies = new WeakMap<object, { width: number; scale: number }>();
let isInstalled = false;

/** Only calls with such an `<img>` go to `handle`. */
function intercept(
  holder: object | undefined,
  name: string,
  handle: (draw: Drawer, img: HTMLImageElement, ...rest: number[]) => unknown,
): void {
  const apply = (native: Drawer, self: unknown, parameters: Parameters<Drawer>): unknown =>
    copies.has(parameters[0]) ? handle(native.bind(self), ...parameters) : native.apply(self, parameters);
  if (holder) Reflect.set(holder, name, new Proxy(Reflect.get(holder, name) as Drawer, { apply }));
}

function install(): void {
  for (const type of [CanvasRenderingContext2D, globalThis.OffscreenCanvasRenderingContext2D]) {
    intercept(type?.prototype, 'drawImage', (draw, img, ...place) => {
      const { width, scale } = copies.get(img)!;
      if (place.length === 2) place.push(img.naturalWidth, img.naturalHeight);
      if (place.length >= 8) place = place.map((value, index) => (index < 4 ? value * scale : value));
      draw(img, ...place);
      // This drawing is soft, but the next can be from the original.
      const isEnlarged = place.at(-2)! > (place.length < 8 ? width : place[2]!) + 1;
      if (isEnlarged) img.decode().catch(() => {});
    });
  }
  intercept(globalThis, 'createImageBitmap', async (create, img, ...rest) => {
    // The `<img>` may have another picture before the original of this one is there.
    const [copy, whole] = await Promise.allSettled([create(img, ...rest), img.decode()]);
    return whole.status === 'rejected' && copy.status === 'fulfilled' ? copy.value : create(img, ...rest);
  });
}

/** Notes what an `<img>` holds now. */
export function noteReduction(img: HTMLImageElement, image?: { width: number; naturalWidth: number }): void {
  if (!image || image.width >= image.naturalWidth) return void copies.delete(img);
  copies.set(img, { width: image.width, scale: image.width / image.naturalWidth });
  if (!isInstalled) install();
  isInstalled = true;
}

import type { NetworkImage } from '../../element/network-image.js';
import { isForImage } from '../is-for-image.js';
import type { Watch } from '../watch.js';

const SCAN_INTERVAL = 700;

/** By its properties, since it may have another tag, and its class is in another bundle. */
function isNetworkImage(element: Element): element is NetworkImage {
  return element.localName.includes('-') && 'failure' in element && 'currentSrc' in element;
}

function* imagesIn(root: ParentNode): Generator<NetworkImage> {
  for (const element of root.querySelectorAll('*')) {
    if (isNetworkImage(element)) yield element;
    else if (element.shadowRoot && element.localName !== 'volley-inspector')
      yield* imagesIn(element.shadowRoot);
  }
}

/** The element that has the box: the one itself, or the `<img>` that it wraps. */
export function boxOf(element: NetworkImage): HTMLElement {
  return element.querySelector<HTMLElement>(':scope > img:not([slot]), :scope > picture > img') ?? element;
}

/** Now and after loads, passes the elements that have newly shown a picture, and all that the page has. */
export function watchElements(
  watch: Watch,
  page: Document,
  check: (loaded: NetworkImage[], all: NetworkImage[]) => void,
): void {
  const checked = new WeakMap<NetworkImage, string>();
  const scanSoon = watch.throttled(SCAN_INTERVAL, () => {
    const all = [...imagesIn(page)].filter(({ loader }) => !loader || loader.queue === watch.queue);
    const loaded = all.filter((each) => each.naturalWidth > 0 && checked.get(each) !== each.currentSrc);
    for (const element of loaded) checked.set(element, element.currentSrc);
    if (loaded.length > 0) check(loaded, all);
  });
  // `load` does not leave a shadow tree, and an image from memory makes no request.
  page.addEventListener('load', scanSoon, { capture: true, signal: watch.signal });
  watch.on('finish', ({ request }) => isForImage(request) && scanSoon());
  scanSoon();
}

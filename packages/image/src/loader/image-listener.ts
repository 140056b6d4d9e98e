import type { ImageContainer, ImageListener } from './image-container.js';

/** The container that each `<img>` is showing or waiting for. */
const containers = new WeakMap<HTMLImageElement, ImageContainer>();

/** A listener for an `<img>`. When the `<img>` is used for another image, the earlier request is cancelled. */
export function imageListenerFor(
  element: HTMLImageElement,
  defaultSrc?: string,
  errorSrc?: string,
): ImageListener {
  const show = (src: string | undefined): void => {
    if (src) element.src = src;
    else element.removeAttribute('src');
  };
  return {
    onResponse(container, isImmediate): void {
      if (isImmediate) {
        containers.get(element)?.cancelRequest();
        containers.set(element, container);
      }
      const { image } = container;
      if (!image) return show(defaultSrc);
      if (isImmediate) show(undefined);
      const showIfCurrent = (src: string | undefined): unknown => container.image === image && show(src);
      image.toUrl().then(showIfCurrent, () => showIfCurrent(container.requestUrl));
    },
    onError(): void {
      show(errorSrc || defaultSrc);
    },
  };
}

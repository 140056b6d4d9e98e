// Ways to make a browser wait for a picture before it prints.
import { tookToken } from '../loader/image-job.js';
import { provenanceOf } from '../loaded-image.js';
import type { LoadState } from './load-state.js';
import { findWrapped } from './source/wrapped-image.js';

const LONGEST_PRINT_WAIT = 10_000;

/** Chromium thus also waits for what only the queue can load, such as a picture behind a token. */
export function keepLoadingUntil(done: Promise<void>): void {
  const img = new Image();
  const deadline = Date.now() + LONGEST_PRINT_WAIT;
  const loadAgain = (): void => {
    URL.revokeObjectURL(img.src);
    if (isDone || Date.now() > deadline) return;
    img.src = URL.createObjectURL(
      new Blob(['<svg xmlns="http://www.w3.org/2000/svg"/>'], { type: 'image/svg+xml' }),
    );
  };
  let isDone = false;
  void done.then(() => (isDone = true));
  img.onload = loadAgain;
  loadAgain();
}

/** Firefox prints the picture that a wrapped `<img>` has and not one that it is loading, but waits for one in CSS. */
export function printFromUrl(element: Element, { layers, spec, failure, file, url }: LoadState): void {
  const img = findWrapped(element);
  const [picture, original] = [layers.get('picture'), layers.get('original')];
  const isWhole =
    picture?.source instanceof HTMLImageElement || (original && !provenanceOf(original).unfinished);
  const needsQueue =
    file ?? spec?.options.headers ?? spec?.options.transform ?? (picture && tookToken(picture));
  if (!img || !url || failure || isWhole || needsQueue) return;
  const { content } = img.style;
  img.style.content = `url(${JSON.stringify(url)})`;
  img.ownerDocument.defaultView?.addEventListener('afterprint', () => (img.style.content = content), {
    once: true,
  });
}

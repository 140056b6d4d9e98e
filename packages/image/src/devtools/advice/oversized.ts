import { RecentMap } from '@web-volley/core/internal';
import { turned } from '../../decoding/resample.js';
import type { NetworkImage } from '../../element/network-image.js';
import { readHeader } from '../../formats/header.js';
import type { ImageRequestOptions } from '../../image-request.js';
import { area, targetSize, type ImageBounds, type Size } from '../../target-size.js';
import { formatBytes } from '../format.js';
import { isForImage } from '../is-for-image.js';
import { redactUrl } from '../redact.js';
import type { Watch } from '../watch.js';
import { boxOf } from './elements.js';
import type { Findings } from './finding.js';

/** Four times on each side. A file for the densest screens has three. */
const TOO_MANY_TIMES = 16;
/** A lighter file is not worth a second rendition, however many pixels it has. */
const LEAST_BYTES = 100_000;

function judge(url: string, size: Size, bytes: number, bounds: ImageBounds, findings: Findings): void {
  const needed = targetSize(size, bounds);
  if (bytes < LEAST_BYTES || area(size) < area(needed) * TOO_MANY_TIMES) return;
  const detail = `${size.width}×${size.height} and ${formatBytes(bytes)}, shown at ${needed.width}×${needed.height}`;
  findings.add('oversized', redactUrl(url), detail);
}

/** For what the queue downloads. A request's bounds are its box, in device pixels. */
export function checkDownloads(watch: Watch, findings: Findings): void {
  watch.on('deliver', ({ request, response: { source, body } }) => {
    if (source !== 'network' || !isForImage(request) || body.length < LEAST_BYTES) return;
    // It stopped once it had enough.
    if (request.timeline.some(({ name }) => name === 'network-stop')) return;
    const { size, orientation } = readHeader(body) ?? {};
    const bounds: ImageRequestOptions = request.options;
    if (size) judge(request.url, turned(size, orientation?.value ?? 1), body.length, bounds, findings);
  });
}

const MOST_WEIGHTS = 1000;

/** Gives the bytes that an `<img>` downloaded. The page's own list stops at 250 files, which modules alone can fill. */
export function watchWeights({ signal }: Watch): (url: string) => number | undefined {
  const weights = new RecentMap<string, number>(MOST_WEIGHTS);
  const note = (entries: PerformanceEntryList): void => {
    for (const { name, initiatorType, encodedBodySize } of entries as PerformanceResourceTiming[]) {
      if (initiatorType !== 'img' || weights.has(name)) continue;
      weights.set(name, encodedBodySize);
    }
  };
  const observer =
    globalThis.PerformanceObserver && new PerformanceObserver((list) => note(list.getEntries()));
  observer?.observe({ type: 'resource', buffered: true });
  signal.addEventListener('abort', () => observer?.disconnect());
  return (url) => (note(observer?.takeRecords() ?? []), weights.get(url));
}

/** For what the browser loaded by itself. It tells a file's weight only where CORS or Timing-Allow-Origin lets it. */
export function checkNativeSize(element: NetworkImage, bytes: number | undefined, findings: Findings): void {
  const { currentSrc, naturalWidth: width, naturalHeight: height } = element;
  if (!bytes || /\.svg($|[?#])/i.test(currentSrc)) return;
  const box = boxOf(element);
  const { objectFit } = getComputedStyle(box);
  const painted = box.getBoundingClientRect();
  const [maxWidth, maxHeight] = [painted.width, painted.height].map((side) => side * devicePixelRatio);
  if (objectFit !== 'none')
    judge(currentSrc, { width, height }, bytes, { maxWidth, maxHeight, fit: 'cover' }, findings);
}

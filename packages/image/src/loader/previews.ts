import type { ImageName, MemoryIndex } from '../caching/memory-index.js';
import { area } from '../target-size.js';
import type { Subscription } from './image-container.js';
import { subjectOf } from './image-job.js';
import type { ImageOptions } from './image-options.js';

/** Offers the largest copy that memory has of the same picture for the same user, whatever file it came from. */
export function previewFromMemory(
  subscription: Subscription,
  memory: MemoryIndex,
  { subject, variant }: ImageName,
  { alternatives = [] }: ImageOptions,
): void {
  if (!subscription.wantsPreviews) return;
  const [largest] = [subject, ...alternatives.map((url) => subjectOf(url))]
    .flatMap((each) => memory.copiesOf(each, variant))
    .sort((a, b) => area(b) - area(a));
  if (largest) subscription.preview(largest, 'smaller');
}

/** The options for an image's `preview` URL: the image's own, less all that names or follows the image itself. */
export function previewOptions(options: ImageOptions): ImageOptions {
  const unset = {
    preview: undefined,
    cacheKey: undefined,
    onProgress: undefined,
    onSize: undefined,
    preloaded: undefined,
  };
  return { ...options, ...unset, priority: 'low', sourceWidth: 0, retry: 0 };
}

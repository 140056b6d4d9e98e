import type { NetworkImage } from 'web-volley';

export const made: NetworkImage = document.createElement('network-image');
export const failure: Error | undefined = document.querySelector('network-image')?.failure;

made.addEventListener('error', (event) => event.error);
made.addEventListener('progress', (event) => event.loaded);
// @ts-expect-error It is read-only.
made.naturalWidth = 1;
// @ts-expect-error There is no such value.
made.loading = 'soon';

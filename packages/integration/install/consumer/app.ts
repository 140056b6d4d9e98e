import { ImageLoader, setDefaultLoader, type NetworkImage } from 'web-volley';
import { JsonRequest, createRequestQueue } from 'web-volley/core';
import 'web-volley/define';

// This compiles only if both entries declare one and the same RequestQueue.
const queue = createRequestQueue();
setDefaultLoader(new ImageLoader(queue));

export const element: NetworkImage | null = document.querySelector('network-image');
export const loadName = (): Promise<string> => queue.add(new JsonRequest<string>('/name'));

// @ts-expect-error There is no such priority.
export const refused = (): Promise<Response> => queue.fetch('/name', { priority: 'urgent' });

export type Standalone = typeof import('web-volley/standalone').ImageLoader;

import type { InvalidateEvent } from '@web-volley/core';

/** These hear when the server may have newer versions of some of a loader's images. */
export const changeListeners: Set<(loader: object, matches: InvalidateEvent['matches']) => void> = new Set();

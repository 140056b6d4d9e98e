import type { QueueRequest } from '@web-volley/core';
import { IMAGE_PROFILE, profileByAccept } from '@web-volley/core/internal';

/** Not by `instanceof`, since the inspector may be bundled apart from the requests that it watches. */
export function isForImage({ accept }: QueueRequest<unknown>): boolean {
  return profileByAccept(accept) === IMAGE_PROFILE;
}

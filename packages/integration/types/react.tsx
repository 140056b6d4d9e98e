import { createRef } from 'react';
import { getDefaultLoader, type NetworkImage } from 'web-volley';
import type { NetworkImageProps } from 'web-volley/react';

declare const props: NetworkImageProps;

export const accepted = [
  <network-image key="a" ref={createRef<NetworkImage>()} className="photo" style={{ objectFit: 'cover' }} />,
  <network-image src="a.jpg" alt="A barn" width={80} height="60" loading="eager" fetchPriority="high" fade />,
  <network-image default={undefined} error={undefined} default-src="wait.svg" cache-key="a" />,
  <network-image loader={getDefaultLoader()} headers={{ 'X-Team': 'a' }} />,
  <network-image onerror={(event) => event.error} onprogress={(event) => event.loaded} />,
  <volley-inspector queue={getDefaultLoader().queue} style={{ height: 300 }} />,
  <network-image {...props}>
    <p slot="error">Gone</p>
  </network-image>,
];

export const refused = [
  // @ts-expect-error It takes the loader's queue.
  <volley-inspector queue={getDefaultLoader()} />,
  // @ts-expect-error A URL is a string.
  <network-image src={1} />,
  // @ts-expect-error There is no such value.
  <network-image loading="soon" />,
  // @ts-expect-error It is read-only.
  <network-image naturalWidth={1} />,
  // @ts-expect-error React would never call it.
  <network-image onLoad={() => {}} />,
  // @ts-expect-error A server would render it as an attribute that the element does not have.
  <network-image cacheKey="a" />,
  // @ts-expect-error It is not an `<img>`.
  <network-image ref={createRef<HTMLImageElement>()} />,
];

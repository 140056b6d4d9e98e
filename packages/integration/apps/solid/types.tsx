import { getDefaultLoader } from 'web-volley';

export const accepted = [
  <network-image ref={(element) => element.reload()} src="a.jpg" width={80} height="60" class="photo" fade />,
  <network-image loader={getDefaultLoader()} prop:headers={{ 'X-Team': 'a' }} attr:fetchpriority="high" />,
  <network-image onError={(event) => event.error} on:progress={(event) => event.loaded} />,
];

export const refused = [
  // @ts-expect-error A URL is a string.
  <network-image src={1} />,
  // @ts-expect-error So is this one.
  <network-image default-src={1} />,
  // @ts-expect-error There is no such attribute.
  <network-image scr="a.jpg" />,
  // @ts-expect-error There is no such value.
  <network-image loading="soon" />,
  // @ts-expect-error It is read-only.
  <network-image naturalWidth={1} />,
  // @ts-expect-error Solid would assign it to a property that does not exist.
  <network-image crossorigin="anonymous" />,
];

import { create } from '../dom.js';

/** All that differs between the two galleries. */
export const PICTURES = {
  volley: {
    create({ url, name, loader, markup }) {
      const image = { src: url, alt: name };
      const element =
        markup === 'thumbnail'
          ? create('network-image', { thumbnail: '' }, create('img', { loading: 'lazy', ...image }))
          : create('network-image', image);
      return Object.assign(element, { loader, error: '/images/broken.svg' });
    },
    pixelsOf(element) {
      const picture = element.querySelector('img') ?? element.shadowRoot?.querySelector('[part=image]');
      if (!picture) return 0;
      return (picture.naturalWidth ?? picture.width) * (picture.naturalHeight ?? picture.height);
    },
    // Removing the element cancels its request.
    abandon() {},
  },
  native: {
    create: ({ url, name }) => create('img', { loading: 'lazy', decoding: 'async', src: url, alt: name }),
    pixelsOf: (element) => element.naturalWidth * element.naturalHeight,
    // A removed <img> goes on downloading, which would count against its side after a restart.
    abandon: (element) => element.removeAttribute('src'),
  },
};

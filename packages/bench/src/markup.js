import { PRODUCT } from './figures.js';
import { gridStyle } from './screen.js';
import { isBuild } from './server.js';

const lazyLoad = (threshold) => ({
  image: (src) => `<img class="lazy" data-src="${src}" decoding="async">`,
  after: `<script src="/lazyload.js"></script><script>new LazyLoad({ threshold: ${threshold} })</script>`,
});

const element = (script) => ({
  before: `<script type="module" src="${script}"></script>`,
  image: (src) => `<network-image src="${src}"></network-image>`,
});

const CONTENDERS = {
  [PRODUCT]: element('/standalone.js'),
  'bare script': element('/bare-element.js'),
  '<img>': { image: (src) => `<img src="${src}">` },
  '<img decoding=async>': { image: (src) => `<img decoding="async" src="${src}">` },
  '<img decoding=sync>': { image: (src) => `<img decoding="sync" src="${src}">` },
  '<img loading=lazy>': { image: (src) => `<img loading="lazy" decoding="async" src="${src}">` },
  'vanilla-lazyload': lazyLoad(300),
  'vanilla-lazyload, threshold 0': lazyLoad(0),
  'vanilla-lazyload, threshold -1': lazyLoad(-1),
};

/** The product's markup. The browser itself loads an `eager` one. */
const FORMS = {
  src: CONTENDERS[PRODUCT].image,
  wrapped: (src) => `<network-image><img loading="lazy" src="${src}"></network-image>`,
  thumbnail: (src) => `<network-image thumbnail><img loading="lazy" src="${src}"></network-image>`,
  eager: (src) => `<network-image><img src="${src}"></network-image>`,
};

/**
 * A page of photos, as its `head`, which loads the script, and its `body`. In the page, `untilLoads(n)` waits until so
 * many boxes have fired `load`.
 */
export function gallery(contender, count, box, { origin = '', form = 'src' } = {}) {
  const own = { ...CONTENDERS[PRODUCT], image: FORMS[form] };
  const { before = '', image, after = '' } = isBuild(contender) ? own : CONTENDERS[contender];
  const counter = `<script>
    var loaded = new Set(), onLoad = () => {};
    document.addEventListener('load', ({ target }) => {
      if (!target.matches('script, network-image img')) onLoad(loaded.add(target.closest('body > *')));
    }, true);
    var untilLoads = (count) => new Promise((resolve) => (onLoad = () => loaded.size >= count && resolve())());
  </script>`;
  const images = Array.from({ length: count }, (_, index) => image(`${origin}/photo/${index}`)).join('');
  return { head: `${gridStyle(box)}${counter}${before}<body>`, body: images + after };
}

export function galleryPage(...settings) {
  const { head, body } = gallery(...settings);
  return head + body;
}

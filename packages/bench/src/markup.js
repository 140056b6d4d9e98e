import { PRODUCT } from './figures.js';
import { gridStyle } from './screen.js';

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

/** A page of photos. `loads` counts their load events, and `untilLoads(n)` waits for so many. */
export function galleryPage(contender, count, box) {
  const { before = '', image, after = '' } = CONTENDERS[contender];
  const counter = `<script>
    var loads = 0, onLoad = () => {};
    document.addEventListener('load', ({ target }) => target.localName !== 'script' && onLoad(++loads), true);
    var untilLoads = (count) => new Promise((resolve) => (onLoad = () => loads >= count && resolve())());
  </script>`;
  const images = Array.from({ length: count }, (_, index) => image(`/photo/${index}`)).join('');
  return `${gridStyle(box)}${counter}${before}<body>${images}${after}`;
}

import { until } from '@web-volley/test-support/routes';
import { expect } from 'chai';
import mediumZoom from 'medium-zoom';
import PhotoSwipe from 'photoswipe';
import PhotoSwipeLightbox from 'photoswipe/lightbox';
import Swiper from 'swiper';
import { Zoom } from 'swiper/modules';
import 'web-volley/define';
import { getByAltText, getByRole } from '../dist/testing-library.js';
import { colourOf, fileIn, serveSolid, useStage } from './page.js';

describe('A wrapped <img> that the queue has loaded', () => {
  const stage = useStage();

  /** The manual's markup for a library. */
  async function markupFor(library) {
    const { url } = await serveSolid('red', { headers: { 'cache-control': 'max-age=60' } });
    return (
      await (await fetch(new URL(`../dist/viewers/${library}.html`, import.meta.url))).text()
    ).replaceAll('barn.jpg', url);
  }

  async function show(library = 'medium-zoom') {
    stage.element.innerHTML = await markupFor(library);
    await stage.element.querySelector('network-image').decode();
    return stage.element.querySelector('img');
  }

  const knownWidths = {};
  /** A URL is fetched once, since a zoomed copy goes on showing a blob whose URL has been revoked. */
  const widthOf = async (url) =>
    (knownWidths[url] ??= (await createImageBitmap(await (await fetch(url)).blob())).width);
  /** The pixels that its file really has, whatever its `srcset` says. */
  const pixelsAcross = (img) => widthOf(fileIn(img));
  /** Those of the copy that is painted over it, if there is one. */
  const pixelsShown = (img) => widthOf(/blob:[^"]+/.exec(getComputedStyle(img).content)?.[0] ?? fileIn(img));

  it('is found by Testing Library, once, by role and by alt text', async () => {
    const img = await show();
    const found = [
      getByRole(stage.element, 'img', { name: 'A barn' }),
      getByAltText(stage.element, 'A barn'),
    ];
    expect(found.map((node) => node === img)).to.eql([true, true]);
  });

  it('gives PhotoSwipe its thumbnail', async () => {
    await show('photoswipe');
    const lightbox = new PhotoSwipeLightbox({
      gallery: stage.element,
      children: 'a',
      pswpModule: PhotoSwipe,
    });
    lightbox.init();
    stage.element.querySelector('img').click();
    const thumbnail = await until(() => document.querySelector('img.pswp__img--placeholder'));
    await until(() => colourOf(thumbnail) === 'red');
    await until(() => lightbox.pswp.opener.isOpen);
    lightbox.destroy();
    await until(() => !document.querySelector('.pswp'));
  });

  it("is enlarged by Swiper's zoom as a plain one is, and becomes sharp", async () => {
    const css = await (await fetch('/packages/integration/node_modules/swiper/swiper-bundle.css')).text();
    const boxes = [];
    for (const tag of ['div', 'network-image']) {
      const markup = (await markupFor('swiper'))
        .replace('<network-image', '$& thumbnail')
        .replaceAll('network-image', tag);
      stage.element.innerHTML = `<style>${css} .swiper { width: 100px; height: 100px }</style>${markup}`;
      const img = stage.element.querySelector('img');
      const swiper = new Swiper(stage.element.querySelector('.swiper'), { modules: [Zoom], zoom: true });
      await new Promise((resolve) => img.addEventListener('load', resolve));
      if (tag !== 'div') await until(async () => (await pixelsShown(img)) < 300, 'a reduced copy');
      swiper.zoom.in();
      await until(
        () =>
          Math.round(img.getBoundingClientRect().width) === 300 &&
          !img.getAnimations().some(({ playState }) => playState === 'running'),
      );
      await until(async () => (await pixelsShown(img)) >= 300, 'enough pixels');
      boxes.push(img.getBoundingClientRect().toJSON());
      swiper.destroy();
    }
    expect(boxes[1]).to.eql(boxes[0]);
  });

  it('is enlarged by medium-zoom from a <picture> as far as a plain one is', async () => {
    const { url } = await serveSolid('blue', { headers: { 'cache-control': 'max-age=60' } });
    const widths = [];
    for (const tag of ['span', 'network-image']) {
      stage.element.innerHTML = `<${tag}><picture><source srcset="${url}?${tag}"><img loading="lazy" alt="" width="80" height="60"></picture></${tag}>`;
      const img = stage.element.querySelector('img');
      await new Promise((resolve) => img.addEventListener('load', resolve));
      await pixelsAcross(img);
      const zoom = mediumZoom(img);
      await zoom.open({ target: img });
      const zoomed = [...document.querySelectorAll('.medium-zoom-image--opened')].at(-1);
      await until(() => zoomed.complete && zoomed.naturalWidth > 0 && zoomed.getAnimations().length === 0);
      widths.push([Math.round(zoomed.getBoundingClientRect().width), await pixelsAcross(zoomed)]);
      await zoom.close();
      zoom.detach();
    }
    expect(widths).to.eql(Array(2).fill([400, 400]));
  });

  for (const [how, prepare] of Object.entries({
    'a click': async (img) => {
      img.dispatchEvent(new PointerEvent('pointerover', { bubbles: true, composed: true }));
      await until(async () => (await pixelsShown(img).catch(() => 0)) === 400);
    },
    script: () => {},
  })) {
    it(`is enlarged by medium-zoom, to the original, through ${how}`, async () => {
      const img = await show();
      expect(await pixelsAcross(img)).to.equal(400);
      const zoom = mediumZoom(img);
      await prepare(img);
      await zoom.open({ target: img });
      const topmost = () => [...document.querySelectorAll('.medium-zoom-image--opened')].at(-1);
      await until(() => topmost().complete && topmost().naturalWidth > 0, 'the copy');
      await until(async () => (await pixelsAcross(topmost())) === 400, 'the original');
      expect([colourOf(topmost()), topmost().getBoundingClientRect().width > 390]).to.eql(['red', true]);
      await zoom.close();
      zoom.detach();
    });
  }
});

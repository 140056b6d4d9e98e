import { until } from '@web-volley/test-support/routes';
import { expect } from 'chai';
import mediumZoom from 'medium-zoom';
import PhotoSwipe from 'photoswipe';
import PhotoSwipeLightbox from 'photoswipe/lightbox';
import 'web-volley/define';
import { getByAltText, getByRole } from '../dist/testing-library.js';
import { colourOf, serveSolid, useStage } from './page.js';

describe('A wrapped <img> that the queue has loaded', () => {
  const stage = useStage();

  async function show(around = (markup) => markup) {
    const { url } = await serveSolid('red', { headers: { 'cache-control': 'max-age=60' } });
    const img = `<img loading="lazy" src="${url}" alt="A barn" width="80" height="60">`;
    stage.element.innerHTML = around(`<network-image>${img}</network-image>`, url);
    await stage.element.querySelector('network-image').decode();
    return stage.element.querySelector('img');
  }

  /** The pixels that its file really has, whatever its `srcset` says. */
  const pixelsAcross = async ({ currentSrc }) =>
    (await createImageBitmap(await (await fetch(currentSrc)).blob())).width;

  it('is found by Testing Library, once, by role and by alt text', async () => {
    const img = await show();
    const found = [
      getByRole(stage.element, 'img', { name: 'A barn' }),
      getByAltText(stage.element, 'A barn'),
    ];
    expect(found.map((node) => node === img)).to.eql([true, true]);
  });

  it('gives PhotoSwipe its thumbnail', async () => {
    await show(
      (markup, url) => `<a href="${url}" data-pswp-width="400" data-pswp-height="300">${markup}</a>`,
    );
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

  for (const [how, prepare] of Object.entries({
    'a click': async (img) => {
      img.dispatchEvent(new PointerEvent('pointerover', { bubbles: true, composed: true }));
      await until(async () => (await pixelsAcross(img)) === 400);
    },
    script: () => {},
  })) {
    it(`is enlarged by medium-zoom, to the original, through ${how}`, async () => {
      const img = await show();
      expect(await pixelsAcross(img)).to.equal(80);
      const zoom = mediumZoom(img);
      await prepare(img);
      await zoom.open({ target: img });
      const topmost = () => [...document.querySelectorAll('.medium-zoom-image--opened')].at(-1);
      await until(async () => (await pixelsAcross(topmost())) === 400, 'the original');
      expect([colourOf(topmost()), topmost().getBoundingClientRect().width > 390]).to.eql(['red', true]);
      await zoom.close();
      zoom.detach();
    });
  }
});

// When the whole file is wanted after all. Each scene is played with <img> and with both forms.
import { serve, uniqueName, until } from '@web-volley/test-support/routes';
import {
  BOX,
  FORMS,
  RED,
  loaded,
  meanDifference,
  mount,
  screenshot,
  showsColour,
  unmasked,
  useStage,
} from './setup.js';

/** The node that a pointer at the middle of an image is on. */
function targetIn(node) {
  const { x, y } = node.getBoundingClientRect();
  return node.shadowRoot?.elementFromPoint(x + 20, y + 20) ?? node;
}

for (const [form, show] of Object.entries(FORMS)) {
  describe(`the original of ${form}`, () => {
    useStage();

    const urls = {
      expired: async () =>
        (
          await serve(
            { fixture: 'fine-lines.png', headers: { 'cache-control': 'no-store' } },
            { status: 403 },
          )
        ).url,
      'been revoked': async () => URL.createObjectURL(await (await fetch('/fixtures/fine-lines.png')).blob()),
    };
    for (const [fate, makeUrl] of Object.entries(urls)) {
      it(`fills a box that grows after its URL has ${fate}`, async () => {
        const plain = mount(
          { src: '/fixtures/fine-lines.png', style: 'display:block;width:400px' },
          undefined,
          'img',
        );
        await plain.decode();
        const expected = (await screenshot())(plain);
        plain.remove();
        const src = await makeUrl();
        const node = await loaded(show(`src="${src}" style="display:block;${BOX}"`));
        URL.revokeObjectURL(src);
        node.style.cssText = 'display:block;width:400px;height:300px';
        await until(async () => meanDifference(expected, (await screenshot())(node)) < 30, 'a sharp picture');
      });
    }

    for (const file of ['red-1600x1200.png', 'red-80x60.png']) {
      for (const type of ['pointerover', 'contextmenu']) {
        it(`is under its own URL for the menu, after ${type} on ${file}`, async () => {
          const src = `${location.origin}/fixtures/${file}?${uniqueName()}`;
          const node = await loaded(show(`src="${src}" style="${BOX}"`));
          targetIn(node).dispatchEvent(new PointerEvent(type, { bubbles: true, composed: true }));
          await until(
            () => targetIn(node).localName === 'img' && unmasked(targetIn(node), 'currentSrc') === src,
          );
          await showsColour(node, RED);
        });
      }
    }
  });
}

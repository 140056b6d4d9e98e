import { until } from '@web-volley/test-support/routes';
import { expect } from 'chai';
import { defineNetworkImage, getDefaultLoader } from 'web-volley';
import markup from '../dist/markup.js';
import { withReact, withSvelte, withVue } from './hydrators.js';
import { colourOf, solid, useStage } from './page.js';
import { ORDERS, reactWrapper, tagFor, vueWrapper } from './server-pages.js';

/** The URLs that the queue has been asked for. */
const loaded = [];
getDefaultLoader().queue.addEventListener('add', ({ request }) => loaded.push(request.url));

const HYDRATORS = { react: withReact(reactWrapper), vue: withVue(vueWrapper), svelte: withSvelte };

for (const [framework, hydrate] of Object.entries(HYDRATORS)) {
  describe(`A wrapped <img> and <picture> in ${framework}`, () => {
    const stage = useStage();
    afterEach(() => scrollTo(0, 0));

    for (const order of ORDERS) {
      it(`hydrate with no warning when the element is defined ${order}, and follow an update`, async () => {
        const tag = tagFor(`${framework}-wrapper`, order);
        stage.element.innerHTML = markup[tag];
        const images = [...stage.element.querySelectorAll('img')];
        const allShow = (colour) => {
          images[0].scrollIntoView();
          return until(() => images.every((img) => img.complete && colourOf(img) === colour), colour);
        };
        if (order === 'before') {
          defineNetworkImage(tag);
          await allShow('red');
        }
        const page = await hydrate(stage.element, tag);
        defineNetworkImage(tag);
        await allShow('red');
        expect(stage.complaints).to.eql([]);
        expect([...stage.element.querySelectorAll('img')].map((img) => images.indexOf(img))).to.eql([
          0, 1, 2,
        ]);
        page.show(solid('blue'));
        await allShow('blue');
        expect(images.map((img) => img.closest(tag).currentSrc)).to.eql(
          Array(3).fill(location.origin + solid('blue')),
        );
        expect(
          await Promise.all(images.map(async (img) => (await createImageBitmap(img)).width)),
        ).to.not.include(80);
        expect(loaded).to.include(location.origin + solid('blue'));
        page.unmount();
      });
    }
  });
}

import { expect } from 'chai';
import { defineNetworkImage } from 'web-volley';
import markup from '../dist/markup.js';
import { withReact, withVue } from './hydrators.js';
import { shows, solid, useStage } from './page.js';
import { ORDERS, WAITING, reactPage, tagFor, vuePage } from './server-pages.js';

const HYDRATORS = { react: withReact(reactPage), vue: withVue(vuePage) };

for (const [framework, hydrate] of Object.entries(HYDRATORS)) {
  describe(`Hydration with ${framework}`, () => {
    const stage = useStage();

    for (const order of ORDERS) {
      it(`raises no warning when the element is defined ${order} it`, async () => {
        const tag = tagFor(framework, order);
        stage.element.innerHTML = markup[tag];
        const elements = [...stage.element.querySelectorAll(tag)];
        const allShow = (colour) => Promise.all(elements.map((element) => shows(element, colour)));
        // With the pictures up, the elements have made every change to themselves that they will make.
        if (order === 'before') {
          defineNetworkImage(tag);
          await allShow('red');
        }
        const page = await hydrate(stage.element, tag);
        defineNetworkImage(tag);
        await allShow('red');
        expect(stage.complaints).to.eql([]);
        expect([...stage.element.querySelectorAll(tag)])
          .to.have.lengthOf(2)
          .and.ordered.members(elements);
        expect(elements[0].default || elements[0].defaultSrc).to.equal(WAITING);
        page.show(solid('blue'));
        await allShow('blue');
        page.unmount();
      });
    }

    it('would warn of markup that does not match', async () => {
      const tag = tagFor(framework, 'before');
      stage.element.innerHTML = markup[tag].replace('class="photo"', 'class="other"');
      const page = await hydrate(stage.element, tag);
      expect(stage.complaints.splice(0).join()).to.match(/hydrat/i);
      page.unmount();
    });
  });
}

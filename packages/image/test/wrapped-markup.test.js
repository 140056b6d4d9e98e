import { expect } from 'chai';
import { serve, sleep, uniqueName } from '@web-volley/test-support/routes';
import { BLUE, RED, block, insert, loaded, page, showsColour, solid, useStage } from './setup.js';

const fresh = (colour = 'red') => `${location.origin}/fixtures/${colour}-800x600.png?${uniqueName()}`;

// A <span> does nothing, so its scenes show what a plain <img> does.
for (const tag of ['span', 'network-image']) {
  describe(`the attributes of an <img> in <${tag}>`, () => {
    useStage();

    const place = (attributes, parent) =>
      insert(`<${tag}><img loading="lazy" width="80" height="60" ${attributes}></${tag}>`, parent).firstChild;

    it('are listed as the page wrote them', async () => {
      const srcset = `${fresh()} 800w`;
      const img = await loaded(place(`srcset="${srcset}"`));
      const written = { loading: 'lazy', width: '80', height: '60', srcset };
      const { attributes } = img;
      expect(img.getAttributeNames()).to.have.members(Object.keys(written));
      expect(Object.fromEntries([...attributes].map(({ name, value }) => [name, value]))).to.eql(written);
      expect([attributes.width.value, attributes.getNamedItem('srcset').value]).to.eql(['80', srcset]);
      expect([attributes.item(0), attributes.item(4), attributes.sizes]).to.eql([
        attributes[0],
        null,
        undefined,
      ]);
    });

    it('stay lazy in markup that is read in the frame that it was written in', async () => {
      const route = await serve(solid('red'));
      const holder = place(`src="${route.url}"`, block('margin-top:30000px')).closest('div');
      await Promise.resolve();
      holder.innerHTML += 'More';
      await sleep(300);
      expect([holder.querySelector('img').loading, await route.count()]).to.eql(['lazy', 0]);
    });

    it('keep their order, on which it depends whether a clone is lazy', async () => {
      const route = await serve(solid('red', { headers: { 'cache-control': 'no-store' } }));
      const img = await loaded(place(`src="${route.url}"`));
      await sleep(100);
      expect(img.getAttributeNames()).to.eql(['loading', 'width', 'height', 'src']);
    });

    it('can be given another srcset on a copy of the parent', async () => {
      const copy = (await loaded(place(`src="${fresh()}"`))).parentElement.cloneNode(true);
      copy.firstChild.srcset = fresh('blue');
      page.stage.append(copy);
      await showsColour(copy.firstChild, BLUE);
    });

    const writers = {
      setAttribute: (img, { name, value }) => img.setAttribute(name, value),
      setAttributeNode: (img, attribute) => img.setAttributeNode(attribute.cloneNode()),
    };
    for (const [method, write] of Object.entries(writers)) {
      it(`go back to those of an earlier copy, through ${method}`, async () => {
        const img = await loaded(place(`src="${fresh()}"`));
        const earlier = img.parentElement.cloneNode(true).firstChild;
        await loaded(Object.assign(img, { src: fresh('blue') }));
        for (const attribute of [...earlier.attributes]) write(img, attribute);
        await showsColour(img, RED);
        expect([img.srcset, img.sizes]).to.eql(['', '']);
        img.src = fresh('blue');
        await showsColour(img, BLUE);
      });
    }
  });
}

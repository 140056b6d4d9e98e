import { expect } from 'chai';
import { serve, sleep, uniqueName, until } from '@web-volley/test-support/routes';
import { setDefaultLoader } from '../src/index.ts';
import {
  BLUE,
  RED,
  block,
  eventsOf,
  frames,
  insert,
  loaded,
  mount,
  newLoader,
  once,
  page,
  showsColour,
  solid,
  unmasked,
  useStage,
} from './setup.js';

const SMALL = 'width="80" height="60"';
const STAND_IN = '/fixtures/lime-8x6.png';
const fresh = (name = 'red-1600x1200.png') => `${location.origin}/fixtures/${name}?${uniqueName()}`;
const lazy = (src, more = SMALL) => `<img loading="lazy" src="${src}" alt="A barn" ${more}>`;

// A <span> does nothing, so its scenes show what a plain <img> does.
for (const tag of ['span', 'network-image']) {
  describe(`a page's scripts and an <img> in <${tag}>`, () => {
    useStage();

    const place = (inner, attributes = '', parent) =>
      insert(`<${tag} ${attributes}>${inner}</${tag}>`, parent).querySelector('img');

    for (const around of ['<a href="#">$</a>', '<figure><a href="#"><picture>$</picture></a></figure>']) {
      it(`shows it inside ${around}`, async () => {
        const img = await loaded(place(around.replace('$', lazy(fresh()))));
        await showsColour(img, RED);
        if (tag !== 'span') expect(img.closest(tag).naturalWidth).to.equal(1600);
      });
    }

    it('goes on showing it when a library puts a box around it', async () => {
      const img = await loaded(place(lazy(fresh())));
      block('', img.parentElement).append(img);
      await frames(3);
      expect(img.offsetWidth).to.equal(80);
      await showsColour(img, RED);
    });

    it('gives a lightbox the address and the size of the file', async () => {
      const src = fresh();
      const img = await loaded(place(lazy(src)));
      expect(img).to.include({ currentSrc: src, naturalWidth: 1600, naturalHeight: 1200 });
      expect(['srcset', 'sizes', 'loading'].filter((name) => img.hasAttribute(name))).to.eql(['loading']);
    });

    it('has no natural size while it waits or once it has failed', async () => {
      const route = await serve({ status: 404, hold: true });
      const img = place(lazy(route.url), `default="${STAND_IN}" error="${STAND_IN}"`);
      await route.reached();
      await frames(3);
      expect([img.naturalWidth, img.complete, img.currentSrc || img.src]).to.eql([0, false, route.url]);
      await Promise.all([once(img, 'error'), route.release()]);
      await sleep(100);
      expect([img.naturalWidth, img.complete]).to.eql([0, true]);
    });

    for (const [how, take] of Object.entries({ copied: (img) => img.cloneNode(), moved: (img) => img })) {
      it(`has its own size when it is ${how} elsewhere`, async () => {
        const img = take(await loaded(place(lazy(fresh()))));
        page.stage.prepend(img);
        await frames(3);
        await until(() => img.complete && unmasked(img, 'naturalWidth') > 0);
        expect([img.naturalWidth, (await createImageBitmap(img)).width]).to.eql([1600, 1600]);
      });
    }

    const copiers = {
      'its <picture>': (picture) => picture.cloneNode(true),
      markup: (picture) => insert(picture.outerHTML),
    };
    for (const [how, copyOf] of Object.entries(copiers)) {
      for (const when of ['before', 'after']) {
        it(`gives the original, with one load event, to a copy of ${how} from ${when} it has loaded`, async () => {
          const src = fresh();
          const img = place(`<picture><source srcset="${src}">${lazy(fresh('blue-80x60.png'))}</picture>`);
          await (when === 'after' ? loaded(img) : Promise.resolve());
          const copy = page.stage.appendChild(copyOf(img.parentElement)).lastChild;
          const heard = eventsOf(copy);
          await loaded(copy);
          await showsColour(copy, RED);
          expect([copy.currentSrc, copy.naturalWidth, heard]).to.eql([src, 1600, ['load']]);
        });
      }
    }

    for (const when of ['waits', 'has loaded']) {
      it(`gives markup that works on a page without the library, while it ${when}`, async () => {
        const src = fresh();
        const pictures = [lazy(src), `<picture><source srcset="${src} 2x">${lazy(STAND_IN)}</picture>`];
        const images = pictures.map((markup) => place(markup));
        await (when === 'waits' ? null : Promise.all(images.map(loaded)));
        const frame = mount({ srcdoc: page.stage.innerHTML }, page.stage, 'iframe');
        await once(frame, 'load');
        const copies = [...frame.contentDocument.images];
        await until(() => copies.every((copy) => copy.complete && copy.naturalWidth));
        expect(copies.map((copy) => `${copy.currentSrc} ${copy.naturalWidth}`)).to.eql([
          `${src} 1600`,
          `${src} 800`,
        ]);
      });
    }

    it('is selected by its loading attribute while it waits and afterwards', async () => {
      const route = await serve(solid('red', { hold: true }));
      const img = place(lazy(route.url));
      await Promise.all([route.reached(), frames(3)]);
      expect(img.matches('[loading=lazy]')).to.equal(true);
      await Promise.all([loaded(img), route.release()]);
      expect(img.matches('[loading=lazy]')).to.equal(true);
    });

    const signs = {
      crossorigin: (src) => loaded(place(lazy(src, `${SMALL} crossorigin`))),
      // Firefox refuses to decode a plain lazy <img> that has not begun.
      'decode() at once': async (src, img = place(lazy(src))) => (
        await (tag === 'span' ? loaded(img) : img.decode()),
        img
      ),
      'decode() after load': async (src, img = place(lazy(src))) => (await (await loaded(img)).decode(), img),
      'decode() and then removal': async (src, img = place(lazy(src))) => {
        await (await loaded(img)).decode();
        img.parentElement.remove();
        await frames(3);
        return img;
      },
    };
    for (const [sign, prepare] of Object.entries(signs)) {
      it(`gives all its pixels to a canvas, with ${sign}`, async () => {
        const img = await prepare(fresh());
        const context = new OffscreenCanvas(1, 1).getContext('2d');
        context.drawImage(img, 1500, 1100, 10, 10, 0, 0, 1, 1);
        expect([...context.getImageData(0, 0, 1, 1).data]).to.eql([...RED, 255]);
        expect((await createImageBitmap(img)).width).to.equal(1600);
      });
    }

    it('follows a new src on a copy', async () => {
      for (const name of ['red-80x60.png', 'red-1600x1200.png']) {
        const copy = (await loaded(place(lazy(fresh(name))))).cloneNode();
        copy.src = fresh('blue-80x60.png');
        page.stage.prepend(copy);
        await showsColour(copy, BLUE);
      }
    });

    it('keeps its attributes when it is moved to another parent of the kind', async () => {
      const img = await loaded(place(lazy(fresh())));
      const parent = document.createElement(tag);
      parent.append(img);
      page.stage.append(parent);
      await frames(3);
      await showsColour(img, RED);
      expect(img).to.include({ srcset: '', loading: 'lazy' });
    });

    it('loads far from the screen once it is made eager', async () => {
      const img = place(lazy(fresh()), '', block('margin-top:20000px'));
      await frames(5);
      expect(img.complete).to.equal(false);
      img.loading = 'eager';
      expect((await loaded(img)).naturalWidth).to.equal(1600);
    });

    for (const [type, reply] of Object.entries({ load: solid('red'), error: { status: 404 } })) {
      it(`lets listeners that capture hear one ${type}`, async () => {
        const route = await serve({ ...reply, hold: true });
        const listening = new AbortController();
        const heard = [];
        const onEvent = (event) => event.target.src === route.url && heard.push(event.type);
        for (const target of [document, page.stage])
          for (const each of ['load', 'error'])
            target.addEventListener(each, onEvent, { capture: true, signal: listening.signal });
        const img = place(lazy(route.url));
        await route.reached();
        await Promise.all([once(img, type), route.release()]);
        await sleep(200);
        listening.abort();
        expect(heard).to.eql([type, type]);
      });
    }

    it('asks once for a slide that its carousel clips', async () => {
      const routes = [await serve(solid('red', { hold: true })), await serve(solid('blue', { hold: true }))];
      const carousel = block('display:flex;width:80px;overflow:hidden');
      const [first, second] = routes.map(({ url }) => place(lazy(url), '', carousel));
      await routes[0].reached();
      await sleep(200);
      await Promise.all([loaded(first), routes[0].release()]);
      carousel.scrollLeft = 80;
      await routes[1].reached();
      await Promise.all([loaded(second), routes[1].release()]);
      expect(await routes[1].count()).to.equal(1);
    });
  });
}

describe('a wrapped <img> that needs a token', () => {
  useStage();

  it('gives a lightbox and a copy a picture that needs none', async () => {
    setDefaultLoader(newLoader({ queue: { auth: { origins: ['/'], getToken: () => 'a' } } }));
    const route = await serve(solid('red', { token: 'a' }));
    const img = await loaded(insert(`<network-image>${lazy(route.url)}</network-image>`).firstChild);
    await showsColour(mount({ src: img.currentSrc }, page.stage, 'img'), RED);
    await showsColour(page.stage.appendChild(img.cloneNode()), RED);
    await showsColour(insert(img.outerHTML), RED);
  });
});

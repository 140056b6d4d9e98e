// What a wrapped <img> holds, and what that costs.
import { expect } from 'chai';
import { serve, sleep, uniqueName, until } from '@web-volley/test-support/routes';
import { setDefaultLoader } from '../src/index.ts';
import {
  BLUE,
  BOX,
  FORMS,
  FRESH,
  RED,
  block,
  crowdOutUntil,
  eventsOf,
  expectColour,
  flushThumbnails,
  frames,
  insert,
  isFirefox,
  isPaintedOver,
  isWebKit,
  loaded,
  newLoader,
  once,
  page,
  showsColour,
  solid,
  unmasked,
  useStage,
} from './setup.js';

const BUILT_INS = () => [
  ...[CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D].flatMap(({ prototype }) => [
    prototype.drawImage,
    prototype.createPattern,
  ]),
  createImageBitmap,
];
const untouched = BUILT_INS();

const large = (colour, more) => solid(colour, { fixture: `${colour}-1600x1200.png`, ...more });
const markup = (url, attributes = '', style = BOX) =>
  `<network-image${attributes}><img loading="lazy" src="${url}" style="${style}"></network-image>`;
const wrap = (...parts) => insert(markup(...parts)).firstChild;
const pixelsAcross = async (img) => (await createImageBitmap(img)).width;
const visit = (name, options) => setDefaultLoader((page.loader = newLoader({ name, ...options })));
const hover = (node) => {
  const { x, y } = node.getBoundingClientRect();
  const target = node.shadowRoot?.elementFromPoint(x + 20, y + 20) ?? node;
  target.dispatchEvent(new PointerEvent('pointerover', { bubbles: true, composed: true }));
};

describe('a wrapped <img>', () => {
  useStage();

  it('holds the file under a reduced copy, and replaces no built-in', async () => {
    const img = await loaded(wrap((await serve(large('red'))).url));
    expect([await pixelsAcross(img), isPaintedOver(img)]).to.eql([1600, !isFirefox]);
    expect(BUILT_INS()).to.have.ordered.members(untouched);
    expect(Object.getOwnPropertyNames(img)).not.to.include.members(['naturalWidth']);
  });

  for (const reply of [solid('red', { fixture: 'red-80x60.png' }), large('red')]) {
    it(`is the author's markup again once a public ${reply.fixture} has loaded, on each visit`, async function () {
      // Neither can be asked what an <img> would get.
      if (isWebKit || isFirefox) this.skip();
      const [name, route] = [uniqueName(), await serve(reply)];
      for (const isNewVisit of [true, false, true]) {
        if (isNewVisit) visit(name);
        const img = wrap(route.url);
        const heard = eventsOf(img);
        await loaded(img);
        expect(img.parentElement.outerHTML).to.equal(markup(route.url));
        await Promise.all([showsColour(img, RED), flushThumbnails()]);
        expect(heard).to.eql(['load']);
        img.parentElement.remove();
      }
      expect(await route.count()).to.equal(1);
    });
  }

  it('can be given a new src and decoded at once', async () => {
    const [a, b] = [await serve(large('red')), await serve(large('blue'))];
    const img = await loaded(wrap(a.url));
    await Object.assign(img, { src: b.url }).decode();
    expectColour(await createImageBitmap(img), BLUE);
    expect(await b.count()).to.equal(1);
  });

  it('gives scripts the new file after a change, and after reload(), as a later one does', async () => {
    const route = await serve(large('red'), {}, large('blue'), large('red'));
    const img = await loaded(wrap(route.url));
    await Promise.all([loaded(img), page.loader.queue.fetch(route.url, { method: 'PUT' })]);
    expectColour(await createImageBitmap(img), BLUE);
    await showsColour(wrap(route.url), BLUE);
    img.parentElement.reload();
    expectColour(await createImageBitmap(await loaded(img)), RED);
  });

  it("never takes the browser's copy for a user's own picture", async () => {
    const route = await serve(large('blue'), large('red'));
    await (await fetch(route.url)).blob();
    visit(uniqueName(), { queue: { partition: 'ann' } });
    const img = await loaded(wrap(route.url));
    hover(img);
    await sleep(400);
    expectColour(await createImageBitmap(img), RED);
    await showsColour(img, RED);
  });

  it("does not show the next user what the browser remembers of the last one's picture", async () => {
    const route = await serve(large('blue'), large('red'));
    await loaded(insert(`<img src="${route.url}" style="${BOX}">`));
    visit(uniqueName(), { queue: { partition: 'bob' } });
    const img = await loaded(wrap(route.url));
    expectColour(await createImageBitmap(img), RED);
    await showsColour(img, RED);
  });

  it('does not go back to an older version under the pointer', async () => {
    const route = await serve(large('red'), large('blue'));
    await loaded(insert(`<img src="${route.url}" style="${BOX}">`));
    const img = await loaded(wrap(route.url));
    img.parentElement.reload();
    hover(await loaded(img));
    await sleep(500);
    await showsColour(img, BLUE);
  });

  it('is not downloaded when it is thrown away, and loads if it is shown after all', async () => {
    const route = await serve(large('red', { headers: { 'cache-control': 'no-store' } }));
    const near = await loaded(wrap(`${route.url}?near`));
    const far = insert(markup(route.url), block('margin-top:20000px')).firstChild;
    await frames(3);
    for (const img of [near, far]) img.remove();
    await sleep(300);
    expect(await route.count()).to.equal(1);
    page.stage.prepend(far);
    await showsColour(far, RED);
    expect([far.naturalWidth, far.hasAttribute('srcset')]).to.eql([1600, false]);
  });

  it('keeps a picture that took a token when it is moved out, until it has another src', async () => {
    visit(uniqueName(), { queue: { auth: { origins: ['/'], getToken: () => 'a' } } });
    const route = await serve(large('red', { token: 'a' }));
    const img = await loaded(wrap(route.url));
    page.stage.prepend(img);
    await sleep(300);
    await showsColour(img, RED);
    expect(await route.count()).to.equal(1);
    img.src = '/fixtures/blue-80x60.png';
    await showsColour(img, BLUE);
  });

  it('goes on holding the file far from the screen', async () => {
    page.stage.style.height = '20000px';
    const route = await serve(large('red', { headers: { 'cache-control': 'no-cache' } }));
    const img = await loaded(wrap(route.url));
    scrollTo(0, 9000);
    await frames(3);
    await crowdOutUntil(() => !isPaintedOver(img));
    expect([await pixelsAcross(img), img.complete]).to.eql([1600, true]);
    scrollTo(0, 0);
    await until(() => isPaintedOver(img) || isFirefox);
    await showsColour(img, RED);
  });

  /** A first visit has left a thumbnail and nothing else. */
  async function afterThumbnail() {
    const [name, route] = [uniqueName(), await serve(large('red', { token: 'a' }))];
    const queue = { auth: { origins: ['/'], getToken: () => 'a' } };
    visit(name, { queue });
    (await loaded(wrap(route.url, ' thumbnail'))).parentElement.remove();
    await flushThumbnails();
    await page.loader.queue.cache.remove(({ parent }) => !parent);
    visit(name, { queue });
    return route;
  }

  it('shows its stored thumbnail at once, and fires load when the file is there', async () => {
    const route = await afterThumbnail();
    await route.set(large('red', { hold: true }));
    const img = wrap(route.url);
    const heard = eventsOf(img);
    await showsColour(img, RED);
    expect([heard, img.complete]).to.eql([[], false]);
    await Promise.all([loaded(img), route.release()]);
    expect([await pixelsAcross(img), heard]).to.eql([1600, ['load']]);
  });

  it('holds that thumbnail while the file cannot be had, and the file once it can', async () => {
    const route = await afterThumbnail();
    await route.set({ drop: true });
    const img = await loaded(wrap(route.url, '', 'max-width:80px'));
    await showsColour(img, RED);
    expect([await pixelsAcross(img), img.naturalWidth, img.parentElement.naturalWidth]).to.eql([
      80, 80, 1600,
    ]);
    await route.set(large('red'));
    dispatchEvent(new Event('online'));
    await until(() => img.naturalWidth === 1600);
  });
});

describe('a wrapped <img> with thumbnail', () => {
  useStage();

  it("holds the copy, says so, and has the original's room", async () => {
    const img = await loaded(wrap((await serve(large('red'))).url, ' thumbnail'));
    expect([await pixelsAcross(img), img.naturalWidth, unmasked(img, 'naturalWidth')]).to.eql([80, 80, 80]);
    img.style.cssText = '';
    expect([img.width, img.height]).to.eql([1600, 1200]);
    await until(async () => (await pixelsAcross(img)) === 1600);
  });

  it('asks for nothing but its thumbnail on a second visit', async () => {
    const [name, route] = [uniqueName(), await serve(large('red'))];
    for (const decode of ['original', 'thumbnail']) {
      visit(name);
      await showsColour(await loaded(wrap(route.url, ' thumbnail')), RED);
      await flushThumbnails();
      expect([page.loader.decodes, await route.count()]).to.eql([[decode], 1]);
      page.stage.replaceChildren();
    }
  });

  it('gets the file when the attribute is taken away', async () => {
    const img = await loaded(wrap((await serve(large('red'))).url, ' thumbnail'));
    img.parentElement.thumbnail = false;
    await img.decode();
    expect(await pixelsAcross(img)).to.equal(1600);
  });
});

const ALL_FORMS = {
  ...FORMS,
  thumbnail: (attributes) =>
    insert(`<network-image thumbnail><img loading="lazy" ${attributes}></network-image>`).firstChild,
};

for (const [form, show] of Object.entries(ALL_FORMS)) {
  describe(form, () => {
    useStage();

    it("downloads a camera's still once, though the pointer rests on it", async () => {
      const still = (colour) => large(colour, { headers: { 'cache-control': 'no-cache' } });
      const route = await serve(still('red'), still('blue'));
      const node = await loaded(show(`src="${route.url}" style="${BOX}"`));
      await sleep(1100);
      hover(node);
      await sleep(500);
      await showsColour(node, RED);
      expect(await route.count()).to.equal(1);
    });

    for (const how of ['itself', 'a new one']) {
      it(`shows a revoked blob: URL when ${how} is put in a larger box`, async function () {
        // Whether a new <img> gets it depends on the browser's memory.
        if (form === '<img>' && how !== 'itself') this.skip();
        const src = URL.createObjectURL(await (await fetch('/fixtures/red-1600x1200.png')).blob());
        let node = await loaded(show(`src="${src}" style="${BOX}"`));
        const holder = node.closest('div');
        URL.revokeObjectURL(src);
        holder.remove();
        await frames(2);
        if (how === 'itself') page.stage.append(holder);
        else node = show(`src="${src}"`);
        node.style.cssText = 'width:400px;height:300px';
        await sleep(500);
        await showsColour(node, RED);
        expect([node.complete, node.naturalWidth]).to.eql([true, 1600]);
      });
    }

    if (form === '<img>') return;

    for (const when of ['in the same visit', 'on the next']) {
      it(`opens large, offline, a progressive photo that was stopped early, ${when}`, async () => {
        const name = uniqueName();
        const photo = {
          fixture: 'large-progressive.jpg',
          headers: { ...FRESH, etag: '"1"' },
          ranges: 'obey',
        };
        const { size } = await (await fetch('/fixtures/large-progressive.jpg')).blob();
        const route = await serve({ ...photo, holdAfter: size >> 1 }, { drop: true });
        visit(name);
        await loaded(ALL_FORMS.thumbnail(`src="${route.url}" style="${BOX}"`));
        await flushThumbnails();
        if (when === 'on the next') visit(name);
        const node = await loaded(show(`src="${route.url}" style="width:700px"`));
        expect([node.offsetWidth, node.offsetHeight]).to.eql([700, 525]);
      });
    }
  });
}

describe('a lesser copy', () => {
  useStage();

  it('does not stand in where the server forbids a stale one', async () => {
    const [name, route] = [
      uniqueName(),
      await serve(large('red', { headers: { 'cache-control': 'no-cache' } }), { drop: true }),
    ];
    visit(name);
    await loaded(FORMS['<network-image>'](`src="${route.url}" style="${BOX}"`));
    await flushThumbnails();
    visit(name);
    const { error } = await once(
      FORMS['<network-image>'](`src="${route.url}" style="width:300px"`, block('')),
      'error',
    );
    expect(error.name).to.equal('NoConnectionError');
  });
});

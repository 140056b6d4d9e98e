import { expect } from 'chai';
import { rejection, serve, sleep, uniqueName, until } from '@web-volley/test-support/routes';
import { defineNetworkImage, setDefaultLoader } from '../src/index.ts';
import {
  BLUE,
  BOX,
  GREEN,
  RED,
  WHITE,
  beforePaint,
  block,
  downloadsOf,
  eventsOf,
  flushThumbnails,
  frames,
  insert,
  isFirefox,
  isPaintedOver,
  loaded,
  mount,
  newLoader,
  once,
  page,
  patched,
  showsColour,
  solid,
  unmasked,
  useStage,
} from './setup.js';

const [WAIT, BROKEN] = ['/fixtures/lime-8x6.png', '/fixtures/blue-8x6.png'];
const lazy = (src, more = 'width="80" height="60"') =>
  `<img loading="lazy" src="${src}" alt="A barn" ${more}>`;
const wrap = (inner, attributes = '', parent) =>
  insert(`<network-image ${attributes}>${inner}</network-image>`, parent);
const imgOf = (element) => element.querySelector('img');
const viaQueue = ({ headers }) =>
  headers['sec-fetch-dest'] !== 'image' &&
  headers.accept.startsWith('image/avif,image/webp,image/apng,image/svg+xml,image/*;');
const senders = async (route) =>
  (await route.requests()).map((request) => (viaQueue(request) ? 'queue' : 'browser'));
const isUp = (img) => isPaintedOver(img) || (img.complete && unmasked(img, 'naturalWidth') === 400);
const placeOf = (node) => JSON.stringify(node.getBoundingClientRect());
const uncached = (colour, more) => solid(colour, { headers: { 'cache-control': 'no-store' }, ...more });

describe('a wrapped <img>, when the element is defined later', () => {
  useStage();

  /** Markup under a tag that is not defined yet, and the function that defines it. */
  function early(markup, style = '') {
    const tag = `late-${uniqueName()}`;
    const holder = block(style);
    holder.innerHTML = markup.replaceAll('network-image', tag);
    return [[...holder.querySelectorAll(tag)], () => defineNetworkImage(tag)];
  }

  for (const loading of ['eager', 'lazy']) {
    for (const stage of ['has loaded', 'is loading']) {
      it(`is left to the browser when it is ${loading} and ${stage}`, async () => {
        const route = await serve(uncached('red', { hold: stage === 'is loading' }));
        const [[element], define] = early(
          `<network-image>${lazy(route.url).replace('lazy', loading)}</network-image>`,
        );
        const img = imgOf(element);
        await (stage === 'has loaded' ? once(img, 'load') : route.reached());
        const [markup, place, heard] = [img.outerHTML, placeOf(img), eventsOf(element)];
        define();
        expect([placeOf(img), element.complete]).to.deep.equal([place, stage === 'has loaded']);
        await route.release();
        await showsColour(img, RED);
        await until(() => element.matches(':state(loaded)'));
        expect([img.outerHTML, placeOf(img), heard, await senders(route)]).to.deep.equal([
          markup,
          place,
          ['load'],
          ['browser'],
        ]);
        expect(element).to.include({ naturalWidth: 400, currentSrc: route.url, complete: true });
      });
    }
  }

  for (const style of ['', 'display:flex;flex-wrap:wrap', 'display:grid;grid-template-columns:1fr 1fr']) {
    it(`moves nothing, and takes the far ones through the queue (${style || 'block'})`, async () => {
      const route = await serve(solid('red'));
      const sizings = [
        'width="80" height="60"',
        'width="800" height="600" style="max-width:100%;height:auto"',
        `style="${BOX};float:right"`,
      ];
      const markup = sizings.map(
        (sizing, index) => `<network-image>${lazy(`${route.url}?${index}`, sizing)}</network-image>`,
      );
      const [elements, define] = early(
        `${markup.join('text')}<p>After</p>`,
        `width:300px;margin-top:12000px;${style}`,
      );
      const places = () => [...page.stage.querySelectorAll('img, p')].map(placeOf);
      await frames(2);
      const before = places();
      define();
      expect(places()).to.deep.equal(before);
      await sleep(200);
      expect([places(), await route.count()]).to.deep.equal([before, 0]);
      await Promise.all(elements.map((element) => element.decode()));
      expect([places(), await senders(route)]).to.deep.equal([before, ['queue', 'queue', 'queue']]);
    });
  }

  it('is mended with the token when the browser has been refused', async () => {
    setDefaultLoader(newLoader({ queue: { auth: { origins: ['/'], getToken: () => 'a' } } }));
    const [before, after] = [
      await serve(solid('red', { token: 'a' })),
      await serve(solid('red', { token: 'a', hold: true })),
    ];
    const [elements, define] = early(
      [before, after]
        .map(({ url }) => `<network-image><img src="${url}" style="${BOX}"></network-image>`)
        .join(''),
    );
    await Promise.all([once(imgOf(elements[0]), 'error'), after.reached()]);
    const heard = [...elements, ...elements.map(imgOf)].map(eventsOf);
    define();
    await Promise.all([...elements.map((element) => element.decode()), after.release()]);
    for (const element of elements) await showsColour(imgOf(element), RED);
    expect(heard).to.deep.equal([['load'], ['load'], ['load'], ['load']]);
  });
});

describe('a wrapped <img> through the queue', () => {
  useStage();

  it('shows default, then the picture, with one load event on each and the natural size of a plain <img>', async () => {
    const route = await serve(solid('red', { fixture: 'red-1600x1200.png', hold: true }));
    const element = wrap(lazy(route.url), `default="${WAIT}"`);
    const img = imgOf(element);
    const heard = [element, img].map(eventsOf);
    await showsColour(img, GREEN);
    expect([element.matches(':state(loading)'), element.complete, img.complete, heard]).to.deep.equal([
      true,
      false,
      false,
      [[], []],
    ]);
    await Promise.all([img.decode(), route.release()]);
    await showsColour(img, RED);
    expect([heard, await senders(route)]).to.deep.equal([[['load'], ['load']], ['queue']]);
    expect([img.src, element.currentSrc, element.naturalWidth, img.complete]).to.deep.equal([
      route.url,
      route.url,
      1600,
      true,
    ]);
    expect(unmasked(img, 'naturalWidth')).to.be.closeTo(1600, 1);
    expect(getComputedStyle(img).backgroundImage).to.equal('none');
  });

  it('takes the size that a plain <img> does', async () => {
    for (const style of ['', 'width:100px', 'max-width:100%', 'height:45px']) {
      const src = `/fixtures/red-1600x1200.png?${uniqueName()}`;
      const element = wrap(lazy(src, `style="${style}"`), '', block('width:200px'));
      await element.decode();
      const plain = mount({ src, style }, block('width:200px'), 'img');
      await plain.decode();
      expect([imgOf(element).width, imgOf(element).height], style).to.deep.equal([plain.width, plain.height]);
      page.stage.replaceChildren();
    }
  });

  it('is shown from its stored thumbnail on a revisit', async () => {
    const [name, route] = [uniqueName(), await serve(solid('red'))];
    for (const decode of [isFirefox ? 'native' : 'original', 'thumbnail']) {
      const loader = newLoader({ name });
      setDefaultLoader(loader);
      const element = await loaded(wrap(lazy(route.url)));
      await showsColour(imgOf(element), RED);
      expect([loader.decodes[0], await route.count()]).to.deep.equal([decode, 1]);
      expect([isPaintedOver(imgOf(element)), unmasked(imgOf(element), 'naturalWidth')]).to.eql([
        decode !== 'native',
        400,
      ]);
      await flushThumbnails();
      element.remove();
    }
  });

  it('takes its room in a restored article, far from the screen and with no size of its own', async () => {
    const markup = lazy((await serve(uncached('red'))).url, 'style="display:block;max-width:100%"');
    (await loaded(wrap(markup, '', block('width:200px')))).remove();
    page.loader.cache.clear();
    const img = imgOf(wrap(markup, '', block('width:200px;margin-top:20000px')));
    await until(() => img.offsetWidth === 200 && img.offsetHeight === 150);
  });

  it('is cancelled when it scrolls away, and when it is removed', async () => {
    page.stage.style.height = '20000px';
    for (const leave of [(element) => element.remove(), () => scrollTo(0, 9000)]) {
      const route = await serve(solid('red', { hold: true }));
      const element = wrap(lazy(route.url));
      await route.reached();
      leave(element);
      await route.aborted();
      await sleep(100);
      expect(await route.count()).to.equal(1);
    }
  });

  it('shows error and says why, to listeners on both', async () => {
    const route = await serve({ status: 404 });
    const element = wrap(lazy(route.url), `error="${BROKEN}"`);
    const heard = [element, imgOf(element)].map(eventsOf);
    expect((await rejection(element.decode())).cause.name).to.equal('ClientError');
    await showsColour(imgOf(element), BLUE);
    expect([heard, element.matches(':state(failed)'), await route.count()]).to.deep.equal([
      [['error'], ['error']],
      true,
      1,
    ]);
  });

  it('looks as broken as a plain <img> when there is no error image', async () => {
    const { url } = await serve({ status: 404 });
    const element = wrap(lazy(url, ''));
    const plain = insert(`<img src="${url}?plain" alt="A barn">`);
    await Promise.all([once(element, 'error'), once(plain, 'error')]);
    await until(() => imgOf(element).offsetWidth === plain.offsetWidth);
    expect(unmasked(imgOf(element), 'naturalWidth')).to.equal(0);
  });

  it('shows slotted content, each in its state', async () => {
    const route = await serve({ status: 404, hold: true });
    const slots = `<div slot="placeholder" style="height:100%;background:lime"></div><div slot="error" style="${BOX};background:blue"></div>`;
    const element = wrap(lazy(route.url) + slots);
    await showsColour(imgOf(element), GREEN);
    await Promise.all([once(element, 'error'), route.release()]);
    await showsColour(element.lastChild, BLUE);
  });

  it('follows a change of src, blank meanwhile unless it is to keep the previous', async () => {
    for (const [attributes, meanwhile] of [
      ['', WHITE],
      ['keep-previous', RED],
    ]) {
      const [a, b] = [await serve(solid('red')), await serve(solid('blue', { hold: true }))];
      const element = await loaded(wrap(lazy(a.url), attributes));
      imgOf(element).src = b.url;
      expect(element.complete).to.equal(false);
      await b.reached();
      await showsColour(imgOf(element), meanwhile);
      await b.release();
      await showsColour(imgOf(element), BLUE);
      expect(await senders(b)).to.deep.equal(['queue']);
    }
  });

  it('has no frame of the old picture when the new one is in memory', async () => {
    const [a, b] = [await serve(solid('red')), await serve({ fixture: 'blue-2400x1800.png' })];
    const element = await loaded(wrap(lazy(a.url, 'width="600" height="450"')));
    await page.loader.prefetch(b.url, { maxWidth: 600 });
    // The encoder is put off, as it is on a busy page.
    await patched(
      OffscreenCanvas.prototype,
      'convertToBlob',
      () => () => new Promise(() => {}),
      async () => {
        imgOf(element).src = b.url;
        await showsColour(imgOf(element), BLUE);
      },
    );
  });

  it('comes back from a slotted error on reload()', async () => {
    const route = await serve({ status: 404 }, solid('red'));
    const element = wrap(`${lazy(route.url)}<button slot="error">Try again</button>`);
    await once(element, 'error');
    await frames(3);
    element.reload();
    await loaded(element);
    await showsColour(imgOf(element), RED);
  });

  it('follows a change of srcset, which the page reads back, and gives the attributes back on unwrapping', async () => {
    const [a, b] = [await serve(solid('red')), await serve(solid('blue'))];
    const element = await loaded(wrap(lazy(a.url)));
    const img = imgOf(element);
    expect([img.srcset, img.getAttribute('sizes'), img.loading, img.attributes.length]).to.deep.equal([
      '',
      null,
      'lazy',
      5,
    ]);
    img.srcset = `${b.url} 400w`;
    await showsColour(img, BLUE);
    expect([img.getAttribute('srcset'), await senders(b)]).to.deep.equal([`${b.url} 400w`, ['queue']]);
    img.remove();
    await frames();
    expect(img.getAttributeNames().sort()).to.deep.equal([
      'alt',
      'height',
      'loading',
      'src',
      'srcset',
      'width',
    ]);
    expect([img.srcset, img.loading, element.matches(':state(loaded)')]).to.deep.equal([
      `${b.url} 400w`,
      'lazy',
      false,
    ]);
  });

  it('takes up an <img> that comes later, or replaces another', async () => {
    const element = mount({});
    await frames(2);
    for (const [colour, expected] of [
      ['red', RED],
      ['blue', BLUE],
    ]) {
      const route = await serve(solid(colour));
      element.innerHTML = lazy(route.url);
      await showsColour(imgOf(element), expected);
      expect(await senders(route)).to.deep.equal(['queue']);
    }
  });

  it('works again from a copy of its markup, whose object URL is dead', async () => {
    const route = await serve(solid('red'));
    const element = await loaded(wrap(lazy(route.url)));
    const markup = element.outerHTML;
    element.remove();
    page.loader.cache.clear();
    await flushThumbnails();
    await frames(2);
    const copy = await loaded(insert(markup));
    await showsColour(imgOf(copy), RED);
    expect([copy.currentSrc, await route.count()]).to.deep.equal([route.url, 1]);
  });

  it('reloads a picture that the browser loaded, with that one up meanwhile', async () => {
    const route = await serve(solid('red'), solid('blue', { hold: true }));
    const element = await loaded(wrap(`<img src="${route.url}" style="${BOX}">`));
    element.reload();
    await route.reached(2);
    await showsColour(imgOf(element), RED);
    await route.release();
    await showsColour(imgOf(element), BLUE);
  });

  it('shows an image without CORS', async () => {
    const route = await serve(solid('red'));
    await showsColour(imgOf(wrap(lazy(route.crossUrl))), RED);
    expect(await downloadsOf(route)).to.be.at.most(2);
  });

  it('shows the preview while the browser or the queue loads', async () => {
    for (const loading of ['lazy', 'eager']) {
      const route = await serve(solid('red', { hold: true }));
      const element = wrap(lazy(route.url).replace('lazy', loading), `preview="${BROKEN}"`);
      await showsColour(imgOf(element), BLUE);
      expect(element.complete).to.equal(false);
      await route.release();
      await showsColour(imgOf(element), RED);
    }
  });

  it('has a smaller copy from memory up in the first frame', async () => {
    const route = await serve(uncached('red'), uncached('red', { hold: true }));
    await loaded(wrap(lazy(route.url, 'width="40" height="30"'), 'thumbnail'));
    const img = imgOf(wrap(lazy(route.url, 'width="400" height="300"')));
    await beforePaint();
    expect(getComputedStyle(img).backgroundImage).to.include('data:image/png');
    await showsColour(img, RED);
  });

  it('comes from memory in the first frame of a list whose scroll position is restored late', async () => {
    const route = await serve(solid('red'));
    await loaded(wrap(lazy(route.url)));
    await sleep(100);
    const element = wrap(lazy(route.url), '', block('margin-top:5000px'));
    for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    scrollTo(0, 5000);
    await beforePaint();
    expect(isUp(imgOf(element))).to.equal(true);
  });

  it('comes from memory at once when the reader goes back, however far down the list was scrolled', async () => {
    const route = await serve(solid('red'));
    const others = `<network-image>${lazy('/never')}</network-image>`.repeat(210);
    const markup = `<div>${others}<p style="height:9000px"></p><network-image>${lazy(route.url)}</network-image></div>`;
    const list = insert(markup);
    list.lastChild.firstChild.scrollIntoView();
    await loaded(list.lastChild);
    await frames(2);
    list.remove();
    await frames();
    const again = insert(markup);
    await beforePaint();
    expect([scrollY, isUp(imgOf(again.lastChild))]).to.eql([0, true]);
  });

  it("is reached by the page's CSS for img", async () => {
    insert('<style>.sepia img { filter: invert(1) }</style>');
    const element = await loaded(wrap(lazy((await serve(solid('yellow'))).url), 'class="sepia"'));
    await showsColour(imgOf(element), BLUE);
  });

  it('is ignored by an element that has a src of its own', async () => {
    await showsColour(wrap(lazy(BROKEN), `src="/fixtures/red-400x300.png" style="${BOX}"`), RED);
  });
});

describe('a wrapped <picture>', () => {
  useStage();

  const cases = {
    media: ['media="(max-width: 1px)"', 'media="(min-width: 1px)"'],
    type: ['type="image/unheard-of"', 'type="image/png"'],
    'a type that is no image': ['type="video/mp4"', ''],
    'neither source': ['media="print"', 'media="not all"'],
    'the size of a source': ['width="50" height="20"', ''],
  };
  for (const [name, [first, second]] of Object.entries(cases)) {
    it(`goes by ${name}, as a plain one does`, async () => {
      const routes = await Promise.all(['red', 'lime', 'blue'].map((colour) => serve(solid(colour))));
      const markup = (tail) =>
        `<picture><source ${first} srcset="${routes[0].url}${tail}"><source ${second} srcset="${routes[1].url}${tail}">${lazy(routes[2].url + tail)}</picture>`;
      const [element, plain] = [wrap(markup('')), imgOf(insert(markup('?plain')))];
      await Promise.all([loaded(element), once(plain, 'load')]);
      const index = routes.findIndex(({ url }) => plain.currentSrc.startsWith(url));
      await showsColour(imgOf(element), [RED, GREEN, BLUE][index]);
      expect([element.currentSrc, imgOf(element).width, imgOf(element).height]).to.deep.equal([
        routes[index].url,
        plain.width,
        plain.height,
      ]);
      expect(await Promise.all(routes.map((route) => route.count()))).to.deep.equal(
        routes.map((_, at) => (at === index ? 2 : 0)),
      );
    });
  }

  it('follows dark mode, as a plain one does', async function () {
    const frame = mount({ srcdoc: '<!doctype html><body>' }, undefined, 'iframe');
    await once(frame, 'load');
    const picture = `<picture><source media="(prefers-color-scheme: dark)" srcset="${BROKEN}">${lazy(WAIT)}</picture>`;
    const images = [wrap(picture), insert(picture)].map((node) =>
      imgOf(frame.contentDocument.body.appendChild(node)),
    );
    await until(() => images.every((img) => img.complete && img.currentSrc.endsWith(WAIT)));
    frame.style.colorScheme = 'dark';
    // A script that looks at the image before the next frame must not keep it from following.
    void [frame.offsetWidth, images[0].complete];
    await frames(3);
    // Not every engine passes a frame's colour scheme on to its content.
    if (!frame.contentWindow.matchMedia('(prefers-color-scheme: dark)').matches) this.skip();
    await until(() => images.every((img) => img.complete && img.currentSrc.endsWith(BROKEN)));
  });

  it('follows a change of a source', async () => {
    const [a, b] = [await serve(solid('red')), await serve(solid('blue'))];
    const element = await loaded(
      wrap(`<picture><source media="print" srcset="${b.url}">${lazy(a.url)}</picture>`),
    );
    element.querySelector('source').media = 'screen';
    await showsColour(imgOf(element), BLUE);
    expect([await senders(a), await senders(b)]).to.deep.equal([['queue'], ['queue']]);
  });
});

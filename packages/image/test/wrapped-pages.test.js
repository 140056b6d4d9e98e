// Generated pages, each with a plain and a wrapped <img>. The eye and the page's scripts must get the same of both.
import { expect } from 'chai';
import fc from 'fast-check';
import { serve, uniqueName, until } from '@web-volley/test-support/routes';
import { setDefaultLoader } from '../src/index.ts';
import {
  block,
  eventsOf,
  flushThumbnails,
  frames,
  meanDifference,
  newLoader,
  once,
  page,
  screenshot,
  useStage,
} from './setup.js';

const FILES = [
  'photo.jpg',
  'large-progressive.jpg',
  'odd-size.jpg',
  'orientation-6.jpg',
  'transparent.png',
  'lossy.webp',
  'small.jpg',
  'sized.svg',
];
const HEADERS = {
  fresh: { 'cache-control': 'max-age=3600' },
  varied: { 'cache-control': 'max-age=3600', vary: 'accept-language' },
  'no-cache': { 'cache-control': 'no-cache' },
  'no-store': { 'cache-control': 'no-store' },
};
const SOURCES = {
  src: (url) => `<img loading="lazy" src="${url}" $>`,
  density: (url) => `<img loading="lazy" srcset="${url} 2x" $>`,
  width: (url) => `<img loading="lazy" srcset="${url} 1200w" sizes="300px" $>`,
  picture: (url) => `<picture><source srcset="${url}"><img loading="lazy" $></picture>`,
};
const SIZINGS = [
  'width="96" height="72"',
  'width="400" height="300" style="max-width:100%;height:auto"',
  'style="width:120px"',
  'style="height:64px"',
  ...['cover', 'contain', 'scale-down', 'none'].map(
    (fit) => `style="width:80px;height:80px;object-fit:${fit}"`,
  ),
  'style="width:100px;padding:8px;border:2px solid;border-radius:20px;box-sizing:border-box"',
];

const scenes = fc.record({
  fixture: fc.constantFrom(...FILES),
  caching: fc.constantFrom(...Object.keys(HEADERS)),
  host: fc.constantFrom('own', 'other', 'token'),
  source: fc.constantFrom('src', ...Object.keys(SOURCES)),
  sizing: fc.constantFrom(...SIZINGS),
  parent: fc.constantFrom('block', 'flex', 'grid'),
  isSecondVisit: fc.boolean(),
});

const gl = document.createElement('canvas').getContext('webgl2');

/** The middle of the picture, as 2D gives it when drawn whole and when cropped. */
function through2d(img) {
  const context = new OffscreenCanvas(64, 32).getContext('2d');
  context.drawImage(img, -img.naturalWidth >> 1, -img.naturalHeight >> 1);
  context.drawImage(img, 70, 50, 32, 32, 32, 0, 32, 32);
  return context.getImageData(0, 0, 64, 32).data.join();
}

function throughWebGl(img) {
  const [texture, pixels] = [gl.createTexture(), new Uint8Array(32 * 32 * 4)];
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, img);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  gl.readPixels(50, 30, 32, 32, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  gl.deleteTexture(texture);
  return pixels.join();
}

async function whatScriptsGet(img, url) {
  // WebKit's natural size of an SVG follows the layout.
  if (img.offsetWidth && url.endsWith('svg')) await frames(2);
  const bitmap = await createImageBitmap(img);
  const { naturalWidth, naturalHeight, complete, currentSrc, loading, sizes } = img;
  const attributes = [...img.attributes].map(({ name, value }) => `${name}=${value.replace(url, '')}`).sort();
  const dom = {
    naturalWidth,
    naturalHeight,
    complete,
    loading,
    sizes,
    attributes,
    bitmap: [bitmap.width, bitmap.height],
  };
  bitmap.close();
  return { dom, isOwnUrl: currentSrc === url, canvas: through2d(img), texture: gl && throughWebGl(img) };
}

async function play({ fixture, caching, host, source, sizing, parent, isSecondVisit }) {
  const headers = {
    ...HEADERS[caching],
    ...(fixture.endsWith('svg') && { 'content-type': 'image/svg+xml' }),
  };
  // Like bytes would give scenes one `data:` URL, and Chromium scales a picture from what it has decoded of it before.
  const reply = { fixture, headers, cors: true, trailer: `<!-- ${uniqueName()} -->` };
  const routes = [await serve(reply), await serve({ ...reply, ...(host === 'token' && { token: 'a' }) })];
  const urls = routes.map((route) => `${host === 'other' ? route.crossUrl : route.url}?${fixture}`);
  const queue = host === 'token' ? { auth: { origins: ['/'], getToken: () => 'a' } } : {};
  const show = async (index, tag) => {
    const markup = SOURCES[source](urls[index]).replace(
      '$',
      `alt="" ${sizing} ${host === 'other' ? 'crossorigin' : ''}`,
    );
    const holder = block(`position:absolute;top:0;left:${index * 200}px;width:160px;display:${parent}`);
    holder.innerHTML = `<${tag} style="display:contents">${markup}</${tag}>`;
    const img = holder.querySelector('img');
    const heard = eventsOf(img);
    await Promise.race([once(img, 'load'), once(img, 'error')]);
    return { img, heard, scripts: await whatScriptsGet(img, urls[index]) };
  };
  setDefaultLoader(newLoader({ name: urls[1], queue }));
  if (isSecondVisit) {
    await show(1, 'network-image');
    await flushThumbnails();
    page.stage.replaceChildren();
    setDefaultLoader(newLoader({ name: urls[1], queue }));
  }
  const [plain, wrapped] = [await show(0, 'span'), await show(1, 'network-image')];

  expect(wrapped.scripts.dom).to.eql(plain.scripts.dom);
  expect(wrapped.scripts.isOwnUrl, 'its own URL').to.equal(host !== 'token');
  expect(wrapped.scripts.canvas === plain.scripts.canvas, 'the same on a canvas').to.equal(true);
  expect(wrapped.scripts.texture === plain.scripts.texture, 'the same in a texture').to.equal(true);
  const [theirs, ours] = [plain, wrapped].map(({ img }) => img.getBoundingClientRect());
  for (const name of ['y', 'width', 'height']) expect(ours[name], name).to.be.closeTo(theirs[name], 1);
  const at = (x) => ({
    getBoundingClientRect: () => new DOMRect(x, 0, Math.min(160, theirs.width), Math.min(300, theirs.height)),
  });
  await until(async () => {
    const pixelsAt = await screenshot();
    return meanDifference(pixelsAt(at(0)), pixelsAt(at(200))) < 10;
  }, 'the same on the screen');
  expect(wrapped.heard).to.eql(['load']);
  if (!isSecondVisit)
    expect((await routes[1].requests()).filter(({ method }) => method === 'GET')).to.have.lengthOf(1);
}

describe('a wrapped <img> on a generated page', () => {
  useStage();

  it('is compared through WebGL too', function () {
    if (!gl) this.skip();
    expect(gl.isContextLost()).to.equal(false);
  });

  for (const scene of fc.sample(scenes, { seed: 19, numRuns: 40 })) {
    it(`is like a plain one: ${Object.values(scene).join(', ')}`, () => play(scene));
  }
});

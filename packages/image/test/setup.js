import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { DefaultRetryPolicy, IndexedDbCache, createRequestQueue } from '@web-volley/core';
import { uniqueName, until } from '@web-volley/test-support/routes';
import '../src/define.ts';
import { keepPicture, unkeepPicture } from '../src/element/viewport/kept-pictures.ts';
import { ImageLoader, LruImageCache, setDefaultLoader } from '../src/index.ts';

export { flushThumbnails } from '../src/caching/thumbnail-writer.ts';

export const isWebKit = navigator.vendor.startsWith('Apple');

export const isFirefox = navigator.userAgent.includes('Firefox');

export const FRESH = { 'cache-control': 'max-age=3600' };
export const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
];

/** A reply with a picture of one colour. */
export const solid = (colour, more = {}) => ({ fixture: `${colour}-400x300.png`, headers: FRESH, ...more });

/** A loader with an empty memory. Those of one `name` share a database, as two visits do. */
export function newLoader({ name = uniqueName(), queue: queueOptions, maxBytes, ...options } = {}) {
  const cache = new IndexedDbCache({ name });
  const queue = createRequestQueue({ cache, retry: new DefaultRetryPolicy({ delay: 2 }), ...queueOptions });
  const loader = new ImageLoader(queue, new LruImageCache({ maxBytes }), options);
  loader.decodes = [];
  queue.addEventListener('mark', ({ mark }) => mark.name === 'decode' && loader.decodes.push(mark.detail));
  return loader;
}

export const page = { loader: undefined, stage: undefined };

/** Gives each test of the file an empty stage and a default loader of its own. */
export function useStage() {
  beforeEach(() => {
    setDefaultLoader((page.loader = newLoader()));
    document.body.prepend((page.stage = document.createElement('div')));
  });
  afterEach(() => {
    page.stage.remove();
    scrollTo(0, 0);
  });
}

export const BOX = 'width:80px;height:60px';

export function mount(attributes, parent = page.stage, tag = 'network-image') {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  parent.append(element);
  return element;
}

export const block = (style, parent) => mount({ style }, parent, 'div');

export const once = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

export function loaded(element) {
  return Promise.race([
    once(element, 'load'),
    once(element, 'error').then(({ error }) => Promise.reject(error)),
  ]).then(() => element);
}

export async function frames(count = 1) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}

export const part = (element, name = 'image') => element.shadowRoot.querySelector(`[part=${name}]`);

export const sizeOf = ({ width, height }) => `${width}x${height}`;

function contextWith(source) {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: source.width,
    height: source.height,
  });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context.drawImage(source, 0, 0);
  return context;
}

export const pixelsIn = (source) => contextWith(source).getImageData(0, 0, source.width, source.height).data;

export const colourOf = (source) =>
  [...contextWith(source).getImageData(source.width >> 1, source.height >> 1, 1, 1).data].slice(0, 3);

export const isColour = (actual, expected) =>
  expected.every((value, channel) => Math.abs(actual[channel] - value) < 12);

export function expectColour(source, expected) {
  expect(isColour(colourOf(source), expected), `${colourOf(source)} should be ${expected}`).to.equal(true);
}

/** What is on the screen now. The result gives the pixels of an element's box. */
export async function screenshot() {
  await frames(2);
  const bytes = Uint8Array.from(atob(await executeServerCommand('screenshot')), (byte) => byte.charCodeAt(0));
  const context = contextWith(await createImageBitmap(new Blob([bytes])));
  return (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return context.getImageData(Math.round(x), Math.round(y), width, height);
  };
}

export async function colourOnScreen(element) {
  const { data, width, height } = (await screenshot())(element);
  const at = ((height >> 1) * width + (width >> 1)) * 4;
  return [...data.slice(at, at + 3)];
}

export const showsColour = (element, colour) =>
  until(async () => isColour(await colourOnScreen(element), colour), `${colour} on screen`);

/** Replaces a method while `use` runs. `replace` gets the original. */
export async function patched(target, name, replace, use) {
  const original = target[name];
  target[name] = replace(original);
  try {
    return await use();
  } finally {
    target[name] = original;
  }
}

/** Uses up the budget for pictures that are far from the screen, until `check` holds. */
export function crowdOutUntil(check) {
  return until(() => {
    const takeDown = () => {};
    keepPicture(takeDown, 64 * 1024 * 1024);
    unkeepPicture(takeDown);
    return check();
  }, String(check));
}

/** The two contenders, for playing one scene with each. */
export const TAGS = ['img', 'network-image'];

/** Each puts an image with these attributes on the stage, and returns the node that a page would deal with. */
export const FORMS = {
  '<img>': (attributes, parent) => insert(`<img loading="lazy" ${attributes}>`, parent),
  '<network-image>': (attributes, parent) => insert(`<network-image ${attributes}></network-image>`, parent),
  'a wrapped <img>': (attributes, parent) =>
    insert(`<network-image><img loading="lazy" ${attributes}></network-image>`, parent).firstChild,
};

/** Resolves just before the next paint: a ResizeObserver is the last script to run. */
export function beforePaint() {
  return new Promise((resolve) => {
    new ResizeObserver((_, observer) => resolve(observer.disconnect())).observe(document.documentElement);
  });
}

/** Puts markup on the stage, and returns its first element. */
export function insert(markup, parent = page.stage) {
  const holder = block('', parent);
  holder.innerHTML = markup;
  return holder.firstElementChild;
}

/** The types of the events that a target fires from now on. */
export function eventsOf(target) {
  const heard = [];
  for (const type of ['load', 'error']) target.addEventListener(type, () => heard.push(type));
  return heard;
}

/** The mean difference between two sets of pixels, out of 255, with no blurring. */
export function meanDifference({ data: a }, { data: b }) {
  return a.reduce((sum, value, at) => sum + Math.abs(value - b[at]), 0) / (a.length * 0.75);
}

/** A route's GETs. WebKit needs a HEAD too, to tell a refusal from a dropped request. */
export const downloadsOf = async (route) =>
  (await route.requests()).filter(({ method }) => !isWebKit || method === 'GET').length;

/** Whether a reduced copy is painted over an `<img>`. */
export const isPaintedOver = (img) => getComputedStyle(img).content.includes('blob:');

/** What the browser has in an `<img>`, whatever the element around it tells the page. */
export const unmasked = (img, name) => Reflect.get(HTMLImageElement.prototype, name, img);

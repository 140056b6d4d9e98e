import { serve, until } from '@web-volley/test-support/routes';
import { expect } from 'chai';

const COLOURS = { '255,0,0': 'red', '0,255,0': 'lime', '0,0,255': 'blue' };

export const COLOUR_NAMES = Object.values(COLOURS);

export const solid = (colour) => `/fixtures/${colour}-400x300.png`;

/** The node that has this CSS part, if the element is showing one. */
export const partOf = (element, part) => element.shadowRoot?.querySelector(`[part=${part}]`);

/** The colour in the middle of a canvas or an `<img>`. */
export function colourOf(node) {
  if (!node?.width) return undefined;
  const context = Object.assign(document.createElement('canvas'), { width: 3, height: 3 }).getContext('2d');
  context.drawImage(node, 0, 0, 3, 3);
  const pixel = context.getImageData(1, 1, 1, 1).data.slice(0, 3).join();
  return COLOURS[pixel] ?? pixel;
}

/** Resolves once the element shows this colour. */
export function shows(element, colour, part = 'image') {
  return until(() => colourOf(partOf(element, part)) === colour, `${colour} as the ${part}`);
}

/** A route for a solid image that no cache may keep, so that each load shows at the server. */
export function serveSolid(colour, reply) {
  return serve({ fixture: `${colour}-400x300.png`, headers: { 'cache-control': 'no-store' }, ...reply });
}

/** Gives each test an empty `stage.element`, and fails a test during which anything complains. */
export function useStage() {
  const stage = { element: undefined, complaints: [] };
  const { warn, error } = console;
  beforeEach(() => {
    stage.element = document.body.appendChild(document.createElement('div'));
    stage.complaints = [];
    // The runner logs null or undefined for a window error that has no exception. Mocha judges those itself.
    console.warn = console.error = (...parts) => parts[0] == null || stage.complaints.push(parts.join(' '));
  });
  afterEach(() => {
    stage.element.remove();
    Object.assign(console, { warn, error });
    expect(stage.complaints, stage.complaints.join('\n')).to.deep.equal([]);
  });
  return stage;
}

/** Loads a whole HTML page in a frame, and resolves with its window. */
export async function openFrame(parent, body, headers) {
  const page = await serve({ body, headers: { 'content-type': 'text/html', ...headers } });
  const frame = Object.assign(document.createElement('iframe'), { src: page.url, width: 600, height: 400 });
  await new Promise((resolve) => {
    frame.onload = resolve;
    parent.append(frame);
  });
  return frame.contentWindow;
}

/** The file that an `<img>` really shows, whatever the element around it tells the page. */
export const fileIn = (img) => Reflect.get(Object.getPrototypeOf(img), 'currentSrc', img);

/** A virtualizer resizes what it observes, which browsers report as an error though nothing is lost. */
export function allowResizeLoops() {
  let onerror;
  before(() => {
    onerror = window.onerror;
    window.onerror = (message, ...rest) => /ResizeObserver loop/.test(message) || onerror(message, ...rest);
  });
  after(() => void (window.onerror = onerror));
}

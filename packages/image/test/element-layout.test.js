import { expect } from 'chai';
import { serve, sleep, until } from '@web-volley/test-support/routes';
import {
  BOX,
  RED,
  block,
  frames,
  isWebKit,
  loaded,
  mount,
  once,
  page,
  part,
  showsColour,
  sizeOf,
  solid,
  useStage,
} from './setup.js';

function placeOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const parent = element.parentElement.getBoundingClientRect();
  return [x - parent.x, y - parent.y, width, height, parent.height];
}

function expectSamePlace(ours, theirs) {
  const [a, b] = [placeOf(ours), placeOf(theirs)];
  expect(
    a.every((value, index) => Math.abs(value - b[index]) < 1),
    `${a} should be ${b}`,
  ).to.equal(true);
}

/** The manual lists these, in which the element and an <img> differ in a flex column in WebKit. */
const WEBKIT_DIFFERENCES = [
  'flex column {"style":"max-height:60px"}',
  'flex column {"style":"max-height:60px;padding:10px;box-sizing:border-box"}',
  'short flex column {"width":150,"height":150}',
];

describe('layout', () => {
  useStage();

  const parents = {
    block: '',
    'flex row': 'display:flex',
    'flex column': 'display:flex;flex-direction:column',
    'centred flex column': 'display:flex;flex-direction:column;align-items:center',
    grid: 'display:grid;grid-template-columns:1fr 1fr',
    'crowded flex row': 'display:flex;padding-right:200px;box-sizing:border-box',
    'short flex column': 'display:flex;flex-direction:column;align-items:start;height:40px',
    'tall grid row': 'display:grid;grid-template-columns:1fr 1fr;height:400px',
    'tall flex row': 'display:flex;height:150px',
    'vertical text': 'writing-mode:vertical-rl;height:350px',
    'shrink-wrapped block': 'float:left;clear:both;width:auto;max-width:300px',
  };
  const sizings = [
    {},
    { width: 120 },
    { height: 45 },
    { width: 150, height: 150 },
    { style: 'display:block' },
    { style: 'display:block;width:auto' },
    { style: 'display:block;width:auto;max-width:500px' },
    { style: 'position:absolute;inset:0' },
    { style: 'position:absolute;inset:0;width:auto;margin:auto' },
    { style: 'inline-size:100px;margin-block-start:10px' },
    { style: 'width:50%' },
    { style: 'width:100%' },
    { style: 'position:absolute;inset:0;width:150px;height:100px' },
    { style: 'display:block;width:100%;aspect-ratio:3/1' },
    { style: 'height:90px' },
    { style: 'max-width:100%' },
    { style: 'max-height:60px' },
    { style: 'width:100px;aspect-ratio:1' },
    { style: 'width:100px;padding:10px;box-sizing:border-box' },
    { style: 'max-height:60px;padding:10px;box-sizing:border-box' },
    { width: 100, height: 200, style: 'height:60px;width:auto' },
    { style: 'padding:10px;box-sizing:border-box' },
    { style: 'height:80px;padding:10px;box-sizing:border-box' },
    { width: 800, height: 600, style: 'max-width:100%;height:auto' },
  ];
  for (const [kind, parentStyle] of Object.entries(parents)) {
    for (const sizing of sizings) {
      it(`is that of an <img> with ${JSON.stringify(sizing)} in a ${kind}`, async function () {
        if (isWebKit && WEBKIT_DIFFERENCES.includes(`${kind} ${JSON.stringify(sizing)}`)) this.skip();
        const attributes = { src: '/fixtures/red-400x300.png', default: '/fixtures/gray-8x2.png', ...sizing };
        const [ours, theirs] = ['network-image', 'img'].map((tag) =>
          mount(attributes, block(`position:relative;width:300px;${parentStyle}`), tag),
        );
        await Promise.all([ours.decode(), theirs.decode()]);
        await frames(2);
        expectSamePlace(ours, theirs);
        expect(part(ours).offsetHeight).to.be.closeTo(theirs.height, 1);
        await until(() => part(ours).width >= Math.min(400, ours.clientWidth - 20), 'a sharp picture');
      });
    }
  }

  const RESET = 'display:block;max-width:100%;height:auto';
  for (const [parentStyle, style] of [
    ['display:flex', RESET],
    ['display:flex', `${RESET};min-width:0`],
    ['display:flex', `${RESET};flex:1`],
    ['display:flex', `${RESET};flex:1;min-width:0`],
    ['display:flex;width:500px', `${RESET};flex:1`],
    ['', 'all:unset;max-width:100%'],
    ['', 'aspect-ratio:auto;width:100px;height:auto'],
  ]) {
    it(`is that of an <img> with "${style}" beside text, in "${parentStyle}"`, async () => {
      const attributes = { src: '/fixtures/red-400x300.png', width: 400, height: 300, style };
      const [ours, theirs] = ['network-image', 'img'].map((tag) =>
        mount(attributes, block(`width:300px;${parentStyle}`), tag),
      );
      for (const element of [ours, theirs]) element.after('Some words that want room');
      await Promise.all([ours.decode(), theirs.decode()]);
      await until(() => Math.abs(ours.offsetHeight - theirs.offsetHeight) <= 1, 'the same height');
      expectSamePlace(ours, theirs);
      await showsColour(ours, RED);
    });
  }

  it('has its room as soon as it is in the page', () => {
    for (const size of ['width="80" height="60"', `style="${BOX}"`]) {
      const holder = block('');
      holder.innerHTML = `<network-image src="/never" ${size}></network-image>`;
      expect(sizeOf(holder.firstChild.getBoundingClientRect())).to.equal('80x60');
    }
  });

  it('follows a height that changes, with padding', async () => {
    const style = 'height:80px;padding:10px;box-sizing:border-box';
    const element = mount({ src: '/fixtures/red-400x300.png', style });
    await until(() => element.offsetWidth === 100);
    element.style.height = '140px';
    await until(() => element.offsetWidth === 180);
  });

  it("follows the page's CSS from aspect-ratio: auto to a ratio", async () => {
    const element = mount({ src: '/fixtures/red-40x30.png', style: 'width:80px;aspect-ratio:auto' });
    await until(() => element.offsetHeight === 60);
    element.style.aspectRatio = '2';
    await until(() => element.offsetHeight === 40);
  });

  it("follows the page's CSS from width: auto to a length", async () => {
    const element = await loaded(
      mount({ src: '/fixtures/red-40x30.png', style: 'display:block;width:auto' }),
    );
    await until(() => element.offsetWidth === 40);
    element.style.width = '90px';
    await until(() => element.offsetWidth === 90);
  });

  it('gives an SVG with only a viewBox the size of an <img>', async () => {
    for (const style of ['', 'width:90px', 'height:40px']) {
      const [ours, theirs] = ['network-image', 'img'].map((tag) =>
        mount({ src: '/fixtures/view-box.svg', style }, block('width:240px'), tag),
      );
      await Promise.all([ours.decode(), theirs.decode()]);
      expectSamePlace(ours, theirs);
    }
  });

  before(() => expect(document.compatMode).to.equal('CSS1Compat'));

  it('is not split between columns, and shows in vertical text', async () => {
    const columns = block('columns:3;width:300px');
    const attributes = { src: '/fixtures/red-400x300.png', style: 'display:block;width:100%' };
    const elements = await Promise.all([1, 2, 3, 4].map(() => loaded(mount(attributes, columns))));
    expect(elements.map((element) => element.getClientRects().length)).to.deep.equal([1, 1, 1, 1]);
    await showsColour(mount({ src: attributes.src, width: 80 }, block('writing-mode:vertical-rl')), RED);
  });

  it('measures each of several that come in one piece of markup, with memory warm', async () => {
    await page.loader.load('/fixtures/red-40x30.png');
    const holder = block('');
    holder.innerHTML = [1, 2, 3]
      .map((index) => `<network-image src="/fixtures/camera.jpg?markup${index}" width="80"></network-image>`)
      .join('');
    await Promise.all([...holder.children].map(loaded));
    expect(
      [...holder.children].map((element) => `${part(element).localName} ${part(element).width}`).join(),
    ).to.equal('canvas 80,canvas 80,canvas 80');
  });

  it('does not take a collapsed box for an unbounded one', async () => {
    const parent = block('width:200px');
    const element = await loaded(
      mount({ src: '/fixtures/camera.jpg', loading: 'eager', style: 'width:100%' }, parent),
    );
    parent.style.width = '0';
    await sleep(500);
    expect([part(element).width, page.loader.decodes.length]).to.deep.equal([200, 1]);
  });

  it('works in another document, made there or moved there', async () => {
    const frame = mount({ srcdoc: '<!doctype html><body>' }, undefined, 'iframe');
    await once(frame, 'load');
    const attributes = { src: '/fixtures/red-400x300.png', width: 80 };
    const elements = [await loaded(mount(attributes)), mount(attributes, frame.contentDocument.body)];
    frame.contentDocument.body.append(elements[0]);
    await Promise.all(elements.map((element) => element.decode()));
    expect(elements.map((element) => sizeOf(element.getBoundingClientRect()))).to.deep.equal([
      '80x60',
      '80x60',
    ]);
  });

  it('does not widen a grid from far down the page', async () => {
    const grid = block('display:grid;grid-template-columns:1fr 1fr;width:300px;margin-top:9000px');
    const cell = block('', grid);
    mount(
      { src: '/never', width: 800, height: 600, style: 'display:block;max-width:100%;height:auto' },
      cell,
    );
    await frames(2);
    expect(sizeOf(cell.getBoundingClientRect())).to.equal('150x112.5');
  });

  it('reserves space by width and height, whatever the default image', async () => {
    const { url } = await serve({ hold: true });
    const element = mount({
      src: url,
      default: '/fixtures/red-8x2.png',
      width: 400,
      height: 300,
      style: 'width:200px;height:auto',
    });
    await element.updateComplete;
    expect(sizeOf(element.getBoundingClientRect())).to.equal('200x150');
    await showsColour(element, RED);
    expect(sizeOf(element.getBoundingClientRect())).to.equal('200x150');
  });

  it("decodes once, at the box's size, and the bitmap never feeds back", async () => {
    const styles = [
      'width:200px;height:150px;transform:scale(.5)',
      'width:100px',
      'height:30px',
      'max-width:100%',
      'max-height:90px',
    ];
    const elements = styles.map((style, index) =>
      mount({ src: `/fixtures/camera.jpg?${index}`, style }, block('width:240px')),
    );
    await Promise.all(elements.map(loaded));
    await sleep(500);
    expect(elements.map((element) => sizeOf(part(element)))).to.deep.equal([
      '200x150',
      '100x75',
      '40x30',
      '240x180',
      '120x90',
    ]);
    expect(elements[0]).to.include({ naturalWidth: 4000, naturalHeight: 3000 });
    expect(page.loader.decodes).to.have.length(5);
  });

  it('decodes again from the cache as the box grows, a few times, with the old picture up', async () => {
    const route = await serve(solid('red'));
    const element = await loaded(mount({ src: route.url, style: BOX }));
    let loads = 0;
    element.addEventListener('load', () => loads++);
    for (let width = 80; width <= 240; width += 4) {
      element.style.width = `${width}px`;
      await frames();
      expect(part(element)).not.to.equal(null);
    }
    await until(() => part(element).width === 240);
    expect(page.loader.decodes.length).to.be.below(8);
    expect([await route.count(), loads]).to.deep.equal([1, 0]);
  });

  it('decodes again when object-fit calls for more pixels', async () => {
    const style = 'width:40px;height:150px;object-fit:contain';
    const element = await loaded(mount({ src: '/fixtures/red-800x600.png', style }));
    await sleep(400);
    expect(sizeOf(part(element))).to.equal('40x30');
    element.style.objectFit = 'cover';
    await until(() => sizeOf(part(element)) === '200x150');
  });

  it('keeps its picture while hidden, and loads only once shown', async () => {
    const [first, second] = [await serve(solid('red')), await serve(solid('red'))];
    const parent = block('');
    const shown = await loaded(mount({ src: first.url, style: BOX }, parent));
    const picture = part(shown);
    parent.hidden = true;
    const late = mount({ src: second.url, style: BOX }, parent);
    await sleep(400);
    expect([await second.count(), part(shown) === picture]).to.deep.equal([0, true]);
    parent.hidden = false;
    await loaded(late);
    expect([part(shown) === picture, sizeOf(picture), sizeOf(part(late))]).to.deep.equal([
      true,
      '80x60',
      '80x60',
    ]);
  });
});

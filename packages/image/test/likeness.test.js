import { expect } from 'chai';
import { uniqueName, until } from '@web-volley/test-support/routes';
import { setDefaultLoader } from '../src/index.ts';
import {
  RED,
  TAGS,
  block,
  flushThumbnails,
  insert,
  isWebKit,
  meanDifference,
  mount,
  newLoader,
  part,
  screenshot,
  showsColour,
  useStage,
} from './setup.js';

const { stills, others, extra } = await (await fetch('/fixtures/')).json();
const moves = (name) => name.includes('animated');
/** These are stored as JPEGs, to stay small, and so a revisit may differ by more. */
const isPhotograph = (name) => name.includes('Landscape');
const isDamaged = (name) => /cut-short|no-end-marker/.test(name);
const PER_SCREEN = 12;
const CELL = 5;

/**
 * The mean and the largest difference between two pictures, out of 255, over cells of 5×5 pixels. The cells
 * forgive the resampling filter, and the shift of one pixel that a bitmap's whole-number size can cause. A wrong colour, turn, crop or rim is far above the limits.
 */
function difference(a, b) {
  const cells = new Float32Array(Math.ceil(a.width / CELL) * Math.ceil(a.height / CELL) * 3);
  for (let at = 0; at < a.data.length; at++) {
    const [x, y, channel] = [(at >> 2) % a.width, Math.floor((at >> 2) / a.width), at % 4];
    const cell = Math.floor(y / CELL) * Math.ceil(a.width / CELL) + Math.floor(x / CELL);
    if (channel < 3) cells[cell * 3 + channel] += (a.data[at] - b.data[at]) / CELL ** 2;
  }
  const sizes = cells.map(Math.abs);
  return { mean: sizes.reduce((sum, size) => sum + size) / sizes.length, largest: Math.max(...sizes) };
}

async function expectAlike(pairs, label) {
  await Promise.all(
    pairs.flatMap(([, ours, theirs]) => [ours.decode(), isDamaged(theirs.src) || theirs.decode()]),
  );
  const pixelsOf = await screenshot();
  const unlike = pairs
    .map(([name, ours, theirs]) => ({ name, ...difference(pixelsOf(ours), pixelsOf(theirs)) }))
    .filter(({ mean, largest }) => mean > 3 || largest > 255 / CELL);
  expect(unlike, `${label}: ${JSON.stringify(unlike)}`).to.have.length(0);
  return pairs.map(([, ours]) => pixelsOf(ours));
}

function pair(name, style, parent, source = 'src') {
  const attributes = {
    [source]: `/fixtures/${name}`,
    style: `width:120px;height:100px;background:#ccd;${style}`,
  };
  return [`${name} ${style}`, mount(attributes, parent), mount(attributes, parent, 'img')];
}

const sheet = () => block('display:grid;grid-template-columns:repeat(6,120px);gap:4px');

describe('beside <img>', () => {
  useStage();

  // The extra red-on-blue.jpg is fine print, on which a GPU's filter alone makes a difference. It has a test below.
  const files = [...stills, ...extra].filter(
    (name) => !moves(name) && !isDamaged(name) && !/extra.*red-on-blue/.test(name),
  );
  for (let start = 0; start < files.length; start += PER_SCREEN) {
    const names = files.slice(start, start + PER_SCREEN);
    for (const fit of ['cover', 'contain']) {
      it(`${names[0]} to ${names.at(-1)} look the same with ${fit}, on a first visit and a revisit`, async () => {
        const name = uniqueName();
        const visits = [];
        for (const visit of ['first visit', 'revisit']) {
          setDefaultLoader(newLoader({ name }));
          const parent = sheet();
          visits.push(
            await expectAlike(
              names.map((file) => pair(file, `object-fit:${fit}`, parent)),
              visit,
            ),
          );
          await flushThumbnails();
          parent.remove();
        }
        for (const [index, file] of names.entries()) {
          const limit = isPhotograph(file) ? 5 : 2;
          expect(meanDifference(visits[0][index], visits[1][index]), file).to.be.at.most(limit);
        }
      });
    }
  }

  for (const file of ['baseline.jpg', 'small.jpg', 'sized.svg']) {
    it(`${file} takes every object-fit, object-position, radius and padding`, async () => {
      const styles = [
        ...['fill', 'none', 'scale-down'].map((fit) => `object-fit:${fit}`),
        ...['cover', 'contain', 'none'].map((fit) => `object-fit:${fit};object-position:right 20%`),
        'object-fit:cover;border-radius:50%',
        'object-fit:cover;box-sizing:border-box;padding:10px;border:5px solid',
        'object-fit:cover;box-sizing:border-box;padding:10px;border-radius:40px',
        'object-fit:cover;box-sizing:border-box;padding:4px 12px;border:3px solid;border-radius:50% 30px',
      ];
      const parent = sheet();
      await expectAlike(
        styles.map((style) => pair(file, style, parent)),
        file,
      );
    });
  }

  it('damaged files show as much as an <img> decodes of them, on a first visit and a revisit', async function () {
    // Its <img> gives no pixels of them to compare with.
    if (isWebKit) this.skip();
    const name = uniqueName();
    for (const visit of ['first visit', 'revisit']) {
      setDefaultLoader(newLoader({ name }));
      const parent = sheet();
      const pairs = [...stills, ...extra].filter(isDamaged).map((file) => pair(file, 'height:auto', parent));
      // With a GPU, Chromium's own <img> paints such a JPEG only some of the time, so it is given its pixels back.
      for (const [, , img] of pairs) {
        await until(() => img.complete && img.naturalWidth);
        if (!globalThis.chrome) continue;
        const canvas = Object.assign(document.createElement('canvas'), {
          width: img.naturalWidth,
          height: img.naturalHeight,
        });
        canvas.getContext('2d', { willReadFrequently: true }).drawImage(img, 0, 0);
        img.src = canvas.toDataURL();
      }
      await expectAlike(pairs, visit);
      await flushThumbnails();
      parent.remove();
    }
  });

  it('a wrapped <img> looks the same, through the queue', async () => {
    const parent = sheet();
    const names = [
      'baseline.jpg',
      'small.jpg',
      'orientation-6.jpg',
      'transparent.png',
      'view-box.svg',
      'hdr.avif',
    ];
    const pairs = names.flatMap((file) =>
      ['object-fit:cover;border-radius:30px', 'object-fit:none'].map((fit) => {
        const style = `display:block;width:120px;height:100px;background:#ccd;${fit}`;
        const src = `/fixtures/${file}?${uniqueName()}`;
        const ours = insert(
          `<network-image><img loading="lazy" src="${src}" style="${style}"></network-image>`,
          parent,
        );
        return [`${file} ${fit}`, ours.firstChild, mount({ src: `/fixtures/${file}`, style }, parent, 'img')];
      }),
    );
    await Promise.all(pairs.map(([, img]) => img.parentNode.decode()));
    await expectAlike(pairs, 'wrapped');
  });

  for (const file of ['red-on-blue.jpg', ...extra.filter((name) => name.includes('red-on-blue'))]) {
    it(`${file} is as vivid on a revisit, at half its size and less`, async () => {
      const src = `/fixtures/${file}`;
      const { naturalWidth } = await newLoader().load(src);
      for (const width of [naturalWidth / 2, naturalWidth / 4]) {
        const name = uniqueName();
        const visit = async () => {
          const element = Object.assign(mount({ src, width }), { loader: newLoader({ name }) });
          await element.decode();
          const pixels = (await screenshot())(element);
          await flushThumbnails();
          element.remove();
          return pixels;
        };
        expect(meanDifference(await visit(), await visit())).to.be.at.most(2);
      }
    });
  }

  for (const tag of TAGS) {
    for (const [file, style] of [
      ['comic-strip.jpg', 'width:800px'],
      ['comic-strip.jpg', 'width:260px'],
      ['panorama.jpg', 'height:400px'],
    ]) {
      it(`<${tag}> shows ${file} with ${style}, which is too long for a texture`, async () => {
        const frame = block('width:200px;height:200px;overflow:hidden');
        mount({ src: `/fixtures/${file}`, style }, frame, tag);
        await showsColour(frame, RED);
      });
    }
  }

  it('a srcset candidate has its density with object-fit none and scale-down', async () => {
    const parent = sheet();
    const candidates = ['baseline.jpg 8x', 'small.jpg 2x', 'small.jpg 0.5x', 'sized.svg 2x'];
    const pairs = candidates.flatMap((candidate) =>
      ['none', 'scale-down'].map((fit) => pair(candidate, `object-fit:${fit}`, parent, 'srcset')),
    );
    pairs.push(
      pair('small.jpg 2x', 'object-fit:none;object-position:left 20px bottom 10px', parent, 'srcset'),
    );
    // For an image that fits, CSS defines scale-down as none. Chromium's <img> forgets the density there.
    pairs.find(([name]) => name === 'small.jpg 2x object-fit:scale-down')[2].style.objectFit = 'none';
    await expectAlike(pairs, 'srcset');
  });

  it('an SVG with only a viewBox is as sharp when large', async () => {
    const attributes = { src: '/fixtures/view-box.svg', style: 'width:360px;height:240px' };
    const pictureIn = async (tag) => {
      const element = mount(attributes, undefined, tag);
      await element.decode();
      const { data } = (await screenshot())(element);
      element.remove();
      return data;
    };
    const [a, b] = [await pictureIn('network-image'), await pictureIn('img')];
    expect(a.filter((value, at) => Math.abs(value - b[at]) > 16)).to.have.length(0);
  });

  for (const file of [...others, ...extra].filter(moves)) {
    it(`${file} moves, on a first visit and a revisit`, async () => {
      const name = uniqueName();
      for (let visit = 0; visit < 2; visit++) {
        setDefaultLoader(newLoader({ name }));
        const element = mount({ src: `/fixtures/${file}`, style: 'width:40px;height:30px' });
        await element.decode();
        // This file plays once, in less time than a screenshot takes.
        if (file.includes('colors-animated')) expect(part(element).localName).to.equal('img');
        else {
          const first = (await screenshot())(element);
          await until(async () => difference(first, (await screenshot())(element)).mean > 1, 'another frame');
        }
        await flushThumbnails();
        element.remove();
      }
    });
  }
});

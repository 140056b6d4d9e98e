// A script draws a large picture in a small box, with no sign beforehand that it will.
import { expect } from 'chai';
import { until } from '@web-volley/test-support/routes';
import { BLUE, FORMS, RED, expectColour, frames, loaded, pixelsIn, useStage } from './setup.js';

const CANVASES = {
  'a canvas': () => Object.assign(document.createElement('canvas'), { width: 100, height: 100 }),
  'an offscreen canvas': () => new OffscreenCanvas(100, 100),
};

const colourAt = (context, x, y) => [...context.getImageData(x, y, 1, 1).data].slice(0, 3);
const cornersOf = (context) => [colourAt(context, 5, 5), colourAt(context, 95, 95)];

let file;
/** Red, and blue from 800, 600 on. */
before(() => {
  const context = new OffscreenCanvas(1600, 1200).getContext('2d');
  context.fillStyle = 'red';
  context.fillRect(0, 0, 1600, 1200);
  context.fillStyle = 'blue';
  context.fillRect(800, 600, 800, 600);
  return context.canvas.convertToBlob().then((blob) => (file = blob));
});

const show = (form, attribute = 'src="$"') =>
  loaded(FORMS[form](`${attribute.replace('$', URL.createObjectURL(file))} width="80" height="60"`));

for (const form of ['<img>', 'a wrapped <img>']) {
  describe(form, () => {
    useStage();

    for (const [kind, makeCanvas] of Object.entries(CANVASES)) {
      for (const numbers of [
        [750, 550, 100, 100, 0, 0, 100, 100],
        [-750, -550],
        [0, 0, 100, 100],
      ]) {
        it(`is drawn on ${kind} at ${numbers}`, async () => {
          const [context, img] = [makeCanvas().getContext('2d'), await show(form)];
          context.drawImage(img, ...numbers);
          expect(cornersOf(context)).to.eql([RED, BLUE]);
        });
      }

      it(`is a pattern of its own size on ${kind}`, async () => {
        const [context, img] = [makeCanvas().getContext('2d'), await show(form)];
        context.fillStyle = context.createPattern(img, 'no-repeat');
        context.translate(-750, -550);
        context.fillRect(750, 550, 100, 100);
        expect(cornersOf(context)).to.eql([RED, BLUE]);
      });
    }

    it('is drawn after it has been removed', async () => {
      const [context, img] = [CANVASES['a canvas']().getContext('2d'), await show(form)];
      img.closest('div').remove();
      await frames(3);
      context.drawImage(img, 750, 550, 100, 100, 0, 0, 100, 100);
      expect(cornersOf(context)).to.eql([RED, BLUE]);
    });

    it('gives all its pixels to the drawings after one that enlarged it', async () => {
      const img = await show(form);
      const context = new OffscreenCanvas(2, 1).getContext('2d');
      await until(() => {
        context.drawImage(img, 799, 900, 2, 1, 0, 0, 2, 1);
        return `${colourAt(context, 0, 0)} ${colourAt(context, 1, 0)}` === `${RED} ${BLUE}`;
      }, 'a sharp edge');
    });

    it('gives all its pixels to createImageBitmap', async () => {
      const [whole, cropped] = [await show(form), await show(form)];
      expect((await createImageBitmap(whole)).width).to.equal(1600);
      const edge = pixelsIn(await createImageBitmap(cropped, 799, 900, 2, 1));
      expect([...edge]).to.eql([...RED, 255, ...BLUE, 255]);
    });

    for (const [change, apply] of Object.entries({
      'a new src': (img) => (img.src = '/fixtures/lime-80x60.png'),
      removal: (img) => img.closest('div').remove(),
    })) {
      it(`gives createImageBitmap the picture that it had before ${change}`, async () => {
        const img = await show(form);
        const bitmap = createImageBitmap(img, 1500, 1100, 10, 10);
        apply(img);
        expectColour(await bitmap, BLUE);
      });
    }
  });
}

describe('a candidate of 2x', () => {
  useStage();

  it('is drawn at the size that this browser gives an <img>', async () => {
    const colours = [];
    for (const form of ['<img>', 'a wrapped <img>']) {
      const [context, img] = [
        new OffscreenCanvas(1600, 1200).getContext('2d'),
        await show(form, 'srcset="$ 2x"'),
      ];
      context.drawImage(img, 0, 0);
      colours.push([colourAt(context, 600, 450), colourAt(context, 1200, 900)]);
    }
    expect(colours[1]).to.eql(colours[0]);
  });
});

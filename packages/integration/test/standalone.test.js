import { until } from '@web-volley/test-support/routes';
import { expect } from 'chai';
import { openFrame, partOf, useStage } from './page.js';

describe('standalone.js in a plain HTML page', () => {
  const stage = useStage();

  it('shows a 12-megapixel photo decoded at the size of its box', async () => {
    const frame = await openFrame(
      stage.element,
      `<!doctype html>
      <script type="module" src="/packages/image/dist/standalone.js"></script>
      <network-image src="/fixtures/camera.jpg" width="200" height="150" alt="A barn"></network-image>`,
    );
    const element = frame.document.querySelector('network-image');
    const picture = await until(() => partOf(element, 'image'));
    expect([element.naturalWidth, element.naturalHeight]).to.eql([4000, 3000]);
    expect([element.offsetWidth, element.offsetHeight]).to.eql([200, 150]);
    expect(picture.localName).to.equal('canvas');
    expect([picture.width, picture.height]).to.eql([200, 150].map((side) => side * frame.devicePixelRatio));
    const context = document.createElement('canvas').getContext('2d');
    context.drawImage(picture, 0, 0);
    const [red, green] = context.getImageData(5, 5, 1, 1).data;
    expect([red, green].map((value) => Math.round(value / 16))).to.eql([0xd, 0x4]);
    // The queue uses fetch to see whether a script is still in the browser's cache, which downloads nothing.
    const scripts = frame.performance
      .getEntriesByType('resource')
      .filter(({ name, initiatorType }) => initiatorType !== 'fetch' && /\.js\b/.test(name));
    expect(scripts).to.have.lengthOf(1);
  });
});

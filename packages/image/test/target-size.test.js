import { expect } from 'chai';
import { ImageRequest } from '../src/index.ts';
import { targetSize } from '../src/target-size.ts';
import { newLoader, sizeOf } from './setup.js';

describe('the target size of a 1024×500 source', () => {
  const table = [
    [0, 0, '1024x500', '1024x500', '1024x500'],
    [512, 0, '512x250', '512x250', '512x500'],
    [0, 250, '512x250', '512x250', '1024x250'],
    [500, 500, '500x244', '1024x500', '500x500'],
    [100, 100, '100x49', '205x100', '100x100'],
    [1, 1, '1x1', '2x1', '1x1'],
    [5000, 5000, '1024x500', '1024x500', '1024x500'],
  ];
  for (const [maxWidth, maxHeight, ...expected] of table) {
    it(`within ${maxWidth}, ${maxHeight} is ${expected.join(', ')}`, async () => {
      const bounds = ['contain', 'cover', 'fill'].map((fit) => ({ maxWidth, maxHeight, fit }));
      expect(bounds.map((each) => sizeOf(targetSize({ width: 1024, height: 500 }, each)))).to.deep.equal(
        expected,
      );
      const { queue } = newLoader();
      for (const file of ['baseline.jpg', 'plain.png']) {
        const images = await Promise.all(
          bounds.map((each) => queue.add(new ImageRequest(`/fixtures/${file}`, each))),
        );
        expect(images.map(({ source }) => sizeOf(source))).to.deep.equal(expected);
        expect(images[0]).to.include({ naturalWidth: 1024, naturalHeight: 500 });
      }
    });
  }
});

// How much of a progressive JPEG is taken to be enough for a width, and how near that comes to the whole file.
import { EnoughScans } from '../../../image/dist/parts/enough-scans.js';
import { printRow, summaryOf } from '../figures.js';
import { photoSet } from '../photos.js';
import { startServer } from '../server.js';
import { withSession } from '../session.js';

const SETS = [
  ['12 MP from libjpeg', 'progressive-12mp', 12],
  ['12 MP from mozjpeg', 'mozjpeg-12mp', 12],
  ['2 MP from libjpeg', 'progressive', 24],
];
const WIDTHS = [200, 400, 800];

/** Runs in the page. The peak signal-to-noise ratio over red, green and blue, up to 99 dB. */
async function decibels(url, maxWidth) {
  const { ImageLoader, NoCache, createRequestQueue } = await import('/standalone.js');
  const pixels = async (wholeFile) => {
    const loader = new ImageLoader(createRequestQueue({ cache: new NoCache() }));
    const { source, width, height } = await loader.load(url, { maxWidth, exact: false, wholeFile });
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(source, 0, 0);
    return context.getImageData(0, 0, width, height).data;
  };
  const [part, whole] = await Promise.all([pixels(false), pixels(true)]);
  const squares = part.reduce((sum, value, at) => sum + (value - whole[at]) ** 2, 0);
  return Math.min(99, 10 * Math.log10(255 ** 2 / (squares / (part.length * 0.75))));
}

export async function scans({ photos: folder }) {
  for (const [name, kind, count] of SETS) {
    const photos = await photoSet(folder, kind, count);
    const site = await startServer({ photos });
    await withSession({ site }, async ({ page }) => {
      for (const maxWidth of WIDTHS) {
        const shareOf = (file) =>
          (100 * (new EnoughScans({ maxWidth }).find([file]) ?? file.length)) / file.length;
        const likeness = [];
        for (const index of photos.files.keys())
          likeness.push(await page.evaluate(decibels, `/photo/${index}`, maxWidth));
        printRow(`${name} at ${maxWidth} px: bytes needed`, '%', summaryOf(photos.files.map(shareOf)));
        printRow(`${name} at ${maxWidth} px: likeness`, 'dB', summaryOf(likeness));
      }
    });
    await site.close();
  }
}

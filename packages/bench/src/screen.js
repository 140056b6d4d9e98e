import { setTimeout as sleep } from 'node:timers/promises';
import sharp from 'sharp';
import { VIEWPORT } from './session.js';

/** A grid of boxes on a ground of a colour that photographs do not have. */
export function gridStyle([width, height]) {
  return `<style>
    html { scrollbar-width: none }
    body { margin: 0; background: #f0f; display: grid; grid-template-columns: repeat(${VIEWPORT.width / width}, ${width}px) }
    img, network-image { width: ${width}px; height: ${height}px; object-fit: cover }
  </style>`;
}

/** Whether no ground shows near the top or the bottom of any box. */
async function isFull(picture, [width, height]) {
  const { data, info } = await sharp(Buffer.from(picture, 'base64'))
    .raw()
    .toBuffer({ resolveWithObject: true });
  const scale = info.width / VIEWPORT.width;
  const pixelAt = (x, y) =>
    data.subarray((Math.floor(y * scale) * info.width + Math.floor(x * scale)) * info.channels);
  let blank = true;
  for (let top = 0; top < VIEWPORT.height; top += height) {
    for (let x = width / 2; x < VIEWPORT.width; x += width) {
      for (const [red, green, blue] of [pixelAt(x, top + height * 0.1), pixelAt(x, top + height * 0.95)]) {
        if (red > 220 && green < 40 && blue > 220) return false;
        blank &&= red + green + blue > 750;
      }
    }
  }
  return !blank;
}

/**
 * Watches the screen. `fullAt` resolves with the time, on the clock of `Date.now()`, of the first frame after
 * `since` in which every box shows its picture, and calls `onFull` as soon as there is such a frame. Chromium stamps
 * its own frames; Firefox is asked for screenshots.
 */
export async function watchScreen(page, engine, box) {
  const frames = [];
  let more = async () =>
    frames.push({ data: await page.screenshot({ encoding: 'base64', type: 'jpeg' }), time: Date.now() });
  if (engine === 'chromium') {
    const session = await page.createCDPSession();
    session.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
      frames.push({ data, time: metadata.timestamp * 1000 });
      session.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
    });
    await session.send('Page.startScreencast', {
      format: 'jpeg',
      quality: 60,
      maxWidth: 400,
      maxHeight: 225,
    });
    more = () => sleep(50);
  }
  return {
    async fullAt(since, onFull) {
      const shows = async (frame) =>
        frame?.time > since && (await (frame.isFull ??= isFull(frame.data, box)));
      // Looking at frames takes a core, so only the newest is looked at while the browser is at work.
      for (const deadline = Date.now() + 180_000; !(await shows(frames.at(-1))); await more())
        if (Date.now() > deadline) throw new Error('The screen never filled');
      onFull?.();
      for (const frame of frames) if (await shows(frame)) return frame.time;
    },
  };
}

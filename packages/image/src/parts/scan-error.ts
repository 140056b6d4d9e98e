// How far a shrunken picture is from the whole file's, when the later scans are left out. The figures are fitted
// to photographs, text and saturated graphics in both usual orders of scans; `npm run bench -- scans` checks them.
import type { Component } from '../formats/scans.js';

/** The estimate below which the picture was within 40 dB every time. At a larger scale it does not hold. */
const TOLERANCE = 3.4;
const LARGEST_SCALE = 0.4;
/** Above this, a block is more than one pixel, and no header warns of a fine texture inside it. */
const BLOCK_SCALE = 1 / 8;

/** Each coefficient's horizontal and vertical frequency, in zigzag order. */
function zigzag(): [number, number][] {
  const cells = Array.from({ length: 64 }, (_, index): [number, number] => [index % 8, index >> 3]);
  const rank = ([u, v]: [number, number]): number => 8 * (u + v) + ((u + v) % 2 ? v : u);
  return cells.sort((a, b) => rank(a) - rank(b));
}

const FREQUENCIES = /* @__PURE__ */ zigzag();

/** The share of a frequency's energy that is left when a component's samples are shrunk by `scale`. */
const passed = (frequency: number, scale: number): number => 1 / (1 + (frequency / (4.4 * scale)) ** 1.75);

/** The mean square error that one component adds to a pixel. It has `samples`, and is shrunk by `x` and `y`. */
function errorOf(component: Component, samples: number, x: number, y: number): number {
  const { missingBits, steps, roughness, detailBytes } = component;
  // In a smooth picture most coefficients are 0, and so are their missing bits. Any picture has some edges.
  const density = Math.min(1, ((8.5 * detailBytes) / samples) ** 1.4 + 0.005);
  const unseen = Math.max(x, y) > BLOCK_SCALE ? Infinity : 0.09 * roughness + 14;
  return FREQUENCIES.reduce((sum, [u, v], index) => {
    const levels = 2 ** missingBits[index]!;
    const energy = levels
      ? ((steps[index]! ** 2 * (levels - 1) * (2 * levels - 1)) / 6) * (index ? density / (u + v) ** 0.25 : 1)
      : unseen / (u + v) ** 1.6;
    return sum + (energy * passed(u, x) * passed(v, y)) / 64;
  }, 0);
}

/** Whether the scans so far are enough to show a picture of so many `pixels` at `scale`. */
export function scansSuffice(components: readonly Component[], pixels: number, scale: number): boolean {
  const mostAcross = Math.max(...components.map(({ across }) => across));
  const mostDown = Math.max(...components.map(({ down }) => down));
  const error = components.reduce((sum, component) => {
    const [x, y] = [mostAcross / component.across, mostDown / component.down];
    return sum + errorOf(component, pixels / x / y, scale * x, scale * y);
  }, 0);
  return scale <= LARGEST_SCALE && error < TOLERANCE;
}

import { parseSrcset } from 'srcset';

/** A URL, and how many of its pixels make a CSS pixel. */
export interface Candidate {
  readonly url: string;
  readonly density: number;
  /** Its `w` or `x` descriptor, which orders the candidates whatever the box. */
  readonly rank: number;
}

/** The least dense candidate that is dense enough, or else the densest. `slotWidth` is in CSS pixels. */
export function selectSource(
  src: string,
  srcset: string,
  slotWidth: () => number,
  pixelRatio: number,
): Candidate | undefined {
  const parsed = parseSrcset(srcset).filter(({ width = 1, density = 1 }) => width > 0 && density > 0);
  const candidates = parsed.map(({ url, width, density = 1 }) => ({
    url,
    density: width ? width / slotWidth() : density,
    rank: width ?? density,
  }));
  if (src && !parsed.some(({ width, density = 1 }) => width || density === 1))
    candidates.push({ url: src, density: 1, rank: 1 });
  candidates.sort((a, b) => a.density - b.density);
  return candidates.find(({ density }) => density >= pixelRatio) ?? candidates.at(-1);
}

/** The offsets in `text` at which `separator` stands outside parentheses. */
function topLevel(text: string, separator: RegExp): number[] {
  const offsets: number[] = [];
  let depth = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const character = text.charAt(offset);
    if (character === '(') depth++;
    else if (character === ')') depth--;
    else if (depth === 0 && separator.test(character)) offsets.push(offset);
  }
  return offsets;
}

/** The entries of a `sizes` attribute. */
function parseSizes(sizes: string): { condition: string; length: string }[] {
  const commas = [-1, ...topLevel(sizes, /,/)];
  return commas.map((comma, index) => {
    const entry = sizes.slice(comma + 1, commas[index + 1]).trim();
    const space = topLevel(entry, /\s/).at(-1) ?? -1;
    return { condition: entry.slice(0, space + 1).trim(), length: entry.slice(space + 1) };
  });
}

/** Lengths hold for one size of the viewport. */
const resolved = { viewport: '', lengths: new Map<string, number>() };

/** A CSS length in pixels, or NaN. The computed `perspective` is absolute, needs no layout and refuses `%`. */
function resolveLength(length: string): number {
  const viewport = `${innerWidth} ${innerHeight}`;
  if (resolved.viewport !== viewport) Object.assign(resolved, { viewport, lengths: new Map() });
  let pixels = resolved.lengths.get(length);
  if (pixels === undefined) {
    const probe = document.createElement('div');
    Object.assign(probe.style, { display: 'none', font: 'initial', perspective: length });
    document.documentElement.append(probe);
    pixels = parseFloat(getComputedStyle(probe).perspective);
    probe.remove();
    resolved.lengths.set(length, pixels);
  }
  return pixels;
}

/** The width that `sizes` gives. By default, and for `auto`, that is the box's; 0 means that it has none yet. */
export function slotWidthFor(sizes: string, boxWidth: number): number {
  for (const { condition, length } of parseSizes(sizes || 'auto')) {
    if (condition && !matchMedia(condition).matches) continue;
    const width = length === 'auto' ? boxWidth : resolveLength(length);
    if (width > 0) return width;
  }
  return innerWidth || 1;
}

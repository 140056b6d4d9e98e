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
    // In `sizes`, as in a media query, `rem` and its like go by the browser's font and not the page's.
    const perspective = length.replace(/(?<=\d)r(?=(em|ex|ch|ic|lh|cap)\b)/gi, '');
    Object.assign(probe.style, { display: 'none', font: 'initial', perspective });
    document.documentElement.append(probe);
    pixels = parseFloat(getComputedStyle(probe).perspective);
    probe.remove();
    resolved.lengths.set(length, pixels);
  }
  return pixels;
}

/** The width that `sizes` gives. By default, and for `auto`, that is the box's; 0 means that it has none yet. */
export function slotWidthFor(sizes: string, boxWidth: number): number {
  for (const { condition, length } of parseSizes(sizes.replace(/\/\*.*?\*\//gs, ' ') || 'auto')) {
    // In parentheses, a media type such as `screen` is as invalid as it is in `sizes`.
    if (condition && !matchMedia(`(${condition})`).matches) continue;
    const width = /^auto$/i.test(length) ? boxWidth || NaN : resolveLength(length);
    if (width >= 0) return Math.max(width, 0.01);
  }
  return innerWidth || 1;
}

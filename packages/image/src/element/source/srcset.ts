/** One entry of a `srcset`. With neither a width nor a density, it is `1x`. */
interface SrcsetEntry {
  url: string;
  width?: number;
  density?: number;
}

/** A URL, and how many of its pixels make a CSS pixel. */
export interface Candidate {
  readonly url: string;
  readonly density: number;
  /** Its `w` or `x` descriptor, which orders the candidates whatever the box. */
  readonly rank: number;
  readonly unit: 'w' | 'x';
}

// HTML, "parse a srcset attribute". A URL runs to the next space. Unless it ends in a comma, descriptors follow,
// up to a comma outside parentheses.
const ENTRY = /([^\t\n\f\r ,][^\t\n\f\r ]*)(?:(?<=,)|((?:[^,(]|\([^)]*\)?)*))/g;
const DESCRIPTOR = /^(?:0*[1-9]\d*[wh]|(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?x)$/;

/** Leaves out each entry whose descriptors are not valid. */
export function parseSrcset(srcset: string): SrcsetEntry[] {
  return [...srcset.matchAll(ENTRY)].flatMap(([, url, rest = '']) => {
    const descriptors = rest.match(/[^\t\n\f\r ]+/g) ?? [];
    const units = descriptors.map((descriptor) => (DESCRIPTOR.test(descriptor) ? descriptor.at(-1) : '?'));
    const valueOf = (unit: string): number | undefined =>
      units.includes(unit) ? parseFloat(descriptors[units.indexOf(unit)]!) : undefined;
    if (!/^(|x|w|wh|hw)$/.test(units.join(''))) return [];
    return { url: url!.replace(/(?<!,),+$/, ''), width: valueOf('w'), density: valueOf('x') };
  });
}

/** The least dense candidate that is dense enough, or else the densest. `slotWidth` is in CSS pixels. */
export function selectCandidate(
  src: string,
  srcset: string,
  slotWidth: () => number,
  pixelRatio: number,
): Candidate | undefined {
  const entries = parseSrcset(srcset);
  if (src && !entries.some(({ width }) => width)) entries.push({ url: src });
  const candidates = entries
    .map(({ url, width, density = 1 }) => ({
      url,
      density: width ? width / slotWidth() : density,
      rank: width ?? density,
      unit: width ? ('w' as const) : ('x' as const),
    }))
    .sort((a, b) => a.density - b.density);
  // Of equals, the first counts.
  const enough = Math.min(pixelRatio, candidates.at(-1)?.density ?? 0);
  return candidates.find(({ density }) => density >= enough);
}

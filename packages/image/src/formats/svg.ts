/** Enough for a long licence comment or DOCTYPE before the root. */
const PROLOG_LIMIT = 65_536;

const PROLOG_PARTS = [
  ['<?', '?>'],
  ['<!--', '-->'],
  ['<!', '>'],
  [']', '>'],
] as const;

/** The start tag of the root element, if that is `svg`. An HTML page with an icon in it is not an SVG. */
export function readSvgRoot(data: Uint8Array): string | undefined {
  const encoding = data[0] === 0xff ? 'utf-16le' : data[0] === 0xfe ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(data.subarray(0, PROLOG_LIMIT));
  let offset = 0;
  while (offset < text.length) {
    const part = PROLOG_PARTS.find(([start]) => text.startsWith(start, offset));
    if (part) {
      const end = text.indexOf(part[1], offset);
      if (end < 0) return undefined;
      offset = end + part[1].length;
    } else if (text.charAt(offset).trim() === '') {
      offset++;
    } else {
      break;
    }
  }
  return /^<(\w{1,16}:)?svg[\s/>][^>]*/.exec(text.slice(offset))?.[0];
}

/** An `<img>` gives such an SVG the width of its container. */
export function hasOnlyRatio(root: string): boolean {
  return /\sviewBox\s*=/.test(root) && !/\s(width|height)\s*=\s*["'][\d.]+[a-z]*["']/.test(root);
}

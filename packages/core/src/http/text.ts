import type { NetworkResponse } from '../network-response.js';
import { parseContentType } from './header-parsers.js';

export function encodingOfMark([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** The offset of the first sequence that is not valid, or in a legacy charset of the byte that shows it. */
function firstBadByte(body: Uint8Array, encoding: string): number {
  const decodeStart = (length: number): string | undefined => {
    try {
      return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(body.subarray(0, length), {
        stream: true,
      });
    } catch {
      return undefined;
    }
  };
  let [good, bad] = [0, body.length];
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1;
    if (decodeStart(middle) === undefined) bad = middle;
    else good = middle;
  }
  return encoding === 'utf-8' ? new TextEncoder().encode(decodeStart(good)).length : good;
}

/**
 * The text of a body, by its byte-order mark, else its declared charset, else `fallbackCharset`.
 * Throws on an unknown charset or on bytes that are not valid in it, since a guess would lose characters.
 */
export function decodeText(
  { body, headers }: Pick<NetworkResponse, 'body' | 'headers'>,
  fallbackCharset: string = 'utf-8',
): string {
  const declared = encodingOfMark(body) ?? parseContentType(headers.get('content-type')).charset;
  const charset = declared || fallbackCharset;
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(charset, { fatal: true });
  } catch (cause) {
    throw new RangeError(`the charset "${charset}" is not supported`, { cause });
  }
  try {
    // As a stream, because Node's one-shot path reads windows-1252 as Latin-1.
    if (decoder.encoding !== 'utf-8') return decoder.decode(body, { stream: true }) + decoder.decode();
    return decoder.decode(body);
  } catch (cause) {
    const offset = firstBadByte(body, decoder.encoding);
    const place = `at byte ${offset} of ${body.length} (0x${body[offset]?.toString(16).padStart(2, '0')})`;
    const advice = declared ? '' : '; declare its charset in Content-Type or with the charset option';
    throw new TypeError(`the body is not valid ${charset} ${place}${advice}`, { cause });
  }
}

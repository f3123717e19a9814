import { BadInput } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import { byteSize } from '../../base/words.js';

export interface Line {
  /** Where the line is, for error messages: "daily.conf line 2". */
  place: string;
  text: string;
}

export function checkPolicySize(name: string, bytes: number): void {
  if (bytes > LIMITS.policyBytes) {
    throw new BadInput(
      `${name} has ${byteSize(bytes)}; the limit for a policy is ${byteSize(LIMITS.policyBytes)}.`,
    );
  }
}

/** The Encoding Standard's decode: UTF-8, unless a byte-order mark says UTF-16. */
export { legacyHookDecode as decodeText } from '@exodus/bytes/encoding-lite.js';

/** For the part of a file that counts. A comment may be in any encoding. */
export function requireDecoded(place: string, text: string): void {
  if (/[\0\ufffd]/.test(text)) throw new BadInput(`${place}: this is not UTF-8. Save the file as UTF-8.`);
}

/** The lines that say something, without comments, and with typographic quotes and spaces made plain. */
export function meaningfulLines(name: string, text: string): Line[] {
  return text
    .replaceAll('\0', '')
    .split(/\r\n|\r|\n/)
    .map((line, index) => ({ place: `${name} line ${index + 1}`, text: tidy(line) }))
    .filter((line) => line.text !== '');
}

function tidy(line: string): string {
  return line
    .replace(/[\ufeff\u200b]/g, '')
    .replaceAll('\x1a', '')
    .replace(/[“”„]/g, '"')
    .replace(/[‘’]/g, "'")
    .replace(/\s+/g, ' ')
    .replace(/("[^"]*"|'[^']*')|(?:^| )#.*/g, '$1')
    .trim();
}

export function unquote(text: string): string {
  return text.replace(/^"([^"]*)"$|^'([^']*)'$/, '$1$2').trim();
}

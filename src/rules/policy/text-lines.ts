import { isUtf8 } from 'node:buffer';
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

/** Decodes a file as editors save it. Keys are ASCII, so a wrong guess at a code page only touches comments. */
export function decodeText(bytes: Buffer): string {
  const littleEndian = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0);
  const bigEndian = (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0);
  if (bytes.length % 2 === 0 && littleEndian) return bytes.toString('utf16le');
  if (bytes.length % 2 === 0 && bigEndian) return Buffer.from(bytes).swap16().toString('utf16le');
  return isUtf8(bytes) ? bytes.toString('utf8') : bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
}

/** The lines that say something, without comments, and with typographic quotes and spaces made plain. */
export function meaningfulLines(name: string, text: string): Line[] {
  return text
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

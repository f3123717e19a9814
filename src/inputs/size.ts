import { BadInput } from '../base/failure.js';
import { quote } from '../base/words.js';

const SIZE = /^(\d+(?:\.\d+)?|\d{1,3}(?:[,_]\d{3})+) ?(?:([kmgt])(i?)(b?)|(b|bytes?))?$/;
const NEVER = /^(never|off|no|none|false)$/;

/** Reads "8 MiB", "50MB", "1.5G" or "never", in bytes. kB and MB are powers of 1,000; KiB, MiB, K and M of 1,024. */
export function parseSize(text: string): number {
  const words = text.toLowerCase().replace(/\s+/g, ' ');
  if (NEVER.test(words)) return Infinity;
  const [, digits, prefix, binary, byte, unit] = SIZE.exec(words) ?? [];
  if (digits === undefined) {
    throw new BadInput(`${quote(text)} is not a size such as "8 MiB", "50MB" or "never".`);
  }
  const power = prefix === undefined ? 0 : 'kmgt'.indexOf(prefix) + 1;
  const bytes = Math.floor(Number(digits.replace(/[,_]/g, '')) * (byte && !binary ? 1000 : 1024) ** power);
  if (bytes < 1) throw new BadInput(`${quote(text)} is less than one byte. Give a larger size, or "never".`);
  if (bytes < 1000 && prefix === undefined && unit === undefined) {
    throw new BadInput(`${quote(text)} has no unit. Add one, as in "${digits} MiB".`);
  }
  return bytes;
}

import { createHash } from 'node:crypto';

/** For telling things apart that are not to be written down, or are too long to be. */
export function shortHash(...parts: string[]): string {
  return createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, 16);
}

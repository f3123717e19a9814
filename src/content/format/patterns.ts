import ignore from 'ignore';
import { BYTE_ESCAPE, textOfBytes } from '../../base/words.js';

export type Matcher = (path: string) => boolean;

/** One character that no text has, for a byte that is not UTF-8. */
const standIn = (byte: number): string => String.fromCharCode(0xdc00 + byte);

/** Matches a tree's paths as a .gitignore with these lines would. A folder's path ends in a slash. */
export function matcherOf(patterns: readonly string[], { ignorecase = false } = {}): Matcher {
  if (patterns.length === 0) return () => false;
  const namesBytes = patterns.some((pattern) => pattern.search(BYTE_ESCAPE) >= 0);
  const lines = patterns.map((pattern) =>
    pattern
      // Users write "./cache" for the one at the top, which git would never match.
      .replace(/^(!?)\.\//, '$1/')
      .replace(BYTE_ESCAPE, (_, code: string) => standIn(parseInt(code, 16))),
  );
  const rules = ignore({ ignorecase, allowRelativePaths: true }).add(lines);
  return (path) => {
    const bytes = Buffer.from(path, 'latin1');
    return rules.ignores(namesBytes ? textOfBytes(bytes, standIn) : bytes.toString());
  };
}

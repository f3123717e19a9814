import ignore from 'ignore';
import { readablePath } from '../../git/trees.js';

export type Matcher = (path: string) => boolean;

/** Matches a tree's paths as a .gitignore with these lines would. A folder's path ends in a slash. */
export function matcherOf(patterns: readonly string[]): Matcher {
  if (patterns.length === 0) return () => false;
  // Users write "./cache" for the one at the top, which git would never match.
  const lines = patterns.map((pattern) => pattern.replace(/^(!?)\.\//, '$1/'));
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
  return (path) => rules.ignores(readablePath(path));
}

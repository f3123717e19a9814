import ignore from 'ignore';
import { unique } from '../../base/collections.js';
import { BYTE_ESCAPE, textOfBytes } from '../../base/words.js';
import { readablePath } from '../../git/plumbing/paths.js';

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

/**
 * The lines that hold in one of several folders, as from its own top. One that starts with a folder's name is for that
 * folder alone, and any other is for each.
 */
export function patternsWithin(name: string, names: readonly string[], lines: readonly string[]): string[] {
  if (name === '') return [...lines];
  return lines.flatMap((line) => {
    const [, not = '', start = '', path = ''] = /^(!?)(\.?\/|\*\*\/)?(.*)$/s.exec(line) ?? [];
    const [head, rest] = splitAfter(path, name.split('/').length);
    const isOfThis =
      rest !== '' &&
      !line.startsWith('#') &&
      (head === readablePath(name) || matcherOf([`/${head}/`])(`${name}/`));
    const isOfOne =
      start !== '**/' &&
      names.some((one) => path.startsWith(`${readablePath(one)}/`) && path !== `${readablePath(one)}/`);
    return [...(isOfOne ? [] : [line]), ...(isOfThis ? [`${not}/${rest}`] : [])];
  });
}

/** Matches a backup's paths from its top, and from that of each stored folder among its items. */
export function matcherInBackup(
  lines: readonly string[],
  items: readonly { kind: string; name: string }[],
): Matcher {
  const names = unique(
    items.filter(({ kind, name }) => kind === 'folder' && name !== '').map(({ name }) => name),
  );
  const atTop = matcherOf(lines);
  const within = names.map((name) => ({
    start: `${name}/`,
    matches: matcherOf(patternsWithin(name, names, lines)),
  }));
  return (path) =>
    atTop(path) ||
    within.some(
      ({ start, matches }) => path.startsWith(start) && path !== start && matches(path.slice(start.length)),
    );
}

function splitAfter(path: string, depth: number): [string, string] {
  const names = path.split('/');
  return [names.slice(0, depth).join('/'), names.slice(depth).join('/')];
}

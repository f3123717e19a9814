import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { BadInput } from '../../base/failure.js';
import { inputName } from '../../base/front-end.js';
import { isWithin } from '../../base/user-paths.js';
import { quote } from '../../base/words.js';
import { type Matcher, matcherOf } from '../../content/format/patterns.js';
import { quotePath, readablePath } from '../../git/plumbing/paths.js';
import type { Listing, Top } from './list-folder.js';

const RULE = 'A pattern starts at the folder that is stored';
const SPACES = 'Spaces do not separate patterns. Give one pattern a line.';

/** What belongs to another tool's patterns, or to none. The first match counts. */
const FOREIGN_SYNTAX: [RegExp, string][] = [
  [/\s#/, 'A comment needs a line of its own.'],
  [/\{.*,.*\}|\|/, 'Neither braces nor | give a choice. Give one pattern a line.'],
  [/,/, 'Commas do not separate patterns. Give one pattern a line.'],
  [/;/, 'Semicolons do not separate patterns. Give one pattern a line.'],
  [/^`.*`$/, 'Leave out the backticks.'],
  [/^%\W|\W%$/, 'Write * for any text.'],
  // Only endings that are hardly ever a whole name, as .env and .cache are.
  [
    /^\.(log|bak|swp|pyc|sql|csv|pdf|zip|gz|tar|iso|jpe?g|png|mp[34])$/,
    'That is a whole name. For all names that end so, put * before it.',
  ],
  [/^[“‘„].*[”’“]$/, 'Leave out the curly quotes.'],
  [/^((\*?\.\S+|\S+\/)\s+)+(\*?\.\S+|\S+\/)$/, SPACES],
  [
    /^(\^|\(\?i\)|(re|sh|fm|pp|pf):)|\.\*\\\.|\w\$$|\\[dw][+*{]/,
    'A pattern is written as in .gitignore, and is no regular expression.',
  ],
  [/^(--?[a-z-]+[= ]|exclude[ :=])/, 'Give the pattern alone, without an option before it.'],
  [/\\(?![#! *?[\].]|x[89a-f])|\w\\\*/, 'Separate folders with /, on Windows too.'],
  [/.\/\.?\/|\/\.$|\/\.\.(\/|$)/, 'Write the path plainly, without // or dots for folders.'],
];

/**
 * Refuses each line of `exclude` that cannot do what it was plainly written for. Other patterns may well match
 * nothing on most nights.
 */
export function refuseIdlePatterns(
  top: string,
  lines: readonly string[],
  { files, folders, excluded }: Listing,
  /** What the same lines have left out of the job's other folders. */
  excludedElsewhere: readonly string[] = [],
): void {
  if (lines.length === 0) return;
  const stored = [...files.map(({ path }) => path), ...folders.slice(1).map(({ path }) => `${path}/`)];
  // One pass for all lines, since a folder may have very many files.
  const nearMisses = stored.filter(looseMatcherOf(lines.filter((line) => !line.startsWith('!'))));
  const isIdle = (pattern: string): boolean =>
    ![...excluded, ...excludedElsewhere, ...stored].some(matcherOf([pattern]));
  const findingOf = (line: string): string | undefined => {
    if (line.startsWith('!')) {
      if (lines.every((other) => /^[!#]/.test(other))) {
        return 'is an exception, but no line excludes anything. To store only what it names, put "*" and "!*/" before it.';
      }
      const advice = adviceForException(line.slice(1), lines, excluded);
      return advice && `cannot bring back what it names, which is not in the backup. ${advice}`;
    }
    if (line.startsWith('#')) {
      const isMeant = nearMisses.some(looseMatcherOf([line])) || (lines.length === 1 && /^#\S+$/.test(line));
      return isMeant ? `is a comment, so it keeps nothing out. For a name, write \\${line}` : undefined;
    }
    // This may well match something: any name of one of its letters.
    if (/^\[(["'].*|[^\]]{2,},[^\]]{2,}|[a-z*./]{4,})\]$/.test(line)) {
      return 'is no list, but stands for one character. Give one pattern a line.';
    }
    const advice =
      adviceForPath(line, top) ?? adviceOnSyntax(line, isIdle) ?? adviceOfNearMiss(line, nearMisses);
    return advice !== undefined && isIdle(line)
      ? `matches nothing, so it keeps nothing out. ${advice}`
      : undefined;
  };
  const findings = lines.flatMap((line) => {
    const finding = findingOf(line);
    return finding === undefined ? [] : `${inputName('exclude')}: ${quote(line)} ${finding}`;
  });
  if (findings.length > 0) throw new BadInput(`${findings.join(' ')} Correct that, or take the line out.`);
}

/** `volatile` also names tables and items, so of its lines only a full path is known to be idle. */
export function refuseFullPaths(tops: readonly Top[], lines: readonly string[]): void {
  for (const line of lines.filter(isAbsolute)) {
    for (const { name, folder } of tops) {
      const inside = seenFromHere(line, folder);
      if (inside === undefined || existsSync(join(folder, line))) continue;
      const pattern = name === '' ? `/${inside}` : `/${readablePath(name)}/${inside}`;
      if (pattern === line.replace(/\/$/, '')) continue;
      throw new BadInput(
        `${inputName('volatile')}: ${quote(line)} matches nothing. ${RULE}: write ${quote(pattern)}.`,
      );
    }
  }
}

function adviceOnSyntax(pattern: string, isIdle: (pattern: string) => boolean): string | undefined {
  const words = pattern.split(/\s+/);
  const literal = pattern.replace(/[[\]]/g, '\\$&');
  if (literal !== pattern && !isIdle(literal)) {
    return `Brackets stand for one character. For a name, write ${literal}`;
  }
  return (
    FOREIGN_SYNTAX.find(([sign]) => sign.test(pattern))?.[1] ??
    (words.length > 1 && !words.some(isIdle) ? SPACES : undefined)
  );
}

/** Matches in any letter case, at any depth unless a pattern starts with a slash, and files as well as folders. */
function looseMatcherOf(patterns: readonly string[]): Matcher {
  const loose = patterns.map((pattern) =>
    (/^\.?\//.test(pattern) ? pattern : `**/${pattern}`).replace(/\/$/, ''),
  );
  return matcherOf(loose, { ignorecase: true });
}

function adviceOfNearMiss(pattern: string, nearMisses: readonly string[]): string | undefined {
  const miss = nearMisses.find(looseMatcherOf([pattern]));
  if (miss === undefined) return undefined;
  const why = matcherOf([pattern], { ignorecase: true })(miss)
    ? 'letter case counts'
    : matcherOf([pattern.replace(/\/$/, '')], { ignorecase: true })(miss)
      ? 'a slash at the end matches only a real folder'
      : `a slash in the middle ties it to the top. For any depth, write ${quote(`**/${pattern}`)}`;
  return `${quotePath(miss)} is stored, since ${why}.`;
}

/** For a line that starts with "!". The last line that matches counts, and no excluded folder is entered. */
function adviceForException(
  pattern: string,
  lines: readonly string[],
  excluded: readonly string[],
): string | undefined {
  const overruled = excluded.find(matcherOf([pattern]));
  // If an earlier line excludes it too, the later one narrows the exception on purpose.
  if (overruled !== undefined && !matcherOf(lines.slice(0, lines.indexOf(`!${pattern}`)))(overruled)) {
    return 'A later line excludes it again. Put this one last.';
  }
  const names = pattern.replace(/^\.?\/|\/$/g, '').split('/');
  const isAbove = matcherOf(names.slice(1).map((_, depth) => `/${names.slice(0, depth + 1).join('/')}/`));
  const folders = excluded.filter((path) => path.endsWith('/'));
  const closed = folders.find((path) => depthOf(path) < names.length && isAbove(path));
  if (closed !== undefined && !pattern.startsWith('**/')) {
    return `Nothing comes out of the excluded folder ${quotePath(closed)}. Exclude what is in it instead: ${quotePath(`/${closed}*`)}.`;
  }
  const isForAnyDepth = /^(\*\*\/)?\*[^/]*$/.test(pattern) && lines.includes('*') && !lines.includes('!*/');
  return isForAnyDepth && folders[0] !== undefined
    ? `"*" also excludes folders, such as ${quotePath(folders[0])}. To look in them, add "!*/".`
    : undefined;
}

function depthOf(folder: string): number {
  return folder.split('/').length - 1;
}

/** For a path as tar or restic would take it. */
function adviceForPath(pattern: string, top: string): string | undefined {
  const path = pattern.replace(/^(~|\$HOME|\$\{HOME\})(?=\/)/, homedir());
  const inside = seenFromHere(path, top) ?? afterNameOfTop(path, top);
  if (inside !== undefined) return `${RULE}: write ${quote(`/${inside}`)}.`;
  const isOutside = path !== pattern || leadsElsewhere(path, top);
  return isOutside ? `${RULE}, and cannot name a path outside it.` : undefined;
}

/** The place in the stored folder that a full path names, or a path from the current folder. */
function seenFromHere(path: string, top: string): string | undefined {
  if (!isAbsolute(path) && !/\/./.test(path)) return undefined;
  const full = resolve(path);
  const root = [top, realpathSync(top)].find((folder) => isWithin(folder, full));
  const inside = root && relative(root, full).replaceAll(sep, '/');
  // From within the stored folder, a relative path and a pattern are the same.
  return inside && inside !== path.replace(/^\.\/|\/$/g, '') ? inside : undefined;
}

/** "private" for "www/private", where the folder www is stored. A container may know it under another path. */
function afterNameOfTop(path: string, top: string): string | undefined {
  const names = path.split('/').filter((name) => name !== '' && name !== '.');
  const position = names.indexOf(basename(top));
  if (position < 0 || existsSync(join(top, names[0] ?? ''))) return undefined;
  return names.slice(position + 1).join('/') || undefined;
}

/** "/cache/old" is an ordinary pattern. "/var/cache" is not, unless the stored folder has a var of its own. */
function leadsElsewhere(path: string, top: string): boolean {
  if (/^([a-z]:[\\/]|\.\.\/|\$\{?\w+\}?\/.)/i.test(path)) return true;
  const first = /^(\/[^/]+)\/./.exec(path)?.[1];
  return first !== undefined && existsSync(first) && !existsSync(join(top, first));
}

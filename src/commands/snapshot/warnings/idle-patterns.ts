import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { inputName } from '../../../base/front-end.js';
import type { Observer } from '../../../base/observer.js';
import { quote } from '../../../base/words.js';
import { isWithin, type Listing } from '../../../content/store/list-folder.js';
import { matcherOf } from '../../../content/store/patterns.js';

const RULE = 'A pattern starts at the folder that is stored';

/**
 * Warns of each pattern of `exclude` that matches nothing and is written as tar or restic would take it. Other
 * patterns may well match nothing on most nights.
 */
export function warnOfIdlePatterns(
  observer: Observer,
  top: string,
  patterns: readonly string[],
  { files, folders, excluded }: Listing,
): void {
  for (const pattern of patterns.filter((line) => !line.startsWith('!'))) {
    const advice = adviceFor(pattern, top);
    if (advice === undefined) continue;
    const seen = [
      ...excluded,
      ...files.map(({ path }) => path),
      ...folders.slice(1).map(({ path }) => `${path}/`),
    ];
    if (seen.some(matcherOf([pattern]))) continue;
    observer.warn(
      `${inputName('exclude')}: ${quote(pattern)} matches nothing, so it keeps nothing out. ${advice}`,
    );
  }
}

function adviceFor(pattern: string, top: string): string | undefined {
  if (/[,;]/.test(pattern)) return 'Commas do not separate patterns. Give one pattern a line.';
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

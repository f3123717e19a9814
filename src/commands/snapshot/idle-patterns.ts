import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { inputName } from '../../base/front-end.js';
import type { Observer } from '../../base/observer.js';
import { quote } from '../../base/words.js';
import { isWithin, type Listing } from '../../content/store/list-folder.js';
import { matcherOf } from '../../content/store/patterns.js';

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
  if (/[,;]/.test(pattern)) return 'Commas do not separate patterns: give each by itself, one a line.';
  const rule = 'A pattern starts at the folder that is stored';
  const path = pattern.replace(/^(~|\$HOME|\$\{HOME\})(?=\/)/, homedir());
  const isFull = isAbsolute(path) || /^[a-z]:[\\/]/i.test(path);
  if (!isFull && !/\/./.test(path)) return undefined;

  const full = resolve(path);
  const root = [top, realpathSync(top)].find((folder) => isWithin(folder, full));
  const inside = root && relative(root, full).replaceAll(sep, '/');
  // From within the stored folder, a relative path and a pattern are the same.
  if (inside && (isFull || inside !== path.replace(/^\.\/|\/$/g, ''))) {
    return `${rule}: write ${quote(`/${inside}`)}.`;
  }
  // "/cache" is an ordinary pattern, for the top of the folder.
  const parent = /^(\/[^/*?[]+\/[^/*?[]+)/.exec(path)?.[1];
  const looksFull = path !== pattern || /^([a-z]:[\\/]|\.\.\/)/i.test(path) || (parent && existsSync(parent));
  return looksFull ? `${rule}, and cannot name a path outside it.` : undefined;
}

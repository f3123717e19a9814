import { existsSync, statSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { Option } from 'commander';
import { BadInput } from '../base/failure.js';
import { readUpTo } from '../base/read-up-to.js';
import { AGE_KEY } from '../base/secrets.js';
import { quote } from '../base/words.js';
import { NEEDS_QUOTES } from './flags.js';

// Only slips that would store a secret, store the wrong thing, or turn a dry run into a real one.

const LONGEST_KEY_FILE = 4096;

/** An empty variable makes `--message $TEXT --dry-run` into a real run with an odd message. */
export function refuseFlagAsValue(args: readonly string[], options: readonly Option[]): void {
  const optionOf = (word = ''): Option | undefined =>
    options.find(({ long, short }) => word.split('=')[0] === long || word === short);
  const end = args.includes('--') ? args.indexOf('--') : undefined;
  for (const [at, flag] of args.slice(0, end).entries()) {
    const taken = optionOf(args[at + 1]);
    if (!taken || flag.includes('=') || !optionOf(flag)?.required) continue;
    throw new BadInput(
      `${flag} has no value, and would take ${taken.long ?? ''} for one. If the value comes from a variable, check that this is set. If you mean that value, join the two with =.`,
    );
  }
}

/**
 * The shell makes `--exclude *.log` into two words, of which the second would pass for the folder to store. `place` is
 * where a setting names another.
 */
export function refuseStrayWords(
  args: readonly string[],
  paths: readonly string[],
  place: string | undefined,
): void {
  paths.forEach((path, position) => {
    refuseStrayWord(args, path, place, position > 0);
  });
}

function refuseStrayWord(
  args: readonly string[],
  path: string,
  place: string | undefined,
  followsAnother: boolean,
): void {
  const isExtra = place !== undefined || followsAnother;
  const isStrayAfter: Record<string, (value: string) => boolean> = {
    '--message': () => isExtra,
    '--preserve': () => isExtra,
    '--exclude': (value) => isExtra || areMatches(value, path),
    '--key': () => isKeyFile(path),
    '--mirror': (value) => areRepositoriesSideBySide(value, path),
  };
  const flag = args.find(
    (arg, at) => arg.startsWith('--') && args[at + 2] === path && isStrayAfter[arg]?.(args[at + 1] ?? ''),
  );
  if (flag === undefined) return;
  const advice = /key|mirror/.test(flag) ? `Give ${flag} once for each` : NEEDS_QUOTES;
  throw new BadInput(
    `${quote(path)} follows the value of ${flag}, and would be stored${place === undefined ? '' : ` instead of the path of ${place}`}. ${advice}. If you mean to store it, name it first.`,
  );
}

function isFile(word: string): boolean {
  return existsSync(word) && statSync(word).isFile();
}

function isKeyFile(path: string): boolean {
  try {
    return isFile(path) && String(readUpTo(path, LONGEST_KEY_FILE)).search(AGE_KEY) >= 0;
  } catch {
    // The snapshot will say why it cannot be read.
    return false;
  }
}

function areRepositoriesSideBySide(first: string, second: string): boolean {
  return (
    parse(first).dir === parse(second).dir && [first, second].every((path) => isFile(join(path, 'HEAD')))
  );
}

/** Whether the shell could have made these two words of one pattern. A script may well exclude `.env` and store a dump. */
function areMatches(first: string, second: string): boolean {
  const [a, b] = [parse(first), parse(second)];
  const ending = /[._-][^._-]+$/.exec(a.base)?.[0];
  const areAlike =
    a.dir === b.dir
      ? a.base.slice(0, 3) === b.base.slice(0, 3) ||
        (ending !== undefined && b.base.slice(1).endsWith(ending))
      : a.base === b.base && first.split('/').length === second.split('/').length;
  const areSorted = first < second || first.localeCompare(second) < 0;
  const areThere = existsSync(first) && existsSync(second) && isFile(first) === isFile(second);
  return areAlike && areSorted && areThere && !existsSync(join(second, first));
}

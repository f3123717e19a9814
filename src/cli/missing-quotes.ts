import { existsSync, statSync } from 'node:fs';
import { parse } from 'node:path';
import { BadInput } from '../base/failure.js';
import { quote, shellWord } from '../base/words.js';
import type { Report } from '../report/report.js';

export const NEEDS_QUOTES = 'A value with a space or a * needs quotes';

const UNIT = /^((second|minute|hour|day|week|month|year|backup)s?|[kmg]i?b),?$/i;

/** For a run that went wrong: advice where the shell has cut a value such as "3 days ago" into words. */
export function hintOfQuotes(args: readonly string[]): string | undefined {
  for (const [at, arg] of args.entries()) {
    const [, flag, first = ''] = /^(?:(--[\w-]+)=)?(.*)$/s.exec(arg) ?? [];
    const rest = args.slice(at + 1);
    const end = rest.findIndex((word) => word.startsWith('-'));
    const words = end < 0 ? rest : rest.slice(0, end);
    const name = flag ?? /^--[\w-]+$/.exec(args[at - 1] ?? '')?.[0];
    const length =
      name === '--message'
        ? words.filter((word) => !existsSync(word)).length
        : lengthOfValue(name, first, words);
    if (length === 0) continue;
    // A command or a URL may hold a password.
    const isTier = /^(\d|forever|none)/.test(words[0] ?? '');
    const value =
      first.endsWith(':') && !isTier ? `${first} ...` : [first, ...words.slice(0, length)].join(' ');
    return `${NEEDS_QUOTES}, as in ${name === undefined ? '' : `${name} `}${shellWord(value)}.`;
  }
  return undefined;
}

/** A stray word may also pass for a file's name, which gets only a warning. */
export function addHintOfQuotes(reports: readonly Report[], args: readonly string[]): void {
  const said =
    reports.find(({ finished }) => !finished)?.problems ??
    reports.find(({ warnings }) => warnings.length > 0)?.warnings;
  const hint = said && hintOfQuotes(args);
  if (hint) said.push(`${said.pop() ?? ''} ${hint}`);
}

/**
 * The shell makes `--exclude *.log` into two words, of which the second would pass for the folder to store. `place` is
 * where a setting names another.
 */
export function refuseStrayWord(
  args: readonly string[],
  path: string | undefined,
  place: string | undefined,
): void {
  const at = args.findIndex(
    (arg, index) => /^--(exclude|preserve|message)$/.test(arg) && args[index + 2] === path,
  );
  if (path === undefined || at < 0) return;
  if (place === undefined && !(args[at] === '--exclude' && areMatches(args[at + 1] ?? '', path))) return;
  throw new BadInput(
    `${quote(path)} follows ${args[at] === '--message' ? 'a message' : 'a pattern'}, and would be stored${place === undefined ? ' alone' : ` instead of the path of ${place}`}. ${NEEDS_QUOTES}. If you mean to store it, name it first.`,
  );
}

/** Whether the shell could have made these two files of one pattern. A script may well exclude `.env` and store a dump. */
function areMatches(first: string, second: string): boolean {
  const isFile = (word: string): boolean => existsSync(word) && statSync(word).isFile();
  const [a, b] = [parse(first), parse(second)];
  const areAlike = (a.ext !== '' && a.ext === b.ext) || a.base.slice(0, 3) === b.base.slice(0, 3);
  return a.dir === b.dir && areAlike && isFile(first) && isFile(second);
}

/** How many of the words after `first` plainly belong to it. */
function lengthOfValue(
  flag: string | undefined,
  first: string,
  [second = '', third = '']: readonly string[],
): number {
  if (flag === '--to' && /(^|\/)[A-Z][a-z]+$/.test(first) && /^[A-Z]/.test(second)) return 1;
  if (/^[\w./-]+:$/.test(first) && second !== '') return UNIT.test(third) ? 2 : 1;
  if (/^[\d.]+$/.test(first) && UNIT.test(second)) return third === 'ago' ? 2 : 1;
  return Number(/^\d{4}-\d\d-\d\d$/.test(first) && /^\d\d?:\d\d/.test(second));
}

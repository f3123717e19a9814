import { unique } from '../../../base/collections.js';
import { BadInput, Failure } from '../../../base/failure.js';
import { inputName } from '../../../base/front-end.js';
import { nearMissOf } from '../../../base/near-miss.js';
import { count, figure, listOf, quote } from '../../../base/words.js';

export const SUFFIX = '_restored';
const MOST_CANDIDATES = 20;

/** The names that a table goes by, with the fullest first. */
export type Forms<T> = (table: T) => string[];

/** Those that fit by the fullest form by which any does. */
export function fitting<T>(asked: string, tables: readonly T[], formsOf: Forms<T>): T[] {
  const ranks = tables.map((table) => formsOf(table).indexOf(asked));
  const best = ranks.reduce((least, rank) => (rank < 0 ? least : Math.min(least, rank)), Infinity);
  return tables.filter((_, at) => ranks[at] === best);
}

export function chooseTable<T>(asked: string, tables: readonly T[], formsOf: Forms<T>): T {
  const [table, ...others] = fitting(asked, tables, formsOf);
  if (table !== undefined && others.length === 0) return table;
  const list = (some: readonly T[]): string =>
    listOf(
      some.map((one) => formsOf(one)[0] ?? ''),
      MOST_CANDIDATES,
    );
  if (table !== undefined) {
    throw new BadInput(
      `${inputName('table')}: ${quote(asked)} fits ${list([table, ...others])}. Name one of them in full.`,
    );
  }
  const isAlike = (one: T): boolean => {
    const [word, forms] = [asked.toLowerCase(), formsOf(one).map((form) => form.toLowerCase())];
    return forms.some((form) => form.includes(word)) || nearMissOf(word, forms) !== undefined;
  };
  const all = list(unique([...tables.filter(isAlike), ...tables]));
  throw new BadInput(
    `${inputName('table')}: the dump has no table ${quote(asked)}. It has ${all || 'none'}.`,
  );
}

export function requireRows(name: string, found: number, counted: number | undefined): void {
  if (counted === undefined || found === counted) return;
  throw new Failure(
    `The dump gives ${count(found, 'row')} of ${quote(name)}, where ${figure(counted)} were counted as it was stored. Use another backup, or restore the whole dump.`,
  );
}

export function takenName(name: string): string {
  return `It has ${quote(name)} already, and a restore never replaces anything. Rename or drop that first.`;
}

export const NO_DEFINITION =
  "The dump has this table's rows, but not its definition. Write them to a file, or load the whole dump.";

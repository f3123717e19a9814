import { inputName, theInput } from '../../base/front-end.js';
import { byteSize, count, elapsed, figure, listOf, quote } from '../../base/words.js';
import { isLog, quoteName } from '../history/file-names.js';
import type { Finding, Level } from '../history/snapshot-facts.js';
import { CONTENT_BYTES, NEARLY_ALL_GONE, NEARLY_EMPTY_BYTES, SUSPECT_SHARE } from '../retention/broken.js';
import { usualGap } from './freshness.js';
import { highest, isEmpty, type Measure } from './levels.js';
import { areRelated, isSameDatabase, type Pair, renamedTables, successorsOf } from './pairs.js';

const LARGE_TABLE = 1000;
/** Among a handful of rows, half is no news. */
const FEWEST_ROWS_LOST = 10;
const LONG_GAP = 90 * 86_400;
const USUAL_GAPS = 10;
const DATED = /\d{4}/;
const OWN_SOURCE = (): string => `If two jobs store here, give each its own ${inputName('source')}.`;

/** A finding as the run that makes it knows it. */
export interface Fault extends Finding {
  /** In place of `says`, for this run's own log. It may name tables, or repeat a program's words. */
  detail?: string;
  wayOut?: string | undefined;
}

type Found = Omit<Fault, 'rule'> | undefined;

/** What makes one item not good. The first rule that fits counts. docs/nightly.md has the same list. */
export const ITEM_RULES: Record<string, (pair: Pair) => Found> = {
  empty: ({ now, before }) =>
    holdsNothing(now) && !(before && holdsNothing(before))
      ? {
          says:
            now.files === 0
              ? `${nameOfItem(now)} holds no file`
              : `${nameOfItem(now)} holds only empty files or links`,
        }
      : undefined,
  'other-database': ({ now, before }) =>
    before && isSameDatabase(now, before) === false
      ? { says: `${nameOfItem(now)} is the dump of another database`, wayOut: OWN_SOURCE() }
      : undefined,
  'other-folder': ({ now, before }) =>
    before?.kind === 'folder' && now.steadyFiles.length > 0 && !areRelated(now, before)
      ? unrelated(nameOfItem(now))
      : undefined,
  table: ({ now, before }) => before && lostTables(now, before),
  emptied: ({ now, before }) => before && emptiedFile(now, before),
  shrunk: ({ now, before }) => before && drop(now, before),
};

/** What the rules for the backup as a whole look at. */
export interface Change {
  gone: readonly Measure[];
  /** Whether it still has a database of the last good backup, as another job would not. */
  keepsDatabase: boolean;
  /** How many of the last good backup's keys this run lacks. */
  keysLost: number;
  /** The seconds since the last good backup, and between those before it. */
  gap: number;
  gaps: readonly number[];
  /** Set where only a mirror could have a good backup, and cannot be read. */
  isBlind: boolean;
}

export const BACKUP_RULES: Record<string, (change: Change) => Found> = {
  gone: ({ gone, keepsDatabase }) =>
    gone.length > 0
      ? {
          says: `it lacks ${listOf(gone.map(nameOfItem), 3)}`,
          wayOut:
            keepsDatabase && gone.every(({ database }) => database)
              ? `Check that each database is still there, that ${theInput('database')} covers it, and that the job's user may read it.`
              : OWN_SOURCE(),
        }
      : undefined,
  unjudged: ({ isBlind }) =>
    isBlind
      ? {
          says: 'the repository has no good backup to compare it with, and a mirror that may have one could not be read',
        }
      : undefined,
  key: ({ keysLost }) =>
    keysLost > 0
      ? {
          says: 'its run lacked a key or recipient that the last good backup has',
          wayOut: `Put that back, or to change the job's key, give the old one after the new one in ${theInput('key')}.`,
        }
      : undefined,
  gap: ({ gap, gaps }) =>
    gap > Math.max(LONG_GAP, USUAL_GAPS * (usualGap(gaps) ?? Infinity))
      ? { says: `it comes ${elapsed(gap)} after the last good backup`, wayOut: "Check this machine's clock." }
      : undefined,
};

export function unrelated(what: string): Omit<Fault, 'rule'> {
  return { says: `${what} has next to nothing in common with the last good backup`, wayOut: OWN_SOURCE() };
}

function ifOrdinary(what: string): string {
  return `If that is ordinary for ${what}, name it in ${theInput('volatile')}.`;
}

function nameOfItem({ name }: Measure): string {
  return name === '' ? 'the folder' : quoteName(name);
}

function holdsNothing({ files, steadyFiles }: Measure): boolean {
  return steadyFiles.every(isEmpty) && (files === 0 || steadyFiles.length > 0);
}

function lostTables(now: Measure, before: Measure): Found {
  if (!now.steadyTables) return undefined;
  const rowsNow = new Map(now.steadyTables.map(({ name, rows }) => [name, rows]));
  const renamed = renamedTables(now.steadyTables, before.steadyTables ?? []);
  const lost = (before.steadyTables ?? [])
    .filter(({ name, rows }) => rows >= LARGE_TABLE && (rowsNow.get(name) ?? 0) <= rows * NEARLY_ALL_GONE)
    .filter((table) => !renamed.has(table))
    .sort((a, b) => b.rows - a.rows);
  const [first, ...more] = lost;
  if (!first) return undefined;
  const left = rowsNow.get(first.name);
  const fate =
    left === undefined
      ? `is gone with its ${count(first.rows, 'row')}`
      : `went from ${count(first.rows, 'row')} to ${figure(left)}`;
  return {
    says: `${nameOfItem(now)} has lost ${count(lost.length, 'large table')}, or nearly all rows of ${more.length > 0 ? 'them' : 'it'}`,
    detail: `the table ${quote(first.name)} of ${nameOfItem(now)} ${fate}${
      more.length > 0
        ? `, and ${listOf(
            more.map(({ name }) => quote(name)),
            3,
          )} fared alike`
        : ''
    }`,
    wayOut: ifOrdinary('a table'),
  };
}

function emptiedFile(now: Measure, before: Measure): Found {
  // A database's size may be that of its volatile tables.
  if (now.database) return undefined;
  const found = successorsOf(now, before).find(({ was, file: { path, size = Infinity }, isBeside }) => {
    if (was.size < CONTENT_BYTES || isLog(path)) return false;
    // Beside its forerunner, it may be any new file of a series, such as a photo.
    return isBeside
      ? DATED.test(path) && size <= NEARLY_EMPTY_BYTES
      : size <= Math.max(NEARLY_EMPTY_BYTES, was.size * NEARLY_ALL_GONE);
  });
  return (
    found && {
      says: `${quoteName(found.file.path)} went from ${byteSize(found.was.size)} to ${byteSize(found.file.size ?? 0)}`,
      wayOut: ifOrdinary('a file'),
    }
  );
}

function drop(now: Measure, before: Measure): Found {
  const units: [keyof Level, (was: number, is: number) => boolean, (amount: number) => string][] = [
    [
      'rows',
      (was, is) => is <= was / 2 && (is === 0 || was - is >= FEWEST_ROWS_LOST),
      (rows) => count(rows, 'row'),
    ],
    ['files', (was, is) => is <= was * SUSPECT_SHARE, (files) => count(files, 'non-empty file')],
    ['bytes', (was, is) => is <= was / 2 && was >= CONTENT_BYTES, byteSize],
  ];
  for (const [level, when] of [
    [before.level, ''],
    [highest(before.peaks), ' within a week'],
  ] as const) {
    for (const [unit, isDrop, inWords] of units) {
      const [was, is] = [level[unit], now.level[unit]];
      if (!was || is === undefined || !isDrop(was, is)) continue;
      const detail = `${nameOfItem(now)} went from ${inWords(was)} to ${inWords(is)}${when}`;
      return unit === 'rows'
        ? { says: `${nameOfItem(now)} has lost half its rows or more${when}`, detail }
        : { says: detail };
    }
  }
  return undefined;
}

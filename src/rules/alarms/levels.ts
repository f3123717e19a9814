import { groupBy, isDefined, maxBy, sumOf } from '../../base/collections.js';
import type { Commit } from '../history/commit.js';
import { isLog } from '../history/file-names.js';
import {
  FEW_FILES,
  type FileSize,
  type ItemFacts,
  type Level,
  type Table,
} from '../history/snapshot-facts.js';

const DAY = 86_400;
const WEEK = 7 * DAY;
/** The sizes of archives with nothing in them. */
const EMPTY_ARCHIVES: Partial<Record<string, number>> = { gz: 20, bz2: 14, xz: 32, zst: 13, zip: 22 };

export interface SeenFile {
  path: string;
  /** The same for the same content. */
  id: string;
  /** Undefined where only a download would tell. */
  size: number | undefined;
  isLink?: boolean;
}

/** An item with its files. Workflows, the policy and a README are among those only if it has no other. */
export interface SeenItem extends Pick<ItemFacts, 'kind' | 'name' | 'database'> {
  files: readonly SeenFile[];
}

/** What the rules pass over. */
export interface Volatile {
  path(path: string): boolean;
  /** `dump` is the item's name. */
  table(name: string, dump: string): boolean;
}

/** An item without what is volatile. */
export interface Measure extends ItemFacts {
  steadyFiles: SeenFile[];
  steadyTables: Table[] | undefined;
}

export function isEmpty({ path, size, isLink = false }: SeenFile): boolean {
  return (
    isLink ||
    size === 0 ||
    (size !== undefined && size === EMPTY_ARCHIVES[path.slice(path.lastIndexOf('.') + 1)])
  );
}

export function measure({ kind, name, files, database }: SeenItem, volatile: Volatile): Measure {
  const steadyFiles = files.filter(({ path }) => !volatile.path(path));
  const tables = database?.tables ?? [];
  const passedTables = new Set(tables.filter((table) => volatile.table(table.name, name)));
  const steadyTables = database && tables.filter((table) => !passedTables.has(table));
  const bytesOf = (some: readonly SeenFile[]): number => sumOf(some, ({ size }) => size ?? 0);
  const withoutLogs = steadyFiles.filter(({ path }) => kind !== 'folder' || !isLog(path));
  const passed = [...passedTables];
  // SQLite does not tell cheaply how much of its file a table takes up.
  const steadyBytes = passed.every(({ bytes }) => bytes !== undefined)
    ? Math.max(0, (database?.bytesInUse ?? bytesOf(withoutLogs)) - sumOf(passed, ({ bytes }) => bytes ?? 0))
    : undefined;
  return {
    kind,
    name,
    database,
    files: files.length,
    bytes: bytesOf(files),
    largest: largestOf(files.length > FEW_FILES ? steadyFiles : files),
    level: {
      files: steadyFiles.length - withoutLogs.filter(isEmpty).length,
      bytes: steadyBytes,
      rows: steadyTables && sumOf(steadyTables, ({ rows }) => rows),
    },
    volatile: files.length - steadyFiles.length + passed.length,
    peaks: [],
    steadyFiles,
    steadyTables,
  };
}

/** An item of the last good backup. Its recorded levels hold only while the same things are volatile. */
export function measureAgain(facts: ItemFacts, files: readonly SeenFile[], volatile: Volatile): Measure {
  const anew = measure({ ...facts, files }, volatile);
  const lacksTables = facts.kind === 'database' && !facts.database;
  return anew.volatile === facts.volatile || lacksTables ? { ...anew, ...facts } : anew;
}

function largestOf(files: readonly SeenFile[]): FileSize[] {
  return files
    .flatMap(({ path, size }) => (size === undefined ? [] : { path, size }))
    .sort((a, b) => b.size - a.size)
    .slice(0, FEW_FILES);
}

/** The levels that a later backup must also be held to. `before` is the last good backup's item, of the time `then`. */
export function peaksOf(now: Level, before: Measure, then: number, time: number): ItemFacts['peaks'] {
  const isHigher = (peak: Level): boolean =>
    (['files', 'bytes', 'rows'] as const).some((unit) => (peak[unit] ?? 0) > (now[unit] ?? Infinity));
  const peaks = [...before.peaks, { ...before.level, time: then }].filter(
    (peak) => Math.abs(time - peak.time) < WEEK && isHigher(peak),
  );
  return [...groupBy(peaks, (peak) => Math.floor(peak.time / DAY)).values()].map((ofDay) => ({
    ...highest(ofDay),
    time: Math.min(...ofDay.map((peak) => peak.time)),
  }));
}

export function highest(levels: readonly Level[]): Level {
  const most = (unit: keyof Level): number | undefined =>
    maxBy(levels.map((level) => level[unit]).filter(isDefined), Number);
  return { files: most('files') ?? 0, bytes: most('bytes'), rows: most('rows') };
}

/** For the summary of a backup that has a manifest. If its job cannot read that, the rows stand in for unknown bytes. */
export function withoutSecrets(item: ItemFacts, jobReadsManifest: boolean): ItemFacts {
  const told = <Some extends Level>(level: Some): Some =>
    jobReadsManifest || item.level.bytes !== undefined ? { ...level, rows: undefined } : level;
  return { ...item, level: told(item.level), peaks: item.peaks.map(told), database: undefined };
}

/** The last good backup, as far as this run's keys open it. */
export interface LastGood {
  backup: Commit;
  /** Undefined for a snapshot of an earlier release. */
  items: readonly ItemFacts[] | undefined;
  files: readonly SeenFile[];
  keys: readonly string[];
  gaps: readonly number[];
}

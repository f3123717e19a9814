import { required } from '../../base/collections.js';
import { byteSize, count } from '../../base/words.js';
import { type Commit, nameOf } from '../history/commit.js';
import { quoteName, shapeOf } from '../history/file-names.js';
import {
  type ContentStats,
  FEW_FILES,
  type FileSize,
  type SnapshotFacts,
} from '../history/snapshot-facts.js';
import type { Clock } from '../time/calendar.js';

// The one comparison for backups that have no verdict: plain commits, and the snapshots of earlier releases.

/** By tree id. */
export type StatsByTree = Pick<ReadonlyMap<string, ContentStats>, 'get'>;

export type Symptom =
  | { kind: 'files' | 'bytes'; before: number; after: number }
  | { kind: 'emptied'; path: string; after: number }
  | { kind: 'shrunk'; path: string; before: number; after: number }
  | { kind: 'gone'; path: string };

export const SUSPECT_SHARE = 3 / 4;
export const NEARLY_ALL_GONE = 0.1;

/** An empty gzip stream has 20 bytes. */
export const NEARLY_EMPTY_BYTES = 64;

export const CONTENT_BYTES = 256;

/** Larger trees are only counted, so that one of many tiny files costs no download. */
export const MOST_FILES_SIZED = 2 * FEW_FILES;

export function statsOf(backup: Commit, statsByTree: StatsByTree): ContentStats | undefined {
  return backup.snapshot?.stats ?? statsByTree.get(backup.tree);
}

export function isNearlyEmpty({ files, sizes }: ContentStats): boolean {
  return sizes ? sizes.every(({ size }) => size <= NEARLY_EMPTY_BYTES) : files === 0;
}

export function hasContent({ files, sizes }: ContentStats): boolean {
  return sizes ? sizes.some(({ size }) => size >= CONTENT_BYTES) : files > 0;
}

/** Something that needs no action is a warning for this long. */
export const NEWS_SECONDS = 7 * 86_400;

/** A backup that looks broken, and the earlier one beside which it does. */
export interface Breakage {
  good: Commit;
  suspect: Commit;
  symptom: Symptom;
}

/** What the rule needs to know of one backup. */
export interface Measured extends ContentStats {
  bytes: number | undefined;
  /** The sizes that its snapshot recorded, if it has few files. */
  recorded: readonly FileSize[] | undefined;
  /** Or else the sizes of its dumps. */
  dumps: readonly FileSize[] | undefined;
}

export function measuredOf(snapshot: SnapshotFacts | undefined, stats: ContentStats): Measured {
  return { ...stats, bytes: snapshot?.bytes, recorded: snapshot?.sizes, dumps: snapshot?.dumps };
}

/** Why a backup looks broken beside an earlier one, if it does. */
export function symptomOf(later: Measured, earlier: Measured): Symptom | undefined {
  if (earlier.files > 0 && later.files <= earlier.files * SUSPECT_SHARE) {
    return { kind: 'files', before: earlier.files, after: later.files };
  }
  const [before, after] = [earlier.bytes, later.bytes];
  if (before && after !== undefined && after <= before / 2) return { kind: 'bytes', before, after };
  const emptied = findEmptiedFile(later, earlier);
  return emptied
    ? { kind: 'emptied', path: emptied.path, after: emptied.size }
    : findLostFile(later, earlier);
}

/** One dump of several, or one beside a folder, can fail while the total hardly changes. */
function findLostFile(later: Measured, earlier: Measured): Symptom | undefined {
  const [had, has] = [earlier.recorded ?? earlier.dumps, later.recorded ?? later.dumps];
  if (!had || !has) return undefined;
  for (const { path, size: before } of had.filter(({ size }) => size >= CONTENT_BYTES)) {
    const now = successorOf(path, had, has);
    if (now && now.size <= before * NEARLY_ALL_GONE) {
      return { kind: 'shrunk', path: now.path, before, after: now.size };
    }
    // Only a list of all files shows that one is gone.
    if (!now && later.recorded && later.files < earlier.files) return { kind: 'gone', path };
  }
  return undefined;
}

/** The file of the same name, or else the one new file whose name differs only by a date. */
function successorOf(
  path: string,
  before: readonly FileSize[],
  now: readonly FileSize[],
): FileSize | undefined {
  const isNew = (file: FileSize): boolean => !before.some((old) => old.path === file.path);
  const alike = now.filter((file) => isNew(file) && shapeOf(file.path) === shapeOf(path));
  return now.find((file) => file.path === path) ?? (alike.length === 1 ? alike[0] : undefined);
}

function findEmptiedFile(later: ContentStats, earlier: ContentStats): FileSize | undefined {
  const [now, before] = [later.sizes, earlier.sizes];
  if (!now || !before || before.length > FEW_FILES || !hasContent(earlier)) return undefined;
  const hadContent = ({ path }: FileSize): boolean =>
    before.some((file) => file.path === path && file.size >= CONTENT_BYTES);
  const emptied = now.find((file) => file.size <= NEARLY_EMPTY_BYTES && hadContent(file));
  // If the names change every night, no file can be compared with one of the same name.
  return emptied ?? (isNearlyEmpty(later) ? now[0] : undefined);
}

export function breakageOf(suspect: Commit, good: Commit, statsByTree: StatsByTree): Breakage | undefined {
  const measured = (backup: Commit): Measured =>
    measuredOf(backup.snapshot, required(statsOf(backup, statsByTree), "a backup's stats"));
  const symptom = symptomOf(measured(suspect), measured(good));
  return symptom && { good, suspect, symptom };
}

/** "Backup 9461b2c9ca of 2025-03-20 03:00 looks broken: it has ..." */
export function describeBreakage({ good, suspect, symptom }: Breakage, clock: Clock): string {
  return `Backup ${nameOf(suspect, clock)} looks broken: ${describeSymptom(symptom, nameOf(good, clock))}.`;
}

export function describeSymptom(symptom: Symptom, earlier: string): string {
  const name = 'path' in symptom ? quoteName(symptom.path) : 'it';
  switch (symptom.kind) {
    case 'emptied':
      return `${name} has only ${count(symptom.after, 'byte')}, unlike the files of ${earlier}`;
    case 'gone':
      return `it lacks ${name}, which ${earlier} has`;
    case 'files':
      return `it has ${count(symptom.after, 'non-empty file')} where ${earlier} has ${symptom.before}`;
    default:
      return `${name} has ${byteSize(symptom.after)} where ${earlier} has ${byteSize(symptom.before)}`;
  }
}

import { shortId } from '../../base/words.js';
import type { SetupRecord } from '../policy/record.js';
import type { Clock } from '../time/calendar.js';
import type { SnapshotFacts } from './snapshot-facts.js';

/** What a survivor records of the backups that were folded into it. */
export interface Fold {
  count: number;
  since: number;
}

/** What the rotator adds to the message of a commit that it writes. */
export interface Trailers {
  /** The id of the commit as first made: a backup's identity through every copy and rewrite. */
  backupId: string;
  copiedFrom?: string | undefined;
  folded?: Fold | undefined;
  pin?: string | undefined;
}

export interface Commit extends Trailers {
  id: string;
  tree: string;
  parents: string[];
  /** The whole author line, one character for each byte. */
  author: string;
  /** The author date. */
  time: number;
  /** The committer's date, which a rebase updates. */
  committed: number;
  subject: string;
  /** Set where `snapshot` made it. */
  snapshot?: SnapshotFacts | undefined;
}

export type Graph = ReadonlyMap<string, Commit>;

/** The branches of a repository at one moment, with all their commits. */
export interface Branches {
  graph: Graph;
  /** Branch name to commit id. */
  tips: ReadonlyMap<string, string>;
}

export interface BranchState extends Branches {
  /** By source. */
  records: ReadonlyMap<string, SetupRecord>;
  pins: ReadonlyMap<string, Commit>;
}

/** "9461b2c9ca of 2025-03-20 03:00" */
export function nameOf({ backupId, time }: Commit, { calendar }: Clock): string {
  return `${shortId(backupId)} of ${calendar.format(time)}`;
}

export function isRewritten({ id, backupId }: Commit): boolean {
  return id !== backupId;
}

export function backupIds(backups: readonly Commit[]): Set<string> {
  const ids = new Set<string>();
  for (const backup of backups) ids.add(backup.backupId);
  return ids;
}

/** Tells whether a time lies in a stretch that one of these backups records as folded. */
export function foldedStretches(backups: readonly Commit[]): (time: number) => boolean {
  return withinAny(backups.flatMap(({ folded, time }) => (folded ? [{ from: folded.since, to: time }] : [])));
}

/** Tells whether a time lies in one of these stretches, ends included. */
export function withinAny(unsorted: readonly { from: number; to: number }[]): (time: number) => boolean {
  const stretches = unsorted.toSorted((a, b) => a.from - b.from);
  let furthest = -Infinity;
  const reach = stretches.map(({ to }) => (furthest = Math.max(furthest, to)));
  return (time) => {
    let [begun, notBegun] = [0, stretches.length];
    while (begun < notBegun) {
      const middle = (begun + notBegun) >> 1;
      if ((stretches[middle]?.from ?? Infinity) <= time) begun = middle + 1;
      else notBegun = middle;
    }
    return time <= (reach[begun - 1] ?? -Infinity);
  };
}

export function isCopy(commit: Commit): boolean {
  return commit.copiedFrom !== undefined;
}

export function tipOf({ graph, tips }: Branches, branch: string): Commit | undefined {
  return graph.get(tips.get(branch) ?? '');
}

import { groupBy, isDefined, maxBy } from '../../base/collections.js';
import { type Commit, nameOf } from '../history/commit.js';
import { mergeHistories } from '../history/history.js';
import type { Judged } from '../retention/last-good.js';
import type { Clock } from '../time/calendar.js';
import { hasContent, isNearlyEmpty, NEARLY_EMPTY_BYTES, type StatsByTree, statsOf } from './broken.js';

/** A source whose newest backup has no verdict and almost nothing in it, and its last backup that had content. */
export interface EmptyStreak {
  newest: Commit;
  good: Commit;
}

export type Branch = Judged & { origin: string };

/** Further back than this, only the backups that are about to go are examined. */
const RECENT_BACKUPS = 1000;

/** The last two backups of each source whose newest is a plain commit, and else only the newest. */
export function lastBackups(branches: readonly Branch[]): Commit[][] {
  return [...groupBy(branches, ({ origin }) => origin).values()].map((group) => {
    const line = mergeHistories(group.map(({ backups }) => backups.slice(-2)));
    return line.slice(line.at(-1)?.snapshot ? -1 : -2);
  });
}

function newestOf(group: readonly Branch[]): Commit | undefined {
  return maxBy(group.map(({ backups }) => backups.at(-1)).filter(isDefined), ({ time }) => time);
}

/** For each source whose newest backup is nearly empty, the backups in which to look for the last with content. */
export function emptyStreakSearches(
  branches: readonly Branch[],
  statsByTree: StatsByTree,
): { newest: Commit; backups: Commit[] }[] {
  return [...groupBy(branches, ({ origin }) => origin).values()].flatMap((group) => {
    const newest = newestOf(group);
    const stats = newest && statsOf(newest, statsByTree);
    if (!newest || newest.snapshot?.items || !stats || !isNearlyEmpty(stats)) return [];
    const lists = group.map(({ backups, verdicts }) =>
      backups.filter(
        (_, position) => position >= backups.length - RECENT_BACKUPS || !verdicts[position]?.keep,
      ),
    );
    return [{ newest, backups: mergeHistories(lists) }];
  });
}

export function findEmptyStreaks(branches: readonly Branch[], statsByTree: StatsByTree): EmptyStreak[] {
  return emptyStreakSearches(branches, statsByTree).flatMap(({ newest, backups }) => {
    const good = backups.findLast((backup) => hasContent(statsOf(backup, statsByTree) ?? { files: 0 }));
    return good ? [{ newest, good }] : [];
  });
}

export function describeEmptyStreak({ newest, good }: EmptyStreak, clock: Clock): string {
  return (
    `The newest backup, ${nameOf(newest, clock)}, has no file over ${NEARLY_EMPTY_BYTES} bytes. ` +
    `The last one with content, ${nameOf(good, clock)}, does not expire until that changes. Check the job that makes the backups.`
  );
}

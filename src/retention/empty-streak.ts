import { groupBy, isDefined, maxBy } from '../base/collections.js';
import { type Commit, nameOf } from '../history/commit.js';
import { mergeHistories } from '../history/history.js';
import type { Clock } from '../time/calendar.js';
import { holdingsOf, HOLLOW_BYTES, type Inventory, isHollow, isSolid, type Judged } from './last-good.js';

/** A source whose newest backup has next to nothing in it, and its last backup that had content. */
export interface Drought {
  newest: Commit;
  good: Commit;
}

export type Branch = Judged & { origin: string };

/** Further back than this, only the backups that are about to go are looked into. */
const RECENT_BACKUPS = 1000;

/** The newest backup of each source. */
export function newestBackups(branches: readonly Branch[]): Commit[] {
  return [...groupBy(branches, ({ origin }) => origin).values()].map(newestOf).filter(isDefined);
}

function newestOf(group: readonly Branch[]): Commit | undefined {
  return maxBy(group.map(({ backups }) => backups.at(-1)).filter(isDefined), ({ time }) => time);
}

/** For each source whose newest backup is hollow, the backups among which the last with content is sought. */
export function droughtSearches(
  branches: readonly Branch[],
  inventory: Inventory,
): { newest: Commit; backups: Commit[] }[] {
  return [...groupBy(branches, ({ origin }) => origin).values()].flatMap((group) => {
    const newest = newestOf(group);
    const holdings = newest && holdingsOf(newest, inventory);
    if (!newest || !holdings || !isHollow(holdings)) return [];
    const lists = group.map(({ backups, verdicts }) =>
      backups.filter(
        (_, position) => position >= backups.length - RECENT_BACKUPS || !verdicts[position]?.keep,
      ),
    );
    return [{ newest, backups: mergeHistories(lists) }];
  });
}

export function findDroughts(branches: readonly Branch[], inventory: Inventory): Drought[] {
  return droughtSearches(branches, inventory).flatMap(({ newest, backups }) => {
    const good = backups.findLast((backup) => isSolid(holdingsOf(backup, inventory) ?? { files: 0 }));
    return good ? [{ newest, good }] : [];
  });
}

export function describeDrought({ newest, good }: Drought, clock: Clock): string {
  return (
    `The newest backup, ${nameOf(newest, clock)}, has no file over ${HOLLOW_BYTES} bytes. Until that changes, ` +
    `${nameOf(good, clock)} does not expire, as the last with content. Check the job that makes the backups.`
  );
}

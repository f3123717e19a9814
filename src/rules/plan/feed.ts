import { required } from '../../base/collections.js';
import { backupIds, type Commit, foldedStretches, isRewritten } from '../history/commit.js';
import { backupsBeyond, type History } from '../history/history.js';
import { isFutureDated } from '../time/future-dates.js';

/** A fed tier's history: what it holds, followed by the backups of its upstream that are new to it. */
export function feed(held: readonly Commit[], upstream: History, now: number): Commit[] {
  const newest = held.at(-1);
  if (!newest) return upstream.backups;
  const arrivals = backupsBeyond(upstream, backupIds(held)).map((backup) =>
    // This tier has already counted the backups that the upstream folded into this one.
    backup.folded && backup.folded.since <= newest.time ? { ...backup, folded: undefined } : backup,
  );
  const isReturning = returningBackups(held, upstream.backups, now);
  // Every backup after a new one is new too, whatever its date.
  const firstNew = arrivals.findIndex((backup) => !isReturning(backup));
  return [...held, ...(firstNew < 0 ? [] : arrivals.slice(firstNew))];
}

/**
 * An old clone can bring back backups that were folded long ago. Put at the end, they would pass for the newest,
 * so they are left to `fillFrom`, which takes those that the tier lacks to their place in time.
 */
function returningBackups(
  held: readonly Commit[],
  upstream: readonly Commit[],
  now: number,
): (backup: Commit) => boolean {
  const newest = required(held.at(-1), 'a backup');
  const lastTaken = upstream.findLastIndex(({ backupId }) => backupId === newest.backupId);
  if (lastTaken < 0) {
    // A source that only ever holds one commit has a new one each time, whatever its clock says.
    const isSetBack =
      upstream.length > 1 ||
      upstream.some((only) => isRewritten(only) || held.some(({ folded }) => folded?.since === only.time));
    const plausible = held.findLast((backup) => !isFutureDated(backup, now)) ?? newest;
    return ({ time }) => isSetBack && time < plausible.time;
  }
  // If the upstream was never rewritten, it has no folded backups for an old clone to bring back.
  if (!upstream.some(({ folded }) => folded)) return () => false;
  const earlier = backupIds(upstream.slice(0, lastTaken));
  const wasFolded = foldedStretches(held.filter((backup) => !isFutureDated(backup, now)));
  return ({ backupId, time }) => earlier.has(backupId) && wasFolded(time);
}

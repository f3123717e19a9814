import { backupIds, type Commit, foldedStretches } from './commit.js';
import { backupsBeyond, type History, mergeHistories } from './history.js';

/** A fed tier's history: what it holds, followed by the backups of its upstream that are new to it. */
export function feed(held: readonly Commit[], upstream: History): Commit[] {
  const newest = held.at(-1);
  if (!newest) return upstream.backups;
  const arrivals = backupsBeyond(upstream, backupIds(held)).map((backup) =>
    // What the upstream folded into it, this tier has already counted.
    backup.folded && backup.folded.since <= newest.time ? { ...backup, folded: undefined } : backup,
  );
  const isReturning = returningBackups(held, upstream.backups);
  const returning = arrivals.filter(isReturning);
  const past = returning.length > 0 ? mergeHistories([returning, held]) : held;
  return [...past, ...arrivals.filter((backup) => !isReturning(backup))];
}

/**
 * An old clone can bring back backups that were folded long ago. Put at the end, they would displace the
 * later picks of their periods, so they go back to their place in time.
 */
function returningBackups(held: readonly Commit[], upstream: readonly Commit[]): (backup: Commit) => boolean {
  const lastTaken = upstream.findLastIndex(({ backupId }) => backupId === held.at(-1)?.backupId);
  // An upstream that was never rewritten has lost nothing that could come back.
  if (lastTaken >= 0 && !upstream.some(({ folded }) => folded)) return () => false;
  const earlier = backupIds(upstream.slice(0, lastTaken >= 0 ? lastTaken : -1));
  const wasFolded = foldedStretches(held);
  return ({ backupId, time }) => earlier.has(backupId) && wasFolded(time);
}

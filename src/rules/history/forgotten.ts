import type { Forgetting, Forgettings } from '../policy/forgettings.js';
import { type Commit, type Graph, withinAny } from './commit.js';

/**
 * The ids of the backups that count as forgotten. Those are the listed ones, the copies that a rebase has made of them,
 * and those of a forgotten range that had expired by then.
 */
export function forgottenIds(record: { forgettings: Forgettings } | undefined, graph: Graph): Set<string> {
  const listed = [...(record?.forgettings ?? [])].filter(([, { isUndone }]) => !isUndone);
  const ids = new Set(listed.map(([id]) => id));
  const stretches = listed.flatMap(([, { dates }]) => dates ?? []);
  if (stretches.length === 0) return ids;
  const ownDates = new Set(stretches.map(({ to }) => to));
  // A rebase keeps the author's date, and sets a new one for the committer.
  const isRebased = ({ time, committed }: Commit): boolean => ownDates.has(time) && committed > time;
  const found = new Set(
    [...graph.values()].filter((commit) => ids.has(commit.backupId) || isRebased(commit)),
  );
  // Only what came before a forgotten backup counts. A commit that is pushed late may be dated in the range too.
  const isInRange = withinAny(stretches.filter(({ from, to }) => from < to));
  for (const { backupId, parents } of found) {
    ids.add(backupId);
    for (const parent of parents.map((id) => graph.get(id))) {
      if (parent && isInRange(parent.time)) found.add(parent);
    }
  }
  return ids;
}

/**
 * The dates to record for each of `backups`: its own, and in a range that begins at `start`, all since the one before.
 * Dates that a commit which stays has too would prove nothing, and are left out.
 */
export function datesToForget(
  backups: readonly Commit[],
  start: number | undefined,
  staying: readonly Commit[],
): Map<string, Forgetting['dates']> {
  const byDate = backups.toSorted((a, b) => a.time - b.time);
  const [first, last] = [start ?? byDate[0]?.time ?? 0, byDate.at(-1)?.time ?? 0];
  const taken = staying.map(({ time }) => time).filter((time) => time >= first && time <= last);
  return new Map(
    byDate.map(({ backupId, time: to }, position) => {
      const from = Math.min(to, position === 0 ? first : (byDate[position - 1]?.time ?? to) + 1);
      return [backupId, taken.some((time) => time >= from && time <= to) ? undefined : { from, to }];
    }),
  );
}

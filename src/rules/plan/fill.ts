import { maxBy, required } from '../../base/collections.js';
import { backupIds, type Commit } from '../history/commit.js';
import { mergeHistories } from '../history/history.js';
import { applyRetention, applyTiers, periodLabel, type Retention } from '../retention/rules.js';
import type { Verdict } from '../retention/verdict.js';
import type { Clock } from '../time/calendar.js';
import { isFutureDated } from '../time/future-dates.js';

/** Adds to a branch's candidates what its tiers would keep of the backups that only other branches still have. */
export function fillFrom(
  candidates: Commit[],
  others: readonly (readonly Commit[])[],
  tiers: readonly Retention[],
  clock: Clock,
): Commit[] {
  const offered = backupIds(candidates);
  const further = others.filter((list) => list.some(({ backupId }) => !offered.has(backupId)));
  if (further.length === 0) return candidates;
  const all = mergeHistories([...further.map((list) => afterFirst(list, candidates[0])), candidates]);
  const verdicts = applyTiers(all, tiers, clock);
  const lacking = all.filter(({ backupId }, position) => verdicts[position]?.keep && !offered.has(backupId));
  const isWorthFilling =
    lacksVeryFirst(lacking[0], all, candidates, tiers, clock) ||
    (lacking.length > 0 && tiers.some((tier) => lacksForCertain(lacking, candidates, tier, clock)));
  if (!isWorthFilling) return candidates;

  const taken = backupsToTake(all, verdicts, offered);
  const filled = insertTaken(candidates, all, taken);
  const gains = applyTiers(filled, tiers, clock).some(
    ({ keep }, position) => keep && taken.has(filled[position]?.backupId ?? ''),
  );
  return gains ? filled : candidates;
}

/** Whether `lacking` is the set's very first backup, and still inside the window of a tier. */
function lacksVeryFirst(
  lacking: Commit | undefined,
  [first]: readonly Commit[],
  [own]: readonly Commit[],
  tiers: readonly Retention[],
  { calendar, now }: Clock,
): boolean {
  if (!first || first !== lacking || first.folded) return false;
  const isInWindow = tiers.some(({ keep }) => first.time >= calendar.before(now, keep));
  return isInWindow && (own?.folded !== undefined || first.time < (own?.time ?? 0));
}

/** The picks that the branch lacks, with the backups that they supersede, in case a pick looks broken. */
function backupsToTake(
  all: readonly Commit[],
  verdicts: readonly Verdict[],
  offered: ReadonlySet<string>,
): Set<string> {
  const taken = new Set<string>();
  let beforeTakenPick = false;
  for (let position = all.length - 1; position >= 0; position--) {
    const { backupId } = required(all[position], 'a backup');
    const { keep, unexpired } = required(verdicts[position], 'a verdict');
    if (keep) beforeTakenPick = !offered.has(backupId);
    if (!offered.has(backupId) && beforeTakenPick && unexpired) taken.add(backupId);
  }
  return taken;
}

/** The candidates in their own order, even where another branch disagrees, with the taken backups between them. */
function insertTaken(
  candidates: readonly Commit[],
  all: readonly Commit[],
  taken: ReadonlySet<string>,
): Commit[] {
  const offered = backupIds(candidates);
  const filled: Commit[] = [];
  let inserted: Commit[] = [];
  let next = 0;
  for (const backup of all) {
    if (offered.has(backup.backupId)) {
      filled.push(withoutFolding(required(candidates[next++], 'a candidate'), inserted));
      inserted = [];
    } else if (taken.has(backup.backupId)) {
      // The other branch's count of folded backups does not apply to this branch.
      filled.push({ ...backup, folded: undefined });
      inserted.push(backup);
    }
  }
  return filled;
}

/** If a branch has folded the very first backup, all that it holds comes after that one, whatever the dates say. */
function afterFirst(list: readonly Commit[], first: Commit | undefined): readonly Commit[] {
  const since = list[0]?.folded?.since ?? -Infinity;
  const hasFoldedIt = first && !first.folded && since >= first.time && !backupIds(list).has(first.backupId);
  return hasFoldedIt ? [first, ...list] : list;
}

/**
 * Where dates disagree with the history, several branches can be put in order in more than one way, and each way
 * has picks of its own. So a tier is filled only for a backup that it lacks by the dates alone.
 */
function lacksForCertain(
  lacking: readonly Commit[],
  candidates: readonly Commit[],
  tier: Retention,
  clock: Clock,
): boolean {
  const { now, calendar } = clock;
  const verdicts = applyRetention(candidates, tier, clock);
  const kept = candidates.filter(
    (backup, position) => verdicts[position]?.keep && !isFutureDated(backup, now),
  );
  const cutoff = calendar.before(now, tier.keep);
  const latestIn = new Map<number, number>();
  let base = -Infinity;
  for (const { time } of kept.toSorted((a, b) => a.time - b.time)) {
    latestIn.set(periodLabel(time, tier, calendar), time);
    if (time < cutoff) base = time;
  }
  const isRepresented = (time: number): boolean =>
    tier.sample !== 'all' && time <= (latestIn.get(periodLabel(time, tier, calendar)) ?? -Infinity);
  return lacking.some(({ time }) => !isRepresented(time) && (time > base || kept.length < tier.keepLast));
}

/** Takes backups that have come back out of the count of the one that they were folded into. */
export function withoutFolding(survivor: Commit, returned: readonly Commit[]): Commit {
  const { folded } = survivor;
  const counted = returned.filter(({ time }) => folded && time >= folded.since);
  const latest = maxBy(counted, ({ time }) => time);
  if (!folded || !latest) return survivor;
  const count = folded.count - counted.length;
  return { ...survivor, folded: count > 0 ? { count, since: latest.time + 1 } : undefined };
}

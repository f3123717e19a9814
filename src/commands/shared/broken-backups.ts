import { Failure } from '../../base/failure.js';
import { backupIds, type Commit } from '../../rules/history/commit.js';
import {
  breakageOf,
  describeBreakage,
  NEARLY_EMPTY_BYTES,
  type StatsByTree,
} from '../../rules/retention/broken.js';
import {
  type Branch,
  describeEmptyStreak,
  findEmptyStreaks,
  lastBackups,
} from '../../rules/retention/empty-streak.js';
import { StatsReader } from '../../sets/backups/stats-reader.js';
import type { Session } from '../session.js';
import { adviceOfLastGood } from './verdicts.js';

// Plain commits have no verdict, and raise no alarm. These are the warnings that they get.

const MOST_BACKUPS_SEARCHED = 1000;

/** Whoever needs a backup may not know that its job had broken. `backups` are oldest first, up to that one. */
export async function warnIfBroken(
  session: Session,
  source: string,
  backups: readonly Commit[],
): Promise<void> {
  const line = backups.slice(-MOST_BACKUPS_SEARCHED);
  const [before, chosen] = line.slice(-2);
  if (!before || !chosen || chosen.snapshot?.items) return;
  try {
    const statsByTree = await new StatsReader(session, source).readLine(line);
    const [streak] = findEmptyStreaks([{ origin: source, backups: line, verdicts: [] }], statsByTree);
    const breakage = breakageOf(chosen, before, statsByTree);
    const finding = streak
      ? `This backup looks broken: it has no file over ${NEARLY_EMPTY_BYTES} bytes.`
      : breakage && describeBreakage(breakage, session.options.clock);
    if (finding) session.observer.warn(finding + adviceOfLastGood(session, streak?.good ?? before));
  } catch (error) {
    // This check only advises, so damage to an earlier backup must not stop a restore.
    if (!(error instanceof Failure)) throw error;
    session.observer.notice(`This backup could not be compared with earlier ones. ${error.message}`);
  }
}

/** For `rotate` and `verify`. `named` are the good backups that other warnings of this run name already. */
export function warnOfBrokenBackups(
  { observer, options: { clock } }: Session,
  branches: readonly Branch[],
  statsByTree: StatsByTree,
  named: readonly Commit[] = [],
): void {
  const streaks = findEmptyStreaks(branches, statsByTree);
  for (const streak of streaks) observer.warn(describeEmptyStreak(streak, clock));
  const told = backupIds([...named, ...streaks.map(({ good }) => good)]);
  for (const [before, newest] of lastBackups(branches)) {
    const breakage =
      before && newest && !told.has(before.backupId) && breakageOf(newest, before, statsByTree);
    if (breakage) observer.warn(`${describeBreakage(breakage, clock)} Check the job that makes the backups.`);
  }
}

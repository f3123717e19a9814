import { required } from '../../base/collections.js';
import type { Commit } from '../history/commit.js';
import { type Breakage, breakageOf, isWholeSnapshot, mayLack, type StatsByTree, statsOf } from './broken.js';
import { keepFor, type Verdict } from './verdict.js';

/** For a plan in which no backup looks broken. */
export const ALL_SOUND: StatsByTree = { get: () => ({ files: 1 }) };

export interface Judged {
  backups: readonly Commit[];
  verdicts: readonly Verdict[];
}

/** The backups that `keepLastGood` compares, in history order so that neighbours differ little. */
export function backupsToCompare({ backups, verdicts }: Judged): Commit[] {
  let awaitsSurvivor = false;
  return backups.filter((_, position) => {
    const { keep, unexpired } = required(verdicts[position], 'a verdict');
    const isCompared = keep ? awaitsSurvivor : unexpired;
    if (isCompared) awaitsSurvivor = !keep;
    return isCompared;
  });
}

/** Rescues a superseded backup if every later one that is kept of its period looks broken beside it, or may lack something. */
export function keepLastGood(
  judged: Judged,
  statsByTree: StatsByTree,
): { verdicts: Verdict[]; rescues: Breakage[] } {
  const verdicts = [...judged.verdicts];
  const rescues: Breakage[] = [];
  // The pick of the period, and the backups that were rescued before it. The nearest comes first.
  let keptLater: Commit[] = [];
  for (let position = verdicts.length - 1; position >= 0; position--) {
    const backup = required(judged.backups[position], 'a backup');
    const verdict = required(verdicts[position], 'a verdict');
    if (verdict.keep) keptLater = [backup];
    if (verdict.keep || !verdict.unexpired) continue;
    const breakages = keptLater.map((later) => breakageOf(later, backup, statsByTree));
    const isWorse = (later: Commit, index: number): boolean =>
      breakages[index] !== undefined || (mayLack(later) && !mayLack(backup));
    if (keptLater.length === 0 || !keptLater.every(isWorse)) continue;
    const { tier } = required(
      verdict.reasons.find(({ rule }) => rule === 'superseded'),
      'a reason',
    );
    verdicts[position] = keepFor(tier, 'last-good');
    // The run that stored a backup which may lack something has said so.
    if (breakages[0]) rescues.unshift(breakages[0]);
    keptLater.unshift(backup);
  }
  return { verdicts, rescues };
}

/** The backup from before a drop. If that may lack something, the last whole one that has what the drop lost. */
export function lastGoodBefore(
  { good, suspect }: Breakage,
  line: readonly Commit[],
  statsByTree: StatsByTree,
): Commit {
  if (!mayLack(good)) return good;
  const isBetter = (one: Commit): boolean =>
    !statsOf(one, statsByTree) || breakageOf(suspect, one, statsByTree) !== undefined;
  const end = line.findIndex(({ backupId }) => backupId === good.backupId) + 1;
  return line.slice(0, end).findLast((one) => isWholeSnapshot(one) && isBetter(one)) ?? good;
}

import { required } from '../../base/collections.js';
import type { Commit } from '../history/commit.js';
import { type Breakage, breakageOf, NEWS_SECONDS, type StatsByTree } from './broken.js';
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

/** Rescues a superseded backup if every later one that is kept of its period is worse. */
export function keepLastGood(
  judged: Judged,
  statsByTree: StatsByTree,
): { verdicts: Verdict[]; rescues: Breakage[] } {
  const verdicts = [...judged.verdicts];
  const rescues: Breakage[] = [];
  const flaws = flawsOf(judged.backups);
  const flawOf = (backup: Commit): number => flaws.get(backup) ?? 0;
  // The pick of the period, and the backups that were rescued before it. The nearest comes first.
  let keptLater: Commit[] = [];
  for (let position = verdicts.length - 1; position >= 0; position--) {
    const backup = required(judged.backups[position], 'a backup');
    const verdict = required(verdicts[position], 'a verdict');
    if (verdict.keep) keptLater = [backup];
    if (!verdict.keep && !verdict.unexpired && liesBelow(backup, keptLater)) {
      verdicts[position] = keepFor(required(verdict.reasons[0], 'a reason').tier, 'last-good');
      keptLater.unshift(backup);
    }
    if (verdict.keep || !verdict.unexpired) continue;
    const breakages = keptLater.map((later) =>
      later.snapshot?.items && backup.snapshot?.items ? undefined : breakageOf(later, backup, statsByTree),
    );
    // Without the snapshot below it, a person's commit would pass for good.
    const holdsFlaw = backup.snapshot !== undefined && flawOf(backup) > 0;
    const isWorse = (later: Commit, index: number): boolean =>
      breakages[index] !== undefined ||
      flawOf(later) > flawOf(backup) ||
      (holdsFlaw && !later.snapshot) ||
      lacksSignature(later, backup);
    if (keptLater.length === 0 || !keptLater.every(isWorse)) continue;
    const { tier } = required(
      verdict.reasons.find(({ rule }) => rule === 'superseded'),
      'a reason',
    );
    verdicts[position] = keepFor(tier, 'last-good');
    // The run that judged a snapshot has said all there is.
    if (breakages[0] && !breakages[0].suspect.snapshot?.items) rescues.unshift(breakages[0]);
    keptLater.unshift(backup);
  }
  return { verdicts, rescues };
}

/** A person's commit can be a tier's base, but a restore by time passes over it. The limit is for a job that has stopped. */
function liesBelow({ snapshot, time }: Commit, [base]: readonly Commit[]): boolean {
  return (
    snapshot?.signed !== undefined && base !== undefined && !base.snapshot && base.time - time <= NEWS_SECONDS
  );
}

/** A restore by time would pass over the later one, or refuse it. This goes by what they claim, and so needs no key. */
function lacksSignature({ snapshot: later }: Commit, { snapshot }: Commit): boolean {
  const signer = snapshot?.signed?.signer;
  if (signer === undefined || signer === later?.signed?.signer) return false;
  return !later?.signed?.handovers.some(({ from }) => from === signer);
}

/** Not to be good is worse than any number of skipped files. A person's commit has the flaws of the snapshot below it. */
function flawsOf(backups: readonly Commit[]): Map<Commit, number> {
  const flaws = new Map<Commit, number>();
  let flaw = 0;
  for (const backup of backups) {
    const { snapshot } = backup;
    if (snapshot) flaw = snapshot.findings?.length ? Infinity : (snapshot.skips ?? 0);
    if (flaw > 0) flaws.set(backup, flaw);
  }
  return flaws;
}

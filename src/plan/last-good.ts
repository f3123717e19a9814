import { required } from '../base/collections.js';
import type { Commit } from './commit.js';
import { keepFor, type Verdict } from './verdict.js';

/** Tree id to the number of non-empty files in it, without `.github/` and the policy files. */
export type FileCounts = ReadonlyMap<string, number>;

export interface Judged {
  backups: readonly Commit[];
  verdicts: readonly Verdict[];
}

/** A backup that stays because the one that would replace it looks broken. */
export interface Rescue {
  good: Commit;
  goodFiles: number;
  suspect: Commit;
  suspectFiles: number;
}

const SUSPECT_SHARE = 3 / 4;

/** The trees that `keepLastGood` needs counted, in history order so that neighbours differ little. */
export function treesToCount({ backups, verdicts }: Judged): string[] {
  const trees: string[] = [];
  let awaitsSurvivor = false;
  backups.forEach((backup, position) => {
    const { keep, unexpired } = required(verdicts[position], 'a verdict');
    if (keep ? awaitsSurvivor : unexpired) {
      trees.push(backup.tree);
      awaitsSurvivor = !keep;
    }
  });
  return trees;
}

export function keepLastGood(judged: Judged, counts: FileCounts): { verdicts: Verdict[]; rescues: Rescue[] } {
  const verdicts = [...judged.verdicts];
  const rescues: Rescue[] = [];
  const filesIn = (backup: Commit): number => required(counts.get(backup.tree), 'a file count');
  let survivor: Commit | undefined;
  // Backwards, so that a rescued backup is in turn the survivor for those before it.
  for (let position = verdicts.length - 1; position >= 0; position--) {
    const backup = required(judged.backups[position], 'a backup');
    const verdict = required(verdicts[position], 'a verdict');
    if (verdict.keep) survivor = backup;
    if (verdict.keep || !verdict.unexpired || !survivor) continue;
    const goodFiles = filesIn(backup);
    const suspectFiles = filesIn(survivor);
    if (goodFiles > 0 && suspectFiles <= goodFiles * SUSPECT_SHARE) {
      const { tier } = required(
        verdict.reasons.find(({ rule }) => rule === 'superseded'),
        'a reason',
      );
      verdicts[position] = keepFor(tier, 'last-good');
      rescues.unshift({ good: backup, goodFiles, suspect: survivor, suspectFiles });
      survivor = backup;
    }
  }
  return { verdicts, rescues };
}

import { backupIds, type Commit } from '../history/commit.js';
import { mergeHistories } from '../history/history.js';
import type { TierBranch } from '../plan/tier-branches.js';
import type { Judged } from '../retention/last-good.js';
import { applyTiers } from '../retention/rules.js';
import { keepFor } from '../retention/verdict.js';
import type { Clock } from '../time/calendar.js';

export interface MirroredBranch {
  branch: string;
  onMirror: readonly Commit[];
  onPrimary: readonly Commit[];
  /** Whether a backup of the mirror's would go for good if this branch were updated. */
  isGone: (backup: Commit) => boolean;
}

/** How the policy would judge a mirror's branch if the primary had never lost anything. */
export function judgeMirrored(
  { branch, onMirror, onPrimary, isGone }: MirroredBranch,
  tierBranches: readonly TierBranch[],
  clock: Clock,
): (Judged & Pick<MirroredBranch, 'isGone'>)[] {
  // A source also matters for what its tiers would take from it.
  const judges = tierBranches.filter(
    (other) => other.branch === branch || (other.layout.kind === 'fed' && other.layout.from === branch),
  );
  if (judges.length === 0) {
    const withoutPolicy = keepFor(branch, 'window');
    return [{ backups: onMirror, verdicts: onMirror.map(() => withoutPolicy), isGone }];
  }
  return judges.map(({ tiers, held, candidates, layout }) => {
    const backups = mergeHistories([onMirror, onPrimary, held.backups]);
    // A backup that has reached the tier below may leave this branch.
    const reached = backupIds(layout.kind === 'fed' ? candidates.backups : []);
    const verdicts = applyTiers(backups, tiers, clock);
    return { backups, verdicts, isGone: (backup) => isGone(backup) && !reached.has(backup.backupId) };
  });
}

import { backupIds, type Branches, type Commit } from '../../rules/history/commit.js';
import { branchHistory, mergeHistories } from '../../rules/history/history.js';
import type { TierBranch } from '../../rules/plan/tier-branches.js';
import type { Judged } from '../../rules/retention/last-good.js';
import { applyTiers } from '../../rules/retention/rules.js';
import { keepFor } from '../../rules/retention/verdict.js';
import type { Clock } from '../../rules/time/calendar.js';

export interface MirroredBranch {
  branch: string;
  onMirror: readonly Commit[];
  onPrimary: readonly Commit[];
  /** Whether a backup of the mirror's would go for good if this branch were updated. */
  isGone: (backup: Commit) => boolean;
}

/** How the policy would judge a mirror's branch if the primary had never lost anything. */
export function judgeMirrored(
  mirrored: MirroredBranch,
  tierBranches: readonly TierBranch[],
  mirror: Branches,
  clock: Clock,
): (Judged & MirroredBranch)[] {
  const { branch, onMirror, onPrimary, isGone } = mirrored;
  // A branch also matters for what the tiers below it would take from it.
  const judges = tierBranches.filter(
    (other) => other.branch === branch || (other.layout.kind === 'fed' && other.layout.from === branch),
  );
  if (judges.length === 0) {
    const withoutPolicy = keepFor(branch, 'window');
    return [{ ...mirrored, backups: onMirror, verdicts: onMirror.map(() => withoutPolicy) }];
  }
  return judges.map((judge) => {
    const backups = mergeHistories([onMirror, onPrimary, judge.held.backups]);
    const verdicts = applyTiers(backups, judge.tiers, clock);
    if (judge.branch === branch) return { ...mirrored, backups, verdicts };
    // A backup that has reached the tier below may leave this branch. On the mirror, that tier is guarded by itself.
    const reached = backupIds([...judge.candidates.backups, ...branchHistory(mirror, judge.branch).backups]);
    return {
      ...mirrored,
      backups,
      verdicts,
      isGone: (backup) => isGone(backup) && !reached.has(backup.backupId),
    };
  });
}

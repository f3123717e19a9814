import { required } from '../base/collections.js';
import { type Commit, type Fold, isCopy, type Trailers } from '../history/commit.js';
import type { Judged } from '../retention/last-good.js';
import type { TierBranch } from './tier-branches.js';

/** One commit to write: the original's tree, author and message, with these trailers. */
export interface Step {
  original: Commit;
  trailers: Trailers;
}

export interface Rewrite {
  branch: string;
  oldTip: string | undefined;
  /** The last commit that stays. */
  onto: Commit | undefined;
  /** Set where `onto` is itself being rewritten, on this branch. */
  ontoRewrittenOn?: string | undefined;
  steps: Step[];
}

export function originalsOf(rewrites: readonly Rewrite[]): string[] {
  return rewrites.flatMap(({ steps }) => steps.map(({ original }) => original.id));
}

/** What must be written to give a branch its survivors, or undefined if it is as it should be. */
export function rewriteOf(
  plan: TierBranch & Judged,
  sourceRewrite: Rewrite | undefined,
): Rewrite | undefined {
  const { branch, tip, layout, anchor, held } = plan;
  const anchorMoves = sourceRewrite?.steps.some(({ original }) => original.id === anchor?.id) ?? false;
  const detached = anchor !== undefined && (anchorMoves || !held.backups.includes(anchor));
  // Merges alone are no reason to rewrite someone's own commits.
  const untouched = plan.verdicts.every(({ keep }) => keep) && !held.hasDuplicates && !detached;
  if (layout.kind === 'in-place' && untouched) return undefined;

  const steps = survivorSteps(plan);
  const onBranch = new Set(held.backups);
  let onto = anchor;
  let unchanged = 0;
  for (const { original, trailers } of anchorMoves ? [] : steps) {
    const stays =
      onBranch.has(original) &&
      original.parents.join() === (onto?.id ?? '') &&
      trailers.folded?.count === original.folded?.count &&
      (layout.kind === 'in-place' || isCopy(original));
    if (!stays) break;
    onto = original;
    unchanged++;
  }
  if (!anchorMoves && unchanged === steps.length && onto?.id === tip) return undefined;
  const ontoRewrittenOn = anchorMoves ? sourceRewrite?.branch : undefined;
  return { branch, oldTip: tip, onto, ontoRewrittenOn, steps: steps.slice(unchanged) };
}

function survivorSteps({ backups, verdicts, layout }: TierBranch & Judged): Step[] {
  const copiedFrom = layout.kind === 'fed' ? layout.from : undefined;
  const steps: Step[] = [];
  let dropped: Commit[] = [];
  backups.forEach((backup, position) => {
    const { folded, backupId } = backup;
    // Backups that came back between a survivor and its parent are in its count already.
    if (folded && backup.parents[0] !== backups[position - 1]?.id) {
      dropped = dropped.filter(({ time }) => time < folded.since);
    }
    if (required(verdicts[position], 'a verdict').keep) {
      steps.push({
        original: backup,
        trailers: { backupId, copiedFrom, folded: dropped.reduce(addToFold, folded) },
      });
      dropped = [];
    } else {
      dropped.push(backup);
    }
  });
  return steps;
}

function addToFold(fold: Fold | undefined, backup: Commit): Fold {
  return {
    count: (fold?.count ?? 0) + (backup.folded?.count ?? 0) + 1,
    since: Math.min(fold?.since ?? Infinity, backup.folded?.since ?? Infinity, backup.time),
  };
}

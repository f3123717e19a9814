import { required } from '../../base/collections.js';
import { backupIds, type Commit, type Fold, isCopy, type Trailers } from '../history/commit.js';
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

/** For a dry run, which writes no commit: one with the files that the branch would have. */
export function likeNewTip({ steps, onto }: Rewrite): string | undefined {
  return (steps.at(-1)?.original ?? onto)?.id;
}

export function originalsOf(rewrites: readonly Rewrite[]): string[] {
  return rewrites.flatMap(({ steps }) => steps.map(({ original }) => original.id));
}

/**
 * Gives a branch exactly these backups, in this order. The first ones keep their ids as far as they follow each other
 * already. `feeder` is set for a fed tier, so that it still shows whose it is afterwards.
 */
export function replay(
  branch: string,
  oldTip: string | undefined,
  backups: readonly Commit[],
  feeder: string | undefined,
): Rewrite {
  const firstMoved = backups.findIndex(({ parents }, at) => parents.join() !== (backups[at - 1]?.id ?? ''));
  const unchanged = firstMoved < 0 ? backups.length : firstMoved;
  return { branch, oldTip, onto: backups[unchanged - 1], steps: stepsFor(backups.slice(unchanged), feeder) };
}

/**
 * The order in which to replay a tier with backups of its own: the source's commits first. In a linear history, a
 * rotation treats every commit below the newest of those as the source's.
 */
export function sourceFirst(backups: readonly Commit[], source: readonly Commit[]): Commit[] {
  const onSource = backupIds(source);
  const isSources = ({ backupId }: Commit): boolean => onSource.has(backupId);
  return [...backups.filter(isSources), ...backups.filter((backup) => !isSources(backup))];
}

export function stepsFor(backups: readonly Commit[], feeder: string | undefined): Step[] {
  return backups.map((original) => {
    const { backupId, folded } = original;
    const copiedFrom = feeder && (original.copiedFrom ?? feeder);
    return { original, trailers: { backupId, copiedFrom, folded } };
  });
}

/** What must be written to give a branch its survivors, or undefined if it is as it should be. */
export function rewriteOf(
  plan: TierBranch & Judged,
  sourceRewrite: Rewrite | undefined,
): Rewrite | undefined {
  const { branch, tip, anchor } = plan;
  if (sourceRewrite?.steps.some(({ original }) => original.id === anchor?.id)) {
    // The commit that this branch is attached to gets a new id, so every commit above it does too.
    const ontoRewrittenOn = sourceRewrite.branch;
    return { branch, oldTip: tip, onto: anchor, ontoRewrittenOn, steps: survivorSteps(plan) };
  }
  if (staysAsCommitted(plan)) return undefined;

  const steps = survivorSteps(plan);
  const unchanged = countUnchanged(plan, steps);
  const onto = steps[unchanged - 1]?.original ?? anchor;
  if (unchanged === steps.length && onto?.id === tip) return undefined;
  return { branch, oldTip: tip, onto, steps: steps.slice(unchanged) };
}

/** Merges alone are no reason to rewrite a branch that people commit on. */
function staysAsCommitted({ layout, verdicts, held, anchor }: TierBranch & Judged): boolean {
  const isAttached = anchor === undefined || held.backups.includes(anchor);
  return (
    layout.kind === 'in-place' && isAttached && !held.hasDuplicates && verdicts.every(({ keep }) => keep)
  );
}

/** How many of the first steps are on the branch already, just as they would be written. */
function countUnchanged({ layout, held, anchor }: TierBranch, steps: readonly Step[]): number {
  const onBranch = new Set(held.backups);
  const isUnchanged = ({ original, trailers }: Step, position: number): boolean =>
    onBranch.has(original) &&
    original.parents.join() === ((steps[position - 1]?.original ?? anchor)?.id ?? '') &&
    trailers.folded?.count === original.folded?.count &&
    (layout.kind === 'in-place' || isCopy(original));
  const firstChanged = steps.findIndex((step, position) => !isUnchanged(step, position));
  return firstChanged < 0 ? steps.length : firstChanged;
}

function survivorSteps({ backups, verdicts, layout }: TierBranch & Judged): Step[] {
  const copiedFrom = layout.kind === 'fed' ? layout.from : undefined;
  const steps: Step[] = [];
  let dropped: Commit[] = [];
  backups.forEach((backup, position) => {
    const { folded, backupId } = backup;
    // The survivor's count already includes backups that came back between it and its parent.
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

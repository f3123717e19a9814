import { isDefined } from '../../base/collections.js';
import { newestPlausible } from '../alarms/freshness.js';
import { backupIds, type Commit } from '../history/commit.js';
import type { Breakage, StatsByTree } from '../retention/broken.js';
import { findEmptyStreaks } from '../retention/empty-streak.js';
import { type Judged, keepLastGood } from '../retention/last-good.js';
import { applyTiers } from '../retention/rules.js';
import { keepFor, type Verdict, verdictUnion } from '../retention/verdict.js';
import type { Clock } from '../time/calendar.js';
import { type Rewrite, rewriteOf } from './rewrites.js';
import type { TierBranch } from './tier-branches.js';

export type JudgedBranch = TierBranch & Judged;

export interface BranchPlan extends JudgedBranch {
  survivors: Commit[];
  rescues: Breakage[];
}

export interface Plan {
  branches: BranchPlan[];
  /** For the branches that must change, each after those that it builds on. */
  rewrites: Rewrite[];
  /** The ids of the backups that some tier keeps. */
  kept: Set<string>;
  /** The ids of the backups that this run judged and no tier keeps. */
  expired: Set<string>;
}

/** The first half of planning. It tells which trees the second half needs the stats of. */
export function judgeBranches(
  tierBranches: readonly TierBranch[],
  source: string,
  clock: Clock,
): JudgedBranch[] {
  return tierBranches
    .filter(({ running }) => running)
    .map((branch) => {
      const { backups } = branch.candidates;
      let verdicts = applyTiers(backups, branch.tiers, clock);
      const union = verdictUnion();
      for (const { ids, verdict } of tierBranches
        .map((other) => claimOn(branch, other, source, clock))
        .filter(isDefined)) {
        verdicts = verdicts.map((own, position) =>
          ids.has(backups[position]?.backupId ?? '') ? union(own, verdict) : own,
        );
      }
      return { ...branch, backups, verdicts };
    });
}

/** What `branch` must go on holding for the sake of `other`. */
function claimOn(
  { branch, candidates }: TierBranch,
  other: TierBranch,
  source: string,
  clock: Clock,
): { ids: Set<string>; verdict: Verdict } | undefined {
  if (other.anchor && branch === source) {
    return { ids: backupIds([other.anchor]), verdict: keepFor(other.branch, 'anchor') };
  }
  if (other.running || other.layout.kind !== 'fed' || other.layout.from !== branch) return undefined;
  const wanted = backupIds(
    other.tiers.every((tier) => tier.waitsForPicksOnly)
      ? nextPicksOf(other, candidates.backups, clock)
      : other.candidates.backups,
  );
  const held = backupIds(other.held.backups);
  const waiting = candidates.backups.filter(({ backupId }) => wanted.has(backupId) && !held.has(backupId));
  // Only its place after the tier's newest backup shows that one with an earlier date is new to that tier.
  const lastTaken = other.held.backups.slice(-1).filter(({ time }) => waiting.some((one) => one.time < time));
  return { ids: backupIds([...lastTaken, ...waiting]), verdict: keepFor(other.branch, 'waiting') };
}

/** What a tier would add if it ran now, of its feeder's backups that are dated after its own. */
function nextPicksOf({ held, tiers }: TierBranch, offered: readonly Commit[], clock: Clock): Commit[] {
  const since = newestPlausible(held.backups, clock.now)?.time ?? -Infinity;
  const later = offered.filter(({ time }) => time > since);
  const verdicts = applyTiers([...held.backups, ...later], tiers, clock).slice(held.backups.length);
  return later.filter((_, position) => verdicts[position]?.keep);
}

/** With `expiresNothing`, each branch takes what is new to it, and keeps all that it holds. */
export function completePlan(
  judged: readonly JudgedBranch[],
  source: string,
  statsByTree: StatsByTree,
  { expiresNothing = false } = {},
): Plan {
  const emptyStreaks = findEmptyStreaks(judged, statsByTree);
  const rescued = judged.map((branch) => ({ ...branch, ...keepLastGood(branch, statsByTree) }));
  const keptAnywhere = ({ backupId }: Commit): boolean =>
    rescued.some(({ backups, verdicts }) =>
      backups.some((other, position) => other.backupId === backupId && verdicts[position]?.keep),
    );
  const endangered = backupIds(emptyStreaks.map(({ good }) => good).filter((good) => !keptAnywhere(good)));
  const branches = rescued.map((branch): BranchPlan => {
    const { backups, tiers } = branch;
    const name = tiers[0]?.name ?? branch.branch;
    const lastGood = keepFor(name, 'last-good');
    const [held, forAlarm] = [backupIds(expiresNothing ? branch.held.backups : []), keepFor(name, 'alarm')];
    const verdicts = branch.verdicts.map((own, position) => {
      const id = backups[position]?.backupId ?? '';
      if (endangered.has(id)) return lastGood;
      return !own.keep && held.has(id) ? forAlarm : own;
    });
    return { ...branch, verdicts, survivors: backups.filter((_, position) => verdicts[position]?.keep) };
  });

  const rewrites: Rewrite[] = [];
  for (const branch of branches) {
    const sourceRewrite = rewrites.find((other) => other.branch === source);
    const rewrite = rewriteOf(branch, sourceRewrite);
    if (rewrite) rewrites.push(rewrite);
  }

  const kept = backupIds(branches.flatMap(({ survivors }) => survivors));
  const expired = new Set<string>();
  for (const { backups } of expiresNothing ? [] : branches) {
    for (const { backupId } of backups) if (!kept.has(backupId)) expired.add(backupId);
  }
  return { branches, rewrites, kept, expired };
}

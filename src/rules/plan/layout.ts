import { isDefined, unique } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { listOf } from '../../base/words.js';
import { backupIds, type Commit, isCopy } from '../history/commit.js';
import type { History } from '../history/history.js';
import type { Frequency, Tier } from '../policy/tier.js';
import type { AppliedTier } from '../retention/rules.js';
import type { Period } from '../time/period.js';

export type Layout = { kind: 'fed'; from: string } | { kind: 'in-place' };

export interface LayoutFacts {
  branch: string;
  tiers: readonly Tier[];
  history: History;
  source: string;
  sourceHistory: History;
}

/** Where a branch gets its backups, or undefined where its history does not tell. */
export function layoutOf({ branch, tiers, history, source, sourceHistory }: LayoutFacts): Layout | undefined {
  const stated = unique(tiers.map((tier) => tier.source).filter(isDefined));
  if (stated.length > 1) {
    throw new BadInput(`The tiers on ${branch} name different sources: ${listOf(stated)}. Give them one.`);
  }
  const from = stated[0] ?? (branch === source ? source : undefined);
  if (from !== undefined) return from === branch ? { kind: 'in-place' } : { kind: 'fed', from };

  const { backups } = history;
  if (backups.length === 0 || backups.some(isCopy)) return { kind: 'fed', from: source };
  const onSource = backupIds(sourceHistory.backups);
  const plain = backups.filter(({ parents }) => parents.length < 2);
  const own = plain.filter(({ backupId }) => !onSource.has(backupId));
  // Straight after `git merge <source>` the newest commit is the source's, though backups are made here.
  const makesOwnBackups = own.length > onSource.size || own.some(({ id, backupId }) => id !== backupId);
  if (own.at(-1) !== plain.at(-1) && !makesOwnBackups) return { kind: 'fed', from: source };
  const sourceTip = sourceHistory.backups.at(-1)?.backupId;
  return backups.some(({ backupId }) => backupId === sourceTip) ? { kind: 'in-place' } : undefined;
}

export function ambiguousLayout(branch: string, source: string): BadInput {
  return new BadInput(
    `${branch} has commits of its own and lacks the tip of ${source}, so it is unclear where its backups come from. ` +
      `Give its tier source=${branch} (SOURCE=${branch} in a conf file) to rotate it in place, ` +
      `or source=${source} to feed it from ${source}.`,
  );
}

/** The newest source commit that a branch contains, as the source has it now. */
export function anchorOf(history: History, sourceHistory: History): Commit | undefined {
  const contained = backupIds(history.backups.filter((commit) => !isCopy(commit)));
  return sourceHistory.backups.findLast(({ backupId }) => contained.has(backupId));
}

const DEFAULT_SAMPLES: Partial<Record<Frequency, Period>> = {
  weekly: 'week',
  monthly: 'month',
  yearly: 'year',
};

export function withSample(tier: Tier, layout: Layout): AppliedTier {
  // As in the original tool, backups that are committed on `weekly` itself are not sampled again.
  const byTimeAlone = layout.kind === 'in-place' && [tier.name, tier.frequency].includes(tier.branch);
  const usual = tier.frequency && !byTimeAlone ? DEFAULT_SAMPLES[tier.frequency] : undefined;
  return { ...tier, sample: tier.sample ?? usual ?? 'all' };
}

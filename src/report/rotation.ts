import { getOrCreate, maxBy, required } from '../base/collections.js';
import { isoTime } from '../base/words.js';
import { backupIds } from '../rules/history/commit.js';
import { mergeHistories } from '../rules/history/history.js';
import type { BranchPlan, Plan } from '../rules/plan/plan.js';
import { describeKeep } from '../rules/policy/tier.js';
import type { AppliedTier } from '../rules/retention/rules.js';
import type { Verdict } from '../rules/retention/verdict.js';
import type { JudgedBackup, RotateResult, TierSummary } from './results/rotate.js';
import { policySentence, summariseBackup } from './summaries.js';

type PlanSummary = Pick<RotateResult, 'policy' | 'kept' | 'tiers' | 'backups'>;

export function summarisePlan(plan: Plan): PlanSummary {
  return {
    policy:
      plan.branches.length > 0
        ? policySentence(plan.branches.flatMap(({ tiers }) => tiers))
        : 'No tier is rotated in this run.',
    kept: plan.kept.size,
    tiers: plan.branches.flatMap((branch) => branch.tiers.map((tier) => summariseTier(branch, tier))),
    backups: judgedBackups(plan),
  };
}

/** If a branch has one tier, all that stays on it counts for that tier, even what stays for another branch. */
function holds({ tiers }: BranchPlan, tier: AppliedTier, { keep, reasons }: Verdict): boolean {
  return keep && (tiers.length === 1 || reasons.some((reason) => reason.tier === tier.name));
}

function summariseTier(branch: BranchPlan, tier: AppliedTier): TierSummary {
  const { backups, verdicts, layout, survivors } = branch;
  const kept = backups.filter((_, position) =>
    holds(branch, tier, required(verdicts[position], 'a verdict')),
  );
  const heldBefore = backupIds(branch.held.backups);
  const [oldest, newest] = [-1, 1].map((sign) => maxBy(kept, ({ time }) => sign * time));
  return {
    name: tier.name,
    branch: branch.branch,
    fedFrom: layout.kind === 'fed' ? layout.from : null,
    keep: describeKeep(tier),
    sample: tier.sample,
    keepLast: tier.keepLast,
    kept: kept.length,
    added: kept.filter(({ backupId }) => !heldBefore.has(backupId)).length,
    folded: backups.length - survivors.length,
    oldest: oldest ? isoTime(oldest.time) : null,
    newest: newest ? isoTime(newest.time) : null,
  };
}

type Fate = Pick<JudgedBackup, 'kept' | 'tiers' | 'reasons'>;

function judgedBackups({ branches }: Plan): JudgedBackup[] {
  const unjudged: Fate = { kept: false, tiers: [], reasons: [] };
  const fates = new Map<string, Fate>();
  for (const branch of branches) {
    // There are few distinct outcomes, so backups share the objects.
    const successors = new Map<Fate, Map<Verdict, Fate>>();
    branch.backups.forEach(({ backupId }, position) => {
      const verdict = required(branch.verdicts[position], 'a verdict');
      const fate = fates.get(backupId) ?? unjudged;
      const byVerdict = getOrCreate(successors, fate, () => new Map<Verdict, Fate>());
      const next = getOrCreate(byVerdict, verdict, () => ({
        kept: fate.kept || verdict.keep,
        tiers: [
          ...fate.tiers,
          ...branch.tiers.filter((tier) => holds(branch, tier, verdict)).map(({ name }) => name),
        ],
        reasons: [...fate.reasons, ...verdict.reasons],
      }));
      fates.set(backupId, next);
    });
  }
  return mergeHistories(branches.map(({ backups }) => backups)).map((backup) => {
    const { id, time, subject } = summariseBackup(backup);
    const { kept, tiers, reasons } = fates.get(backup.backupId) ?? unjudged;
    return { id, time, subject, bytes: backup.snapshot?.bytes ?? null, kept, tiers, reasons };
  });
}

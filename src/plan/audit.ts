import { roughSeconds } from '../policy/duration.js';
import { type Frequency, frequencySpan, type Period } from '../policy/tier.js';
import type { TierBranch } from './arrange.js';
import type { Clock, Interval } from './calendar.js';
import { backupIds, type Commit } from './commit.js';
import { mergeHistories } from './history.js';
import type { AppliedTier } from './layout.js';
import { applyRetention, isFutureDated } from './retention.js';

export interface Gap extends Interval {
  periods: number;
}

export interface TierAudit {
  tier: AppliedTier;
  exists: boolean;
  held: number;
  /** Backups that the policy keeps and the tier lacks, with no rotation about to bring them. */
  missing: Commit[];
  /** Backups that the tier should long have been fed. */
  overdue: Commit[];
  /** Backups that the next rotation brings. */
  waiting: Commit[];
  /** Backups from before a tier that keeps for ever was started. It can never get them. */
  predating: Commit[];
  period: Period;
  gaps: Gap[];
}

const DAY = 86_400;
const EXPECTED_EVERY: Partial<Record<Frequency, Period>> = {
  hourly: 'hour',
  weekly: 'week',
  monthly: 'month',
  yearly: 'year',
};

/** Holds each tier against all the backups of its source that are to be found on any branch. */
export function auditTiers(arranged: readonly TierBranch[], clock: Clock): TierAudit[] {
  const originOf = ({ branch, layout }: TierBranch): string => {
    if (layout.kind === 'in-place') return branch;
    const upstream = arranged.find((other) => other.branch === layout.from);
    return upstream ? originOf(upstream) : layout.from;
  };
  return arranged
    .filter(({ running }) => running)
    .flatMap((branch) => {
      const siblings = arranged.filter((other) => other !== branch && originOf(other) === originOf(branch));
      // A cascade only ever sees what the tier above it picked.
      const upstream = siblings.find(
        (other) => branch.layout.kind === 'fed' && other.branch === branch.layout.from,
      );
      const witnesses = upstream?.layout.kind === 'fed' ? [upstream] : siblings;
      const known = mergeHistories([branch, ...witnesses].map(({ candidates }) => candidates.backups));
      return branch.tiers.map((tier) => auditTier(branch, tier, known, clock));
    });
}

function auditTier(branch: TierBranch, tier: AppliedTier, known: readonly Commit[], clock: Clock): TierAudit {
  const verdicts = applyRetention(known, tier, clock);
  const held = backupIds(branch.held.backups);
  const offered = backupIds(branch.candidates.backups);
  const lacking = known.filter(({ backupId }, position) => verdicts[position]?.keep && !held.has(backupId));
  const coming = lacking.filter(({ backupId }) => offered.has(backupId));
  const gone = lacking.filter(({ backupId }) => !offered.has(backupId));

  // A tier may be rotated only as often as its name says, and a scheduler may be a day late.
  const patience = DAY + Math.max(DAY, tier.frequency ? roughSeconds(frequencySpan(tier.frequency)) : 0);
  const isOverdue = ({ time }: Commit): boolean => time < clock.now - patience;
  const start = branch.held.backups[0];
  const predates = ({ time }: Commit): boolean =>
    tier.keep === 'forever' && start?.folded !== undefined && time < start.time;

  const period = tier.sample === 'all' ? (EXPECTED_EVERY[tier.frequency ?? 'daily'] ?? 'day') : tier.sample;
  return {
    tier,
    exists: branch.tip !== undefined,
    held: held.size,
    missing: gone.filter((backup) => !predates(backup)),
    predating: gone.filter(predates),
    overdue: coming.filter(isOverdue),
    waiting: coming.filter((backup) => !isOverdue(backup)),
    period,
    gaps: findGaps(branch.candidates.backups, tier, period, clock),
  };
}

/** The runs of finished periods, inside the tier's window and after its first backup, that have no backup. */
function findGaps(
  backups: readonly Commit[],
  tier: AppliedTier,
  period: Period,
  { now, calendar }: Clock,
): Gap[] {
  const times = backups.filter((backup) => !isFutureDated(backup, now)).map(({ time }) => time);
  const cutoff = calendar.before(now, tier.keep);
  const windowStart = Number.isFinite(cutoff) ? calendar.periodOf(cutoff, period).end : cutoff;
  const typicalLength = roughSeconds({ [`${period}s`]: 1 });
  const gaps: Gap[] = [];
  let coveredUntil = Infinity;
  for (const time of [...times.filter((time) => time < now).sort((a, b) => a - b), now]) {
    const { start, end } = calendar.periodOf(time, period);
    const from = Math.max(coveredUntil, windowStart);
    if (from < start) {
      gaps.push({ start: from, end: start, periods: Math.round((start - from) / typicalLength) });
    }
    coveredUntil = end;
  }
  return gaps;
}

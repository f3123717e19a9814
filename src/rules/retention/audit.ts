import { backupIds, type Commit } from '../history/commit.js';
import type { History } from '../history/history.js';
import { type Frequency, frequencySpan } from '../policy/tier.js';
import { calendarAt, type Clock, type Interval } from '../time/calendar.js';
import { roughSeconds } from '../time/duration.js';
import { datedBeforeAnEarlierOne, isFutureDated } from '../time/future-dates.js';
import type { Period } from '../time/period.js';
import { type AppliedTier, applyRetention } from './rules.js';

export interface Gap extends Interval {
  periods: number;
}

export interface TierAudit {
  tier: AppliedTier;
  exists: boolean;
  held: number;

  /** Backups that the tier should have been fed long ago. */
  overdue: Commit[];
  /** Backups that the next rotation brings. */
  waiting: Commit[];

  period: Period;
  gaps: Gap[];
}

/** What an audit needs to know of a branch that has tiers. */
interface AuditedBranch {
  tip: string | undefined;
  tiers: readonly AppliedTier[];
  running: boolean;
  held: History;
  candidates: History;
}

const DAY = 86_400;
const EXPECTED_EVERY: Partial<Record<Frequency, Period>> = {
  hourly: 'hour',
  weekly: 'week',
  monthly: 'month',
  yearly: 'year',
};

/** Compares each tier with all the backups of its source that any branch has. */
export function auditTiers(tierBranches: readonly AuditedBranch[], clock: Clock): TierAudit[] {
  return tierBranches
    .filter(({ running }) => running)
    .flatMap((branch) => branch.tiers.map((tier) => auditTier(branch, tier, clock)));
}

function auditTier(branch: AuditedBranch, tier: AppliedTier, clock: Clock): TierAudit {
  const { backups } = branch.candidates;
  const verdicts = applyRetention(backups, tier, clock);
  const held = backupIds(branch.held.backups);
  const lacking = backups.filter(({ backupId }, position) => verdicts[position]?.keep && !held.has(backupId));

  // A tier may be rotated only as often as its name says, and a scheduler may be a day late.
  const patience = DAY + Math.max(DAY, tier.frequency ? roughSeconds(frequencySpan(tier.frequency)) : 0);
  const start = branch.held.backups[0];
  const predates = ({ time }: Commit): boolean =>
    tier.keep === 'forever' && start?.folded !== undefined && time < start.time;
  // The date of a commit that came late does not tell how long it has waited.
  const late = datedBeforeAnEarlierOne(backups, clock.now);
  const isOverdue = (backup: Commit): boolean =>
    Math.max(backup.time, backup.committed) < clock.now - patience && !late.has(backup) && !predates(backup);

  const period = tier.sample === 'all' ? (EXPECTED_EVERY[tier.frequency ?? 'daily'] ?? 'day') : tier.sample;
  return {
    tier,
    exists: branch.tip !== undefined,
    held: held.size,
    overdue: lacking.filter(isOverdue),
    waiting: lacking.filter((backup) => !isOverdue(backup)),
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
    const { start, end } = calendarAt(time, tier.earlierZones, calendar).periodOf(time, period);
    const from = Math.max(coveredUntil, windowStart);
    const periods = Math.round((start - from) / typicalLength);
    if (periods > 0) gaps.push({ start: from, end: start, periods });
    coveredUntil = end;
  }
  return gaps;
}

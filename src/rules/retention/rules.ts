import { required } from '../../base/collections.js';
import { keepsByCount, type Sample, type Tier } from '../policy/tier.js';
import { type Calendar, calendarAt, type Clock } from '../time/calendar.js';
import type { Duration } from '../time/duration.js';
import { type Dated, isFutureDated } from '../time/future-dates.js';
import type { Era } from '../time/period.js';
import { foldFor, keepFor, type Verdict, verdictUnion } from './verdict.js';

export interface Retention {
  name: string;
  keep: Duration;
  sample: Sample;
  keepLast: number;
  earlierZones?: readonly Era[];
}

/** NaN if the tier keeps every backup, so that no two backups share a period. */
export function periodLabel(time: number, { sample, earlierZones }: Retention, calendar: Calendar): number {
  return sample === 'all' ? NaN : calendarAt(time, earlierZones, calendar).labelOf(time, sample);
}

/** One tier's verdict on each backup of a history, in the same order. */
export function applyRetention(
  backups: readonly Dated[],
  tier: Retention,
  { now, calendar }: Clock,
): Verdict[] {
  const cutoff = calendar.before(now, tier.keep);
  const picks = samplePicks(backups, tier, now, calendar);
  const byCount = keepsByCount(tier);
  const windowOpens = byCount
    ? Math.max(0, picks.length - tier.keepLast)
    : windowStart(
        picks.map((position) => backups[position]?.time ?? 0),
        cutoff,
      );
  // By count, the window opens with the period of its first pick, so that a broken pick can be told from a good one.
  const windowPosition = byCount ? (picks[windowOpens - 1] ?? -1) : (picks[windowOpens] ?? backups.length);

  const future = keepFor(tier.name, 'future');
  const superseded = foldFor(tier.name, 'superseded');
  const expired = foldFor(tier.name, 'expired');
  const verdicts = backups.map((backup, position) => {
    if (isFutureDated(backup, now)) return future;
    return backup.time >= cutoff || position > windowPosition ? superseded : expired;
  });

  const window = keepFor(tier.name, 'window');
  const base = keepFor(tier.name, 'base');
  const floor = keepFor(tier.name, 'floor');
  const union = verdictUnion();
  picks.forEach((position, rank) => {
    let verdict = expired;
    if (rank >= windowOpens && !byCount) verdict = window;
    if (rank === windowOpens - 1 && !byCount) verdict = base;
    verdicts[position] = rank >= picks.length - tier.keepLast ? union(verdict, floor) : verdict;
  });
  return verdicts;
}

/** Tiers that share a branch keep the union. */
export function applyTiers(backups: readonly Dated[], tiers: readonly Retention[], clock: Clock): Verdict[] {
  const union = verdictUnion();
  return tiers
    .map((tier) => applyRetention(backups, tier, clock))
    .reduce((all, next) =>
      all.map((verdict, position) => union(verdict, required(next[position], 'a verdict'))),
    );
}

/**
 * The rank of the first pick in the window. A pick dated before one that precedes it was made later than it says,
 * so it does not become the base: it stays for as long as the pick that it follows.
 */
function windowStart(times: readonly number[], cutoff: number): number {
  let [base, latest] = [-1, -Infinity];
  for (const [rank, time] of times.entries()) {
    if (time >= cutoff) break;
    if (time >= latest) [base, latest] = [rank, time];
  }
  return base + 1;
}

/**
 * The positions of the very first backup, and of those that nothing supersedes. Only a later backup that is dated
 * no earlier does, and only within a run: an unbroken stretch of history in one period.
 */
function samplePicks(backups: readonly Dated[], tier: Retention, now: number, calendar: Calendar): number[] {
  const first = backups.findIndex((backup) => !isFutureDated(backup, now));
  const picks: number[] = [];
  let [run, latest] = [NaN, -Infinity];
  for (let position = backups.length - 1; position >= 0; position--) {
    const backup = required(backups[position], 'a backup');
    if (isFutureDated(backup, now)) continue;
    const { time } = backup;
    const period = periodLabel(time, tier, calendar);
    if (period !== run) [run, latest] = [period, -Infinity];
    if (time > latest || position === first) picks.push(position);
    latest = Math.max(latest, time);
  }
  return picks.reverse();
}

export type AppliedTier = Tier & Retention;

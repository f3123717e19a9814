import { required } from '../base/collections.js';
import type { Duration } from '../policy/duration.js';
import type { Sample } from '../policy/tier.js';
import type { Calendar, Clock } from './calendar.js';
import { foldFor, keepFor, type Verdict, verdictUnion } from './verdict.js';

export interface Retention {
  name: string;
  keep: Duration;
  sample: Sample;
  keepLast: number;
}

interface Dated {
  time: number;
}

/** How far ahead a backup's clock may be before its date is no longer believed. */
const CLOCK_TOLERANCE = 3600;

export function isFutureDated({ time }: Dated, now: number): boolean {
  return time > now + CLOCK_TOLERANCE;
}

/** One tier's verdict on each backup of a history, in the same order. */
export function applyRetention(
  backups: readonly Dated[],
  tier: Retention,
  { now, calendar }: Clock,
): Verdict[] {
  const cutoff = calendar.before(now, tier.keep);
  const picks = samplePicks(backups, tier.sample, now, calendar);
  const firstInWindow = picks.findIndex((position) => (backups[position]?.time ?? 0) >= cutoff);
  const windowOpens = firstInWindow < 0 ? picks.length : firstInWindow;
  const windowPosition = picks[windowOpens] ?? backups.length;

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
    if (rank >= windowOpens) verdict = window;
    if (rank === windowOpens - 1) verdict = base;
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

/** The positions of the last backup of each period, and of the very first backup. */
function samplePicks(backups: readonly Dated[], sample: Sample, now: number, calendar: Calendar): number[] {
  const believed: number[] = [];
  const lastOfPeriod = new Map<number, number>();
  backups.forEach((backup, position) => {
    if (isFutureDated(backup, now)) return;
    believed.push(position);
    if (sample !== 'all') lastOfPeriod.set(calendar.periodOf(backup.time, sample).start, position);
  });
  if (sample === 'all') return believed;
  const picked = new Set(lastOfPeriod.values());
  return believed.filter((position, rank) => rank === 0 || picked.has(position));
}

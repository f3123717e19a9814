import { maxBy } from '../base/collections.js';
import { elapsed } from '../base/words.js';
import type { Commit } from '../history/commit.js';
import type { Clock } from '../time/calendar.js';
import { describeDuration, type Duration } from '../time/duration.js';
import { isFutureDated } from '../time/future-dates.js';

/** A date in the future must not make a stalled job look alive. */
export function newestPlausible(backups: readonly Commit[], now: number): Commit | undefined {
  const plausible = backups.filter((backup) => !isFutureDated(backup, now));
  return maxBy(plausible, ({ time }) => time);
}

/** Says so where the newest backup is older than `limit`, which the sentence calls `limitName`. */
export function staleness(
  newest: Commit | undefined,
  limit: Duration,
  limitName: string,
  { now, calendar }: Clock,
): string | undefined {
  if (limit === 'forever' || (newest && newest.time >= calendar.before(now, limit))) return undefined;
  const finding = newest
    ? `The newest backup, of ${calendar.format(newest.time)}, is ${elapsed(now - newest.time)} old: older than`
    : 'No backup has a believable date within';
  return `${finding} ${limitName} (${describeDuration(limit)}). Check the job that makes the backups.`;
}

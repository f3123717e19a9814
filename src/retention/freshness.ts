import { maxBy } from '../base/collections.js';
import { commandCall, theInput } from '../base/front-end.js';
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

/** A complaint if the newest backup is older than `limit`. It calls that limit `limitName`. */
export function staleness(
  newest: Commit | undefined,
  limit: Duration,
  limitName: string,
  { now, calendar }: Clock,
): string | undefined {
  if (limit === 'forever' || (newest && newest.time >= calendar.before(now, limit))) return undefined;
  const finding = newest
    ? `The newest backup, of ${calendar.format(newest.time)}, is ${elapsed(now - newest.time)} old: older than`
    : 'No backup has a plausible date within';
  return `${finding} ${limitName} (${describeDuration(limit)}). Check the job that makes the backups.`;
}

/** A clock that jumped ahead passes `max-age` if the same machine made the newest backup. The gap before it shows. */
export function gapBeforeNewest(
  backups: readonly Commit[],
  maxAge: Duration,
  { now, calendar }: Clock,
  canUndo: boolean,
): string | undefined {
  const newest = newestPlausible(backups, now);
  if (!newest) return undefined;
  const isNewest = ({ backupId }: Commit): boolean => backupId === newest.backupId;
  const previous = newestPlausible(
    backups.filter((backup) => !isNewest(backup)),
    now,
  );
  // If every copy has backups folded into it, the one that came just before it is no longer known.
  const isKnown = backups.some((backup) => isNewest(backup) && !backup.folded);
  if (!previous || !isKnown || previous.time >= calendar.before(newest.time, maxAge)) return undefined;
  return (
    `No backup was made for ${elapsed(newest.time - previous.time)} before the newest one, of ${calendar.format(newest.time)}. ` +
    `That is longer than ${theInput('max-age')} allows (${describeDuration(maxAge)}). Check that the job ran, and that its clock is right.` +
    (canUndo ? ` If the clock jumped ahead, ${commandCall('undo')} brings back what expired early.` : '')
  );
}

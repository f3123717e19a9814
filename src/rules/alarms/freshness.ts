import { maxBy } from '../../base/collections.js';
import { theInput, withValue } from '../../base/front-end.js';
import { elapsed } from '../../base/words.js';
import type { CatalogEntry } from '../history/catalog.js';
import type { Commit } from '../history/commit.js';
import { frequencySpan, type Tier } from '../policy/tier.js';
import type { Clock } from '../time/calendar.js';
import { describeDuration, type Duration, roughSeconds } from '../time/duration.js';
import { isFutureDated } from '../time/future-dates.js';

const DAY = 86_400;
const GAPS_MISSED = 3;
const LEAST_SILENCE = 2 * DAY;
/** Few enough to follow a change of schedule, and enough to outweigh an outage or a run by hand. */
export const GAPS_COMPARED = 9;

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

/** A complaint if a source's snapshots have stopped. A person's commit does not show that the job is alive. */
export function stoppedSnapshots(
  entries: readonly CatalogEntry[],
  tiers: readonly Tier[],
  { now, calendar }: Clock,
): string | undefined {
  const plausible = entries.filter(({ backup }) => !isFutureDated(backup, now));
  const newest = lastSnapshots(plausible).at(-1)?.backup;
  if (!newest) return undefined;
  const gaps = recentGaps(plausible);
  const usual = usualGap(gaps) ?? expectedGap(tiers);
  if (now - newest.time <= Math.max(LEAST_SILENCE, GAPS_MISSED * usual)) return undefined;
  const schedule = gaps.length > 0 ? `, and they came about every ${elapsed(Math.round(usual))}` : '';
  return (
    `The snapshots have stopped: the newest, of ${calendar.format(newest.time)}, is ${elapsed(now - newest.time)} old${schedule}. Check the job that makes them. ` +
    `If it runs more seldom, set ${theInput('max-age')}. If it has ended, check that source by itself, with ${withValue('max-age', 'forever')}.`
  );
}

export function usualGap(gaps: readonly number[]): number | undefined {
  return gaps.toSorted((a, b) => a - b)[gaps.length >> 1];
}

/** The seconds between the last snapshots, as far as the history tells. */
export function recentGaps(entries: readonly CatalogEntry[]): number[] {
  const snapshots = lastSnapshots(entries);
  return snapshots.flatMap((entry, at) => gapsUpTo(entry, snapshots[at - 1])).slice(-GAPS_COMPARED);
}

function lastSnapshots(entries: readonly CatalogEntry[]): CatalogEntry[] {
  return entries
    .filter(({ backup }) => backup.snapshot)
    .sort((a, b) => a.backup.time - b.backup.time)
    .slice(-GAPS_COMPARED - 1);
}

/** The gaps since the snapshot that is kept before this one. Those that were folded in between count as evenly spread. */
function gapsUpTo({ backup: { time }, commits }: CatalogEntry, before: CatalogEntry | undefined): number[] {
  const { count = 0, since = time } = { ...maxBy(commits, ({ folded }) => -(folded?.count ?? 0))?.folded };
  const ofFolded = Array<number>(Math.min(count, GAPS_COMPARED)).fill((time - since) / count);
  return before && since >= before.backup.time ? [since - before.backup.time, ...ofFolded] : ofFolded;
}

/** Until a second snapshot shows the schedule, the most frequent tier stands for it. */
function expectedGap(tiers: readonly Tier[]): number {
  const gaps = tiers.flatMap(({ frequency }) => (frequency ? roughSeconds(frequencySpan(frequency)) : []));
  return gaps.length > 0 ? Math.min(...gaps) : DAY;
}

/** A clock that jumped ahead passes `max-age` if the same machine made the newest backup. The gap before it shows. */
export function gapBeforeNewest(
  backups: readonly Commit[],
  maxAge: Duration,
  { now, calendar }: Clock,
  /** The command that undoes the last rotation, if one can. */
  undo: string | undefined,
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
    (undo ? ` If the clock jumped ahead, ${undo} brings back what expired early.` : '')
  );
}

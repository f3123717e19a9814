import { groupBy, isDefined, required } from '../../base/collections.js';
import type { Commit } from '../history/commit.js';
import { mergeHistories } from '../history/history.js';
import {
  type Breakage,
  breakageOf,
  mayLack,
  NEARLY_ALL_GONE,
  NEWS_SECONDS,
  type StatsByTree,
  type Symptom,
} from '../retention/broken.js';
import type { Branch } from '../retention/empty-streak.js';

/** Bounds the work for a job that runs every few minutes. */
const MOST_RECENT_BACKUPS = 200;
/** After this long, a backup that is still smaller counts as the new normal, unless nearly all is gone. */
const SETTLED_SECONDS = 35 * 86_400;

/** For each source, the backups of the last week, and those back to the last whole one before them. */
export function recentBackups(branches: readonly Branch[], now: number): Commit[][] {
  return [...groupBy(branches, ({ origin }) => origin).values()].map((group) => {
    const lists = group.map(({ backups }) => backups.slice(-MOST_RECENT_BACKUPS));
    const line = mergeHistories(lists).slice(-MOST_RECENT_BACKUPS);
    const lastOld = line.findLastIndex(({ time }) => time < now - NEWS_SECONDS);
    if (lastOld === line.length - 1) return [];
    const lastWhole = line.findLastIndex((backup, at) => at <= lastOld && !mayLack(backup));
    return line.slice(Math.max(0, lastWhole < 0 ? lastOld : lastWhole));
  });
}

/** For each source, the latest backup of the last week that looks broken beside the one before it. */
export function findRecentBreakages(
  branches: readonly Branch[],
  now: number,
  statsByTree: StatsByTree,
): Breakage[] {
  return recentBackups(branches, now).flatMap((line) =>
    suddenDrops(line, statsByTree).filter(isNews(branches, now)).slice(-1),
  );
}

/** For each drop of the last week from which a source has not recovered: its newest backup beside the one before the drop. */
export function findLastingBreakages(
  branches: readonly Branch[],
  now: number,
  statsByTree: StatsByTree,
): (Breakage & { isNew: boolean })[] {
  return recentBackups(branches, now).flatMap((line) =>
    suddenDrops(line, statsByTree)
      .filter(isNews(branches, now))
      .flatMap(({ good, suspect }) => {
        const since = line.slice(line.indexOf(suspect)).map((later) => breakageOf(later, good, statsByTree));
        return since.every(isDefined)
          ? since.slice(-1).map((last) => ({ ...last, isNew: since.length === 1 }))
          : [];
      }),
  );
}

/** Tells whether the last of these backups looks broken, also where the job broke some nights before it. */
export function findBreakageOfLast(line: readonly Commit[], statsByTree: StatsByTree): Breakage | undefined {
  const last = required(line.at(-1), 'a backup');
  const lasting = suddenDrops(line, statsByTree).flatMap(({ good, suspect }) => {
    const breakage = breakageOf(last, good, statsByTree);
    const hasSettled = last.time - suspect.time > SETTLED_SECONDS;
    return breakage && (!hasSettled || isSevere(breakage.symptom)) ? { breakage, since: suspect.time } : [];
  });
  const latest = lasting.at(-1);
  if (!latest) return undefined;
  // A job can break in steps. The backup between two of them is no good one.
  const first = lasting.find(
    ({ breakage, since }) =>
      since >= latest.since - NEWS_SECONDS && breakageOf(latest.breakage.good, breakage.good, statsByTree),
  );
  return (first ?? latest).breakage;
}

/** Once the first broken backups are folded away, a later one follows the good one. That is no new drop. */
function isNews(branches: readonly Branch[], now: number): (drop: Breakage) => boolean {
  return ({ good, suspect }) =>
    suspect.time >= now - NEWS_SECONDS &&
    !branches.some(
      ({ backups }) =>
        backups.some(({ backupId }) => backupId === good.backupId) &&
        backups.some(({ folded }) => folded && folded.since > good.time && folded.since < now - NEWS_SECONDS),
    );
}

/** Backups that may lack something must not hide a drop, so the last whole one is compared too. */
function suddenDrops(line: readonly Commit[], statsByTree: StatsByTree): Breakage[] {
  let lastWhole: Commit | undefined;
  return line.slice(1).flatMap((backup, before) => {
    const previous = required(line[before], 'a backup');
    if (!mayLack(previous)) lastWhole = previous;
    const drop = breakageOf(backup, previous, statsByTree);
    if (drop || !lastWhole || lastWhole === previous) return drop ?? [];
    const hadDropped = breakageOf(previous, lastWhole, statsByTree) !== undefined;
    return hadDropped ? [] : (breakageOf(backup, lastWhole, statsByTree) ?? []);
  });
}

function isSevere(symptom: Symptom): boolean {
  if (symptom.kind === 'gone') return false;
  return symptom.kind === 'emptied' || symptom.after <= symptom.before * NEARLY_ALL_GONE;
}

import { Failure } from '../../base/failure.js';
import { withValue } from '../../base/front-end.js';
import { shortId } from '../../base/words.js';
import { isAboutTheRepository, setUpFiles } from '../../content/format/set-up-files.js';
import type { Repository } from '../../git/repository/repository.js';
import { findBreakageOfLast, findRecentBreakages } from '../../rules/alarms/breakages.js';
import { backupIds, type Commit, nameOf } from '../../rules/history/commit.js';
import type { FileSize } from '../../rules/history/snapshot-facts.js';
import {
  breakageOf,
  describeBreakage,
  isWholeSnapshot,
  mayLack,
  type Measured,
  measuredOf,
  NEARLY_EMPTY_BYTES,
  type StatsByTree,
  symptomOf,
} from '../../rules/retention/broken.js';
import { type Branch, describeEmptyStreak, findEmptyStreaks } from '../../rules/retention/empty-streak.js';
import { StatsReader } from '../../sets/backups/stats-reader.js';
import type { Session } from '../session.js';

export const CHECK_THE_JOB = 'Check the job that makes the backups.';
const MOST_BACKUPS_SEARCHED = 1000;

/** Whoever needs a backup may not know that its job had broken. `backups` are oldest first, up to that one. */
export async function warnIfBroken(
  session: Session,
  source: string,
  backups: readonly Commit[],
): Promise<void> {
  const line = backups.slice(-MOST_BACKUPS_SEARCHED);
  const statsByTree = await statsIfReadable(session, source, line);
  const flaw = statsByTree && flawOfLast(session, source, line, statsByTree);
  if (!flaw) return;
  const upToGood = line.slice(0, line.indexOf(flaw.good) + 1);
  const good = (mayLack(flaw.good) ? await findLastGood(session, source, upToGood) : undefined) ?? flaw.good;
  session.observer.warn(`${flaw.finding}${adviceOfLastGood(session, good)}`);
}

/** As `warnIfBroken`, for a backup whose own run had raised an alarm. */
export async function warnIfMayLack(
  session: Session,
  source: string,
  backups: readonly Commit[],
): Promise<void> {
  const chosen = backups.at(-1);
  if (!chosen || !mayLack(chosen)) return;
  const good = await findLastGood(session, source, backups.slice(-MOST_BACKUPS_SEARCHED));
  session.observer.warn(
    `The run that stored backup ${nameOf(chosen, session.options.clock)} warned that it may lack something: a step failed, the folder was empty, or a dump was not whole.` +
      (good ? adviceOfLastGood(session, good) : ''),
  );
}

function adviceOfLastGood({ options }: Session, good: Commit): string {
  return ` The last good backup is ${nameOf(good, options.clock)}. For that one, use ${withValue('at', shortId(good.backupId))}.`;
}

/** The last snapshot that was stored without an alarm, and does not look broken beside the others of that kind. */
async function findLastGood(
  session: Session,
  source: string,
  line: readonly Commit[],
): Promise<Commit | undefined> {
  const whole = line.filter(isWholeSnapshot);
  const statsByTree = await statsIfReadable(session, source, whole);
  return (statsByTree && flawOfLast(session, source, whole, statsByTree)?.good) ?? whole.at(-1);
}

function flawOfLast(
  { options }: Session,
  source: string,
  line: readonly Commit[],
  statsByTree: StatsByTree,
): { finding: string; good: Commit } | undefined {
  const [streak] = findEmptyStreaks([{ origin: source, backups: line, verdicts: [] }], statsByTree);
  if (streak) {
    return {
      finding: `This backup looks broken: it has no file over ${NEARLY_EMPTY_BYTES} bytes.`,
      good: streak.good,
    };
  }
  const breakage = findBreakageOfLast(line, statsByTree);
  return breakage && { finding: describeBreakage(breakage, options.clock), good: breakage.good };
}

/** A backup, with what `snapshot` knows of its files anyway. */
interface Listed<File> {
  backup: Commit;
  files: readonly File[];
}

/** For `snapshot`. An ordinary night needs no further download or process for this. */
export async function warnIfNewBackupIsBroken(
  session: Session,
  source: string,
  previous: Listed<{ path: string }>,
  next: Listed<FileSize>,
): Promise<void> {
  const isSetUp = setUpFiles(session.options.tiers, source);
  const isData = ({ path }: { path: string }): boolean => !isSetUp(path) && !isAboutTheRepository(path);
  const measured = (backup: Commit, files: readonly FileSize[]): Measured =>
    measuredOf(backup, {
      files: files.filter((file) => isData(file) && file.size > 0).length,
      sizes: files.filter(isData),
      ...backup.snapshot?.stats,
    });
  // Sizes that are not known count as large, so this first look can only raise a false alarm.
  const atMost = previous.files.map(({ path }) => ({ path, size: Infinity }));
  if (!symptomOf(measured(next.backup, next.files), measured(previous.backup, atMost))) return;

  const statsByTree = await statsIfReadable(session, source, [previous.backup, next.backup], next.backup);
  const breakage = statsByTree && breakageOf(next.backup, previous.backup, statsByTree);
  if (breakage) {
    session.observer.warn(`${describeBreakage(breakage, session.options.clock)} ${CHECK_THE_JOB}`);
  }
}

/** For `rotate` and `verify`. `named` are the good backups that other warnings of this run name already. */
export function warnOfBrokenBackups(
  { observer, options: { clock } }: Session,
  branches: readonly Branch[],
  statsByTree: StatsByTree,
  named: readonly Commit[] = [],
): void {
  const streaks = findEmptyStreaks(branches, statsByTree);
  for (const streak of streaks) observer.warn(describeEmptyStreak(streak, clock));
  const told = backupIds([...named, ...streaks.map(({ good }) => good)]);
  for (const breakage of findRecentBreakages(branches, clock.now, statsByTree)) {
    if (!told.has(breakage.good.backupId)) {
      observer.warn(`${describeBreakage(breakage, clock)} ${CHECK_THE_JOB}`);
    }
  }
}

/** This check only advises, so damage to an earlier backup must not stop a restore or a snapshot. */
async function statsIfReadable(
  session: Session,
  source: string,
  line: readonly Commit[],
  unpublished?: Commit,
): Promise<StatsByTree | undefined> {
  if (line.length < 2) return undefined;
  const repositoryOf = (backup: Commit): Repository | undefined =>
    backup === unpublished ? undefined : session.repository;
  try {
    return await new StatsReader(session, source, repositoryOf).readLine(line);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    session.observer.notice(`This backup could not be compared with earlier ones. ${error.message}`);
    return undefined;
  }
}

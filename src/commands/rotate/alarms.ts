import { unique } from '../../base/collections.js';
import { theInput } from '../../base/front-end.js';
import { count, shortId } from '../../base/words.js';
import { findLastingBreakages } from '../../rules/alarms/breakages.js';
import { backupIds, type Commit } from '../../rules/history/commit.js';
import { mergeHistories } from '../../rules/history/history.js';
import type { JudgedBranch } from '../../rules/plan/plan.js';
import type { SetupRecord } from '../../rules/policy/record.js';
import { describeBreakage, type StatsByTree } from '../../rules/retention/broken.js';
import { lastGoodBefore } from '../../rules/retention/last-good.js';
import { countCopies } from '../../sets/mirrors/places.js';
import type { RunPolicy } from '../../sets/policy/policy.js';
import type { RepositoryState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';
import { CHECK_THE_JOB } from '../shared/broken-backups.js';

const ADVISED_PIN = 'last-good-';

/** A secret that was deleted gives an empty input. Returns the record with this run's number, so that this is said once. */
export function checkMirrors(
  { options, observer, repository, mirrors, rotatesSource }: Session<'rotate'>,
  { record, nextRecord }: RunPolicy,
): { record: SetupRecord | undefined; hasLostMirror: boolean } {
  // These are run by hand, and say nothing about the job.
  if (options.oneOff || (options.recoverFrom !== undefined && !rotatesSource)) {
    return { record: nextRecord, hasLostMirror: false };
  }
  const copies = countCopies(repository, mirrors);
  const hasLostMirror = record !== undefined && copies < record.mirrors;
  if (hasLostMirror) {
    observer.alarm(
      `This run has ${copies > 0 ? count(copies, 'mirror') : 'no mirror'}, where the last one had ${record.mirrors}. ` +
        `Check ${theInput('mirrors')}, and the secret or variable that should fill it. If that is meant, do nothing: this is said once.`,
    );
  }
  return { record: nextRecord && { ...nextRecord, mirrors: copies }, hasLostMirror };
}

/** Raises the alarm while the newest backup looks broken. No warning need repeat the good backups that are `alreadyReported`. */
export function checkNewest(
  { options: { clock }, observer, advice }: Session<'rotate'>,
  { pins, source }: RepositoryState,
  judged: readonly JudgedBranch[],
  statsByTree: StatsByTree,
): { looksBroken: boolean; alreadyReported: Commit[] } {
  const own = judged.filter(({ origin }) => origin === source);
  const breakages = findLastingBreakages(own, clock.now, statsByTree);
  const pinned = backupIds([...pins.values()]);
  const advised = [...pins].filter(([name]) => name.includes(ADVISED_PIN));
  if (breakages.length === 0 && advised.length === 0) return { looksBroken: false, alreadyReported: [] };
  const line = mergeHistories(own.map(({ backups }) => backups));
  const drops = breakages.map((one) => ({ ...one, toKeep: lastGoodBefore(one, line, statsByTree).backupId }));
  // A pin from before tonight's drop, as before a migration, is no answer to it.
  const breakage = drops.find(({ toKeep, isNew }) => !pinned.has(toKeep) || isNew);
  if (breakage) {
    // Each drop needs its own pin, since the backup before it may have what no other has.
    const toPin = unique(drops.map(({ toKeep }) => toKeep)).filter((backupId) => !pinned.has(backupId));
    const calls = toPin.map((backupId) =>
      advice.command('pin', { name: ADVISED_PIN + shortId(backupId), at: shortId(backupId) }),
    );
    const end =
      calls.length === 0
        ? 'The last good backup is pinned, so this is said once.'
        : `If the change is meant, keep the last good backup from before ${calls.length > 1 ? 'each drop' : 'it'} and end this alarm with ${calls.join(' and ')}. It also ends by itself, a week after it began.`;
    observer.alarm(`${describeBreakage(breakage, clock)} ${CHECK_THE_JOB} ${end}`);
  }
  // If the pinned backup has expired, count its predecessor as accepted too.
  const answered = advised.flatMap(([, { time }]) => line.findLast((backup) => backup.time <= time) ?? []);
  return {
    looksBroken: breakage !== undefined,
    alreadyReported: [...breakages.map(({ good }) => good), ...answered],
  };
}

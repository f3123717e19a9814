import { theInput } from '../../base/front-end.js';
import { count } from '../../base/words.js';
import { describeAlarm, standingAlarms } from '../../rules/alarms/standing.js';
import { branchesOfSet } from '../../rules/history/catalog.js';
import type { Commit } from '../../rules/history/commit.js';
import type { SetupRecord } from '../../rules/policy/record.js';
import { countCopies } from '../../sets/mirrors/places.js';
import type { RunPolicy } from '../../sets/policy/policy.js';
import type { RepositoryState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';

/** What a `backup` has just stored. In a dry run, the repository lacks it. */
export interface NewBackup {
  commit: Commit;
  /** Whether storing it raised an alarm, which has been told. */
  hasAlarm: boolean;
}

export interface Checked {
  /** With this run's number of mirrors. */
  record: SetupRecord | undefined;
  /** Those that have yet to be told. */
  alarms: string[];
  expiresNothing: boolean;
}

export function checkAlarms(
  session: Session<'rotate'>,
  state: RepositoryState,
  policy: RunPolicy,
  newBackup: NewBackup | undefined,
): Checked {
  const { options, observer, advice } = session;
  const standing = standingAlarms(state, branchesOfSet(state, policy));
  const alarms = standing
    .filter(({ suspect }) => suspect.backupId !== newBackup?.commit.backupId)
    .map((alarm) => describeAlarm(alarm, options.clock, advice));
  const { record, complaint } = checkMirrors(session, policy);
  // A rotation by hand, or of a fleet, often lacks the job's mirrors.
  if (complaint !== undefined && newBackup) alarms.push(complaint);
  else if (complaint !== undefined) observer.warn(complaint);
  return {
    record,
    alarms,
    expiresNothing: standing.length + alarms.length > 0 || newBackup?.hasAlarm === true,
  };
}

/** A secret that was deleted gives an empty input. The record gets this run's number, so that this is said once. */
function checkMirrors(
  { options, repository, mirrors, rotatesSource }: Session<'rotate'>,
  { record, nextRecord }: RunPolicy,
): { record: SetupRecord | undefined; complaint?: string | undefined } {
  // These are run by hand, and say nothing about the job.
  if (options.oneOff || (options.recoverFrom !== undefined && !rotatesSource)) return { record: nextRecord };
  const copies = countCopies(repository, mirrors);
  const complaint =
    record && copies < record.mirrors
      ? `This run has ${copies > 0 ? count(copies, 'mirror') : 'no mirror'}, where the last one had ${record.mirrors}. ` +
        `Check ${theInput('mirrors')}, and the secret or variable that should fill it. If that is meant, do nothing: this is said once.`
      : undefined;
  return { record: nextRecord && { ...nextRecord, mirrors: copies }, complaint };
}

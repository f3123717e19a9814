import type { Advice } from '../../base/advice.js';
import { groupBy, isDefined } from '../../base/collections.js';
import { acceptedIn } from '../history/accepted.js';
import { backupIds, type BranchState, type Commit, nameOf } from '../history/commit.js';
import { branchHistory, mergeHistories } from '../history/history.js';
import type { Sets } from '../history/sets.js';
import type { Finding } from '../history/snapshot-facts.js';
import type { Clock } from '../time/calendar.js';
import { unansweredDrop } from './earlier-releases.js';
import type { Fault } from './rules.js';

const MOST_FAULTS_TOLD = 3;

/** It stands while the newest snapshot is not good, and nobody has accepted that. */
export interface Alarm {
  suspect: Commit;
  faults: readonly Fault[];
  lastGood: Commit | undefined;
}

type State = BranchState & { sets: Sets; source: string; ahead?: string };

/** One for each of these branches on which backups are made, if its alarm stands. */
export function standingAlarms(state: State, branches: Iterable<string>): Alarm[] {
  return [...byOrigin(state, branches).values()].flatMap((group) => {
    const { newest, faults, lastGood } = reviewOf(state, group);
    return newest && newest !== lastGood ? { suspect: newest, faults, lastGood } : [];
  });
}

/** The snapshot beside which the source's next one is judged. It may have been accepted. */
export function lastGoodOf(state: State, branches: Iterable<string>): Commit | undefined {
  return reviewOf(state, byOrigin(state, branches).get(state.sets.branchWhereMade(state.source)) ?? [])
    .lastGood;
}

function byOrigin({ sets, source, ahead }: State, branches: Iterable<string>): Map<string, string[]> {
  return groupBy(branches, (branch) => sets.branchWhereMade(branch === ahead ? source : branch));
}

function reviewOf(
  state: State,
  branches: readonly string[],
): Omit<Alarm, 'suspect'> & { newest: Commit | undefined } {
  const histories = branches.map((branch) => branchHistory(state, branch).backups);
  const line = mergeHistories(histories.map((backups) => backups.filter(({ snapshot }) => snapshot)));
  const drops = unansweredDrop(line, histories, backupIds([...state.pins.values()]));
  const isAccepted = acceptedIn(state);
  let [lastGood, faults]: [Commit | undefined, readonly Finding[]] = [undefined, []];
  let wasJudged = false;
  for (const backup of line) {
    const { items, findings = [] } = { ...backup.snapshot };
    const own = [...findings, drops.get(backup.backupId)].filter(isDefined);
    // An earlier release knows nothing of the verdict before its snapshot, and so cannot end that alarm.
    const inherits: boolean = !items && wasJudged && own.length === 0;
    if (!inherits) faults = own;
    if (isAccepted(backup)) faults = [];
    wasJudged = faults.length > 0 && (items !== undefined || wasJudged);
    if (faults.length === 0) lastGood = backup;
  }
  return { newest: line.at(-1), faults, lastGood };
}

/** What changed, which backup was the last good one, and how to accept it. */
export function describeAlarm({ suspect, faults, lastGood }: Alarm, clock: Clock, advice: Advice): string {
  const wayOut = faults.find((fault) => fault.wayOut)?.wayOut;
  return [
    describeFaults(suspect, faults, clock),
    ...(wayOut === undefined ? [] : [wayOut]),
    `${lastGood ? `The last good backup is ${nameOf(lastGood, clock)}` : 'There is no good backup yet'}, and nothing expires until a good one follows, or you accept this one with ${advice.command('accept')}.`,
  ].join(' ');
}

/** A sentence or two for each fault of which the alarm does not tell all. */
export function describeFurtherFaults(faults: readonly Fault[]): string[] {
  const told = faults.find((fault) => fault.wayOut)?.wayOut;
  return faults
    .filter(({ wayOut = told }, at) => at >= MOST_FAULTS_TOLD || wayOut !== told)
    .map(({ says, detail = says, wayOut = '' }) => `Also, ${detail}. ${wayOut}`.trim());
}

export function describeFaults(backup: Commit, faults: readonly Fault[], clock: Clock): string {
  const told = faults.slice(0, MOST_FAULTS_TOLD).map(({ says, detail = says }) => detail);
  const untold = faults.length > told.length ? `; and ${faults.length - told.length} more` : '';
  return `Backup ${nameOf(backup, clock)} is not good: ${told.join('; ')}${untold}.`;
}

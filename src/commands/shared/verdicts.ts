import { Failure } from '../../base/failure.js';
import { withValue } from '../../base/front-end.js';
import { shortId } from '../../base/words.js';
import { verdictOfEntry } from '../../report/summaries.js';
import { type Alarm, describeFaults, standingAlarms } from '../../rules/alarms/standing.js';
import type { Catalog, CatalogEntry } from '../../rules/history/catalog.js';
import { type Commit, nameOf } from '../../rules/history/commit.js';
import type { RepositoryState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';

export function alarmsOf(state: RepositoryState, catalog: Catalog): Alarm[] {
  return standingAlarms(state, catalog.histories.keys());
}

/** The alarms that stand among the backups that are known to be the job's. A forged one neither raises nor ends any. */
export function alarmsOfSound(
  state: RepositoryState,
  catalog: Catalog,
  sound: readonly CatalogEntry[],
): Alarm[] {
  const snapshots = sound.filter(({ backup }) => backup.snapshot);
  const [newest, last] = [catalog.entries.findLast(({ backup }) => backup.snapshot), snapshots.at(-1)];
  if (newest === last) return alarmsOf(state, catalog);
  if (!last || verdictOfEntry(last) !== 'not good') return [];
  const lastGood = snapshots.findLast((entry) => verdictOfEntry(entry) !== 'not good')?.backup;
  return [{ suspect: last.backup, faults: last.backup.snapshot?.findings ?? [], lastGood }];
}

/** The newest backup may be the empty dump that raised the alarm, and the last good one may be weeks old. */
export function refuseUnderAlarm({ options: { clock } }: Session, [alarm]: readonly Alarm[]): void {
  if (!alarm) return;
  const { suspect, faults, lastGood } = alarm;
  const at = (backup: Commit): string => withValue('at', shortId(backup.backupId));
  const ofGood = lastGood
    ? `For the last good backup, ${nameOf(lastGood, clock)}, use ${at(lastGood)}.`
    : 'There is no good backup yet.';
  throw new Failure(
    `${describeFaults(suspect, faults, clock)} ${ofGood} For the newest all the same, use ${at(suspect)}.`,
  );
}

/** For a backup that is read. A person's commit has the verdict of the snapshot below it. */
export function warnIfNotGood(
  session: Session,
  state: RepositoryState,
  catalog: Catalog,
  chosen: CatalogEntry,
): void {
  const upToIt = catalog.entries.slice(0, catalog.entries.indexOf(chosen) + 1);
  const [judged, ...earlier] = upToIt.filter(({ backup }) => backup.snapshot).reverse();
  if (!judged || judged.isAccepted) return;
  const alarm = alarmsOf(state, catalog).find(({ suspect }) => suspect.backupId === judged.backup.backupId);
  const faults = alarm?.faults ?? judged.backup.snapshot?.findings ?? [];
  if (faults.length === 0) return;
  const good = alarm?.lastGood ?? earlier.find((entry) => verdictOfEntry(entry) !== 'not good')?.backup;
  session.observer.warn(
    describeFaults(judged.backup, faults, session.options.clock) +
      (good ? adviceOfLastGood(session, good) : ''),
  );
}

export function adviceOfLastGood({ options }: Session, good: Commit): string {
  return ` The last good backup is ${nameOf(good, options.clock)}. For that one, use ${withValue('at', shortId(good.backupId))}.`;
}

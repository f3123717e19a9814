import { Failure } from '../base/failure.js';
import { theInput } from '../base/front-end.js';
import { recordChange } from '../git/repository/records.js';
import { retryOnRefChange } from '../git/repository/refs-moved.js';
import type { AcceptResult } from '../report/results/accept.js';
import { summariseBackup } from '../report/summaries.js';
import { type Alarm, lastGoodOf, standingAlarms } from '../rules/alarms/standing.js';
import { pinBefore } from '../rules/history/accepted.js';
import { branchesOfSet } from '../rules/history/catalog.js';
import type { Commit } from '../rules/history/commit.js';
import { NO_RECORD } from '../rules/policy/record.js';
import { writePin } from '../sets/backups/pins.js';
import { updateMirrors } from '../sets/mirrors/update.js';
import { sourceToRead } from '../sets/source/chosen-set.js';
import { refuseIfSourcesAreElsewhere } from '../sets/source/remote-tracking.js';
import { refuseUnstatedRename } from '../sets/source/unstated-renames.js';
import { readRefState, type RepositoryState } from '../sets/state/repository-state.js';
import type { Session } from './session.js';

/** Ends an alarm. The newest snapshot becomes the one beside which the next is judged, and the last good one is pinned. */
export async function accept(session: Session<'accept'>): Promise<AcceptResult> {
  const result = await retryOnRefChange(session, () => acceptOnce(session));
  return { command: 'accept', ...result, mirrors: await updateMirrors(session, result) };
}

async function acceptOnce(session: Session<'accept'>): Promise<Omit<AcceptResult, 'command' | 'mirrors'>> {
  // Not `readCatalog`: that also sees a clone's remote-tracking branches, whose job does not see this clone.
  const stored = await readRefState(session);
  const state = { ...stored, source: await sourceToRead(session, stored) };
  refuseUnstatedRename(session, state);
  const { source } = state;
  const [alarm] = standingAlarms(state, branchesOfSet(state));
  if (!alarm) {
    refuseIfSourcesAreElsewhere(stored, source);
    return { source, changed: false, backup: null, findings: [], pin: null };
  }
  const { suspect, faults, lastGood } = alarm;
  if (!lastGood) await refuseBeforeRecovery(session, source);
  const name = pinBefore(source, suspect);
  const { dryRun } = session.options;
  const kept = dryRun ? lastGood : await publish(session, state, alarm, name);
  return {
    source,
    changed: !dryRun,
    backup: summariseBackup(suspect),
    findings: faults.map(({ says }) => says),
    pin: kept ? { name, backup: summariseBackup(kept) } : null,
  };
}

/** After the loss of the primary, the backup that is to be pinned is on a mirror. */
async function refuseBeforeRecovery(session: Session<'accept'>, source: string): Promise<void> {
  for (const mirror of session.mirrors) {
    const hasGood = await session
      .reopen(async (fresh) => {
        const state = { ...(await readRefState(fresh)), source };
        return lastGoodOf(state, branchesOfSet(state)) !== undefined;
      }, mirror)
      .catch((error: unknown) => {
        if (!(error instanceof Failure)) throw error;
        // Once the alarm has ended, a good backup there could expire without its pin.
        throw new Failure(
          `The repository has no good backup, and the mirror ${mirror.label}, which may have one to pin, could not be read. ${error.message} ` +
            `Accept once it can be read. If it is lost, leave it out of ${theInput('mirrors')}.`,
        );
      });
    if (!hasGood) continue;
    throw new Failure(
      `The last good backup is only on the mirror ${mirror.label}, and so cannot be pinned. First rotate once with that as ${theInput('recover-from')}, and then accept.`,
    );
  }
}

/** Returns the backup that was pinned. */
async function publish(
  session: Session<'accept'>,
  state: RepositoryState,
  { suspect, lastGood }: Alarm,
  name: string,
): Promise<Commit | undefined> {
  const { repository, scratch } = session;
  const owner = state.sets.owningSource(state.source);
  const record = state.records.get(owner) ?? NO_RECORD;
  const accepted = [...record.accepted, suspect.backupId];
  // A record that cannot be read may be a later release's, and is left as it is.
  const change = state.brokenRecords.has(owner)
    ? undefined
    : recordChange(scratch, state.refs, owner, { ...record, accepted });
  const pin = lastGood && (await writePin(session, state.source, name, lastGood));
  await repository.publish({ changes: [], ...pin, records: change ? [change] : [] });
  if (lastGood || (change && (await repository.listRefs()).ids.get(change.ref) === change.to)) {
    return lastGood;
  }
  // Without the record, only a pin can tell, though there is no earlier backup to keep.
  await repository.publish(await writePin(session, state.source, name, suspect));
  return suspect;
}

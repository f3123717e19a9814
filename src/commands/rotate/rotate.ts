import { BRANCHES } from '../../git/plumbing/refs.js';
import { noteCloneReflogs } from '../../git/repository/on-disk.js';
import { retryOnRefChange } from '../../git/repository/refs-moved.js';
import type { RotateResult } from '../../report/results/rotate.js';
import { summarisePlan } from '../../report/rotation.js';
import type { CatalogEntry } from '../../rules/history/catalog.js';
import { forgottenIds } from '../../rules/history/forgotten.js';
import { holds } from '../../rules/history/history.js';
import { findExpired } from '../../rules/plan/retaining-refs.js';
import { describeDuration } from '../../rules/time/duration.js';
import { withoutForgotten } from '../../sets/backups/forgotten/keep-out.js';
import type { Recovery } from '../../sets/mirrors/recover.js';
import { updateMirrors } from '../../sets/mirrors/update.js';
import { type RunPolicy, tierBranchesOf } from '../../sets/policy/policy.js';
import type { RepositoryState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';
import { warnOfReturned } from '../shared/forgotten.js';
import { checkAlarms, type NewBackup } from './alarms.js';
import { warnOfBackups } from './backup-warnings.js';
import { askGitHub, noteLfs, reportOnRotation } from './diagnostics.js';
import { type Planned, planRotation } from './planning.js';
import { policyFor } from './policy.js';
import { type Published, publishRotation } from './publish.js';
import { readStart, summariseRecovery } from './starting-state.js';

/** As the second half of a `backup`, it is told of the backup that was just stored. */
export async function rotate(session: Session<'rotate'>, newBackup?: NewBackup): Promise<RotateResult> {
  const { options, repository, clone, observer } = session;
  const rotated = await retryOnRefChange(session, () => rotateOnce(session, newBackup));
  const { state, policy, plan, recovery, published, alarms } = rotated;
  for (const alarm of alarms) observer.problem(alarm);
  const { source } = state;
  const { expired, retainingRefs, everExpired } = findExpired(state, policy, plan, policy.clock);
  reportOnRotation(session, state, policy, plan, retainingRefs);
  warnOfBackups(session, rotated);
  if (options.dryRun) await askGitHub(session, plan);
  if (newBackup) repository.reuseListing();
  // Mirrors come first: their update may need commits that compaction deletes.
  const mirrors = await updateMirrors(session, { source, expired });
  if (!options.dryRun) {
    const refs = plan.branches.map(({ branch }) => BRANCHES + branch);
    for (const each of [repository, ...session.mirrors]) await each.compact(refs);
    if (clone && everExpired) await noteCloneReflogs(clone, refs, observer);
  }

  const { backups, ...summary } = summarisePlan(plan);
  return {
    command: 'rotate',
    source,
    ...published,
    ...summary,
    wouldChange: published.moves.length > 0 || (recovery?.pins.length ?? 0) > 0,
    alarms,
    expired: expired.size,
    everExpired,
    recovered: recovery ? summariseRecovery(recovery, plan) : null,
    undoWindow: describeDuration(options.undoWindow ?? {}),
    holders: retainingRefs,
    mirrors,
    backups,
  };
}

interface Rotated extends Planned {
  /** The repository as the plan found it: with what was recovered, and without what was forgotten. */
  state: RepositoryState;
  policy: RunPolicy;
  recovery: Recovery | undefined;
  published: Published;
  alarms: string[];
}

async function rotateOnce(session: Session<'rotate'>, newBackup: NewBackup | undefined): Promise<Rotated> {
  const { stored, found, recovery } = await readStart(session, newBackup?.commit);
  const policy = await policyFor(session, found, recovery !== undefined);
  const forgotten = forgottenIds(policy.record, session.graph);
  const { state, returned, line } = await withoutForgotten(session, found, forgotten, policy);
  const { record, alarms, expiresNothing } = checkAlarms(session, state, policy, newBackup);
  const planned = await planRotation(session, state, policy, { recovery, newBackup, expiresNothing });
  await noteLfs(session, planned.plan);

  // A branch that this run has no other business with is never force-pushed, whatever has come back to it.
  const ownBranches = [...state.tips.keys()].filter(
    (branch) =>
      found.tips.get(branch) !== stored.tips.get(branch) ||
      planned.plan.branches.some((one) => one.branch === branch),
  );
  const amended = ownBranches.filter((branch) => state.tips.get(branch) !== stored.tips.get(branch));
  const published = await publishRotation(session, {
    stored,
    state,
    amended,
    recovery,
    record,
    ...planned,
  });
  const wasHere = ({ backup, branches }: CatalogEntry): boolean =>
    branches.some((branch) => holds(stored, branch, backup));
  await warnOfReturned(session, { returned: returned.filter(wasHere), line }, [
    ...ownBranches,
    ...tierBranchesOf(policy),
  ]);
  return { state, policy, recovery, published, alarms, ...planned };
}

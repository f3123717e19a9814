import { withoutForgotten } from '../../sets/backups/forgotten/keep-out.js';
import { warnOfReturned } from '../warnings/forgotten.js';
import { required } from '../../base/collections.js';
import { BadInput, Failure } from '../../base/failure.js';
import { BRANCHES, shortRef } from '../../git/plumbing/refs.js';
import { type PlannedPush, warnOfRules } from '../../git/hosts/github/rules.js';
import type { CatalogEntry } from '../../rules/history/catalog.js';
import type { Commit } from '../../rules/history/commit.js';
import { forgottenIds } from '../../rules/history/forgotten.js';
import { holds } from '../../rules/history/history.js';
import { readRecovery, type Recovery } from '../../sets/mirrors/recover.js';
import { removeMistakenRecord } from '../../sets/mirrors/removals.js';
import { updateMirrors } from '../../sets/mirrors/update.js';
import type { Plan } from '../../rules/plan/plan.js';
import { findExpired } from '../../rules/plan/retaining-refs.js';
import { requireTiers } from '../../rules/policy/policy.js';
import type { RotateResult } from '../../report/results/rotate.js';
import { summarisePlan } from '../../report/rotation.js';
import { noteCloneReflogs } from '../../git/repository/on-disk.js';
import { gitHubSlug } from '../../git/repository/remote/address.js';
import { loadPolicy, type RunPolicy, tierBranchesOf } from '../../sets/policy/policy.js';
import {
  readRefState,
  type RefState,
  type RepositoryState,
  withSets,
} from '../../sets/state/repository-state.js';
import { retryOnRefChange, type Session } from '../session.js';
import { chooseSource, warnOfNearMiss } from '../../sets/source/choose-source.js';
import { describeDuration } from '../../rules/time/duration.js';
import { checkMirrors } from './alarms.js';
import { warnOfBackups } from './backup-warnings.js';
import { noteLfs, reportOnRotation } from './diagnostics.js';
import { type Planned, planRotation } from './planning.js';
import { type Published, publishRotation } from './publish.js';
import {
  refuseMereCheckout,
  tellOfRenames,
  withRenameHint,
  withStatedRename,
} from '../../sets/source/renames.js';

/** As the second half of a `backup`, it is given `tonight`'s backup, which in a dry run the repository lacks. */
export async function rotate(session: Session<'rotate'>, tonight?: Commit): Promise<RotateResult> {
  const { options, repository, clone, observer } = session;
  const rotated = await retryOnRefChange(session, () => rotateOnce(session, tonight));
  const { state, policy, plan, recovery, published } = rotated;
  const { source } = state;
  const { expired, retainingRefs, everExpired } = findExpired(state, policy, plan, policy.clock);
  reportOnRotation(session, state, policy, plan, retainingRefs);
  warnOfBackups(session, rotated);
  if (options.dryRun) await askGitHub(session, plan);
  if (tonight) repository.reuseListing();
  // Mirrors come first: their update may need commits that compaction deletes.
  const mirrors = await updateMirrors(session, {
    source,
    expired,
    prepare: (mirror) => removeMistakenRecord(session, mirror, state),
  });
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
}

async function rotateOnce(session: Session<'rotate'>, tonight: Commit | undefined): Promise<Rotated> {
  const { recoverySource, options } = session;
  const read = await readRefState(session);
  const stored = tonight && options.dryRun ? withBackup(session, read, tonight) : read;
  const recovery = recoverySource && (await readRecovery(session, stored, recoverySource));
  const found = await withStatedRename(
    session,
    recovery?.state ?? { ...stored, source: await chooseSource(session, stored) },
  );
  const policy = await policyFor(session, found, recovery !== undefined);
  const forgotten = forgottenIds(policy.record, session.graph);
  const { state, returned, line } = await withoutForgotten(session, found, forgotten, policy);
  const record = checkMirrors(session, policy);
  const planned = await planRotation(session, state, policy, { recovery, tonight });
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
  tellOfRenames(session, state);
  return { state, policy, recovery, published, ...planned };
}

/** The repository as it would be once this backup has landed. */
function withBackup(session: Session<'rotate'>, state: RefState, backup: Commit): RefState {
  const source = required(session.options.source, 'a source');
  session.graph.set(backup.id, backup);
  const targets = new Map(state.targets).set(BRANCHES + source, backup.id);
  return withSets(session, { ...state, targets, tips: new Map(state.tips).set(source, backup.id) });
}

/** Refuses a policy that is missing or mistyped, before there is anything to rotate. Other faults can wait. */
export async function checkPolicy(session: Session<'rotate'>): Promise<void> {
  const stored = await retryOnRefChange(session, () => readRefState(session));
  const state = { ...stored, source: required(session.options.source, 'a source') };
  try {
    // The rotation itself says what is worth a warning.
    const quiet = { ...session, observer: { ...session.observer, warn: () => undefined } };
    requireTiers(await loadPolicy(quiet, state), state.source, state.records.get(state.source)?.tiers);
  } catch (error) {
    if (error instanceof BadInput || !(error instanceof Failure)) throw withRenameHint(error, state);
  }
}

async function policyFor(
  session: Session<'rotate'>,
  state: RepositoryState,
  recovers: boolean,
): Promise<RunPolicy> {
  try {
    const policy = await loadPolicy(session, state, { asInWorkTree: true });
    // A recovery, or dropping a tier, is a job of its own, and needs no tier.
    if (!recovers && policy.dropped.length === 0) requireTiers(policy, state.source, policy.record?.tiers);
    refuseMereCheckout(session, state, policy);
    if (!policy.record) warnOfNearMiss(session, state.source, [...state.records.keys()]);
    return policy;
  } catch (error) {
    throw withRenameHint(error, state);
  }
}

function summariseRecovery(
  { remote, missing, pins }: Recovery,
  { expired }: Plan,
): RotateResult['recovered'] {
  return {
    from: remote.label,
    backups: [...missing].filter((id) => !expired.has(id)).length,
    pins: pins.map(({ ref }) => shortRef(ref)),
  };
}

async function askGitHub(
  { options, repository, observer }: Session<'rotate'>,
  { rewrites }: Plan,
): Promise<void> {
  const slug = gitHubSlug(repository.url, options.serverUrl);
  // Gitea and Forgejo give runners an API of their own, which knows no rulesets.
  if (slug === undefined || rewrites.length === 0 || options.apiUrl.endsWith('/api/v1')) return;
  const pushes = rewrites.map(({ branch, oldTip, onto }): PlannedPush => {
    if (oldTip === undefined) return { branch, kind: 'create' };
    return { branch, kind: onto?.id === oldTip ? 'extend' : 'force' };
  });
  await warnOfRules(options, slug, pushes, observer);
}

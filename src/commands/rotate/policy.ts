import { required } from '../../base/collections.js';
import { BadInput, Failure } from '../../base/failure.js';
import { retryOnRefChange } from '../../git/repository/refs-moved.js';
import { withRename } from '../../rules/history/renames.js';
import { requireTiers } from '../../rules/policy/policy.js';
import { loadPolicy, type RunPolicy } from '../../sets/policy/policy.js';
import { warnOfNearMiss } from '../../sets/source/other-sources.js';
import { withRenameHint } from '../../sets/source/unstated-renames.js';
import { readRefState, type RepositoryState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';

/** Refuses a policy that is missing or mistyped, before there is anything to rotate. Other faults can wait. */
export async function checkPolicy(session: Session<'rotate'>): Promise<void> {
  const stored = await retryOnRefChange(session, () => readRefState(session));
  const { renamedFrom: old = '', clock } = session.options;
  const source = required(session.options.source, 'a source');
  // The rotation itself checks the rename.
  const records = stored.records.has(old)
    ? withRename(stored.records, old, source, clock.now)
    : stored.records;
  const state = { ...stored, records, source };
  try {
    // The rotation itself says what is worth a warning.
    const quiet = { ...session, observer: { ...session.observer, warn: () => undefined } };
    requireTiers(await loadPolicy(quiet, state), state.source, state.records.get(state.source)?.tiers);
  } catch (error) {
    if (error instanceof BadInput || !(error instanceof Failure)) throw withRenameHint(error, state);
  }
}

export async function policyFor(
  session: Session<'rotate'>,
  state: RepositoryState,
  recovers: boolean,
): Promise<RunPolicy> {
  try {
    const { local, clone } = session;
    const policy = await loadPolicy(session, state, {
      workTree: local && { git: local, isClone: clone !== undefined },
    });
    // A recovery, or dropping a tier, is a job of its own, and needs no tier.
    if (!recovers && policy.dropped.length === 0) requireTiers(policy, state.source, policy.record?.tiers);
    if (!policy.record) warnOfNearMiss(session.observer, state.source, [...state.records.keys()]);
    return policy;
  } catch (error) {
    throw withRenameHint(error, state);
  }
}

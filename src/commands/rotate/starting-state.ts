import { required } from '../../base/collections.js';
import { BRANCHES, shortRef } from '../../git/plumbing/refs.js';
import type { RotateResult } from '../../report/results/rotate.js';
import type { Commit } from '../../rules/history/commit.js';
import type { Plan } from '../../rules/plan/plan.js';
import { readRecovery, type Recovery } from '../../sets/mirrors/recover.js';
import { sourceToRotate } from '../../sets/source/chosen-set.js';
import { withStatedRename } from '../../sets/source/stated-rename.js';
import {
  readRefState,
  type RefState,
  type RepositoryState,
  withSets,
} from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';

/** Where a rotation starts from. */
export interface Start {
  /** The repository as it is. */
  stored: RefState;
  /** The same with what is to be recovered, and with a stated rename. */
  found: RepositoryState;
  recovery: Recovery | undefined;
}

/** In a dry run of `backup`, the repository lacks the `newBackup`. */
export async function readStart(session: Session<'rotate'>, newBackup: Commit | undefined): Promise<Start> {
  const { recoverySource, options } = session;
  const read = await readRefState(session, { toCompare: !newBackup });
  const stored = newBackup && options.dryRun ? withBackup(session, read, newBackup) : read;
  const recovery = recoverySource && (await readRecovery(session, stored, recoverySource));
  const chosen = recovery?.state ?? { ...stored, source: await sourceToRotate(session, stored) };
  return { stored, found: withStatedRename(session, chosen), recovery };
}

/** The repository as it would be once this backup has landed. */
function withBackup(session: Session<'rotate'>, state: RefState, backup: Commit): RefState {
  const source = required(session.options.source, 'a source');
  session.graph.set(backup.id, backup);
  const targets = new Map(state.targets).set(BRANCHES + source, backup.id);
  return withSets({ ...state, targets, tips: new Map(state.tips).set(source, backup.id) });
}

export function summariseRecovery(
  { remote, missing, pins }: Recovery,
  { expired }: Plan,
): RotateResult['recovered'] {
  return {
    from: remote.label,
    backups: [...missing].filter((id) => !expired.has(id)).length,
    pins: pins.map(({ ref }) => shortRef(ref)),
  };
}

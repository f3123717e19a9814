import { unique } from '../../base/collections.js';
import { Failure, isDamage } from '../../base/failure.js';
import { withValue } from '../../base/front-end.js';
import { count } from '../../base/words.js';
import { findDamaged } from '../../content/read/damage.js';
import type { StorageOptions } from '../../content/store/storage.js';
import { RemoteFault } from '../../git/hosts/refusals/remote-fault.js';
import { blobsOfTrees, listTree, MODE } from '../../git/plumbing/trees.js';
import { RefsMoved } from '../../git/repository/refs-moved.js';
import { branchesOfSet } from '../../rules/history/catalog.js';
import type { Commit } from '../../rules/history/commit.js';
import { branchHistory } from '../../rules/history/history.js';
import { readRefState, type RefState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';

interface Tip {
  source: string;
  backup: Commit;
}

/** Gives what finds the damaged blobs. It reads the history first, since a tip that is fetched alone hides the rest. */
export async function prepareResend(
  session: Session<'snapshot'>,
  { resend }: StorageOptions,
): Promise<(tip: Tip) => Promise<string[]>> {
  if (!resend) return () => Promise.resolve([]);
  const history = await readHistoryIfSound(session);
  return (tip) => findBlobsToAvoid(session, history, tip);
}

/** Undefined if that is damaged, shallow or too long. A backup can still be added where its own parent is sound. */
async function readHistoryIfSound(session: Session<'snapshot'>): Promise<RefState | undefined> {
  try {
    const state = await readRefState(session);
    session.repository.reuseListing();
    return state;
  } catch (error) {
    const mayPass = error instanceof RefsMoved || (error instanceof RemoteFault && !isDamage(error));
    if (!(error instanceof Failure) || mayPass) throw error;
    session.observer.warn(
      `The history cannot be read, so only the previous backup is checked. A file that returns to an earlier content may be stored damaged. ${error.message}`,
    );
    return undefined;
  }
}

/**
 * A host keeps its damaged copy of a blob even if it is sent a sound one. So no later backup may use that id, and a
 * file can return to the content of any backup.
 */
async function findBlobsToAvoid(
  session: Session<'snapshot'>,
  history: RefState | undefined,
  { source, backup }: Tip,
): Promise<string[]> {
  const { scratch, observer } = session;
  // No later backup has the same ciphertext, unless it takes that over, which `resend` does not.
  const plain = [...(history ? backupsOf(history, source) : []), backup].filter(
    ({ snapshot }) => !snapshot?.encrypted,
  );
  const trees = unique(plain.map(({ tree }) => tree));
  const blobs = await blobsOfTrees(scratch, trees);
  if (blobs.length === 0) return [];
  observer.progress('Checking the earlier backups');
  const damaged = await findDamaged(session, blobs, { firstUnsized: Math.ceil(blobs.length / trees.length) });
  if (damaged.length > 0) {
    observer.warn(
      `Earlier backups have ${count(damaged.length, 'damaged object')}, which no new backup uses. They stay damaged.`,
    );
  }
  return damaged;
}

/**
 * A host also keeps the blobs of backups that were removed, and of other sets. Only a download shows which copy it
 * serves. Returns what is wrong, if anything.
 */
export async function readBack(session: Session<'snapshot'>, backup: Commit): Promise<string | undefined> {
  const { scratch, observer } = session;
  observer.progress('Reading the new backup back');
  try {
    const entries = await listTree(scratch.git, backup.tree, { recursive: true });
    const blobs = entries.filter(({ mode }) => mode !== MODE.submodule).map(({ id }) => id);
    const damaged = await session.reopen(async (fresh) => {
      await fresh.repository.listRefs();
      return findDamaged(fresh, blobs, { firstUnsized: blobs.length });
    });
    if (damaged.length === 0) return undefined;
    return (
      `The new backup cannot be restored: the repository keeps its own copy of ${count(damaged.length, 'damaged object')}, as from a backup that was removed. ` +
      `Run this once more with ${withValue('resend')}, which now finds that damage.`
    );
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    observer.warn(`The new backup is stored, but could not be read back. ${error.message}`);
    return undefined;
  }
}

function backupsOf(state: RefState, source: string): Commit[] {
  return branchesOfSet({ ...state, source })
    .flatMap((branch) => branchHistory(state, branch).backups)
    .concat([...state.pins.values()]);
}

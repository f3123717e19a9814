import { Failure } from '../../../base/failure.js';
import { branchesOfSet, buildCatalog, type CatalogEntry } from '../../../rules/history/catalog.js';
import type { Commit } from '../../../rules/history/commit.js';
import { branchHistory } from '../../../rules/history/history.js';
import { planForget } from '../../../rules/plan/forget.js';
import type { Policy } from '../../../rules/policy/policy.js';
import type { SetReader } from '../../reader.js';
import { amend } from '../../state/amend.js';
import type { RepositoryState } from '../../state/repository-state.js';

export interface Cleaned {
  /** The set as it would be without them. */
  state: RepositoryState;
  /** The forgotten backups that its branches hold again. */
  returned: CatalogEntry[];
  /** If there are any: all backups of the set, oldest first. */
  line: Commit[];
}

/** An old clone brings forgotten backups back with its next push. No command may copy them on from there. */
export async function withoutForgotten(
  reader: SetReader,
  state: RepositoryState,
  forgotten: ReadonlySet<string>,
  policy?: Policy,
): Promise<Cleaned> {
  if (forgotten.size === 0) return { state, returned: [], line: [] };
  const isForgotten = ({ backupId }: Commit): boolean => forgotten.has(backupId);
  const unpinned = { ...state, pins: new Map([...state.pins].filter(([, pin]) => !isForgotten(pin))) };
  const branches = branchesOfSet(state, policy);
  if (!branches.some((branch) => branchHistory(state, branch).backups.some(isForgotten))) {
    return { state: unpinned, returned: [], line: [] };
  }

  const catalog = buildCatalog(unpinned, branches);
  const backups = catalog.entries.map(({ backup }) => backup);
  const unwanted = await withBareMerges(reader, backups, forgotten);
  if (backups.every(({ backupId }) => unwanted.has(backupId))) {
    throw new Failure(`All backups of ${state.source} were forgotten. Store another first.`);
  }
  return {
    state: await amend(reader, unpinned, planForget(state, catalog, unwanted)),
    returned: catalog.entries.filter(({ backup }) => isForgotten(backup)),
    line: backups,
  };
}

/** A `git pull` straight onto a forgotten backup makes a merge with that backup's files. It goes too, unless it adds any. */
export async function withBareMerges(
  { scratch, graph }: SetReader,
  backups: readonly Commit[],
  forgotten: ReadonlySet<string>,
): Promise<Set<string>> {
  const unwanted = new Set(forgotten);
  for (const { id, backupId, parents } of backups) {
    if (parents.length < 2 || !parents.some((parent) => unwanted.has(graph.get(parent)?.backupId ?? ''))) {
      continue;
    }
    const args = ['diff-tree', '-c', '-r', '--no-renames', '--name-only', '--no-commit-id', id];
    if ((await scratch.git.lines(args)).length === 0) unwanted.add(backupId);
  }
  return unwanted;
}

import { Failure } from '../base/failure.js';
import { commandCall } from '../base/front-end.js';
import { count, listOf, shortId } from '../base/words.js';
import { branchesOfSet, buildCatalog, type CatalogEntry } from '../history/catalog.js';
import { type Commit, nameOf } from '../history/commit.js';
import { branchHistory } from '../history/history.js';
import { planForget } from '../plan/forget.js';
import type { Policy } from '../policy/policy.js';
import { amend } from './amend.js';
import type { RepositoryState } from './repository-state.js';
import type { Session } from './session.js';

export interface Cleaned {
  /** The set as it would be without them. */
  state: RepositoryState;
  /** The forgotten backups that its branches hold again. */
  returned: CatalogEntry[];
}

/** An old clone brings forgotten backups back with its next push. No command may copy them on from there. */
export async function withoutForgotten(
  session: Session,
  state: RepositoryState,
  forgotten: ReadonlySet<string>,
  policy?: Policy,
): Promise<Cleaned> {
  if (forgotten.size === 0) return { state, returned: [] };
  const isForgotten = ({ backupId }: Commit): boolean => forgotten.has(backupId);
  const unpinned = { ...state, pins: new Map([...state.pins].filter(([, pin]) => !isForgotten(pin))) };
  const branches = branchesOfSet(state, policy);
  if (!branches.some((branch) => branchHistory(state, branch).backups.some(isForgotten))) {
    return { state: unpinned, returned: [] };
  }

  const catalog = buildCatalog(unpinned, branches);
  const backups = catalog.entries.map(({ backup }) => backup);
  const unwanted = await withBareMerges(session, backups, forgotten);
  if (backups.every(({ backupId }) => unwanted.has(backupId))) {
    throw new Failure(`All backups of ${state.source} were forgotten. Store another first.`);
  }
  return {
    state: await amend(session, unpinned, planForget(state, catalog, unwanted)),
    returned: catalog.entries.filter(({ backup }) => isForgotten(backup)),
  };
}

/** A `git pull` straight onto a forgotten backup makes a merge with that backup's files. It goes too, unless it adds any. */
export async function withBareMerges(
  { scratch, graph }: Session,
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

/** `cleaned` are the branches that this run takes them off. */
export function warnOfReturned(
  { observer, options }: Session,
  returned: readonly CatalogEntry[],
  cleaned: readonly string[] = [],
): void {
  const [first] = returned;
  if (!first) return;
  const names = listOf(
    returned.map(({ backup }) => nameOf(backup, options.clock)),
    3,
  );
  const branches = [...new Set(returned.flatMap((entry) => entry.branches))];
  const left = branches.filter((branch) => !cleaned.includes(branch));
  const rest =
    left.length > 0
      ? ` ${listOf(left)} is not rotated here, so then run ${commandCall('forget', { at: shortId(first.backup.backupId) })}${returned.length > 1 ? ', and the same for each of the others' : ''}.`
      : '';
  observer.warn(
    `${count(returned.length, 'forgotten backup')} came back to ${listOf(branches)} (${names}), as from an old clone. Rotation keeps that out of the tiers and mirrors. ` +
      `Make each clone follow, with "git fetch" and "git reset --hard @{upstream}".${rest}`,
  );
}

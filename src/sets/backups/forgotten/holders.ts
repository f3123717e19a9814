import { getOrCreate } from '../../../base/collections.js';
import { shortId } from '../../../base/words.js';
import { extendGraph } from '../../../git/plumbing/graph.js';
import { BRANCHES, isHidden, RECORDS, shortRef } from '../../../git/plumbing/refs.js';
import type { Repository } from '../../../git/repository/repository.js';
import { branchHistory } from '../../../rules/history/history.js';
import type { SetReader } from '../../reader.js';
import type { RefState, RepositoryState } from '../../state/repository-state.js';

/** Every ref with one of these backups in its history: branches, tags, undo points and a host's own. */
export async function refsHolding(
  { scratch, graph }: SetReader,
  repository: Repository,
  { refs, targets }: RefState,
  backupIds: ReadonlySet<string>,
): Promise<string[]> {
  const unread = [
    ...[...refs.ids].filter(([ref]) => isHidden(ref) && !ref.startsWith(RECORDS)),
    ...(await repository.listOtherRefs()),
  ];
  const tips = unread.map(([, id]) => id);
  await repository.fetchCommits(tips);
  await extendGraph(scratch.git, graph, tips);

  const children = new Map<string, string[]>();
  const holding = new Set<string>();
  for (const { id, backupId, parents } of graph.values()) {
    if (backupIds.has(backupId)) holding.add(id);
    for (const parent of parents) getOrCreate(children, parent, () => []).push(id);
  }
  for (const id of holding) for (const child of children.get(id) ?? []) holding.add(child);
  return [...targets, ...unread].filter(([, id]) => holding.has(id)).map(([ref]) => ref);
}

/** Where a ref is a branch of another source: what that source must forget. To delete the branch would lose its backups. */
export function heldByOtherSource(
  state: RepositoryState,
  ref: string,
  ids: ReadonlySet<string>,
): { source: string; at: string } | undefined {
  if (!ref.startsWith(BRANCHES)) return undefined;
  const source = state.sets.owningSource(shortRef(ref));
  const held = branchHistory(state, shortRef(ref)).backups.find(({ backupId }) => ids.has(backupId));
  return held && source !== state.source && state.records.has(source)
    ? { source, at: shortId(held.backupId) }
    : undefined;
}

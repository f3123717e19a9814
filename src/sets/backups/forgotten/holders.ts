import { getOrCreate } from '../../../base/collections.js';
import { extendGraph } from '../../../git/plumbing/graph.js';
import { isHidden, RECORDS } from '../../../git/plumbing/refs.js';
import type { Repository } from '../../../git/repository/repository.js';
import type { SetReader } from '../../reader.js';
import type { RefState } from '../../state/repository-state.js';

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

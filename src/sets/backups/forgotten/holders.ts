import { getOrCreate, isDefined, unique } from '../../../base/collections.js';
import { shortId } from '../../../base/words.js';
import { MANIFEST } from '../../../content/format/layout.js';
import { lastSnapshotOf } from '../../../content/format/snapshot-tree.js';
import { extendGraph } from '../../../git/plumbing/graph.js';
import { BRANCHES, isHidden, RECORDS, shortRef } from '../../../git/plumbing/refs.js';
import type { Repository } from '../../../git/repository/repository.js';
import { backupIds, type Commit } from '../../../rules/history/commit.js';
import { branchHistory } from '../../../rules/history/history.js';
import type { SetReader } from '../../reader.js';
import type { RefState, RepositoryState } from '../../state/repository-state.js';
import { findBuiltOn, type Forgotten } from './built-on.js';

/** Every ref with one of these backups in its history: branches, tags, undo points and a host's own. */
export async function refsHolding(
  { scratch, graph }: SetReader,
  repository: Repository,
  { refs, targets }: RefState,
  ids: ReadonlySet<string>,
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
    if (ids.has(backupId)) holding.add(id);
    for (const parent of parents) getOrCreate(children, parent, () => []).push(id);
  }
  for (const id of holding) for (const child of children.get(id) ?? []) holding.add(child);
  return [...targets, ...unread].filter(([, id]) => holding.has(id)).map(([ref]) => ref);
}

/** The refs that hold what is forgotten, also within the changes of an expired backup, and the kept backups that build on it. */
export async function findHolders(
  reader: SetReader,
  state: RepositoryState,
  { kept, ids }: { kept: readonly Commit[]; ids: ReadonlySet<string> },
  forgotten: Forgotten,
): Promise<{ holders: string[]; builtOn: Map<Commit, string[]> }> {
  const { scratch, graph, repository } = reader;
  // This also reads the undo points.
  const holders = await refsHolding(reader, repository, state, ids);
  const own = [...kept, ...forgotten.backups];
  const [known, names] = [
    backupIds(own),
    new Set(own.map(({ snapshot }) => snapshot?.signed?.source).filter(isDefined)),
  ];
  const isOther = (commit: Commit): boolean =>
    !known.has(commit.backupId) &&
    !ids.has(commit.backupId) &&
    names.has(lastSnapshotOf(graph, commit)?.snapshot?.signed?.source ?? '');
  const others = names.size > 0 ? [...graph.values()].filter(isOther) : [];
  const builtOn = await findBuiltOn(scratch, { staying: kept, candidates: [...kept, ...others] }, forgotten);
  const elsewhere = others.filter((commit) => builtOn.get(commit)?.some((path) => path !== MANIFEST));
  for (const commit of others) builtOn.delete(commit);
  if (elsewhere.length === 0) return { holders, builtOn };
  return {
    holders: unique([...holders, ...(await refsHolding(reader, repository, state, backupIds(elsewhere)))]),
    builtOn,
  };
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

import { unique } from '../../base/collections.js';
import { extendGraph } from '../../git/plumbing/graph.js';
import { BRANCHES, isHidden, RECORDS, type RefListing, refsUnder, TAGS } from '../../git/plumbing/refs.js';
import type { Branches, Commit } from '../../rules/history/commit.js';
import { Sets } from '../../rules/history/sets.js';
import { readRecords, type Records } from '../../git/repository/records.js';
import type { CommitFetch, Repository } from '../../git/repository/repository.js';
import { CONTENT_BYTES, MOST_FILES_SIZED } from '../../rules/alarms/broken.js';
import type { Session } from '../../commands/session.js';

/** A repository's refs at one moment, with their commits read. */
export interface RefState extends Branches, Records {
  refs: RefListing;
  /** Every ref but the hidden ones, to the commit that it stands for. */
  targets: Map<string, string>;
  pins: Map<string, Commit>;
  sets: Sets;
  /** Where branches were amended in the scratch repository: the commits that the new ones were made from. */
  originals: string[];
}

export interface RepositoryState extends RefState {
  source: string;
  /** In a clone: the source's remote-tracking branch, if that has later backups. It is among the `tips`. */
  ahead?: string;
}

/** With `tipsOnly`, it reads no history and no tag. */
export async function readRefs(
  session: Session,
  repository: Repository,
  refs: RefListing,
  tipsOnly = false,
): Promise<RefState> {
  const { scratch, graph } = session;
  const visible = [...refs.ids].filter(([ref]) => (tipsOnly ? ref.startsWith(BRANCHES) : !isHidden(ref)));
  const targets = new Map(visible.map(([ref, id]) => [ref, refs.peeled.get(ref) ?? id]));
  const unread = visible.filter(([ref]) => !graph.has(targets.get(ref) ?? '')).map(([, id]) => id);
  const recordIds = tipsOnly ? new Map<string, string>() : refsUnder(refs.ids, RECORDS);
  const isRotated = session.options.command === 'rotate' && repository === session.repository;
  await repository.fetchCommits([...unread, ...recordIds.values()], {
    depth: tipsOnly ? 1 : undefined,
    smallBlobs: isRotated ? smallBlobsToCompare(refs) : undefined,
  });
  const [, records] = await Promise.all([
    extendGraph(scratch.git, graph, unread, { tipsOnly }),
    readRecords(scratch, recordIds),
  ]);

  const pins = new Map<string, Commit>();
  for (const [name, id] of refsUnder(targets, TAGS)) {
    const commit = graph.get(id);
    if (commit?.pin !== undefined) pins.set(name, commit);
  }
  return withSets(session, {
    graph,
    refs,
    targets,
    pins,
    tips: refsUnder(refs.ids, BRANCHES),
    originals: [],
    ...records,
  });
}

/** Works out anew whose each branch is, as is needed after any change to the tips or the records. */
export function withSets<State extends Omit<RefState, 'sets'>>(
  { options }: Session,
  state: State,
): State & RefState {
  const defaultBranch = state.refs.isCheckout ? undefined : state.refs.defaultBranch;
  return { ...state, sets: new Sets(state, { defaultBranch, named: options.source }) };
}

export async function readRefState(session: Session): Promise<RefState> {
  const { repository, observer } = session;
  observer.progress(`Reading ${repository.label}`);
  return readRefs(session, repository, await repository.listRefs());
}

/**
 * A first rotation compares all backups, so it fetches their small files together with the commits. Later ones
 * compare only a few.
 */
function smallBlobsToCompare({ ids }: RefListing): CommitFetch['smallBlobs'] {
  if (refsUnder(ids, RECORDS).size > 0) return undefined;
  return {
    limit: CONTENT_BYTES,
    tips: unique(refsUnder(ids, BRANCHES).values()),
    mostFiles: MOST_FILES_SIZED,
  };
}

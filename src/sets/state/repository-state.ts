import { unique } from '../../base/collections.js';
import { extendGraph } from '../../git/plumbing/graph.js';
import { BRANCHES, isHidden, RECORDS, type RefListing, refsUnder, TAGS } from '../../git/plumbing/refs.js';
import { readRecords, type Records } from '../../git/repository/records.js';
import type { CommitFetch, Repository } from '../../git/repository/repository.js';
import type { Branches, Commit } from '../../rules/history/commit.js';
import { type PossibleRename, possibleRenames } from '../../rules/history/possible-renames.js';
import { Sets } from '../../rules/history/sets.js';
import { CONTENT_BYTES, MOST_FILES_SIZED } from '../../rules/retention/broken.js';
import type { SetReader } from '../reader.js';

/** A repository's refs at one moment, with their commits read. */
export interface RefState extends Branches, Records {
  refs: RefListing;
  /** Every ref but the hidden ones, to the commit that it stands for. */
  targets: Map<string, string>;
  pins: Map<string, Commit>;
  sets: Sets;
  /** Worked out when it is first asked for. */
  possibleRenames: () => PossibleRename[];
  /** Where branches were amended in the scratch repository: the commits that the new ones were made from. */
  originals: string[];
}

export interface RepositoryState extends RefState {
  source: string;
  /** In a clone: the source's remote-tracking branch, if that has later backups. It is among the `tips`. */
  ahead?: string;
}

export interface Depth {
  /** Reads no history, no tag, and no record unless there is another source's. */
  tipsOnly?: boolean;
  /** Reads the record all the same. An encrypted backup must not build on one that was forgotten. */
  withRecord?: boolean;
  /** Set where the backups are to be compared, which needs their small files. */
  toCompare?: boolean;
}

export async function readRefs(
  reader: SetReader,
  repository: Repository,
  refs: RefListing,
  { tipsOnly = false, withRecord, toCompare }: Depth = {},
): Promise<RefState> {
  const { scratch, graph } = reader;
  const visible = [...refs.ids].filter(([ref]) => (tipsOnly ? ref.startsWith(BRANCHES) : !isHidden(ref)));
  const targets = new Map(visible.map(([ref, id]) => [ref, refs.peeled.get(ref) ?? id]));
  const unread = visible.filter(([ref]) => !graph.has(targets.get(ref) ?? '')).map(([, id]) => id);
  const recordIds = refsUnder(refs.ids, RECORDS);
  // Only another source's record can show that this name is a former one. To skip its own saves a night a request.
  if (tipsOnly && !withRecord && recordIds.size === 1) {
    recordIds.delete(reader.options.source ?? refs.defaultBranch ?? '');
  }
  await repository.fetchCommits([...unread, ...recordIds.values()], {
    depth: tipsOnly ? 1 : undefined,
    smallBlobs: toCompare ? smallBlobsToCompare(refs) : undefined,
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
  return withSets({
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
export function withSets<State extends Omit<RefState, 'sets' | 'possibleRenames'>>(
  state: State,
): State & RefState {
  const withOwners = { ...state, sets: new Sets(state) };
  let renames: PossibleRename[] | undefined;
  return {
    ...withOwners,
    possibleRenames: () => (renames ??= possibleRenames(withOwners, state.refs.defaultBranch)),
  };
}

export async function readRefState(reader: SetReader, depth?: Depth): Promise<RefState> {
  const { repository, observer } = reader;
  observer.progress(`Reading ${repository.label}`);
  return readRefs(reader, repository, await repository.listRefs(), depth);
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

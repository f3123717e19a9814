import { unique } from '../base/collections.js';
import { withValue } from '../base/front-end.js';
import { listOf } from '../base/words.js';
import { extendGraph } from '../git/graph.js';
import { BRANCHES, isHidden, RECORDS, type RefListing, refsUnder, TAGS } from '../git/refs.js';
import { type Branches, type Commit, tipOf } from '../history/commit.js';
import { branchHistory } from '../history/history.js';
import { Sets } from '../history/sets.js';
import { STANDARD_TIERS } from '../policy/policy.js';
import { readRecords, type Records } from '../repository/records.js';
import type { Repository } from '../repository/repository.js';
import type { Session } from './session.js';
import { chooseSet } from './source.js';
import { smallBlobsToCompare } from './stats-reader.js';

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

/** For the commands that look backups up. */
export async function readStateOfSet(session: Session): Promise<RepositoryState> {
  const own = await readRefState(session);
  const { remote, tips: tracked } = remoteTrackingBranches(own);
  const state =
    tracked.size > 0 ? withSets(session, { ...own, tips: new Map([...tracked, ...own.tips]) }) : own;
  const source = await chooseSet(session, state);
  if (remote === undefined) return { ...state, source };

  const branches = [
    source,
    ...[...state.tips.keys()].filter(
      (name) => state.sets.isFed(name) && state.sets.sourceOf(name) === source,
    ),
    ...STANDARD_TIERS.filter((name) => state.tips.has(name)),
  ];
  const borrowed = unique(branches).filter((name) => !own.tips.has(name));
  const isBehind = (tipOf({ ...own, tips: tracked }, source)?.time ?? 0) > (tipOf(state, source)?.time ?? 0);
  const useRemote = withValue('repository', remote);
  if (isBehind) {
    session.observer.warn(
      `${remote}/${source} has later backups than ${source}. To read those, use ${useRemote}.`,
    );
  } else if (borrowed.length > 0) {
    session.observer.notice(
      `Read ${listOf(borrowed)} as last fetched from ${remote}. For what is there now, use ${useRemote}.`,
    );
  } else if (branches.length === 1 && branchHistory(state, source).backups.some(({ folded }) => folded)) {
    session.observer.notice(`This clone has no tier. If ${remote} has some, use ${useRemote}.`);
  }
  return { ...state, source };
}

/** A fresh clone has the tiers only in this form. */
function remoteTrackingBranches({ targets }: RefState): {
  remote: string | undefined;
  tips: Map<string, string>;
} {
  const remotes = unique([...refsUnder(targets, 'refs/remotes/').keys()].map((name) => name.split('/')[0]));
  const remote = remotes.includes('origin') || remotes.length > 1 ? 'origin' : remotes[0];
  return { remote, tips: refsUnder(targets, `refs/remotes/${remote ?? ''}/`) };
}

import { isDefined, maxBy } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { withValue } from '../../base/front-end.js';
import { listOf } from '../../base/words.js';
import type { Previous } from '../../content/carry-over/previous.js';
import { isEncrypted, lastSnapshotOf, LOOK_BACK } from '../../content/format/snapshot-tree.js';
import type { StorageOptions } from '../../content/store/storage.js';
import { extendGraph } from '../../git/plumbing/graph.js';
import {
  BRANCHES,
  RECORDS,
  type RefListing,
  refsUnder,
  REMOTES,
  USUAL_BRANCH,
} from '../../git/plumbing/refs.js';
import { listTree } from '../../git/plumbing/trees.js';
import { type Commit, tipOf } from '../../rules/history/commit.js';
import { branchHistory } from '../../rules/history/history.js';
import { chooseSource, PRODUCTION } from '../../sets/source/choose-source.js';
import { otherSources, warnOfNearMiss } from '../../sets/source/other-sources.js';
import { refuseFormerName } from '../../sets/source/stated-rename.js';
import { readRefs, type RefState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';

/** The repository as a snapshot has read it. Most nights need no history. */
export interface Reading {
  state: RefState;
  tipsOnly: boolean;
}

export async function findTip(
  session: Session<'snapshot'>,
  { keys }: StorageOptions,
): Promise<Pick<Previous, 'source' | 'backup' | 'damaged'> & Reading> {
  const { repository, options, observer } = session;
  observer.progress(`Reading ${repository.label}`);
  const refs = await repository.listRefs();
  const isEvident = options.source !== undefined || isUsualSourceEvident(refs);
  const tipsOnly = isEvident && !readsHistory(session);
  const state = await readRefs(session, repository, refs, { tipsOnly, withRecord: keys !== undefined });
  const damaged = knownDamage(state);
  if (state.tips.size === 0) {
    return { source: await startBranch(session), backup: undefined, damaged, state, tipsOnly };
  }
  const source = await chooseSource(session, state, 'store');
  if (!isEvident) await checkOtherSets(session, state, source, keys !== undefined);
  session.advice.nameSource(source);
  const isNew = !state.tips.has(source) && !state.records.has(source);
  refuseFormerName(session, { ...state, source }, { isNew });
  const backup = tipOf(state, source);
  if (!backup) observer.notice(`There was no branch ${source}, so this backup starts it.`);
  const recorded = [...refsUnder(refs.ids, RECORDS).keys()];
  if (!backup?.snapshot && !recorded.includes(source)) warnOfNearMiss(observer, source, recorded);
  return { source, backup, damaged, state, tipsOnly };
}

/** All sources share the host's objects, so what one of them has found damaged is damaged for each. */
function knownDamage({ graph, tips }: RefState): Set<string> {
  const commits = [...tips.values()].map((id) => graph.get(id)).filter(isDefined);
  return new Set(commits.flatMap((tip) => lastSnapshotOf(graph, tip)?.snapshot?.avoided ?? []));
}

/** Mirrors are sent whatever history they lack, and `backup` goes on to rotate it. */
export function readsHistory({ mirrors, rotatesSource }: Session<'snapshot'>): boolean {
  return mirrors.length > 0 || rotatesSource === true;
}

/** Whether the tips alone tell which branch `chooseSource` gives, so that no history need be fetched. */
function isUsualSourceEvident({ ids, defaultBranch }: RefListing): boolean {
  const branches = [...refsUnder(ids, BRANCHES).keys(), ...refsUnder(ids, REMOTES).keys()];
  const candidates = branches.filter((name) => name === defaultBranch || name === PRODUCTION);
  return (
    branches.length < 2 || (candidates.length > 0 && candidates.every((name) => ids.has(RECORDS + name)))
  );
}

/** A first snapshot on the default branch, beside another set, is most often a forgotten `source`. */
async function checkOtherSets(
  { observer, scratch }: Session<'snapshot'>,
  state: RefState,
  source: string,
  encrypts: boolean,
): Promise<void> {
  const { sets, tips } = state;
  if (sets.isSource(source)) return;
  const others = otherSources(state, source);
  const wayOut = (other: string): string =>
    `To add to those, use ${withValue('source', other)}. If you mean ${source}, use ${withValue('source', source)}.`;
  for (const other of encrypts ? [] : others) {
    const own = [...tips.keys()].filter((branch) => sets.owningSource(branch) === other);
    const snapshots = own.map((branch) =>
      branchHistory(state, branch).backups.findLast(({ snapshot }) => snapshot),
    );
    const newest = maxBy(snapshots.filter(isDefined), ({ time }) => time);
    if (!newest || !isEncrypted(newest, await listTree(scratch.git, newest.tree, { recursive: true }))) {
      continue;
    }
    throw new BadInput(
      `This would be the first backup on ${source}, and in the clear, while the backups on ${other} are encrypted. ${wayOut(other)}`,
    );
  }
  if (others[0] === undefined) return;
  observer.warn(
    `This is the first backup on ${source}. The repository has backups on ${listOf(others)}. ${wayOut(others[0])}`,
  );
}

async function startBranch({ repository, options, observer }: Session<'snapshot'>): Promise<string> {
  const stated = await repository.firstBranch();
  const branch = options.source ?? stated ?? USUAL_BRANCH;
  if (stated === undefined && options.source === undefined) {
    observer.warn(
      `${repository.label} is empty and does not report its default branch, so this backup starts ${branch}. ` +
        `Its HEAD may name another: if a clone comes out empty, make ${branch} the default branch there.`,
    );
  }
  return branch;
}

/** Makes the last commits below a tip readable, where the run has read only the tips. */
export async function readBelow(session: Session<'snapshot'>, tip: Commit): Promise<void> {
  const { repository, scratch, graph } = session;
  if (!readsHistory(session)) await repository.fetchCommits([tip.id], { depth: LOOK_BACK });
  const ids = await scratch.git.lines(['rev-list', `--max-count=${LOOK_BACK}`, tip.id]);
  await extendGraph(scratch.git, graph, ids, { tipsOnly: true });
}

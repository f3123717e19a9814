import { isDefined, unique } from '../../base/collections.js';
import { Failure } from '../../base/failure.js';
import { withoutCredentials } from '../../base/secrets.js';
import { listOf, shellWord } from '../../base/words.js';
import { deletion, shortRef, TAGS } from '../../git/plumbing/refs.js';
import { temporaryCarrier } from '../../git/repository/carrier.js';
import type { RemoteRepository } from '../../git/repository/remote/remote-repository.js';
import { changesOf } from '../../git/repository/undo-points.js';
import { writeMoves } from '../../git/rewrite/engines.js';
import { branchesOfSet, buildCatalog, type Catalog } from '../../rules/history/catalog.js';
import type { Commit } from '../../rules/history/commit.js';
import { branchHistory } from '../../rules/history/history.js';
import { planForget } from '../../rules/plan/forget.js';
import { originalsOf } from '../../rules/plan/rewrites.js';
import { heldByOtherSource, refsHolding } from '../backups/forgotten/holders.js';
import type { SetReader } from '../reader.js';
import { readRefs, type RepositoryState, withSets } from '../state/repository-state.js';
import { withRenamesOf } from './record.js';

// An update takes nothing off a mirror by itself. These are the removals that a user can ask for.

/** The primary's set as a mirror has it. */
interface MirroredSet {
  state: RepositoryState;
  catalog: Catalog;
}

async function readMirror(
  reader: SetReader,
  mirror: RemoteRepository,
  primary: RepositoryState,
): Promise<MirroredSet> {
  const { source } = primary;
  const read = await readRefs(reader, mirror, await mirror.listRefs());
  const state = withSets({ ...read, source, records: withRenamesOf(primary, read) });
  // A mirror keeps the branch that a renamed source had, and that holds the set's backups too.
  const oldNames = [...state.tips.keys()].filter((branch) => state.sets.branchWhereMade(branch) === source);
  return { state, catalog: buildCatalog(state, unique([...branchesOfSet(state), ...oldNames])) };
}

/** Undefined for a mirror that cannot be read. The update of the mirrors reports that. */
export async function readMirrorIfPossible(
  ...args: Parameters<typeof readMirror>
): Promise<MirroredSet | undefined> {
  return readMirror(...args).catch((error: unknown) => {
    if (!(error instanceof Failure)) throw error;
    return undefined;
  });
}

/** A mirror's branch may be in dispute, or be gone from the primary, so the usual update would not reach it. */
export async function forgetOnMirror(
  reader: SetReader,
  mirror: RemoteRepository,
  primary: RepositoryState,
  ids: ReadonlySet<string>,
): Promise<boolean> {
  const {
    scratch,
    options: { engine = 'auto' },
  } = reader;
  const { state, catalog } = await readMirror(reader, mirror, primary);
  const histories = new Map<string, Commit[]>();
  for (const branch of catalog.histories.keys()) {
    const { backups } = branchHistory(state, branch);
    // A branch that holds nothing else needs a neighbour, unless the update that follows replaces it.
    const holdsMore = backups.some(({ backupId }) => !ids.has(backupId));
    if (holdsMore || !primary.tips.has(branch)) histories.set(branch, backups);
  }
  const rewrites = planForget(state, { ...catalog, histories }, ids);
  if (rewrites.length === 0) return false;
  const oldTips = rewrites.map(({ oldTip }) => oldTip).filter(isDefined);
  await mirror.publish({
    changes: changesOf(await writeMoves(scratch, rewrites, engine), primary.source),
    carrier: temporaryCarrier(scratch, [...oldTips, ...originalsOf(rewrites)]),
  });
  return true;
}

/** An error if any ref of the mirror still holds one of the backups, with the way out for each. */
export async function leftOnMirror(
  reader: SetReader,
  mirror: RemoteRepository,
  primary: RepositoryState,
  ids: ReadonlySet<string>,
): Promise<string | undefined> {
  const { state, catalog } = await readMirror(reader, mirror, primary);
  const holders = await refsHolding(reader, mirror, state, ids);
  if (holders.length === 0) return undefined;
  const wayOut = (ref: string): string => {
    const name = shortRef(ref);
    const pinOwner = ref.startsWith(TAGS) ? catalog.pinOwners.get(name) : undefined;
    if (pinOwner !== undefined) return reader.advice.command('pin', { name, remove: true, source: pinOwner });
    const other = heldByOtherSource(state, ref, ids);
    if (!other) return `\`git push ${shellWord(withoutCredentials(mirror.url))} --delete ${shellWord(ref)}\``;
    const forgetting = reader.advice.command('forget', other);
    if (primary.sets.isSource(other.source)) return forgetting;
    const recovery = { source: other.source, 'recover-from': mirror.address, mirrors: [] };
    return `${reader.advice.command('rotate', recovery)}, as only the mirror has that source, and then ${forgetting}`;
  };
  return (
    `The mirror ${mirror.label} still holds what was forgotten, in ${listOf(holders)}. forget rewrites only this source's branches. ` +
    `Remove it there with ${listOf(unique(holders.map(wayOut)))}.`
  );
}

/** With `id`, only the very pin that the primary had. */
export async function removePinOnMirror(
  reader: SetReader,
  mirror: RemoteRepository,
  primary: RepositoryState,
  { name, id }: { name: string; id: string | undefined },
): Promise<boolean> {
  const { state, catalog } = await readMirror(reader, mirror, primary);
  const there = state.refs.ids.get(TAGS + name);
  if (there === undefined || (id === undefined ? !catalog.pins.has(name) : there !== id)) return false;
  await mirror.publish({ changes: [deletion(TAGS + name, there)] });
  return true;
}

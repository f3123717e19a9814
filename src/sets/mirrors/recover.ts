import { unique } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { inputName, withValue } from '../../base/front-end.js';
import { count, listOf } from '../../base/words.js';
import { extendGraph } from '../../git/plumbing/graph.js';
import { listObjects } from '../../git/plumbing/objects.js';
import { creation, type RefChange, TAGS } from '../../git/plumbing/refs.js';
import { isRegularFile } from '../../git/plumbing/trees.js';
import { temporaryCarrier } from '../../git/repository/carrier.js';
import { findPointers } from '../../git/repository/lfs.js';
import { RemoteRepository } from '../../git/repository/remote/remote-repository.js';
import { branchesOfSet, buildCatalog, type Catalog } from '../../rules/history/catalog.js';
import { backupIds, type Commit, nameOf, tipOf } from '../../rules/history/commit.js';
import { forgottenIds } from '../../rules/history/forgotten.js';
import { branchHistory, holds, mergeHistories } from '../../rules/history/history.js';
import { withRename } from '../../rules/history/renames.js';
import { withoutFolding } from '../../rules/plan/fill.js';
import { replay, type Rewrite, sourceFirst } from '../../rules/plan/rewrites.js';
import { mergeRecords, type SetupRecord } from '../../rules/policy/record.js';
import { type SetReader, topLevelOf } from '../reader.js';
import { chooseSource } from '../source/choose-source.js';
import { sourceToRead } from '../source/chosen-set.js';
import { otherSources } from '../source/other-sources.js';
import { amend } from '../state/amend.js';
import { readRefs, type RefState, type RepositoryState, withSets } from '../state/repository-state.js';
import { withRenamesOf } from './record.js';
import { gatherContent } from './send-content.js';
import { sharedCommits } from './shared-commits.js';

/** What a rotation takes back from another remote. */
export interface Recovery {
  remote: RemoteRepository;
  /** The primary as it would be with all that the remote has of the set. */
  state: RepositoryState;
  /** The backups that only the remote has. */
  missing: Set<string>;
  pins: RefChange[];
}

/** Joins each branch of the set with the remote's branch of the same name. This changes neither repository. */
export async function readRecovery(
  reader: SetReader,
  primary: RefState,
  remote: RemoteRepository,
): Promise<Recovery> {
  const { repository, observer, options } = reader;
  // An empty repository tells its hash function only when it is asked like this.
  if (primary.refs.ids.size === 0) await repository.firstBranch();
  observer.progress(`Reading ${remote.label}`);
  const listed = await readRefs(reader, remote, await remote.listRefs());
  const source = await chooseSourceToRecover(reader, primary, remote, listed);
  reader.advice.nameSource(source);
  const { renamedFrom: old = source } = options;
  const isNews = old !== source && listed.records.has(old) && !listed.records.get(source)?.formerly.has(old);
  const read = isNews
    ? { ...listed, records: withRename(listed.records, old, source, options.clock.now) }
    : listed;
  const there = withSets({ ...read, records: withRenamesOf(primary, read), source });
  const { histories, pins, oldName } = setOn(there, remote);

  const records = recoveredRecords(primary, there, read.records.get(source));
  const forgotten = forgottenIds(records.get(source), reader.graph);
  const isWanted = ({ backupId }: Commit): boolean => !forgotten.has(backupId);
  const rewrites = [...histories].flatMap(
    ([branch, theirs]) => join(primary, there, branch, theirs, isWanted) ?? [],
  );
  const state = await amend(reader, withSets({ ...primary, records, source }), rewrites);
  if (!state.tips.has(source)) {
    throw new BadInput(
      `Neither ${repository.label} nor ${remote.label} has a branch ${source}, so there is no source to rotate. ` +
        `Its tiers can still be read on ${remote.label}. To copy them back, use git fetch and git push.`,
    );
  }
  const here = backupIds(
    [...primary.tips.keys()].flatMap((branch) => branchHistory(primary, branch).backups),
  );
  const lacking = [...[...histories.values()].flat(), ...pins.values()].filter(
    ({ backupId }) => !here.has(backupId),
  );
  tellOfForgotten(
    reader,
    remote,
    lacking.filter((backup) => !isWanted(backup)),
  );
  tellOfOtherSources(reader, primary, remote, there);
  await fetchConfFiles(reader, remote, tipOf(there, there.tips.has(source) ? source : (oldName ?? source)));
  return {
    remote,
    state,
    missing: backupIds(
      [...histories.values()].flat().filter((backup) => !here.has(backup.backupId) && isWanted(backup)),
    ),
    pins: missingPins(reader, primary, new Map([...pins].filter(([, pin]) => isWanted(pin)))),
  };
}

/** What the remote has of the set. A branch under the source's old name stands in for a missing one. */
function setOn(
  there: RepositoryState,
  { label }: RemoteRepository,
): Pick<Catalog, 'histories' | 'pins'> & { oldName: string | undefined } {
  const { source, sets } = there;
  const { histories, pins } = buildCatalog(there, branchesOfSet(there));
  const oldName = [...there.tips.keys()].find(
    (name) => sets.isOldName(name) && sets.branchWhereMade(name) === source,
  );
  if (!histories.has(source) && oldName !== undefined) {
    histories.set(source, branchHistory(there, oldName).backups);
  }
  if (histories.size > 0 || pins.size > 0) return { histories, pins, oldName };
  const known = sets.sources();
  throw new BadInput(
    `${inputName('recover-from')}: ${label} has no backups of ${source}.` +
      (known[0] === undefined
        ? ''
        : ` It has those of ${listOf(known)}: use ${withValue('source', known[0])}. If ${source} is a new name, add the old one instead, as in ${withValue('renamed-from', known[0])}.`),
  );
}

/** If the job has run since the loss, the primary's new record has only what that job was given. */
function recoveredRecords(
  primary: RefState,
  { source, sets }: RepositoryState,
  theirs: SetupRecord | undefined,
): RefState['records'] {
  if (!theirs || sets.isOldName(source)) return primary.records;
  const ours = primary.records.get(source);
  return new Map([...primary.records, [source, ours ? mergeRecords(ours, theirs) : theirs]]);
}

function tellOfForgotten(
  { observer, options }: SetReader,
  { label }: RemoteRepository,
  backups: readonly Commit[],
): void {
  const names = unique(backups.map((backup) => nameOf(backup, options.clock)));
  if (names.length === 0) return;
  observer.warn(
    `Left out ${count(names.length, 'forgotten backup')} that ${label} still holds: ${listOf(names, 3)}.`,
  );
}

/** One run recovers one set. */
function tellOfOtherSources(
  { observer, advice }: SetReader,
  primary: RefState,
  { label, address }: RemoteRepository,
  there: RepositoryState,
): void {
  for (const source of otherSources(there, there.source)) {
    const finding = `${label} also has the backups of ${source}`;
    const call = advice.command('rotate', { 'recover-from': address, source });
    if (holds(primary, source, tipOf(there, source))) {
      observer.notice(`${finding}, whose newest this repository has too.`);
    } else observer.warn(`${finding}. To recover those, run ${call}.`);
  }
}

/** A primary that was made anew may have only code on its default branch. The remote then tells the source. */
async function chooseSourceToRecover(
  reader: SetReader,
  primary: RefState,
  remote: RemoteRepository,
  there: RefState,
): Promise<string> {
  const { options } = reader;
  if (options.source !== undefined) return options.source;
  const usual = primary.tips.size > 0 ? await chooseSource(reader, primary, 'rotate') : undefined;
  if (usual !== undefined && primary.sets.isSource(usual)) return usual;
  if (there.tips.size === 0) throw new BadInput(`${inputName('recover-from')}: ${remote.label} is empty.`);
  return sourceToRead({ ...reader, repository: remote }, there);
}

/** Undefined if the primary's branch lacks nothing. The rotation takes forgotten backups out of the result. */
function join(
  primary: RefState,
  there: RepositoryState,
  branch: string,
  theirs: readonly Commit[],
  isWanted: (backup: Commit) => boolean,
): Rewrite | undefined {
  const ours = branchHistory(primary, branch).backups;
  const owner = ours.length > 0 ? primary.sets.owningSource(branch) : branch;
  if (branch !== there.source && owner !== there.source && primary.sets.isSource(owner) && owner !== branch) {
    throw new BadInput(
      `${branch} cannot be recovered: here it holds the backups of ${owner}, not those of ${there.source}. Rename or delete that branch first, and give ${owner} a prefix. If ${owner} is the new name of ${there.source}, use ${withValue('source', owner)} and ${withValue('renamed-from', there.source)}.`,
    );
  }
  const [ourIds, theirIds] = [backupIds(ours), backupIds(theirs)];
  if (ours.length > 0 && theirs.every((backup) => ourIds.has(backup.backupId) || !isWanted(backup))) {
    return undefined;
  }
  const oldTip = primary.tips.get(branch);
  if (ours.every(({ backupId }) => theirIds.has(backupId))) {
    return { branch, oldTip, onto: theirs.at(-1), steps: [] };
  }

  // The remote's commits come first, so that they keep their ids.
  const all = mergeHistories([ours, theirs]);
  const returned = theirs.filter(({ backupId }) => !ourIds.has(backupId));
  const backups = all.map((backup) =>
    theirIds.has(backup.backupId)
      ? backup
      : withoutFolding(
          backup,
          returned.filter(({ time }) => time < backup.time),
        ),
  );
  const feeder = primary.sets.feederOf(branch) ?? there.sets.feederOf(branch);
  if (feeder !== undefined || branch === there.source) return replay(branch, oldTip, backups, feeder);
  const onSource = [primary, there].flatMap((state) => branchHistory(state, there.source).backups);
  return replay(branch, oldTip, sourceFirst(backups, onSource), undefined);
}

/** The policy is read through the primary, which may not have these files. */
async function fetchConfFiles(
  reader: SetReader,
  remote: RemoteRepository,
  tip: Commit | undefined,
): Promise<void> {
  const confs = (tip ? await topLevelOf(reader, tip.tree) : []).filter(({ path }) => /\.conf$/i.test(path));
  await remote.fetchBlobs(confs.filter(isRegularFile).map(({ id }) => id));
}

function missingPins(
  { observer }: SetReader,
  primary: RefState,
  pins: ReadonlyMap<string, Commit>,
): RefChange[] {
  return [...pins].flatMap(([name, { id, backupId }]) => {
    if (!primary.refs.ids.has(TAGS + name)) return creation(TAGS + name, id);
    if (primary.pins.get(name)?.backupId !== backupId) {
      observer.problem(
        `The pin ${name} was not recovered, as the primary has another tag of that name. Rename that tag, and recover again.`,
      );
    }
    return [];
  });
}

/** Fetches the files that the primary lacks for these new commits. Returns the primary's commits that have the rest. */
export async function fetchRecovered(
  reader: SetReader,
  primary: RefState,
  { remote }: Recovery,
  sent: readonly string[],
): Promise<string[]> {
  const { scratch, graph, repository } = reader;
  await extendGraph(scratch.git, graph, sent);
  const shared = sharedCommits(graph, sent, [...primary.targets.values()]);
  const carrier = temporaryCarrier(scratch, shared);
  const revisions = [...sent, carrier.id, ...shared.map((id) => `^${id}`)];
  if (repository instanceof RemoteRepository) {
    await gatherContent({ ...reader, repository: remote }, repository, revisions);
    return shared;
  }
  const { all, absent } = await listObjects(scratch.git, revisions);
  await remote.fetchBlobs(absent);
  if ((await findPointers(scratch.git, all)).size > 0) {
    reader.observer.warn(
      `Some recovered files are Git LFS pointers. For their content, run "git lfs fetch --all" from ${remote.label}.`,
    );
  }
  return shared;
}

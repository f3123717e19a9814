import { isDefined, unique } from '../../base/collections.js';
import { BadInput, Failure } from '../../base/failure.js';
import { inputName, withValue } from '../../base/front-end.js';
import { didYouMean } from '../../base/near-miss.js';
import { tipOf } from '../../rules/history/commit.js';
import { branchHistory } from '../../rules/history/history.js';
import type { PossibleRename } from '../../rules/history/possible-renames.js';
import { ifRenamed } from '../../rules/history/renames.js';
import { isListed } from '../../rules/policy/inline-tiers.js';
import { findPolicyFiles } from '../policy/policy-files.js';
import type { Purpose, SetReader } from '../reader.js';
import type { RefState } from '../state/repository-state.js';
import { knownSources, mentionOtherSets } from './other-sources.js';
import { refuseIfSourcesAreElsewhere } from './remote-tracking.js';
import { questionRename, renamesInQuestion } from './renames.js';
import { SeveralSources } from './several-sources.js';

export const PRODUCTION = 'production';

/** The branch on which new backups land. It may have been deleted. docs/layouts.md has the same list. */
export async function chooseSource(reader: SetReader, state: RefState, purpose: Purpose): Promise<string> {
  const { options, repository } = reader;
  const { tips, sets } = state;
  if (options.source !== undefined) return options.source;
  if (tips.size === 0) {
    throw new Failure(`${repository.label} is empty. Store a first backup, with snapshot or git push.`);
  }
  if (await isProductionTheSource(reader, state)) return sets.branchWhereMade(PRODUCTION);

  const renames = renamesInQuestion(reader, state, purpose);
  // A retired source can still be read. One that may only have been renamed must not be passed over.
  const all = knownSources(state);
  const living = all.filter((source) => tips.has(source) || renames.some(({ from }) => from === source));
  const known = purpose === 'read' || living.length === 0 ? all : living;
  const head = defaultBranchOf(state);
  if (head === undefined) return theOnlySource(reader, state, { known, renames, purpose });
  // If it may be a source's new name, the command says so. The old name must not be taken in silence.
  if (isListed(options.tiers, head) || renames.some(({ to }) => to === head)) {
    return sets.branchWhereMade(head);
  }
  if (await isDefaultTheSource(reader, state, { head, known, purpose })) {
    refuseIfSourcesAreElsewhere(state, head);
    return sets.branchWhereMade(head);
  }
  const only = theOnlySource(reader, state, { known, renames, purpose });
  if (purpose === 'read') return only;
  if (!tips.has(only)) {
    throw new BadInput(
      `The branch of the only source, ${only}, is gone. If backups now land on ${head}, use ${withValue('source', head)}. ${ifRenamed(only, head)}`,
    );
  }
  reader.observer.notice(`Took ${only} as the source, since no other has backups.`);
  return only;
}

function theOnlySource(
  { repository }: SetReader,
  state: RefState,
  {
    known,
    renames,
    purpose,
  }: { known: readonly string[]; renames: readonly PossibleRename[]; purpose: Purpose },
): string {
  const { tips, sets } = state;
  const candidates =
    known.length > 0 ? known : unique([...tips.keys()].map((branch) => sets.branchWhereMade(branch)));
  const open = renames.filter(({ from }) => candidates.includes(from));
  const [only, ...more] =
    purpose === 'read' ? candidates : unique([...candidates, ...open.map(({ to }) => to)]);
  if (only !== undefined && more.length === 0) return only;
  throw new SeveralSources(repository.label, unique([...open.map(({ to }) => to), ...candidates]), {
    jobs: known,
    hint: open[0] && ifRenamed(open[0].from, open[0].to),
  });
}

/** A mirror's HEAD often names a branch that was never made. */
function defaultBranchOf({ tips, refs }: RefState): string | undefined {
  return [refs.defaultBranch, 'main', 'master'].filter(isDefined).find((name) => tips.has(name));
}

async function isDefaultTheSource(
  reader: SetReader,
  state: RefState,
  { head, known, purpose }: { head: string; known: readonly string[]; purpose: Purpose },
): Promise<boolean> {
  const { sets, records } = state;
  const { backups } = branchHistory(state, head);
  const owner = sets.owningSource(head);
  if (known.every((source) => source === owner)) return true;
  if (purpose !== 'read') {
    return (
      known.includes(owner) ||
      records.size === 0 ||
      (await findPolicyFiles(reader, head, backups.slice(-1))).has(head)
    );
  }
  // Code must not pass for the backups beside it. On top of a snapshot, it may be a README, or all that is left of a job.
  const isBuried =
    !records.has(owner) && backups.some(({ snapshot }) => snapshot) && !backups.at(-1)?.snapshot;
  return known.includes(owner) && !isBuried;
}

async function isProductionTheSource(reader: SetReader, state: RefState): Promise<boolean> {
  const tip = tipOf(state, PRODUCTION);
  return (
    tip !== undefined &&
    !state.sets.isFed(PRODUCTION) &&
    (await findPolicyFiles(reader, PRODUCTION, [tip])).size > 0
  );
}

/** A recorded tier with backups of its own stands for the source that it is attached to. */
async function chooseSet(reader: SetReader, state: RefState, purpose: Purpose): Promise<string> {
  const branch = await chooseSource(reader, state, purpose);
  const owner = state.sets.owningSource(branch);
  // If that source is gone, the tier must not become a second one.
  const isOwned = state.tips.has(owner) || (purpose === 'rotate' && state.records.has(owner));
  return reader.options.source === undefined && isOwned ? owner : branch;
}

/** The source of a rotation, which must exist. */
export async function sourceToRotate(reader: SetReader, state: RefState): Promise<string> {
  const source = await chooseSet(reader, state, 'rotate');
  reader.advice.nameSource(source);
  if (!state.tips.has(source)) throw noSuchSource(reader, state, source);
  return source;
}

/** The source of the set that a command is to read. Of a retired one, only its tiers and pins are left. */
export async function sourceToRead(reader: SetReader, state: RefState): Promise<string> {
  const { observer, options, advice } = reader;
  const { tips, sets, pins } = state;
  const name = await chooseSet(reader, state, 'read');
  const source = sets.isOldName(name) ? sets.branchWhereMade(name) : name;
  if (source !== name) observer.notice(`${name} was renamed to ${source}, so that is the source.`);
  advice.nameSource(source);
  questionRename(reader, { ...state, source });
  if (options.source === undefined) mentionOtherSets(observer, state, source);
  if (tips.has(source)) return source;
  if (![...tips.keys(), ...pins.values()].some((owned) => sets.owningSource(owned) === source)) {
    throw noSuchSource(reader, state, source);
  }
  observer.warn(`There is no branch ${source} any more, so only its tiers and pins were read.`);
  return source;
}

function noSuchSource({ repository }: SetReader, { tips, sets }: RefState, source: string): BadInput {
  const current = sets.branchWhereMade(source);
  let hint = didYouMean(source, [...tips.keys()]);
  if (current !== source) hint = ` It was renamed: use ${withValue('source', current)}.`;
  else if (sets.isSource(source)) hint += ` ${ifRenamed(source, '<branch>')}`;
  return new BadInput(`${inputName('source')}: ${repository.label} has no branch ${source}.${hint}`);
}

import { isDefined, unique } from '../../base/collections.js';
import { BadInput, Failure } from '../../base/failure.js';
import { inputName, withValue } from '../../base/front-end.js';
import { didYouMean } from '../../base/near-miss.js';
import { listOf } from '../../base/words.js';
import { tipOf } from '../../rules/history/commit.js';
import { branchHistory } from '../../rules/history/history.js';
import { ifRenamed } from '../../rules/history/renames.js';
import { isListed } from '../../rules/policy/inline-tiers.js';
import { findPolicyFiles } from '../policy/policy-files.js';
import type { SetReader } from '../reader.js';
import type { RefState } from '../state/repository-state.js';
import { isJob, knownSources, mentionOtherSets } from './other-sources.js';
import { questionRename, renamesInQuestion } from './renames.js';

export const PRODUCTION = 'production';

/** The repository has several sets, and nothing says which is meant. */
export class SeveralSources extends BadInput {
  constructor(
    label: string,
    sources: readonly string[],
    /** Those that a check of all sources goes through. */
    readonly jobs: readonly string[],
    /** The one that a rotation without `source` would take, if any. */
    readonly usual?: string,
  ) {
    super(
      `${label} ${jobs.length > 0 ? 'holds the backups of several sources' : 'has no default branch, and these could be the source'}: ${listOf(sources, 20)}. Choose one, as in ${withValue('source', sources[0] ?? '')}.`,
    );
  }

  /** A prefix is one source's, so it needs a usual one. */
  mayGoThroughAll(prefix: string | undefined): boolean {
    return this.jobs.length > 0 && (this.usual !== undefined || !prefix);
  }
}

/**
 * The branch on which new backups land. It may have been deleted. docs/layouts.md has the same list.
 * `toRead` is for the commands that look backups up, to which a retired source counts too.
 */
export async function chooseSource(
  reader: SetReader,
  state: RefState,
  { toRead = false } = {},
): Promise<string> {
  const { options, repository, observer } = reader;
  const { tips, sets } = state;
  if (options.source !== undefined) return options.source;
  if (tips.size === 0) {
    throw new Failure(`${repository.label} is empty. Store a first backup, with snapshot or git push.`);
  }
  if (await isProductionTheSource(reader, state)) return sets.branchWhereMade(PRODUCTION);

  const known = knownSources(state).filter((source) => toRead || tips.has(source));
  const head = defaultBranchOf(state);
  if (head !== undefined && (await isDefaultTheSource(reader, state, { head, known, toRead }))) {
    return sets.branchWhereMade(head);
  }
  const candidates =
    known.length > 0 ? known : unique([...tips.keys()].map((branch) => sets.branchWhereMade(branch)));
  const [only, ...more] = candidates;
  if (only === undefined || more.length > 0) throw new SeveralSources(repository.label, candidates, known);
  if (head !== undefined && !toRead) {
    observer.notice(`Took ${only} as the source, since no other has backups.`);
  }
  return only;
}

/** A mirror's HEAD often names a branch that was never made. */
function defaultBranchOf({ tips, refs }: RefState): string | undefined {
  return [refs.defaultBranch, 'main', 'master'].filter(isDefined).find((name) => tips.has(name));
}

async function isDefaultTheSource(
  reader: SetReader,
  state: RefState,
  { head, known, toRead }: { head: string; known: readonly string[]; toRead: boolean },
): Promise<boolean> {
  if (known.length === 0 || known.includes(state.sets.owningSource(head))) return true;
  // If it may be a source's new name, that is for the command to refuse. The old name must not be taken in silence.
  if (renamesInQuestion(reader, state, { toRead }).some(({ to }) => to === head)) return true;
  if (isListed(reader.options.tiers, head)) return true;
  // Code on the default branch must not pass for backups that are beside it, even before their first rotation.
  if (toRead) return false;
  const { backups } = branchHistory(state, head);
  return (
    state.records.size === 0 ||
    (backups.some(({ snapshot }) => snapshot) && isJob(state, head)) ||
    (await findPolicyFiles(reader, head, backups.slice(-1))).has(head)
  );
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
async function chooseSet(reader: SetReader, state: RefState, toRead: boolean): Promise<string> {
  const branch = await chooseSource(reader, state, { toRead });
  const owner = state.sets.owningSource(branch);
  return reader.options.source === undefined && state.tips.has(owner) ? owner : branch;
}

/** The source of a rotation, which must exist. */
export async function sourceToRotate(reader: SetReader, state: RefState): Promise<string> {
  const source = await chooseSet(reader, state, false);
  reader.advice.nameSource(source);
  if (!state.tips.has(source)) throw noSuchSource(reader, state, source);
  return source;
}

/** The source of the set that a command is to read. Of a retired one, only its tiers and pins are left. */
export async function sourceToRead(reader: SetReader, state: RefState): Promise<string> {
  const { observer, options, advice } = reader;
  const { tips, sets, pins } = state;
  const name = await chooseSet(reader, state, true);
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

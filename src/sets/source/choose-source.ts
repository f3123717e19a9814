import { isDefined, maxBy, unique } from '../../base/collections.js';
import { BadInput, Failure } from '../../base/failure.js';
import { adviseOn, inputName, theInput, withValue } from '../../base/front-end.js';
import { didYouMean, nearMissOf } from '../../base/near-miss.js';
import type { Observer } from '../../base/observer.js';
import { listOf } from '../../base/words.js';
import { backupIds, foldedStretches, isRewritten, tipOf } from '../../rules/history/commit.js';
import { branchHistory } from '../../rules/history/history.js';
import { ifRenamed } from '../../rules/history/renames.js';
import { STANDARD_TIERS } from '../../rules/policy/policy.js';
import { findPolicyFiles } from '../policy/policy-files.js';
import type { RefState } from '../state/repository-state.js';
import type { Session } from '../../commands/session.js';

export const PRODUCTION = 'production';
const LONG_IDLE = 2 * 86_400;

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
      `${label} holds the backups of several sources: ${listOf(sources, 20)}. Choose one, as in ${withValue('source', sources[0] ?? '')}.`,
    );
  }
}

/** The branch on which new backups land, unless the user names one. It may have been deleted. */
export async function usualSource(session: Session, state: RefState): Promise<string> {
  const { tips, sets } = state;
  const { label } = session.repository;
  if (tips.size === 0) {
    throw new Failure(`${label} is empty. Store a first backup, with snapshot or git push.`);
  }
  // Where the user says which way a rename went, the record is not asked.
  const isStated = 'renamedFrom' in session.options && session.options.renamedFrom !== undefined;
  const branchWhereMade = (branch: string): string =>
    isStated && !sets.isFed(branch) ? branch : sets.branchWhereMade(branch);
  if (await isProductionTheSource(session, state)) return branchWhereMade(PRODUCTION);
  const usual = usualBranch(state);
  // A mirror's HEAD often names a branch that was never made.
  const origins = unique((usual === undefined ? [...tips.keys()] : [usual]).map(branchWhereMade));
  if (origins[0] !== undefined && origins.length === 1) return origins[0];
  throw new BadInput(
    `${label} has no default branch. Set ${theInput('source')} to one of ${listOf(origins)}.`,
  );
}

/** As `usualSource`, but a recorded tier with backups of its own stands for the source that it is attached to. */
async function usualSet(session: Session, state: RefState): Promise<string> {
  const branch = await usualSource(session, state);
  const owner = state.sets.isOldName(branch) ? branch : state.sets.owningSource(branch);
  return state.tips.has(owner) ? owner : branch;
}

/** Whether a branch without a record would be taken only because someone has it checked out. */
export function isMereCheckout({ refs, records, sets }: RefState, branch: string): boolean {
  const isCheckedOut = refs.isCheckout === true && refs.defaultBranch === branch;
  return isCheckedOut && !records.has(branch) && sets.formerNameOf(branch) === undefined;
}

/** A policy that rotates a recorded source's own branch means that source, whatever is checked out. */
function namedByPolicy({ options, observer }: Session, state: RefState, usual: string): string {
  const inPlace = options.tiers
    .filter(({ settings }) => settings.source === undefined)
    .map(({ name, settings }) => settings.branch?.value ?? name);
  const [named, ...more] = unique(inPlace).filter((name) => state.records.has(name) && state.tips.has(name));
  if (!isMereCheckout(state, usual) || inPlace.includes(usual) || named === undefined || more.length > 0) {
    return usual;
  }
  observer.notice(`${usual} is checked out, but the policy is that of ${named}, so that is the source.`);
  return named;
}

/** A scratch branch has the rotated commits of the set that it was cut from, and so looks like a source. */
function isScratch(state: RefState, branch: string): boolean {
  const { tips, sets, records } = state;
  if (!isMereCheckout(state, branch) || sets.isFed(branch)) return false;
  const recorded = [...tips.keys()].filter(
    (other) => other !== branch && records.has(sets.owningSource(other)),
  );
  const theirs = backupIds(recorded.flatMap((other) => branchHistory(state, other).backups));
  const { backups } = branchHistory(state, branch);
  const since = backups.findLastIndex(({ backupId }) => theirs.has(backupId));
  return since >= 0 && !backups.slice(since + 1).some((backup) => backup.snapshot ?? isRewritten(backup));
}

/** The source of a rotation, which must exist. */
export async function chooseSource(session: Session, state: RefState): Promise<string> {
  const source = session.options.source ?? namedByPolicy(session, state, await usualSet(session, state));
  adviseOn(source);
  if (state.tips.has(source)) return source;
  const current = state.sets.branchWhereMade(source);
  let hint = didYouMean(source, [...state.tips.keys()]);
  if (current !== source) hint = ` It was renamed: use ${withValue('source', current)}.`;
  else if (state.sets.isSource(source)) hint += ` ${ifRenamed(source, '<branch>')}`;
  throw new BadInput(`${inputName('source')}: ${session.repository.label} has no branch ${source}.${hint}`);
}

/** For a source that is new. A misspelt one would collect backups that nothing rotates or mirrors. */
export function warnOfNearMiss({ observer }: Session, source: string, known: readonly string[]): void {
  const others = known.filter((name) => name !== source);
  const inOtherCase = others.find((name) => name.toLowerCase() === source.toLowerCase());
  const meant = inOtherCase ?? nearMissOf(source, others);
  if (meant === undefined) return;
  observer.warn(
    `${source} is a new source, and its name is close to that of ${meant}. If you meant that one, use ${withValue('source', meant)}.`,
  );
}

/** The source of the set that a command is to read. If that is not clear, it asks rather than guesses. */
export async function chooseSet(session: Session, state: RefState): Promise<string> {
  const { observer, options } = session;
  const { tips, sets, pins } = state;
  const name = options.source ?? (await findSet(session, state));
  const source = sets.isOldName(name) ? sets.branchWhereMade(name) : name;
  if (source !== name) observer.notice(`${name} was renamed to ${source}, so that is the source.`);
  adviseOn(source);
  if (tips.has(source)) return source;
  if (![...tips.keys(), ...pins.values()].some((owned) => sets.owningSource(owned) === source)) {
    return chooseSource(session, state);
  }
  observer.warn(`There is no branch ${source} any more, so only its tiers and pins were read.`);
  return source;
}

async function findSet(session: Session, state: RefState): Promise<string> {
  const { options, observer, repository } = session;
  const { sets, records } = state;
  const usual = usualBranch(state);
  const isListed = options.tiers.some(({ name }) => name === usual);
  const scratch = usual !== undefined && isScratch(state, usual) ? usual : undefined;
  if (
    isListed ||
    (usual !== undefined && usual !== scratch && sets.isSource(usual)) ||
    (await isProductionTheSource(session, state))
  ) {
    const source = await usualSet(session, state);
    mentionOtherSets(observer, state, source);
    return source;
  }
  const sources = sets.sources().filter((source) => source !== scratch);
  if (sources.length > 1) {
    throw new SeveralSources(
      repository.label,
      sources,
      sources.filter((one) => isJob(state, one)),
    );
  }
  const [only] = sources;
  // Backups that are made on a tier itself belong to the branch that has their policy.
  const isTier =
    only !== undefined && STANDARD_TIERS.includes(only) && !records.has(only) && usual !== undefined;
  return only === undefined || isTier ? usualSource(session, state) : only;
}

/** The sources of the repository's other sets. */
export function otherSources({ sets, records }: RefState, source: string): string[] {
  return sets
    .sources()
    .filter((other) => other !== source && (records.has(other) || !STANDARD_TIERS.includes(other)));
}

/** False for a branch that someone has cut from a recorded set, and that has no later snapshot of its own. */
export function isJob(state: RefState, source: string): boolean {
  const { tips, sets, records } = state;
  if (records.has(source)) return true;
  const recorded = [...tips.keys()].filter((branch) => records.has(sets.owningSource(branch)));
  const theirs = recorded.flatMap((branch) => branchHistory(state, branch).backups);
  const [ids, wasFolded] = [backupIds(theirs), foldedStretches(theirs)];
  const { backups } = branchHistory(state, source);
  // Once the set has let go of all that they shared, only the start of their folded history shows it.
  const start = backups[0]?.folded?.since;
  const hasSameStart = start !== undefined && theirs.some(({ folded }) => folded?.since === start);
  if (!hasSameStart && !backups.some(({ backupId }) => ids.has(backupId))) return true;
  return backups.some(({ snapshot, backupId, time }) => snapshot && !ids.has(backupId) && !wasFolded(time));
}

function mentionOtherSets(observer: Observer, state: RefState, source: string): void {
  const others = otherSources(state, source);
  const timeOf = (branch: string): number => tipOf(state, branch)?.time ?? 0;
  const newest = maxBy(others, timeOf);
  if (newest === undefined) return;
  const message = `These are the backups of ${source}. The repository also has those of ${listOf(others)}`;
  const wayOut = `To read those, use ${withValue('source', newest)}.`;
  const goesOn = branchHistory(state, newest)
    .backups.slice(0, -1)
    .some(({ id }) => id === state.tips.get(source));
  if (goesOn || timeOf(newest) > timeOf(source) + LONG_IDLE) {
    observer.warn(`${message}, which are newer. ${wayOut}`);
  } else observer.notice(`${message}. ${wayOut}`);
}

function usualBranch({ tips, refs }: RefState): string | undefined {
  return [refs.defaultBranch, 'main', 'master'].filter(isDefined).find((name) => tips.has(name));
}

async function isProductionTheSource(session: Session, state: RefState): Promise<boolean> {
  const tip = tipOf(state, PRODUCTION);
  return (
    tip !== undefined &&
    !state.sets.isFed(PRODUCTION) &&
    (await findPolicyFiles(session, PRODUCTION, [tip])).size > 0
  );
}

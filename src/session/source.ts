import { isDefined, maxBy, unique } from '../base/collections.js';
import { BadInput, Failure } from '../base/failure.js';
import { inputName, theInput, withValue } from '../base/front-end.js';
import { didYouMean } from '../base/near-miss.js';
import type { Observer } from '../base/observer.js';
import { listOf } from '../base/words.js';
import { tipOf } from '../history/commit.js';
import { branchHistory } from '../history/history.js';
import { STANDARD_TIERS } from '../policy/policy.js';
import { findPolicyFiles } from './policy-files.js';
import type { RefState } from './repository-state.js';
import type { Session } from './session.js';

export const PRODUCTION = 'production';
const LONG_IDLE = 2 * 86_400;

/** The branch on which new backups land, unless the user names one. It may have been deleted. */
export async function usualSource(session: Session, state: RefState): Promise<string> {
  const { tips, sets } = state;
  const { label } = session.repository;
  if (tips.size === 0) {
    throw new Failure(`${label} is empty. Store a first backup, with snapshot or git push.`);
  }
  if (await isProductionTheSource(session, state)) return sets.originOf(PRODUCTION);
  const usual = usualBranch(state);
  // A mirror's HEAD often names a branch that was never made.
  const origins = unique(
    (usual === undefined ? [...tips.keys()] : [usual]).map((name) => sets.originOf(name)),
  );
  if (origins[0] !== undefined && origins.length === 1) return origins[0];
  throw new BadInput(
    `${label} has no default branch. Set ${theInput('source')} to one of ${listOf(origins)}.`,
  );
}

/** The source of a rotation, which must exist. */
export async function chooseSource(session: Session, state: RefState): Promise<string> {
  const source = session.options.source ?? (await usualSource(session, state));
  if (state.tips.has(source)) return source;
  const current = state.sets.originOf(source);
  const hint =
    current === source
      ? didYouMean(source, [...state.tips.keys()])
      : ` It was renamed: use ${withValue('source', current)}.`;
  throw new BadInput(`${inputName('source')}: ${session.repository.label} has no branch ${source}.${hint}`);
}

/** The source of the set that a command is to read. If that is not clear, it asks rather than guesses. */
export async function chooseSet(session: Session, state: RefState): Promise<string> {
  const { observer, options } = session;
  const { tips, sets, pins } = state;
  const name = options.source ?? (await findSet(session, state));
  const source = sets.isOldName(name) ? sets.originOf(name) : name;
  if (source !== name) observer.notice(`${name} was renamed to ${source}, so that is the source.`);
  if (tips.has(source)) return source;
  if (![...tips.keys(), ...pins.values()].some((owned) => sets.sourceOf(owned) === source)) {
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
  if (
    isListed ||
    (usual !== undefined && sets.isSource(usual)) ||
    (await isProductionTheSource(session, state))
  ) {
    const source = await usualSource(session, state);
    mentionOtherSets(observer, state, source);
    return source;
  }
  const sources = sets.sources();
  if (sources.length > 1) {
    throw new BadInput(
      `${repository.label} holds the backups of several sources: ${listOf(sources, 20)}. Choose one, as in ${withValue('source', sources[0] ?? '')}.`,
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

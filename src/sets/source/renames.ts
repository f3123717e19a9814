import { maxBy } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { inputName, withValue } from '../../base/front-end.js';
import { didYouMean } from '../../base/near-miss.js';
import { listOf } from '../../base/words.js';
import { type Commit, isRewritten } from '../../rules/history/commit.js';
import { branchHistory } from '../../rules/history/history.js';
import { type PossibleRename, possibleRenames } from '../../rules/history/possible-renames.js';
import { ifRenamed, isTierOf, withRename } from '../../rules/history/renames.js';
import { isListed } from '../../rules/policy/inline-tiers.js';
import { NoPolicy } from '../../rules/policy/policy.js';
import type { Purpose, SetReader } from '../reader.js';
import { type RefState, type RepositoryState, withSets } from '../state/repository-state.js';

/** As the value of `renamed-from`: the source is new, whatever its history suggests. */
const NO_RENAME = 'none';

/** The repository once the source has taken over from the name that the user gives as its former one. */
export function withStatedRename(reader: SetReader, state: RepositoryState): RepositoryState {
  const { renamedFrom: old, clock } = reader.options;
  const { source, records, tips } = state;
  refuseFormerName(reader, state, { isNew: !wasRotatedUnderFormerName(state) });
  if (old === undefined) refuseUnstatedRename(reader, state);
  if (old === undefined || old === NO_RENAME) return state;
  if (old === source) {
    throw new BadInput(
      `${inputName('renamed-from')}: ${old} is the source itself. Name the new branch, as in ${withValue('source', '<branch>')}.`,
    );
  }
  // A job may go on saying so.
  if (records.get(source)?.formerly.has(old)) return state;
  if (records.get(old)?.formerly.has(source) && tips.has(old)) {
    throw new BadInput(
      `${inputName('renamed-from')}: the record says that ${source} was renamed to ${old}, and both branches exist. To go back to the name ${source}, delete the branch ${old} first. ` +
        'If that record is a mistake, run this once with the release 5df8f0b, which can take it back.',
    );
  }
  if (!hasAnythingToHandOver(state, old)) return state;
  refuseOtherRename(reader, state, old);
  if (state.sets.isFed(source) || (records.has(old) && isTierOf(state, old, source))) {
    throw new BadInput(
      `${inputName('renamed-from')}: ${source} is a tier, so it cannot take the place of ${old}. Name the source's new branch, as in ${withValue('source', '<branch>')}.`,
    );
  }
  reader.observer.notice(`${source} takes over the tiers, pins and record of ${old}.`);
  return withSets({ ...state, records: withRename(records, old, source, clock.now) });
}

function hasAnythingToHandOver({ records, tips, pins, sets, source }: RepositoryState, old: string): boolean {
  const complaint = (why: string): BadInput => new BadInput(`${inputName('renamed-from')}: ${why}`);
  if (sets.isFed(old)) throw complaint(`${old} is a tier of ${sets.owningSource(old)}, and no source.`);
  const current = sets.branchWhereMade(old);
  if (current !== old && current !== source && records.has(current)) {
    throw complaint(
      `${old} was renamed to ${current}. If ${source} follows that, use ${withValue('renamed-from', current)}.`,
    );
  }
  const names = [
    ...records.keys(),
    ...[...tips.keys()].map((branch) => sets.feederOf(branch)),
    ...[...pins.values()].map(({ copiedFrom }) => copiedFrom),
  ];
  if (names.includes(old)) return true;
  if (tips.has(old)) return false;
  throw complaint(
    `no tier, pin or record is of a source named ${old}.${didYouMean(old, [...records.keys()]) || ' Leave it out.'}`,
  );
}

/** A source that still goes on would lose its tiers to a slip of the pen, where the history shows another rename. */
function refuseOtherRename(reader: SetReader, state: RepositoryState, old: string): void {
  const { source, tips } = state;
  const formerNames = renamesInQuestion(reader, state, 'read')
    .filter(({ to }) => to === source)
    .map(({ from }) => from);
  if (formerNames[0] === undefined || formerNames.includes(old) || !tips.has(old)) return;
  throw new BadInput(
    `${inputName('renamed-from')}: the branch ${old} still exists, and ${source} goes on from ${formerNames[0]}. Use ${withValue('renamed-from', formerNames[0])}. If you do mean ${old}, delete that branch first.`,
  );
}

/** A record alone does not show it, since a renamed source leaves one behind with its old branch. */
function wasRotatedUnderFormerName(state: RepositoryState): boolean {
  const { source, records, tips, sets } = state;
  const renamedAt = Math.max(...[...records.values()].map(({ formerly }) => formerly.get(source) ?? 0));
  const feeds = (tier: string): boolean => sets.isFed(tier) && sets.branchWhereMade(tier) === source;
  const isLater = (backup: Commit): boolean => isRewritten(backup) && backup.time > renamedAt;
  return (
    records.has(source) &&
    ([...tips.keys()].some(feeds) || branchHistory(state, source).backups.some(isLater))
  );
}

/** Copies and pins name their source, so one name must not stand for two. `isNew` says that this run would start the source. */
export function refuseFormerName(
  { options: { renamedFrom } }: SetReader,
  { source, records, sets }: RepositoryState,
  { isNew }: { isNew: boolean },
): void {
  const own = records.get(source);
  const heirs = [...records].filter(
    ([name, { formerly }]) => formerly.has(source) && !own?.formerly.has(name),
  );
  const heir = maxBy(heirs, ([, { formerly }]) => Math.max(...formerly.values()))?.[0];
  if (heir === undefined || heir === renamedFrom || own?.reusesName || !(isNew || sets.isOldName(source))) {
    return;
  }
  throw new BadInput(
    `${source} was renamed to ${heir}, and a former name is not given to a new source. To go on with those backups, use ${withValue('source', heir)}. ` +
      `For new ones, choose another name. ${ifRenamed(heir, source)}`,
  );
}

/** What is checked out in a work tree is no choice of a default branch. It counts only where a rotation names no other. */
export function renamesInQuestion(
  { options }: SetReader,
  state: RefState,
  purpose: Purpose,
): PossibleRename[] {
  const { defaultBranch, isCheckout } = state.refs;
  const isNamed =
    options.source !== undefined ||
    [...state.records.keys()].some((source) => isListed(options.tiers, source));
  return possibleRenames(state, isCheckout && (purpose !== 'rotate' || isNamed) ? undefined : defaultBranch);
}

/** For a run that changes the set. It would start a second one, and leave the tiers, pins and record behind. */
export function refuseUnstatedRename(reader: SetReader, state: RepositoryState): void {
  const { source } = state;
  const renames = renamesInQuestion(reader, state, 'rotate');
  const rename = renames.find(({ to }) => to === source);
  if (!rename) return;
  const rivals = renames.filter(({ from, to }) => from === rename.from && to !== source).map(({ to }) => to);
  throw new BadInput(
    `${describe(state, rename)}${rivals.length > 0 ? ` The new name could also be ${listOf(rivals)}.` : ''} If ${source} is a new source, run once with ${withValue('source', source)} and ${withValue('renamed-from', NO_RENAME)}.` +
      (state.tips.has(rename.from)
        ? ` If you mean ${rename.from}, use ${withValue('source', rename.from)}.`
        : ''),
  );
}

/** For a run that reads the set. Under either name it sees only a part, so the user must have named that. */
export function questionRename(reader: SetReader, state: RepositoryState): void {
  const { source, tips } = state;
  const rename = renamesInQuestion(reader, state, 'read').find(
    ({ from, to }) => to === source || (from === source && !tips.has(from)),
  );
  if (!rename) return;
  const { from, to } = rename;
  const finding = `${describe(state, rename)} Until then, ${withValue('source', to)} reads the backups on that branch, and ${withValue('source', from)} the others.`;
  if (reader.options.source === undefined) throw new BadInput(finding);
  reader.observer.warn(finding);
}

function describe({ tips }: RefState, { from, to }: PossibleRename): string {
  return `${to} has no record, and may go on from the source ${from}${tips.has(from) ? '' : ', whose branch is gone'}. ${ifRenamed(from, to)}`;
}

/** A source without a record may have left its policy behind under its old name. */
export function withRenameHint(error: unknown, { source, records, tips }: RepositoryState): unknown {
  const recorded = [...records.keys()];
  const old = recorded.find((name) => !tips.has(name)) ?? recorded[0];
  if (!(error instanceof NoPolicy) || records.has(source) || old === undefined) return error;
  return new BadInput(`${error.message} ${ifRenamed(old, source)}`);
}

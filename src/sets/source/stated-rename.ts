import { maxBy } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { inputName, NONE, withValue } from '../../base/front-end.js';
import { didYouMean } from '../../base/near-miss.js';
import { type Commit, isRewritten } from '../../rules/history/commit.js';
import { branchHistory } from '../../rules/history/history.js';
import { ifRenamed, isTierOf, withRename } from '../../rules/history/renames.js';
import type { SetReader } from '../reader.js';
import { type RepositoryState, withSets } from '../state/repository-state.js';
import { refuseUnstatedRename, renamesInQuestion } from './unstated-renames.js';

/** The repository once the source has taken over from the name that the user gives as its former one. */
export function withStatedRename(reader: SetReader, state: RepositoryState): RepositoryState {
  const { renamedFrom: old, clock } = reader.options;
  const { source, records, tips } = state;
  refuseFormerName(reader, state, { isNew: !wasRotatedUnderFormerName(state) });
  if (old === undefined) refuseUnstatedRename(reader, state);
  if (old === undefined || old === NONE) return state;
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

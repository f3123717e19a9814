import { BadInput } from '../../base/failure.js';
import { NONE, withValue } from '../../base/front-end.js';
import { listOf } from '../../base/words.js';
import type { PossibleRename } from '../../rules/history/possible-renames.js';
import { ifRenamed } from '../../rules/history/renames.js';
import { isListed } from '../../rules/policy/inline-tiers.js';
import { NoPolicy } from '../../rules/policy/policy.js';
import type { Purpose, SetReader } from '../reader.js';
import type { RefState, RepositoryState } from '../state/repository-state.js';

/** What is checked out in a work tree is no choice of a default branch. It counts only where a rotation names no other. */
export function renamesInQuestion(
  { options }: SetReader,
  state: RefState,
  purpose: Purpose,
): PossibleRename[] {
  const isNamed =
    options.source !== undefined ||
    [...state.records.keys()].some((source) => isListed(options.tiers, source));
  const isHeadMeant = !state.refs.isCheckout || (purpose === 'rotate' && !isNamed);
  return state.possibleRenames().filter(({ from }) => isHeadMeant || !state.tips.has(from));
}

/** For a run that changes the set. It would start a second one, and leave the tiers, pins and record behind. */
export function refuseUnstatedRename(reader: SetReader, state: RepositoryState): void {
  const { source } = state;
  const renames = renamesInQuestion(reader, state, 'rotate');
  const rename = renames.find(({ from, to }) => to === source || (from === source && !state.tips.has(from)));
  if (!rename) return;
  const rivals = renames
    .filter(({ from, to }) => from === rename.from && to !== rename.to)
    .map(({ to }) => to);
  throw new BadInput(
    `${describe(state, rename)}${rivals.length > 0 ? ` The new name could also be ${listOf(rivals)}.` : ''} If ${rename.to} is a new source, rotate once with ${withValue('source', rename.to)} and ${withValue('renamed-from', NONE)}.` +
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

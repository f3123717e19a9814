import { maxBy, unique } from '../../base/collections.js';
import { type BranchState, isCopy, isRewritten, tipOf } from './commit.js';
import { branchHistory, holds } from './history.js';
import { isTierOf } from './renames.js';
import type { Sets } from './sets.js';

/** A source that may go on under another name. That is only ever a reason to stop: no run acts on it. */
export interface PossibleRename {
  from: string;
  to: string;
}

type State = BranchState & { sets: Sets };

/** Pairs each source that is gone, or that the default branch has left, with each unclaimed branch that goes on from it. */
export function possibleRenames(state: State, defaultBranch: string | undefined): PossibleRename[] {
  const { tips, records, sets } = state;
  const unclaimed = [...tips.keys()].filter((to) => !records.has(to) && sets.owningSource(to) === to);
  if (unclaimed.length === 0) return [];
  return unique([...records.keys(), ...sets.sources()])
    .filter((from) => sets.branchWhereMade(from) === from)
    .flatMap((from) => unclaimed.map((to) => ({ from, to })))
    .filter(({ from, to }) => !tips.has(from) || (to === defaultBranch && records.has(from)))
    .filter(({ from, to }) => !isTierOf(state, from, to) && goesOn(state, { from, to }));
}

function goesOn(state: State, { from, to }: PossibleRename): boolean {
  const { tips, records, sets } = state;
  const copies = [...tips.keys()]
    .filter((tier) => sets.isFed(tier) && sets.branchWhereMade(tier) === from)
    .flatMap((tier) => branchHistory(state, tier).backups.findLast(isCopy) ?? []);
  const newest = tipOf(state, from) ?? maxBy(copies, ({ time }) => time);
  if (newest) return holds(state, to, newest);
  // Only the record is left of a source that was its own tier. Any branch of backups fits that is no fork of another.
  const first = branchHistory(state, to).backups.find((backup) => backup.snapshot ?? isRewritten(backup));
  const ownsBranch = [...tips.keys()].some((branch) => sets.owningSource(branch) === from);
  return (
    !ownsBranch && first !== undefined && ![...records.keys()].some((other) => holds(state, other, first))
  );
}

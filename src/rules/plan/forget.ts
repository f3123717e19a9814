import type { Catalog, CatalogEntry } from '../history/catalog.js';
import type { BranchState, Commit } from '../history/commit.js';
import { branchHistory } from '../history/history.js';
import type { Sets } from '../history/sets.js';
import { replay, type Rewrite, sourceFirst, stepsFor } from './rewrites.js';

/** Takes backups off each branch of a catalog. The others keep their order, files and dates. */
export function planForget(
  state: BranchState & { sets: Sets },
  { entries, histories, source }: Catalog,
  ids: ReadonlySet<string>,
): Rewrite[] {
  const { sets } = state;
  // A branch cannot be empty. One that holds nothing else gets their neighbour instead, at best from another branch.
  const neighbour =
    neighbourIn(
      entries.filter(({ branches }) => branches.length > 0),
      ids,
    ) ?? neighbourIn(entries, ids);
  return [...histories].flatMap(([branch, backups]) => {
    const rest = backups.filter(({ backupId }) => !ids.has(backupId));
    if (rest.length === backups.length) return [];
    const [oldTip, feeder] = [state.tips.get(branch), sets.feederOf(branch)];
    const isAttached = feeder === undefined && !sets.isOldName(branch) && !state.records.has(branch);
    const inOrder = isAttached ? sourceFirst(rest, branchHistory(state, source).backups) : rest;
    if (rest.length > 0) return replay(branch, oldTip, inOrder, feeder);
    if (!neighbour) return [];
    // A backup that is later than a rename, and is under the old name, would count as another source's.
    const currentFeeder = sets.isOldName(feeder ?? branch) ? sets.branchWhereMade(branch) : feeder;
    const steps = stepsFor([{ ...neighbour, folded: undefined, copiedFrom: undefined }], currentFeeder);
    return { branch, oldTip, onto: undefined, steps };
  });
}

function neighbourIn(entries: readonly CatalogEntry[], ids: ReadonlySet<string>): Commit | undefined {
  const stays = ({ backup }: CatalogEntry): boolean => !ids.has(backup.backupId);
  const last = entries.findLastIndex((entry) => !stays(entry));
  return (entries.slice(0, last + 1).findLast(stays) ?? entries.find(stays))?.backup;
}

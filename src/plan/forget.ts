import type { Catalog, CatalogEntry } from '../history/catalog.js';
import type { Branches, Commit } from '../history/commit.js';
import { branchHistory } from '../history/history.js';
import type { Sets } from '../history/sets.js';
import { replay, type Rewrite, sourceFirst, stepsFor } from './rewrites.js';

/** Takes one backup off each of these branches. The others keep their order, files and dates. */
export function planForget(
  state: Branches & { sets: Sets },
  { entries, histories, source }: Catalog,
  backupId: string,
): Rewrite[] {
  const { sets } = state;
  // A branch cannot be empty. One that holds only this backup gets its neighbour instead, at best from another branch.
  const neighbour =
    neighbourIn(
      entries.filter(({ branches }) => branches.length > 0),
      backupId,
    ) ?? neighbourIn(entries, backupId);
  return [...histories].flatMap(([branch, backups]) => {
    const rest = backups.filter((backup) => backup.backupId !== backupId);
    if (rest.length === backups.length) return [];
    const [oldTip, feeder] = [state.tips.get(branch), sets.feederOf(branch)];
    const inOrder = feeder === undefined ? sourceFirst(rest, branchHistory(state, source).backups) : rest;
    if (rest.length > 0) return replay(branch, oldTip, inOrder, feeder);
    if (!neighbour) return [];
    // A copy that is later than a rename, and has the old name, would count as another source's.
    const currentFeeder = feeder !== undefined && sets.isOldName(feeder) ? sets.originOf(branch) : feeder;
    const steps = stepsFor([{ ...neighbour, folded: undefined, copiedFrom: undefined }], currentFeeder);
    return { branch, oldTip, onto: undefined, steps };
  });
}

function neighbourIn(entries: readonly CatalogEntry[], backupId: string): Commit | undefined {
  const position = entries.findIndex(({ backup }) => backup.backupId === backupId);
  return (entries[position - 1] ?? entries[position + 1])?.backup;
}

import type { Catalog } from '../history/catalog.js';
import type { Branches } from '../history/commit.js';
import { branchHistory } from '../history/history.js';
import type { Sets } from '../history/sets.js';
import { replay, type Rewrite, sourceFirst, stepsFor } from './rewrites.js';

/** Takes one backup off each of these branches. The others keep their order, files and dates. */
export function planForget(
  state: Branches & { sets: Sets },
  { entries, histories, source }: Catalog,
  backupId: string,
): Rewrite[] {
  const position = entries.findIndex(({ backup }) => backup.backupId === backupId);
  // A branch cannot be empty. One that holds only this backup gets its neighbour instead.
  const neighbour = (entries[position - 1] ?? entries[position + 1])?.backup;
  return [...histories].flatMap(([branch, backups]) => {
    const rest = backups.filter((backup) => backup.backupId !== backupId);
    if (rest.length === backups.length) return [];
    const [oldTip, feeder] = [state.tips.get(branch), state.sets.feederOf(branch)];
    const inOrder = feeder === undefined ? sourceFirst(rest, branchHistory(state, source).backups) : rest;
    if (rest.length > 0) return replay(branch, oldTip, inOrder, feeder);
    if (!neighbour) return [];
    const steps = stepsFor([{ ...neighbour, folded: undefined, copiedFrom: undefined }], feeder);
    return { branch, oldTip, onto: undefined, steps };
  });
}

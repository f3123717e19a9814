import { isDefined, unique } from '../../base/collections.js';
import { backupIds, type Branches, type Commit, isCopy } from '../history/commit.js';
import { branchHistory, historyOf, mergeHistories } from '../history/history.js';
import type { Sets } from '../history/sets.js';
import { replay, type Rewrite, stepsFor } from './rewrites.js';

/** What one rotation did to one branch. `before` is undefined where it created the branch. */
export interface Move {
  branch: string;
  before: string | undefined;
  after: string;
}

export interface Reversal extends Rewrite {
  /** The backups that the branch gets back. */
  restored: Commit[];
}

/** Reverses `moves`, given oldest first. No backup that a branch holds now leaves the repository. */
export function planUndo(branches: Branches & { sets: Sets }, moves: readonly Move[]): Reversal[] {
  const { graph, tips } = branches;
  const names = unique(moves.map(({ branch }) => branch));
  const before = (branch: string): string | undefined => moves.find((move) => move.branch === branch)?.before;
  const remaining = unique([...names, ...tips.keys()]).map(
    (branch) => historyOf(graph, names.includes(branch) ? before(branch) : tips.get(branch)).backups,
  );
  const heldAnyway = backupIds(remaining.flat());
  // A source that has one commit may keep no history. Its next backup then replaces this one.
  const heldSafely = backupIds(remaining.filter((backups) => backups.length > 1).flat());

  return names
    .map((branch): Reversal | undefined => {
      const own = moves.filter((move) => move.branch === branch);
      const current = branchHistory(branches, branch).backups;
      const versions = [...own.map((move) => historyOf(graph, move.before).backups), current];
      const oldest = versions[0] ?? [];
      const oldestIds = backupIds(oldest);
      const merged = mergeHistories(versions);
      const oldestEnds = merged.findLastIndex(({ backupId }) => oldestIds.has(backupId));
      // Copies that the rotation itself added go again, provided that their originals are still there.
      const elsewhere = oldest.length === 0 ? heldAnyway : heldSafely;
      const isSpare = (backup: Commit): boolean => isCopy(backup) && elsewhere.has(backup.backupId);
      let later = merged.filter(
        (backup, position) => !oldestIds.has(backup.backupId) && (position > oldestEnds || !isSpare(backup)),
      );
      if (later.every(isSpare)) later = [];

      const onto = graph.get(before(branch) ?? '');
      const oldTip = tips.get(branch);
      const currentIds = backupIds(current);
      const restored = [...oldest, ...later].filter(({ backupId }) => !currentIds.has(backupId));
      const nothingToDo = later.length === 0 ? onto?.id === oldTip : restored.length === 0;
      if (nothingToDo) return undefined;
      const feeder = branches.sets.feederOf(branch);
      const unfolded = later.map((backup) => ({ ...backup, folded: undefined }));
      if (later[0] === undefined || merged.indexOf(later[0]) > oldestEnds) {
        return { branch, oldTip, onto, steps: stepsFor(unfolded, feeder), restored };
      }
      // Backups that came back from elsewhere keep their place in time. At the tip, they would look like the newest.
      return { ...replay(branch, oldTip, mergeHistories([oldest, unfolded]), feeder), restored };
    })
    .filter(isDefined);
}

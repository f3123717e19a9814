import { heaviestIncreasingSubsequence } from '../base/increasing-subsequence.js';
import { byUsualAuthor } from './authors.js';
import type { Commit } from './commit.js';

/** A person's commit, pushed late, is the usual cause of a date that is out of line. */
const OTHERS_WEIGHT = 0.01;

/**
 * The backups whose dates disagree with the history. The rest are the heaviest selection whose dates never fall.
 * `weights` says for how many backups each stands, so that thinning a history does not tip the scales.
 */
export function outOfOrder(backups: readonly Commit[], weights: readonly number[]): Set<Commit> {
  if (backups.every(({ time }, position) => time >= (backups[position - 1]?.time ?? -Infinity))) {
    return new Set();
  }
  const isUsual = byUsualAuthor(backups);
  // In a tie the one that came first is believed: commits come late more often than clocks run ahead.
  const weightOf = (backup: Commit, position: number): number =>
    (weights[position] ?? 1) * (isUsual(backup) ? 1 : OTHERS_WEIGHT) - (position / backups.length) * 1e-4;
  const inOrder = new Set(heaviestIncreasingSubsequence(backups, ({ time }) => time, weightOf));
  return new Set(backups.filter((backup) => !inOrder.has(backup)));
}

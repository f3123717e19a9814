import { heaviestIncreasingSubsequence } from '../../base/increasing-subsequence.js';
import { byUsualAuthor } from './authors.js';
import type { Commit } from './commit.js';

/** A person's commit, pushed late, is the usual cause of a date that is out of order. */
const OTHERS_WEIGHT = 0.01;

/**
 * The backups whose dates disagree with the history. The rest are the heaviest selection whose dates never fall.
 * `weights` says for how many backups each stands, so that folding does not change the result.
 */
export function outOfOrder(backups: readonly Commit[], weights: readonly number[]): Set<Commit> {
  if (backups.every(({ time }, position) => time >= (backups[position - 1]?.time ?? -Infinity))) {
    return new Set();
  }
  const isUsual = byUsualAuthor(backups);
  // In a tie the earlier commit wins, since late commits are more common than clocks that run ahead.
  const weightOf = (backup: Commit, position: number): number =>
    (weights[position] ?? 1) * (isUsual(backup) ? 1 : OTHERS_WEIGHT) - (position / backups.length) * 1e-4;
  const inOrder = new Set(heaviestIncreasingSubsequence(backups, ({ time }) => time, weightOf));
  return new Set(backups.filter((backup) => !inOrder.has(backup)));
}

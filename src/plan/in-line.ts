import { required, unique } from '../base/collections.js';
import { byUsualAuthor } from './authors.js';
import type { Commit } from './commit.js';

/** A person's commit, pushed late, is the usual cause of a date that is out of line. */
const OTHERS_WEIGHT = 0.01;

/**
 * The backups whose dates disagree with the history. The rest are the heaviest selection whose dates never fall.
 * `weights` says for how many backups each stands, so that thinning a history does not tip the scales.
 */
export function outOfLine(backups: readonly Commit[], weights: readonly number[]): Set<Commit> {
  if (backups.every(({ time }, position) => time >= (backups[position - 1]?.time ?? -Infinity)))
    return new Set();
  const isUsual = byUsualAuthor(backups);
  const ranks = new Map(
    unique(backups.map(({ time }) => time))
      .sort((a, b) => a - b)
      .map((time, rank) => [time, rank + 1]),
  );

  interface Chain {
    weight: number;
    backup: Commit;
    before: Chain | undefined;
  }
  // A Fenwick tree over the dates: the heaviest chain that ends at or before each.
  const tree: (Chain | undefined)[] = [];
  const heaviestUpTo = (rank: number): Chain | undefined => {
    let best: Chain | undefined;
    for (let at = rank; at > 0; at -= at & -at)
      if ((tree[at]?.weight ?? 0) > (best?.weight ?? 0)) best = tree[at];
    return best;
  };
  backups.forEach((backup, position) => {
    const rank = required(ranks.get(backup.time), 'a rank');
    const before = heaviestUpTo(rank);
    // In a tie the one that came first is believed: commits come late more often than clocks run ahead.
    const own =
      (weights[position] ?? 1) * (isUsual(backup) ? 1 : OTHERS_WEIGHT) - (position / backups.length) * 1e-4;
    const chain = { weight: (before?.weight ?? 0) + own, backup, before };
    for (let at = rank; at <= ranks.size; at += at & -at)
      if (chain.weight > (tree[at]?.weight ?? 0)) tree[at] = chain;
  });

  const odd = new Set(backups);
  for (let chain = heaviestUpTo(ranks.size); chain; chain = chain.before) odd.delete(chain.backup);
  return odd;
}

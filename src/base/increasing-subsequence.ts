import { required, unique } from './collections.js';

interface Chain<T> {
  weight: number;
  item: T;
  before: Chain<T> | undefined;
}

/** The heaviest selection of items, in their order, whose values never fall. */
export function heaviestIncreasingSubsequence<T>(
  items: readonly T[],
  valueOf: (item: T) => number,
  weightOf: (item: T, position: number) => number,
): T[] {
  const values = unique(items.map(valueOf)).sort((a, b) => a - b);
  const ranks = new Map(values.map((value, rank) => [value, rank + 1]));
  // A Fenwick tree over the values: the heaviest chain that ends at or below each.
  const tree: (Chain<T> | undefined)[] = [];
  const heaviestUpTo = (rank: number): Chain<T> | undefined => {
    let best: Chain<T> | undefined;
    for (let at = rank; at > 0; at -= at & -at) {
      if ((tree[at]?.weight ?? 0) > (best?.weight ?? 0)) best = tree[at];
    }
    return best;
  };
  items.forEach((item, position) => {
    const rank = required(ranks.get(valueOf(item)), 'a rank');
    const before = heaviestUpTo(rank);
    const chain = { weight: (before?.weight ?? 0) + weightOf(item, position), item, before };
    for (let at = rank; at <= ranks.size; at += at & -at) {
      if (chain.weight > (tree[at]?.weight ?? 0)) tree[at] = chain;
    }
  });

  const selected: T[] = [];
  for (let chain = heaviestUpTo(ranks.size); chain; chain = chain.before) selected.push(chain.item);
  return selected.reverse();
}

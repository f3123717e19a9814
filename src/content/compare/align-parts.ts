import { groupBy } from '../../base/collections.js';
import { heaviestIncreasingSubsequence } from '../../base/increasing-subsequence.js';

/** Positions of parts, from `start` up to but not including `end`. */
export interface Range {
  start: number;
  end: number;
}

/** The same stretch of a file in two backups. Right before it and right after it, both have the same parts. */
export interface Stretch {
  before: Range;
  after: Range;
}

/** The stretches in which two lists of parts differ, in order. Each part is given by a name for its content. */
export function alignParts(before: readonly string[], after: readonly string[]): Stretch[] {
  const stretches: Stretch[] = [];
  let next = { before: 0, after: 0 };
  for (const match of [...matchParts(before, after), { before: before.length, after: after.length }]) {
    if (match.before > next.before || match.after > next.after) {
      stretches.push({
        before: { start: next.before, end: match.before },
        after: { start: next.after, end: match.after },
      });
    }
    next = { before: match.before + 1, after: match.after + 1 };
  }
  return stretches;
}

/** Pairs of positions with equal parts, rising on both sides. The copies of a repeated part are paired in turn. */
function matchParts(
  before: readonly string[],
  after: readonly string[],
): { before: number; after: number }[] {
  const unpaired = groupBy([...before.keys()].reverse(), (position) => before[position]);
  const pairs = after.flatMap((name, position) => {
    const partner = unpaired.get(name)?.pop();
    return partner === undefined ? [] : [{ before: partner, after: position }];
  });
  return heaviestIncreasingSubsequence(
    pairs,
    (pair) => pair.before,
    () => 1,
  );
}

/** Takes in some of the common parts that lie around a stretch. */
export function widen({ before, after }: Stretch, parts: { atStart: number; atEnd: number }): Stretch {
  const wider = ({ start, end }: Range): Range => ({ start: start - parts.atStart, end: end + parts.atEnd });
  return { before: wider(before), after: wider(after) };
}

export function joinStretches(first: Stretch, last: Stretch): Stretch {
  return {
    before: { start: first.before.start, end: last.before.end },
    after: { start: first.after.start, end: last.after.end },
  };
}

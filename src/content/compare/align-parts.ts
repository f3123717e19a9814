import { groupBy, sumOf } from '../../base/collections.js';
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

interface Pair {
  before: number;
  after: number;
}

/** Past this, the copies of a repeated part are paired in turn. */
const MOST_PAIRS = 2 ** 19;
/** How many unrepeated parts between two stretches are read as well, for each spare part in them. */
const REACH = 4;

/**
 * The stretches in which two lists of parts differ, in order. Each part is given by a name for its content.
 * Where only the lines can tell which copy of a repeated part is which, stretches are joined, as far as they `fit`.
 */
export function alignParts(
  before: readonly string[],
  after: readonly string[],
  fits: (stretch: Stretch) => boolean,
): Stretch[] {
  const [inBefore, inAfter] = [new Set(before), new Set(after)];
  // A part that differs here, though the other side has it, may have been paired with the wrong copy.
  const sparePartsOf = (stretch: Stretch): number =>
    before.slice(stretch.before.start, stretch.before.end).filter((name) => inAfter.has(name)).length +
    after.slice(stretch.after.start, stretch.after.end).filter((name) => inBefore.has(name)).length;
  // For each position, how many parts before it occur only once. Only those show where a stretch belongs.
  const copies = groupBy(before, (name) => name);
  const anchors = [0];
  for (const name of before) anchors.push((anchors.at(-1) ?? 0) + Number(copies.get(name)?.length === 1));
  const done: { stretch: Stretch; spare: number }[] = [];
  for (let stretch of stretchesBetween(matchParts(before, after), before.length, after.length)) {
    let spare = sparePartsOf(stretch);
    for (let last; (last = done.at(-1)); done.pop()) {
      const joined = joinStretches(last.stretch, stretch);
      const between = (anchors[stretch.before.start] ?? 0) - (anchors[last.stretch.before.end] ?? 0);
      if (between >= REACH * (last.spare + spare) || !fits(joined)) break;
      [stretch, spare] = [joined, last.spare + spare];
    }
    done.push({ stretch, spare });
  }
  return done.map(({ stretch }) => stretch);
}

function* stretchesBetween(matches: readonly Pair[], oldEnd: number, newEnd: number): Generator<Stretch> {
  let next = { before: 0, after: 0 };
  for (const match of [...matches, { before: oldEnd, after: newEnd }]) {
    if (match.before > next.before || match.after > next.after) {
      yield {
        before: { start: next.before, end: match.before },
        after: { start: next.after, end: match.after },
      };
    }
    next = { before: match.before + 1, after: match.after + 1 };
  }
}

/** As many pairs of positions with equal parts as can be had, rising on both sides. */
export function matchParts(before: readonly string[], after: readonly string[]): Pair[] {
  // Falling positions keep the copies of one part from pairing with the same one.
  const copies = groupBy([...before.keys()].reverse(), (position) => before[position]);
  const canTryAll = sumOf(after, (name) => copies.get(name)?.length ?? 0) <= MOST_PAIRS;
  const pairs = after.flatMap((name, position) => {
    const partners = copies.get(name) ?? [];
    return (canTryAll ? partners : partners.splice(-1)).map((partner) => ({
      before: partner,
      after: position,
    }));
  });
  // The values of a subsequence may be equal, so each later pair of one position gets a lower one.
  return heaviestIncreasingSubsequence(
    pairs,
    (pair) => pair.before * after.length - pair.after,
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

import { groupBy } from '../../base/collections.js';
import { heaviestIncreasingSubsequence } from '../../base/increasing-subsequence.js';
import { contentOf, type Part } from './manifest.js';

const DIGITS = 13;
const END = 16 ** DIGITS;
// Uneven, since git pairs objects for deltas by the last characters of their names.
const STEP = 0x1_9e37_79b9;
/** Rows are added at a table's end night after night, so new names stay near the one before them. */
const STEP_BETWEEN = 0x9_e377;

/**
 * Names that sort in the parts' order. A part keeps the name of the one that it grew out of, so that
 * the host's repack finds its delta.
 */
export function nameParts(parts: readonly Part[], previous: readonly Part[]): string[] {
  const earlier = previous.filter(({ name }) => name !== undefined);
  const numbers = keepNumbers(parts, earlier) ?? parts.map((_, index) => (index + 1) * STEP);
  return numbers.map((number) => number.toString(16).padStart(DIGITS, '0'));
}

/** Undefined where no room is left between two names. */
function keepNumbers(parts: readonly Part[], earlier: readonly Part[]): number[] | undefined {
  const old = earlier.map(({ name = '' }) => parseInt(name, 16));
  const numbers: number[] = [];
  let next = 0;
  for (const { now, before } of [...matchParts(parts, earlier), { now: parts.length, before: old.length }]) {
    // Between two matches, changed parts take the names that are free there, and the rest get new ones.
    for (const number of old.slice(next, before).slice(0, now - numbers.length)) numbers.push(number);
    const [low, high] = [numbers.at(-1) ?? 0, old[before] ?? END];
    const widest = high === END || low === 0 ? STEP : STEP_BETWEEN;
    const step = Math.min(widest, Math.floor((high - low) / (now - numbers.length + 1)));
    if (step < 1 && numbers.length < now) return undefined;
    for (let number = low + step; numbers.length < now; number += step) numbers.push(number);
    if (high < END) numbers.push(high);
    next = before + 1;
  }
  return numbers;
}

/** Pairs of positions, rising in both: by content, else by where a part ends, else by where it starts. */
function matchParts(parts: readonly Part[], earlier: readonly Part[]): { now: number; before: number }[] {
  const marks = [
    (some: readonly Part[], at: number) => some[at] && contentOf(some[at]),
    (some: readonly Part[], at: number) => some[at]?.cut,
    (some: readonly Part[], at: number) => some[at - 1]?.cut,
  ];
  const matches = new Map<number, number>();
  for (const markOf of marks) {
    const taken = new Set(matches.values());
    const free = [...earlier.keys()].filter((at) => !taken.has(at)).reverse();
    const byMark = groupBy(free, (at) => markOf(earlier, at));
    for (const now of parts.keys()) {
      const before = matches.get(now) ?? byMark.get(markOf(parts, now))?.pop();
      if (before !== undefined) matches.set(now, before);
    }
  }
  const pairs = [...matches].map(([now, before]) => ({ now, before })).sort((a, b) => a.now - b.now);
  return heaviestIncreasingSubsequence(
    pairs,
    ({ before }) => before,
    () => 1,
  );
}

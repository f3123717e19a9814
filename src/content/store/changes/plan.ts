import { createHash } from 'node:crypto';
import { sumOf } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { alignParts, matchParts, type Range, type Stretch } from '../../compare/align-parts.js';
import { type ChunkedFile, type Part, type Piece, piecesOf } from '../../format/manifest.js';

/** Pieces that differ from last night's, and end where those did. Only for `compared` is the old content needed. */
export interface Window extends Stretch {
  kind: 'compared' | 'appended' | 'new';
}

/** How a file is to be stored as a change. Between the windows, both versions have the same pieces. */
export interface Plan {
  /** Tonight's, in parts. */
  file: ChunkedFile;
  earlier: ChunkedFile;
  before: Piece[];
  after: Piece[];
  windows: Window[];
  /** Past these, storing it anew is better: the change's size as stored, and the bytes that no copy gives. */
  most: { stored: number; literal: number };
}

export interface NewParts {
  /** What a part would add to the repository. Nothing, if the backup before has its blob. */
  costOf(part: Part): number;
  read(part: Part): Promise<Buffer>;
}

/** Below this, the bytes that a change saves are not worth a download, or a longer way back. */
export const WORTH_A_CHANGE = 16 * 1024;
/** All changes may take this share of the file, which bounds a restore's download, and one of what a new start would add. */
const SHARE = 1 / 4;
/** In a file that does not compress, so many pieces in a row without a known end have nothing in common. */
const HOPELESS_PIECES = 4;

/** Undefined where the file is better stored in parts. With `isAtHand`, last night's content costs no download. */
export async function planChange(
  file: ChunkedFile,
  earlier: ChunkedFile,
  newParts: NewParts,
  { isAtHand }: { isAtHand: boolean },
): Promise<Plan | undefined> {
  const [before, after] = [piecesOf(earlier), piecesOf(file)];
  const fresh = file.parts.filter((part) => newParts.costOf(part) > 0);
  const anew = { plain: sizeOf(fresh), stored: sumOf(distinct(fresh), (part) => newParts.costOf(part)) };
  const most = limitsOf(file, earlier, anew);
  if (!before || !after || !most) return undefined;

  const plan = { file, earlier, before, after, most, windows: windowsBetween(before, after) };
  const mostPieces = anew.stored < 0.95 * anew.plain ? Infinity : HOPELESS_PIECES;
  const isComparable = (side: Piece[]): boolean => side.length > 0 && sizeOf(side) <= LIMITS.pieceBytes;
  for (const window of plan.windows) {
    const sides = [within(before, window.before), within(after, window.after)];
    if (!sides.every(isComparable) || sides.every(({ length }) => length > mostPieces)) window.kind = 'new';
  }
  await findAppended(plan, newParts);
  if (!isAtHand && !isWorthADownload(plan)) for (const window of compared(plan)) window.kind = 'new';
  const unmatched = plan.windows.filter(({ kind }) => kind === 'new');
  return sizeOf(unmatched.flatMap((window) => within(after, window.after))) > most.literal ? undefined : plan;
}

/** Undefined where the sizes alone call for a new start. `anew` is what that would add. */
function limitsOf(
  file: ChunkedFile,
  earlier: ChunkedFile,
  anew: Record<'plain' | 'stored', number>,
): Plan['most'] | undefined {
  const changes = earlier.chain?.changes.map(({ stored }) => stored) ?? [];
  if (anew.stored < WORTH_A_CHANGE || changes.length >= LIMITS.changes) return undefined;
  if (file.size < sizeOf(earlier.parts) / 2 || file.parts.some(({ size }) => size > LIMITS.pieceBytes)) {
    return undefined;
  }
  // Where an earlier release stored a part, it is taken to be twice as compressible as tonight's.
  const storedSize = ({ parts }: ChunkedFile): number =>
    sumOf(distinct(parts), ({ stored, size }) => stored ?? (size * anew.stored) / anew.plain / 2);
  const left = SHARE * Math.min(storedSize(earlier), storedSize(file)) - sumOf(changes, (bytes) => bytes);
  // No download for a change that would not fit even if it were as small as the smallest so far.
  if (left <= (changes.length > 0 ? Math.min(...changes) : 0)) return undefined;
  return { stored: Math.min(left, SHARE * anew.stored), literal: anew.plain / 2 };
}

export function compared({ windows }: Plan): Window[] {
  return windows.filter(({ kind }) => kind === 'compared');
}

export function within<T>(items: readonly T[], { start, end }: Range): T[] {
  return items.slice(start, end);
}

export function sizeOf(items: readonly { size: number }[]): number {
  return sumOf(items, ({ size }) => size);
}

function distinct(parts: readonly Part[]): Part[] {
  return [...new Map(parts.map((part) => [part.id, part])).values()];
}

/** A piece whose rows have changed mostly ends where it did, so the manifests alone show what to compare with what. */
function windowsBetween(before: readonly Piece[], after: readonly Piece[]): Window[] {
  const hashes = (pieces: readonly Piece[]): string[] => pieces.map(({ sha256 }) => sha256);
  const cuts = (pieces: readonly Piece[]): string[] => pieces.map(({ cut, sha256 }) => cut ?? sha256);
  return alignParts(hashes(before), hashes(after), () => false).flatMap((stretch) => {
    const ends = matchParts(cuts(within(before, stretch.before)), cuts(within(after, stretch.after))).map(
      (pair) => ({
        before: stretch.before.start + pair.before + 1,
        after: stretch.after.start + pair.after + 1,
      }),
    );
    const windows: Window[] = [];
    let start = { before: stretch.before.start, after: stretch.after.start };
    for (const end of [...ends, { before: stretch.before.end, after: stretch.after.end }]) {
      if (end.before === start.before && end.after === start.after) continue;
      const rangeOf = (side: keyof Stretch): Range => ({ start: start[side], end: end[side] });
      windows.push({ before: rangeOf('before'), after: rangeOf('after'), kind: 'compared' });
      start = end;
    }
    return windows;
  });
}

/** Where a file only went on, the hash of its old last piece shows that. */
async function findAppended({ file, before, windows }: Plan, newParts: NewParts): Promise<void> {
  const last = windows.at(-1);
  if (last?.before.start !== before.length - 1 || last.before.end !== before.length) return;
  const [old, [part]] = [before.at(-1), within(file.parts, last.after)];
  if (!old || !part || part.size < old.size || newParts.costOf(part) === 0) return;
  const start = (await newParts.read(part)).subarray(0, old.size);
  if (createHash('sha256').update(start).digest('hex') === old.sha256) last.kind = 'appended';
}

/** A dump that only grew at its end, before its closing lines, would download more than it saves. */
function isWorthADownload(plan: Plan): boolean {
  const { file, earlier, before } = plan;
  const wanted = compared(plan).flatMap((window) => within(before, window.before));
  const last = before.findLast(({ size }) => size >= WORTH_A_CHANGE);
  const grewThere = file.size > earlier.size && last !== undefined && last.size < earlier.size / 2;
  return sizeOf(wanted.filter((piece) => !grewThere || piece !== last)) >= WORTH_A_CHANGE;
}

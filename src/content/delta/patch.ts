import { BadChain, type DeltaReader, type Holes } from './delta-reader.js';

/** Bytes of a file, and their offset in it. */
export interface Slice {
  start: number;
  bytes: Buffer;
}

export interface Span {
  start: number;
  size: number;
}

const LONGEST_SLICE = 256 * 1024;

/**
 * Gives spans of the version that `deltas` make of `old`, in order. No slice reaches from one span into the next, and
 * `old` may lack what they do not need. The versions in between are never made: each delta fills what it has of a
 * slice, and asks the one before it for the rest.
 */
export async function* patch(
  old: AsyncIterator<Slice>,
  deltas: readonly DeltaReader[],
  spans: readonly Span[],
): AsyncGenerator<Slice> {
  const newestFirst = deltas.toReversed();
  let source: Slice = { start: 0, bytes: Buffer.alloc(0) };
  for (const span of spans) {
    for (let start = span.start, end = start + span.size; start < end; start += LONGEST_SLICE) {
      const bytes = Buffer.allocUnsafe(Math.min(LONGEST_SLICE, end - start));
      let holes: Holes = [0, start, bytes.length];
      for (const delta of newestFirst) holes = await delta.fill(bytes, holes);
      for (let hole = 0; hole < holes.length; hole += 3) {
        let [at, from, left] = [holes[hole] ?? 0, holes[hole + 1] ?? 0, holes[hole + 2] ?? 0];
        while (left > 0) {
          while (from >= source.start + source.bytes.length) source = await nextOf(old);
          if (from < source.start) throw outside();
          const offset = from - source.start;
          const copied = source.bytes.copy(bytes, at, offset, Math.min(offset + left, source.bytes.length));
          [at, from, left] = [at + copied, from + copied, left - copied];
        }
      }
      yield { start, bytes };
    }
  }
  for (const delta of deltas) await delta.finish();
}

async function nextOf(slices: AsyncIterator<Slice>): Promise<Slice> {
  const next = await slices.next();
  if (next.done) throw outside();
  return next.value;
}

function outside(): BadChain {
  return new BadChain('a change points outside the parts that the manifest names');
}

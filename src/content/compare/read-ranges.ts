import type { ByteRange } from '../../rules/history/snapshot-facts.js';
import type { Range } from './align-parts.js';
import type { FileVersion } from './file-version.js';

/** Each batch takes a fetch, and of a file that is stored as changes, a reading of all those. */
const BATCH_BYTES = 32 * 2 ** 20;
const CHUNK_BYTES = 2 ** 16;

/** Some bytes of a split file, from no more parts than hold them. Each is given only once its part has been checked. */
export async function* readRanges(
  version: FileVersion,
  ranges: readonly ByteRange[],
): AsyncGenerator<Buffer> {
  const batches = batchesOf(version, ranges);
  const buffer = Buffer.allocUnsafe(batches.reduce((most, { from, to }) => Math.max(most, to - from), 0));
  for (const batch of batches) {
    await version.read(batch, (chunk, position) => chunk.copy(buffer, position));
    for (const [start, end] of ranges) {
      const last = Math.min(end, batch.to) - batch.from;
      for (let at = Math.max(start - batch.from, 0); at < last; at += CHUNK_BYTES) {
        // A copy, as the next batch takes the same buffer.
        yield Buffer.from(buffer.subarray(at, Math.min(at + CHUNK_BYTES, last)));
      }
    }
  }
}

/** Runs of neighbouring parts, with the bytes that they span. */
function batchesOf(
  version: FileVersion,
  ranges: readonly ByteRange[],
): (Range & { from: number; to: number })[] {
  const batches: ReturnType<typeof batchesOf> = [];
  let [from, next] = [0, 0];
  for (const start of version.partNames.keys()) {
    const to = from + version.bytesIn({ start, end: start + 1 });
    while ((ranges[next]?.[1] ?? Infinity) <= from) next++;
    if ((ranges[next]?.[0] ?? Infinity) < to) {
      const last = batches.at(-1);
      if (last?.end === start && to - last.from <= BATCH_BYTES) [last.end, last.to] = [start + 1, to];
      else batches.push({ start, end: start + 1, from, to });
    }
    from = to;
  }
  return batches;
}

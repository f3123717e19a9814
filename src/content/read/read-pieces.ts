import { createHash } from 'node:crypto';
import { required, sumOf, unique } from '../../base/collections.js';
import { type ChunkedFile, piecesOf } from '../format/manifest.js';
import { WRONG_HASH } from './assemble.js';
import type { Version } from './chain.js';
import type { Store } from './store.js';
import { ReadProgress } from './progress.js';
import type { FetchOptions } from './read-blobs.js';
import { readChains } from './read-chains.js';

/** Some pieces of an encrypted file. */
export interface WantedPieces {
  file: ChunkedFile;
  /** Rising, and at least one. */
  positions: readonly number[];
  /** Gets each piece in turn, once its hash has been checked. A promise that it returns is waited for. */
  take: (piece: Buffer) => unknown;
  /** Called once at most. No further piece follows. */
  onDamage: (damage: string) => void;
}

/** Fetches no more than these pieces need: their files' changes, and the parts that they take bytes from. */
export function readPieces(
  store: Store,
  wanted: readonly WantedPieces[],
  options: Pick<FetchOptions, 'keys' | 'keep' | 'smallBatches'> & { verb: string },
): Promise<void> {
  const bytes = sumOf(wanted, (one) => sumOf(spansOf(one), ({ size }) => size));
  const progress = new ReadProgress(store.observer, options.verb, { files: wanted.length, bytes });
  const lines = wanted.map((one) => [versionOf(one, progress)]);
  return readChains(store, lines, { ...options, firstUnsized: 1, progress, room: () => undefined });
}

/** The positions of the parts that these pieces take bytes from, rising. */
export function partsUnder(pieces: readonly { from?: readonly [number, number] | undefined }[]): number[] {
  const positions = pieces.flatMap(({ from: [first, last] = [0, -1] }) =>
    Array.from({ length: last - first + 1 }, (_, index) => first + index),
  );
  return unique(positions).sort((a, b) => a - b);
}

function spansOf({ file, positions }: WantedPieces) {
  let end = 0;
  const pieces = required(piecesOf(file), "a part's hash");
  const all = pieces.map((piece) => ({ ...piece, start: (end += piece.size) - piece.size }));
  return positions.map((position) => required(all[position], 'a piece'));
}

function versionOf(wanted: WantedPieces, progress: ReadProgress): Version {
  const spans = spansOf(wanted);
  const held: Buffer[] = [];
  let [next, heldBytes, isDamaged] = [0, 0, false];
  const fail = (damage: string): void => {
    if (!isDamaged) wanted.onDamage(damage);
    isDamaged = true;
  };
  return {
    file: wanted.file,
    spans,
    parts: partsUnder(spans),
    write: (bytes) => {
      const { size, sha256 } = required(spans[next], 'a piece');
      held.push(bytes);
      progress.addBytes(bytes.length);
      if ((heldBytes += bytes.length) < size) return undefined;
      const piece = Buffer.concat(held.splice(0));
      [next, heldBytes] = [next + 1, 0];
      if (createHash('sha256').update(piece).digest('hex') !== sha256) fail(WRONG_HASH);
      return isDamaged ? undefined : wanted.take(piece);
    },
    end: () => {
      progress.addFile();
    },
    fail,
  };
}

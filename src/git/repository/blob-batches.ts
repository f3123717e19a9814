import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { sumOf, unique } from '../../base/collections.js';
import type { Git } from '../plumbing/run.js';
import type { Scratch } from '../plumbing/scratch.js';
import type { Repository } from './repository.js';

export interface WantedBlob {
  id: string;
  /** Uncompressed. Only a manifest tells it before the download. */
  size: number | undefined;
}

export interface BatchOptions {
  /** The sizes of all the blobs together, as far as they are known. */
  totalBytes: number;
  /** How many blobs of unknown size to ask for at first. Later batches go by what has arrived. */
  firstUnsized: number;
  /** For a reader that needs about as long as the download, and so should start early. */
  smallBatches?: boolean | undefined;
  /** Leaves the blobs in the scratch repository, for a caller that reads them again. */
  keep?: boolean | undefined;
  /** Called with the bytes that have come over the network so far. */
  onReceived: (bytes: number) => void;
}

/** Each batch costs a few round trips, so a large download takes larger ones. */
const BATCH_BYTES = { small: 4 * 2 ** 20, least: 16 * 2 ** 20, most: 64 * 2 ** 20 };
const USUAL_BATCHES = 8;
const MOST_BLOBS = 5000;
const MOST_UNSIZED_AT_FIRST = 256;
/** A few small blobs say little about the next ones, so batches grow no faster than this. */
const FASTEST_GROWTH = 8;
/** Git unpacks and hashes a download on one core, and a second download hides the round trips of the first. */
const FETCHES_AT_ONCE = 2;

interface Batch<T> {
  blobs: T[];
  /** Its own object directory, unless the blobs are kept. */
  folder: string | undefined;
  fetched: Promise<void>;
}

/**
 * Fetches blobs in batches, and hands each batch to `read` in order while the next ones download. A batch is deleted
 * once it is read, so a dropped connection costs one batch, and the disk holds at most three.
 */
export async function readInBatches<T extends WantedBlob>(
  { scratch, repository }: { scratch: Scratch; repository: Repository },
  wanted: Iterable<T>,
  options: BatchOptions,
  read: (git: Git, blobs: readonly T[]) => Promise<void>,
): Promise<void> {
  const cutter = new BatchCutter(wanted, options);
  const stopping = new AbortController();
  const pending: Batch<T>[] = [];
  let received = 0;

  const fetchAhead = (): void => {
    while (pending.length < FETCHES_AT_ONCE) {
      const blobs = cutter.next();
      if (blobs.length === 0) return;
      const folder = options.keep ? undefined : scratch.newObjectFolder();
      let counted = 0;
      const onBytes = (bytes: number): void => {
        options.onReceived((received += bytes - counted));
        counted = bytes;
      };
      const ids = unique(blobs.map(({ id }) => id));
      const fetched = repository.fetchBlobs(ids, { into: folder, signal: stopping.signal, onBytes });
      // A failure surfaces when this batch's turn comes.
      fetched.catch(() => undefined);
      pending.push({ blobs, folder, fetched });
    }
  };

  try {
    fetchAhead();
    for (let batch; (batch = pending.shift());) {
      const { blobs, folder, fetched } = batch;
      await fetched;
      cutter.learn(blobs, folder === undefined ? 0 : packBytes(folder));
      fetchAhead();
      await read(folder === undefined ? scratch.git : scratch.git.withObjectsIn(folder), blobs);
      if (folder !== undefined) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  } finally {
    stopping.abort();
    await Promise.allSettled(pending.map(({ fetched }) => fetched));
  }
}

/** How many blobs of this average size make a first batch. */
export function blobsPerBatch(averageBytes: number): number {
  return Math.ceil(BATCH_BYTES.least / averageBytes);
}

/** Cuts a sequence of blobs into batches of about equal size. */
class BatchCutter<T extends WantedBlob> {
  private readonly rest: Iterator<T, unknown>;
  private readonly budget: number;
  /** What a blob of unknown size is taken to weigh. */
  private guess: number;

  constructor(wanted: Iterable<T>, { totalBytes, firstUnsized, smallBatches }: BatchOptions) {
    this.rest = wanted[Symbol.iterator]();
    const least = smallBatches ? BATCH_BYTES.small : BATCH_BYTES.least;
    this.budget = Math.min(BATCH_BYTES.most, Math.max(least, totalBytes / USUAL_BATCHES));
    this.guess = this.budget / Math.min(MOST_UNSIZED_AT_FIRST, Math.max(1, firstUnsized));
  }

  next(): T[] {
    const blobs: T[] = [];
    for (let bytes = 0; bytes < this.budget && blobs.length < MOST_BLOBS;) {
      const step = this.rest.next();
      if (step.done) break;
      blobs.push(step.value);
      bytes += step.value.size ?? this.guess;
    }
    return blobs;
  }

  learn(blobs: readonly T[], bytes: number): void {
    if (blobs.every(({ size }) => size !== undefined)) return;
    this.guess = Math.max(bytes / blobs.length, this.guess / FASTEST_GROWTH);
  }
}

export function packBytes(objectFolder: string): number {
  const packs = join(objectFolder, 'pack');
  const names = readdirSync(packs).filter((name) => name.endsWith('.pack'));
  return sumOf(names, (name) => statSync(join(packs, name)).size);
}

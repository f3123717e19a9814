import { isDefined, required } from '../../base/collections.js';
import { ChainReader, type Turns, type Version } from './chain.js';
import type { Store } from './store.js';
import { type BlobOptions, type BlobTaker, readBlobs } from './read-blobs.js';

const MOST_QUEUED = 4 * 2 ** 20;

/** Reads lines of versions, and in the same batches whatever the `others` take. */
export async function readChains(
  store: Store,
  lines: readonly (readonly Version[])[],
  options: BlobOptions,
  others: readonly BlobTaker[] = [],
): Promise<void> {
  const turns = new ChainTurns();
  const chains = lines.map(
    (line) =>
      new ChainReader(line, { keys: required(options.keys, 'a key'), spool: store.scratch.newPath(), turns }),
  );
  const room = (): Promise<unknown> | undefined => {
    const waits = [options.room(), turns.room()].filter(isDefined);
    return waits.length > 0 ? Promise.all(waits) : undefined;
  };
  await readBlobs(store, [...others, ...chains], { ...options, room }).catch((error: unknown) => {
    turns.abort(error as Error);
  });
  await turns.done();
}

/** A chain waits for those that have all their blobs, so that many small files are not all open at once. */
class ChainTurns implements Turns {
  private readonly running = new Map<ChainReader, Promise<void>>();
  private fed: Promise<unknown> = Promise.resolve();
  private queued = 0;
  private readonly waiting: (() => void)[] = [];
  private failure: Error | undefined;

  start(chain: ChainReader): void {
    const run = this.fed.then(() => (this.failure ? undefined : chain.run()));
    this.running.set(
      chain,
      run.then(
        () => void this.running.delete(chain),
        (error: unknown) => {
          this.abort(error as Error);
        },
      ),
    );
  }

  onFed(chain: ChainReader): void {
    this.fed = Promise.all([this.fed, this.running.get(chain)]).then(() => undefined);
  }

  onQueued(bytes: number): void {
    this.queued += bytes;
    if (this.queued <= MOST_QUEUED || this.failure) for (const resume of this.waiting.splice(0)) resume();
  }

  room(): Promise<void> | undefined {
    if (this.failure) return Promise.reject(this.failure);
    return this.queued > MOST_QUEUED ? new Promise((resume) => this.waiting.push(resume)) : undefined;
  }

  abort(failure: Error): void {
    this.failure ??= failure;
    for (const chain of this.running.keys()) chain.stop(this.failure);
    this.onQueued(0);
  }

  async done(): Promise<void> {
    await Promise.all(this.running.values());
    if (this.failure) throw this.failure;
  }
}

import { appendFileSync, createReadStream, rmSync } from 'node:fs';
import { required, sumOf } from '../../base/collections.js';
import type { ObjectSink } from '../../git/plumbing/objects.js';
import { decryptStream, type Identities } from '../crypto/encryption.js';
import { BadChain, DeltaReader } from '../delta/delta-reader.js';
import { patch, type Slice, type Span } from '../delta/patch.js';
import type { Change, ChunkedFile } from '../format/manifest.js';
import { asDamage, type BlobTaker, OVER_SIZE, UNDER_SIZE } from './read-blobs.js';

/** What is wanted of one version of an encrypted file. */
export interface Version {
  file: ChunkedFile;
  spans: readonly Span[];
  /** The positions of the parts that those need, rising. */
  parts: readonly number[];
  /** A promise that it returns is waited for, as is that of `end`. */
  write(bytes: Buffer): unknown;
  end(): unknown;
  /** Is called instead of `end`. */
  fail(damage: string): void;
}

/** Runs the chains of one reading. */
export interface Turns {
  start(chain: ChainReader): void;
  /** The chain needs no further blob. */
  onFed(chain: ChainReader): void;
  /** The bytes of parts that wait for it have grown or fallen. */
  onQueued(bytes: number): void;
}

/** A hundred changes are read side by side, so each may hold only a little. */
const STEP = 32 * 1024;

/**
 * Makes versions of a file from its changes and parts. The changes come first, and wait on the disk as the ciphertext
 * that they are. The parts then stream through them.
 */
export class ChainReader implements BlobTaker {
  readonly blobs: BlobTaker['blobs'];
  private readonly changes: readonly Change[];
  /** Of each change: where it lies in the spool, or its damage. */
  private readonly spooled: (Span | string)[] = [];
  private spoolSize = 0;
  private readonly parts: Span[];
  private readonly queue: Slice[] = [];
  /** Why no more parts are queued: they have all come, or one has failed. */
  private ending: { error?: Error } | undefined;
  private wake = (): void => undefined;
  private isStarted = false;

  constructor(
    /** Oldest first. Where there are several, each is wanted whole, and its changes begin with those of the one before. */
    private readonly line: readonly Version[],
    private readonly context: { keys: Identities; spool: string; turns: Turns },
  ) {
    const { file, parts } = required(line.at(-1), 'a version');
    this.changes = file.chain?.changes ?? [];
    let end = 0;
    const all = file.parts.map(({ id, size }) => ({ id, size, start: (end += size) - size, decrypt: true }));
    const wanted = parts.map((position) => required(all[position], 'a part'));
    this.parts = wanted;
    this.blobs = [...this.changes.map(({ id, stored }) => ({ id, size: stored, decrypt: false })), ...wanted];
  }

  open(index: number, size: number): ObjectSink {
    const part = this.parts[index - this.changes.length];
    const sink = part ? this.queueing(part) : this.spooling(index, size);
    return {
      write: sink.write,
      end: () => {
        sink.end();
        if (index === this.blobs.length - 1) this.stop();
      },
    };
  }

  fail(damage: string, index: number): void {
    if (index >= this.changes.length) this.stop(new BadChain(damage));
    else this.spooled[index] = damage;
    if (index === this.blobs.length - 1) this.stop();
  }

  /** No further blob counts. Without an error, they have all come. */
  stop(error?: Error): void {
    if (this.ending) return;
    this.ending = { error };
    this.start();
    this.context.turns.onFed(this);
    this.wake();
  }

  /** Each version is told of its own damage. Only another failure is thrown. */
  async run(): Promise<void> {
    const streams = this.changes.map((change, index) => this.decrypted(change, index));
    let before = sumOf(this.line[0]?.file.parts ?? [], ({ size }) => size);
    const deltas = this.changes.map(({ gives }, index) => {
      const sizes = { before, after: (before = gives) };
      return new DeltaReader(required(streams[index], 'a change'), sizes);
    });
    let [slices, done] = [this.queued(), 0];
    for (const version of this.line) {
      slices = made(version, slices, deltas.slice(done, (done = version.file.chain?.changes.length ?? 0)));
    }
    try {
      await skipRest(slices).catch(unlessDamage);
    } finally {
      this.stop();
      this.context.turns.onQueued(-sumOf(this.queue.splice(0), ({ bytes }) => bytes.length));
      await Promise.all(streams.map((stream) => stream.return(undefined)));
      rmSync(this.context.spool, { force: true, maxRetries: 3 });
    }
  }

  private start(): void {
    if (!this.isStarted) this.context.turns.start(this);
    this.isStarted = true;
  }

  private spooling(index: number, size: number): ObjectSink {
    this.spooled[index] = size > 0 ? { start: this.spoolSize, size } : 'a change is cut short';
    this.spoolSize += size;
    return {
      write: (chunk) => {
        appendFileSync(this.context.spool, chunk);
      },
      end: () => undefined,
    };
  }

  private queueing({ start, size }: Span): ObjectSink {
    this.start();
    let done = 0;
    return {
      write: (bytes) => {
        if (done + bytes.length > size) this.stop(new BadChain(OVER_SIZE));
        if (this.ending) return;
        this.queue.push({ start: start + done, bytes });
        done += bytes.length;
        this.context.turns.onQueued(bytes.length);
        this.wake();
      },
      end: () => {
        if (done < size) this.stop(new BadChain(UNDER_SIZE));
      },
    };
  }

  private async *queued(): AsyncGenerator<Slice> {
    while (!this.ending?.error) {
      const slice = this.queue.shift();
      if (slice) {
        this.context.turns.onQueued(-slice.bytes.length);
        yield slice;
      } else if (this.ending) return;
      else await new Promise<void>((resolve) => (this.wake = resolve));
    }
    throw this.ending.error;
  }

  private async *decrypted({ size: most }: Change, index: number): AsyncGenerator<Buffer> {
    const place = required(this.spooled[index], 'a change');
    if (typeof place === 'string') throw new BadChain(place);
    const { keys, spool } = this.context;
    const ciphertext = createReadStream(spool, {
      start: place.start,
      end: place.start + place.size - 1,
      highWaterMark: STEP,
    });
    try {
      yield* decryptStream(keys, ciphertext, { most, step: STEP });
    } catch (error) {
      throw new BadChain(asDamage(error, 'a change'));
    } finally {
      ciphertext.destroy();
    }
  }
}

/** Hands a version to whoever wants it, and on to the next one. Damage spoils the later versions, but no earlier one. */
async function* made(
  version: Version,
  old: AsyncGenerator<Slice>,
  deltas: readonly DeltaReader[],
): AsyncGenerator<Slice> {
  try {
    for await (const slice of patch(old, deltas, version.spans)) {
      await version.write(slice.bytes);
      yield slice;
    }
    await skipRest(old);
  } catch (error) {
    if (error instanceof BadChain) {
      version.fail(error.message);
      await skipRest(old).catch(unlessDamage);
    }
    throw error;
  }
  await version.end();
}

async function skipRest(slices: AsyncIterator<Slice>): Promise<void> {
  while (!(await slices.next()).done);
}

function unlessDamage(error: unknown): void {
  if (!(error instanceof BadChain)) throw error;
}

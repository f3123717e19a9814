import { createHash, type Hash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { getOrCreate, sumOf } from '../../base/collections.js';
import { InOrder, weightOf } from '../../base/in-order.js';
import { PackWriter } from '../../git/plumbing/pack-writer.js';
import type { Scratch } from '../../git/plumbing/scratch.js';
import { MODE, type TreeEntry } from '../../git/plumbing/trees.js';
import { encrypt, type Recipients } from '../crypto/encryption.js';
import type { Keyring } from '../crypto/keys.js';
import { MANIFEST } from '../format/layout.js';
import { type ChunkedFile, contentOf, countLines, type Part } from '../format/manifest.js';
import { nameParts } from '../format/part-names.js';
import { Chunker, CUT, cutFingerprint } from './chunker.js';
import { CompressionProbe } from './compressed.js';
import type { OpenFile } from './open-file.js';
import { Reusable } from './reusable.js';
import { Spool } from './spool.js';
import type { Base, StorageOptions } from './storage.js';
import type { Stored, StoredFile } from './stored-files.js';

type Named = Pick<StoredFile, 'path' | 'mode'>;

/** Larger files and parts are streamed. */
export const HELD_WHOLE = 4 * 2 ** 20;
/** Below this, sending a file anew costs little more than a manifest's lines for its parts. */
const WORTH_CUTTING = 16 * 1024;
export const SIDE_BY_SIDE = 8;
// Parts are compressed lightly, as a host's repack soon turns them into deltas. Ciphertext does not compress.
const LEVEL = { whole: 6, part: 1, ciphertext: 0 };

/** Turns files into blobs: whole or in parts, plain or encrypted. */
export class BlobWriter {
  /** The bytes that are new. Only `whole` ones can be sent as deltas against the previous backup. */
  readonly newBytes = { whole: 0, chunked: 0 };
  private readonly pack: PackWriter;
  private readonly queue = new InOrder(SIDE_BY_SIDE);
  private readonly chunker: Chunker;
  private readonly reusable: Reusable;
  /** Blobs by the hash of their plain bytes. age never gives the same bytes twice, so only this finds one again. */
  private readonly ciphertext: Map<string, string | Promise<string>>;

  constructor(
    private readonly scratch: Scratch,
    private readonly storage: StorageOptions,
    private readonly base: Base,
    private readonly onBytes: (bytes: number) => void,
    /** Is told how many bytes each new blob takes up in the repository. */
    packed: Map<string, number>,
  ) {
    const { splitOver, keys, resend } = storage;
    this.pack = new PackWriter(scratch, new Set(resend ? [] : base.entries.map(({ id }) => id)), packed);
    this.chunker = new Chunker(splitOver, keys?.seed);
    this.reusable = new Reusable(base, storage);
    this.ciphertext = new Map(this.reusable.ciphertext());
  }

  get encrypts(): boolean {
    return this.storage.keys !== undefined;
  }

  /** The ids of encrypted parts are filled in by the time that `settle` is done. */
  async store(file: OpenFile): Promise<Stored> {
    const { keys } = this.storage;
    // Its content is in no blob as it is, so it would be encrypted each night in vain.
    const chained = this.reusable.chainAt(file.path);
    if (chained?.size === file.size && chained.sha256 === digestOf(file, createHash('sha256'))) {
      this.onBytes(file.size);
      return { sha256: chained.sha256, parts: chained.parts, chain: chained.chain };
    }
    if (file.size > this.splitOver(file.path) && file.mode !== MODE.symlink) {
      return this.storeParts(file.path, this.chunker.partsOf(file), this.onBytes);
    }
    this.onBytes(file.size);
    if (file.size <= HELD_WHOLE) return this.storeSmall(file.path, file.whole());
    return keys ? this.storeLargeEncrypted(file, keys) : this.storeLargePlain(file.path, file);
  }

  /** As `store`, for bytes whose number is known only at their end. They are read once. */
  async storeStream({ path, mode }: Named, stream: AsyncGenerator<Buffer>): Promise<StoredFile> {
    let splitOver = mode === MODE.symlink ? Infinity : this.splitOver(path);
    const head: Buffer[] = [];
    let size = 0;
    const count = ({ length }: Buffer): void => {
      size += length;
      this.onBytes(length);
    };
    async function* all(): AsyncGenerator<Buffer> {
      yield* head.splice(0);
      for await (const chunk of stream) {
        count(chunk);
        yield chunk;
      }
    }
    try {
      while (size <= Math.min(splitOver, HELD_WHOLE)) {
        const next = await stream.next();
        if (next.done) return { path, mode, size, stored: await this.storeSmall(path, Buffer.concat(head)) };
        head.push(next.value);
        count(next.value);
        // Ciphertext has no deltas, so in one piece all of it would be sent for a few random bytes.
        const isWorthCutting = next.value === CUT && this.storage.keys && splitOver < Infinity;
        if (isWorthCutting) splitOver = Math.min(splitOver, WORTH_CUTTING);
      }
      const stored = await (size > splitOver
        ? this.storeParts(path, this.chunker.partsOfStream(all()))
        : this.storeEitherWay(path, all()));
      return { path, mode, size, stored };
    } finally {
      await stream.return(undefined);
    }
  }

  /** As `store`, for a file that is in memory. */
  async storeBytes({ path, mode }: Named, bytes: Buffer): Promise<StoredFile> {
    const isSplit = bytes.length > this.splitOver(path) && mode !== MODE.symlink;
    const stored = await (isSplit
      ? this.storeParts(path, this.chunker.partsOfBytes(bytes))
      : this.storeSmall(path, bytes));
    return { path, mode, size: bytes.length, stored };
  }

  settle(): Promise<void> {
    return this.queue.done();
  }

  addManifest(bytes: Buffer): Promise<string> {
    const { keys } = this.storage;
    return keys
      ? this.encryptBlob(bytes, { recipients: keys.manifestRecipients })
      : this.addBlob(bytes, LEVEL.whole);
  }

  /** For a large encrypted manifest, whose parts do not go by `split-over`. */
  async addManifestInParts(bytes: Buffer): Promise<ChunkedFile> {
    const pieces = new Chunker(Infinity, this.storage.keys?.seed).partsOfBytes(bytes);
    const { sha256, parts } = await this.storeParts(MANIFEST, pieces);
    await this.settle();
    return { path: MANIFEST, mode: MODE.file, size: bytes.length, sha256, parts };
  }

  /** Nothing else may be added meanwhile. */
  addCiphertext(spool: Spool): Promise<{ id: string; stored: number }> {
    return spool.read(async (file) => ({
      id: await this.pack.addStream(file.size, file.chunks(), LEVEL.ciphertext),
      stored: file.size,
    }));
  }

  /** A blob that it has written. */
  readBack(id: string): Buffer | undefined {
    return this.pack.read(id);
  }

  /** Makes the blobs readable for git. */
  finish(): void {
    this.pack.finish();
  }

  /** `storeSmall` splits the rest of the files that may not have their own name. */
  private splitOver(path: string): number {
    return Math.min(this.storage.splitOver, this.fixedAt(path) ? HELD_WHOLE : Infinity);
  }

  private fixedAt(path: string): TreeEntry | undefined {
    return this.storage.keys
      ? undefined
      : this.base.fixed.find((entry) => entry.path.toLowerCase() === path.toLowerCase());
  }

  /** A stream may end below `split-over` or pass it. Until that is known, it is stored both whole and in parts. */
  private async storeEitherWay(path: string, chunks: AsyncIterable<Buffer>): Promise<Stored> {
    const { splitOver, keys } = this.storage;
    const spool = new Spool(this.scratch.newPath(), keys);
    let size = 0;
    async function* spooled(): AsyncGenerator<Buffer> {
      for await (const chunk of chunks) {
        if ((size += chunk.length) <= splitOver) await spool.write(chunk);
        if (splitOver < Infinity) yield chunk;
      }
    }
    try {
      const { chunked } = this.newBytes;
      const inParts = await this.storeParts(path, this.chunker.partsOfStream(spooled()));
      if (size > splitOver) return inParts;
      this.newBytes.chunked = chunked;
      return await (keys
        ? this.addSpooled(spool, size)
        : spool.read((file) => this.storeLargePlain(path, file)));
    } finally {
      await spool.remove();
    }
  }

  private async storeParts(
    path: string,
    pieces: Iterable<Buffer> | AsyncIterable<Buffer>,
    onBytes?: (bytes: number) => void,
  ): Promise<Exclude<Stored, { id: string }>> {
    const { keys } = this.storage;
    const [hash, probe, before] = [createHash('sha256'), new CompressionProbe(), this.newBytes.chunked];
    const parts: Part[] = [];
    const earlier = this.reusable.partsAt(path);
    const counted = new Map(earlier.map((part) => [contentOf(part), part.lines]));
    for await (const piece of pieces) {
      hash.update(piece);
      probe.add(piece);
      for (const bytes of this.avoidingDamage(piece)) {
        const part: Part = keys
          ? this.addEncrypted(bytes, keys)
          : { size: bytes.length, id: this.addPlain(bytes, 'part') };
        const lines = counted.get(contentOf(part)) ?? countLines(bytes);
        parts.push(Object.assign(part, { cut: cutFingerprint(bytes), lines }));
      }
      onBytes?.(piece.length);
      // Yield to the event loop, so that parts which other threads have finished are written.
      await (this.queue.room() ?? nextTurn());
    }
    const names = nameParts(parts, earlier);
    parts.forEach((part, index) => (part.name = names[index]));
    const isMostlyNew = this.newBytes.chunked - before > sumOf(parts, ({ size }) => size) / 2;
    return { sha256: hash.digest('hex'), parts, isSplitInVain: probe.isCompressed && isMostlyNew };
  }

  /** Cuts bytes in half if the host has a damaged blob with their id. The halves have other ids. */
  private avoidingDamage(bytes: Buffer): Buffer[] {
    const { damaged } = this.base;
    const mayBeDamaged = damaged.size > 0 && !this.storage.keys && bytes.length > 1;
    if (!mayBeDamaged || !damaged.has(this.scratch.idOf('blob', bytes))) return [bytes];
    const half = bytes.length >> 1;
    return [bytes.subarray(0, half), bytes.subarray(half)].flatMap((piece) => this.avoidingDamage(piece));
  }

  private async storeSmall(path: string, bytes: Buffer): Promise<Stored> {
    const { keys } = this.storage;
    const fixed = this.fixedAt(path);
    const isDisplaced = fixed && (fixed.path !== path || fixed.id !== this.scratch.idOf('blob', bytes));
    if (isDisplaced || this.avoidingDamage(bytes).length > 1) return this.storeParts(path, [bytes]);
    await this.queue.room();
    if (!keys) return { id: this.addPlain(bytes, 'whole') };
    const part = this.addEncrypted(bytes, keys);
    return { sha256: part.sha256, parts: [part] };
  }

  private async storeLargePlain(path: string, file: OpenFile): Promise<Stored> {
    if (this.base.entries.length > 0 || this.base.damaged.size > 0) {
      const id = digestOf(file, this.scratch.startHash('blob', file.size));
      if (this.base.damaged.has(id)) return this.storeParts(path, this.chunker.partsOf(file));
      if (this.pack.has(id)) return { id };
    }
    await this.settle();
    this.newBytes.whole += file.size;
    return { id: await this.pack.addStream(file.size, file.chunks(), LEVEL.whole) };
  }

  private async storeLargeEncrypted(file: OpenFile, keys: Keyring): Promise<Stored> {
    const sha256 = digestOf(file, createHash('sha256'));
    const id = await this.ciphertext.get(sha256);
    if (id !== undefined) return { sha256, parts: [{ size: file.size, id, sha256 }] };
    const spool = new Spool(this.scratch.newPath(), keys);
    try {
      for (const chunk of file.chunks()) await spool.write(chunk);
      return await this.addSpooled(spool, file.size);
    } finally {
      await spool.remove();
    }
  }

  private async addSpooled(ciphertext: Spool, size: number): Promise<Stored> {
    const sha256 = ciphertext.hash.digest('hex');
    await this.settle();
    const id = await getOrCreate(this.ciphertext, sha256, async () => {
      this.newBytes.chunked += size;
      return (await this.addCiphertext(ciphertext)).id;
    });
    return { sha256, parts: [{ size, id, sha256 }] };
  }

  private addPlain(bytes: Buffer, kind: 'whole' | 'part'): string {
    const id = this.scratch.idOf('blob', bytes);
    if (this.pack.has(id)) return id;
    this.newBytes[kind === 'part' ? 'chunked' : kind] += bytes.length;
    this.queue.add(this.pack.add(id, Buffer.from(bytes), LEVEL[kind]), () => undefined);
    return id;
  }

  private addEncrypted(bytes: Buffer, keys: Keyring): Part & { sha256: string } {
    const part = { size: bytes.length, id: '', sha256: createHash('sha256').update(bytes).digest('hex') };
    const id = getOrCreate(this.ciphertext, part.sha256, () => this.encryptBlob(Buffer.from(bytes), keys));
    if (typeof id === 'string') part.id = id;
    else this.queue.add(id, (known) => (part.id = known), weightOf(bytes.length));
    return part;
  }

  private async encryptBlob(plain: Buffer, keys: Recipients): Promise<string> {
    this.newBytes.chunked += plain.length;
    return this.addBlob(await encrypt(keys, plain), LEVEL.ciphertext);
  }

  private async addBlob(bytes: Buffer, level: number): Promise<string> {
    const id = this.scratch.idOf('blob', bytes);
    await this.pack.add(id, bytes, level);
    return id;
  }
}

function digestOf(file: OpenFile, hash: Hash): string {
  for (const chunk of file.chunks()) hash.update(chunk);
  return hash.digest('hex');
}

import { createHash, type Hash } from 'node:crypto';
import { rmSync, statSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { getOrCreate } from '../../base/collections.js';
import { InOrder } from '../../base/in-order.js';
import { hashing, PackWriter } from '../../git/pack-writer.js';
import type { Scratch } from '../../git/scratch.js';
import { MODE, type TreeEntry } from '../../git/trees.js';
import { encrypt, encryptToFile } from '../crypto/encryption.js';
import type { Keyring } from '../crypto/keys.js';
import { placeOfPart } from '../format/layout.js';
import type { ChunkedFile, Manifest, Part } from '../format/manifest.js';
import { nameParts } from '../format/part-names.js';
import { Chunker, cutFingerprint } from './chunker.js';
import { OpenFile } from './open-file.js';

export interface StorageOptions {
  splitOver: number;
  /** Set where files are to be encrypted. */
  keys: Keyring | undefined;
}

/** The backup before this one. What it has is neither compressed nor sent again. */
export interface Base {
  entries: readonly TreeEntry[];
  manifest: Manifest | undefined;
}

/** A blob's id, or the file's hash and its parts. */
export type Stored = { id: string } | Pick<ChunkedFile, 'sha256' | 'parts'>;

/** Larger files and parts are streamed. */
export const HELD_WHOLE = 4 * 2 ** 20;
export const SIDE_BY_SIDE = 8;
// A host's repack soon turns parts into deltas. Ciphertext does not compress.
const LEVEL = { whole: 6, part: 1, ciphertext: 0 };

/** Turns files into blobs: whole or in parts, plain or encrypted. */
export class BlobWriter {
  /** What is new, by whether a delta against the previous backup could shorten it. */
  readonly newBytes = { whole: 0, chunked: 0 };
  private readonly pack: PackWriter;
  private readonly queue = new InOrder(SIDE_BY_SIDE);
  private readonly chunker: Chunker;
  /** By the hash of the plain bytes. age never gives the same bytes twice, so only this finds a part again. */
  private readonly ciphertext = new Map<string, string | Promise<string>>();

  constructor(
    private readonly scratch: Scratch,
    private readonly storage: StorageOptions,
    private readonly base: Base,
    private readonly onBytes: (bytes: number) => void,
  ) {
    this.pack = new PackWriter(scratch, new Set(base.entries.map(({ id }) => id)));
    this.chunker = new Chunker(storage.splitOver, storage.keys?.seed);
    if (!storage.keys || base.manifest?.recipients.join() !== storage.keys.recipients.join()) return;
    const inTree = new Map(base.entries.map(({ path, id }) => [path, id]));
    for (const { path, parts } of base.manifest.files) {
      for (const { name, id, sha256 } of parts) {
        if (sha256 && inTree.get(placeOfPart(path, name, true)) === id) this.ciphertext.set(sha256, id);
      }
    }
  }

  /** The ids of encrypted parts are filled in by the time that `settle` is done. */
  async store(file: OpenFile): Promise<Stored> {
    const { splitOver, keys } = this.storage;
    if (file.size > splitOver && file.mode !== MODE.symlink) return this.storeInParts(file);
    this.onBytes(file.size);
    if (file.size > HELD_WHOLE) {
      return keys ? this.streamEncrypted(file, keys) : { id: await this.streamPlain(file) };
    }
    await this.queue.room();
    if (!keys) return { id: this.addPlain(file.whole(), 'whole') };
    const part = this.addEncrypted(file.whole(), keys);
    return { sha256: part.sha256, parts: [part] };
  }

  settle(): Promise<void> {
    return this.queue.done();
  }

  /** Ends the pack, with the manifest where there is one, and returns that blob's id. */
  async finish(manifest: Buffer | undefined): Promise<string | undefined> {
    const { keys } = this.storage;
    const id =
      manifest && (await (keys ? this.encryptBlob(manifest, keys) : this.addBlob(manifest, LEVEL.whole)));
    this.pack.finish();
    return id;
  }

  private async storeInParts(file: OpenFile): Promise<Stored> {
    const { keys } = this.storage;
    const hash = createHash('sha256');
    const parts: Part[] = [];
    for (const bytes of this.chunker.partsOf(file)) {
      hash.update(bytes);
      const part: Part = keys
        ? this.addEncrypted(bytes, keys)
        : { size: bytes.length, id: this.addPlain(bytes, 'part') };
      parts.push(Object.assign(part, { cut: cutFingerprint(bytes) }));
      this.onBytes(bytes.length);
      // Work that the thread pool has finished goes on only when this thread lets it.
      await (this.queue.room() ?? nextTurn());
    }
    const earlier = this.base.manifest?.files.find(({ path }) => path === file.path)?.parts ?? [];
    const names = nameParts(parts, earlier);
    parts.forEach((part, index) => (part.name = names[index]));
    return { sha256: hash.digest('hex'), parts };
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
    else this.queue.add(id, (known) => (part.id = known));
    return part;
  }

  private async encryptBlob(plain: Buffer, keys: Keyring): Promise<string> {
    this.newBytes.chunked += plain.length;
    return this.addBlob(await encrypt(keys, plain), LEVEL.ciphertext);
  }

  private async addBlob(bytes: Buffer, level: number): Promise<string> {
    const id = this.scratch.idOf('blob', bytes);
    await this.pack.add(id, bytes, level);
    return id;
  }

  private async streamPlain(file: OpenFile): Promise<string> {
    if (this.base.entries.length > 0) {
      const id = digestOf(file, this.scratch.startHash('blob', file.size));
      if (this.pack.has(id)) return id;
    }
    await this.settle();
    this.newBytes.whole += file.size;
    return this.pack.addStream(file.size, file.chunks(), LEVEL.whole);
  }

  private async streamEncrypted(file: OpenFile, keys: Keyring): Promise<Stored> {
    const storedAs = (sha256: string, id: string): Stored => ({
      sha256,
      parts: [{ size: file.size, id, sha256 }],
    });
    const before = digestOf(file, createHash('sha256'));
    const known = await this.ciphertext.get(before);
    if (known !== undefined) return storedAs(before, known);

    // A blob's id starts with its size, which is known only at the end. So the ciphertext goes through a file.
    const [path, hash] = [this.scratch.newPath(), createHash('sha256')];
    await encryptToFile(keys, hashing(file.chunks(), hash), path);
    await this.settle();
    const spool = OpenFile.open({ path, place: Buffer.from(path), stats: statSync(path) });
    try {
      this.newBytes.chunked += file.size;
      return storedAs(
        hash.digest('hex'),
        await this.pack.addStream(spool.size, spool.chunks(), LEVEL.ciphertext),
      );
    } finally {
      spool.close();
      rmSync(path);
    }
  }
}

function digestOf(file: OpenFile, hash: Hash): string {
  for (const chunk of file.chunks()) hash.update(chunk);
  return hash.digest('hex');
}

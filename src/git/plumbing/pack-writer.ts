import { createHash, type Hash } from 'node:crypto';
import { closeSync, ftruncateSync, openSync, readSync, renameSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { createDeflate, deflate, deflateSync, inflateSync } from 'node:zlib';
import crc32 from 'crc-32';
import { groupBy } from '../../base/collections.js';
import type { Scratch } from './scratch.js';

const HEADER_BYTES = 12;
const BLOB = 3;
/** Below this, a trip to the thread pool costs more than the work. */
const WORTH_A_THREAD = 32 * 1024;
const LARGE_OFFSET = 2 ** 31;
const deflateAside = promisify(deflate);

/** zlib works in steps of `chunkSize`, and returns to the main thread after each. */
export function inOneStep(level: number, bytes: number): { level: number; chunkSize: number } {
  return { level, chunkSize: bytes + (bytes >> 10) + 128 };
}

/**
 * Adds blobs to the scratch repository as one pack. Unlike fast-import, it compresses on all cores, hashes
 * only once, and passes over what the remote has. A push sends the compressed bytes as they are.
 */
export class PackWriter {
  private readonly path: string;
  private readonly descriptor: number;
  private readonly begun = new Set<string>();
  private readonly written = new Map<
    string,
    { id: string; offset: number; end: number; size: number; crc: number }
  >();
  private end = HEADER_BYTES;

  constructor(
    private readonly scratch: Scratch,
    /** Blobs that the remote has. */
    private readonly known: ReadonlySet<string>,
    /** Is told how many bytes each new blob takes up. */
    private readonly packed = new Map<string, number>(),
  ) {
    this.path = scratch.newPath();
    this.descriptor = openSync(this.path, 'wx+');
  }

  has(id: string): boolean {
    return this.known.has(id) || this.begun.has(id);
  }

  /** `content` must stay as it is until this is done. */
  async add(id: string, content: Buffer, level: number): Promise<void> {
    if (this.has(id)) return;
    this.begun.add(id);
    const options = inOneStep(level, content.length);
    const isQuick = content.length < WORTH_A_THREAD || level === 0;
    const deflated = isQuick ? deflateSync(content, options) : await deflateAside(content, options);
    const offset = this.end;
    this.note(id, offset, content.length, this.append(deflated, this.append(entryHeader(content.length), 0)));
  }

  /** A blob of this pack, which git cannot read yet. */
  read(id: string): Buffer | undefined {
    const entry = this.written.get(id);
    if (!entry) return undefined;
    const start = entry.offset + entryHeader(entry.size).length;
    const deflated = Buffer.allocUnsafe(entry.end - start);
    readSync(this.descriptor, deflated, 0, deflated.length, start);
    return inflateSync(deflated, { chunkSize: entry.size + 64 });
  }

  /** For a blob too large to hold. Nothing else may be added meanwhile. */
  async addStream(size: number, chunks: Iterable<Buffer>, level: number): Promise<string> {
    const [offset, hash] = [this.end, this.scratch.startHash('blob', size)];
    let crc = this.append(entryHeader(size), 0);
    let isKept = false;
    try {
      await pipeline(
        hashing(chunks, hash),
        createDeflate({ level, chunkSize: 2 ** 20 }),
        async (deflated) => {
          for await (const piece of deflated) crc = this.append(piece as Buffer, crc);
        },
      );
      const id = hash.digest('hex');
      isKept = !this.has(id);
      if (isKept) this.note(id, offset, size, crc);
      this.begun.add(id);
      return id;
    } finally {
      if (!isKept) this.end = offset;
    }
  }

  /** Makes the blobs readable for git. */
  finish(): void {
    const header = Buffer.concat([Buffer.from('PACK'), numbers([2, this.written.size])]);
    const index = this.index();
    // Git only compares this with the copy in the index, and the pack never leaves the scratch repository.
    const checksum = createHash(this.scratch.format).update(index).digest();
    this.append(checksum, 0);
    ftruncateSync(this.descriptor, this.end);
    writeSync(this.descriptor, header, 0, HEADER_BYTES, 0);
    closeSync(this.descriptor);
    if (this.written.size === 0) return;

    const base = join(this.scratch.gitDir, 'objects', 'pack', `pack-${checksum.toString('hex')}`);
    const indexChecksum = createHash(this.scratch.format).update(index).update(checksum).digest();
    renameSync(this.path, `${base}.pack`);
    writeFileSync(`${base}.idx`, Buffer.concat([index, checksum, indexChecksum]));
  }

  private note(id: string, offset: number, size: number, crc: number): void {
    this.written.set(id, { id, offset, end: this.end, size, crc });
    this.packed.set(id, this.end - offset);
  }

  private append(bytes: Buffer, crc: number): number {
    for (let done = 0; done < bytes.length;) {
      done += writeSync(this.descriptor, bytes, done, bytes.length - done, this.end + done);
    }
    this.end += bytes.length;
    return crc32.buf(bytes, crc);
  }

  /** Version 2 of git's pack index, without the checksums at its end. */
  private index(): Buffer {
    const sorted = [...this.written.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
    const byFirstByte = groupBy(sorted, ({ id }) => parseInt(id.slice(0, 2), 16));
    let total = 0;
    const fanOut = Array.from({ length: 256 }, (_, byte) => (total += byFirstByte.get(byte)?.length ?? 0));
    const large: number[] = [];
    const offsets = sorted.map(({ offset }) =>
      offset < LARGE_OFFSET ? offset : LARGE_OFFSET + large.push(offset) - 1,
    );
    return Buffer.concat([
      numbers([0xff744f63, 2, ...fanOut]),
      Buffer.from(sorted.map(({ id }) => id).join(''), 'hex'),
      numbers(sorted.map(({ crc }) => crc)),
      numbers(offsets),
      numbers(large.flatMap((offset) => [Math.floor(offset / 2 ** 32), offset])),
    ]);
  }
}

export function* hashing(chunks: Iterable<Buffer>, hash: Hash): Generator<Buffer> {
  for (const chunk of chunks) {
    hash.update(chunk);
    yield chunk;
  }
}

/** The low 32 bits of each, big-endian. */
function numbers(values: readonly number[]): Buffer {
  const bytes = Buffer.allocUnsafe(values.length * 4);
  values.forEach((value, index) => bytes.writeUInt32BE(value >>> 0, index * 4));
  return bytes;
}

/** The type and four bits of the size, then seven bits a byte. A high bit says that more follow. */
function entryHeader(size: number): Buffer {
  const bytes = [(BLOB << 4) | (size % 16)];
  for (let rest = Math.floor(size / 16); rest > 0; rest = Math.floor(rest / 128)) bytes.push(rest % 128);
  return Buffer.from(bytes.map((byte, index) => (index < bytes.length - 1 ? byte | 0x80 : byte)));
}

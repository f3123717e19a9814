import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createWriteStream, rmSync, statSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { encryptToFile, type Recipients } from '../crypto/encryption.js';
import { OpenFile } from './open-file.js';

/**
 * A blob's id starts with its size, so a large one whose size is not known yet has to go through a file. With keys,
 * only ciphertext reaches that file.
 */
export class Spool {
  /** Of the plain bytes. */
  readonly hash = createHash('sha256');
  private readonly input = new PassThrough({ highWaterMark: 2 ** 20 });
  private readonly written: Promise<void>;

  constructor(
    private readonly path: string,
    keys: Recipients | undefined,
  ) {
    this.written = keys
      ? encryptToFile(keys, this.input, path)
      : pipeline(this.input, createWriteStream(path));
    // A failure surfaces in `write` or `read`.
    this.written.catch(() => undefined);
  }

  async write(chunk: Buffer): Promise<void> {
    this.hash.update(chunk);
    if (this.input.destroyed) await this.written;
    if (!this.input.write(chunk)) await once(this.input, 'drain');
  }

  /** Ends the file, and returns its size. */
  async end(): Promise<number> {
    if (!this.input.writableEnded) this.input.end();
    await this.written;
    return statSync(this.path).size;
  }

  /** Ends the file, and hands it to `use`. */
  async read<T>(use: (file: OpenFile) => Promise<T>): Promise<T> {
    await this.end();
    const { path } = this;
    const file = OpenFile.open({ path, place: Buffer.from(path), stats: statSync(path) });
    try {
      return await use(file);
    } finally {
      file.close();
    }
  }

  async remove(): Promise<void> {
    await this.end().catch(() => undefined);
    rmSync(this.path, { force: true });
  }
}

import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { createGunzip, createGzip, gunzip, gzip } from 'node:zlib';
import { errorCode } from '../../base/failure.js';
import { inOneStep } from '../../git/pack-writer.js';
import type { Keyring } from './keys.js';

// Encrypted content is gzip inside age, so that `age -d | gunzip` reads it.

/** A host cannot compress it further, so a little more effort than for plain parts pays. */
const LEVEL = 3;
const [gzipAside, gunzipAside] = [promisify(gzip), promisify(gunzip)];

export async function encrypt(keys: Keyring, plain: Buffer): Promise<Buffer> {
  return keys.encrypt(await gzipAside(plain, inOneStep(LEVEL, plain.length)));
}

/** Fails where there are more than `most` bytes in it. */
export async function decrypt(keys: Keyring, ciphertext: Buffer, most: number): Promise<Buffer> {
  const chunkSize = Math.min(most, 4 * 2 ** 20) + 64;
  return gunzipAside(await keys.decrypt(ciphertext), { maxOutputLength: Math.max(1, most), chunkSize });
}

export async function encryptToFile(keys: Keyring, plain: Iterable<Buffer>, path: string): Promise<void> {
  const compress = createGzip({ level: LEVEL, chunkSize: 2 ** 18 });
  await pipeline(plain, compress, (zipped) => keys.encryptStream(zipped), createWriteStream(path));
}

export async function decryptStream(
  keys: Keyring,
  ciphertext: AsyncIterable<Buffer>,
  write: (plain: Buffer) => void,
): Promise<void> {
  await pipeline(keys.decryptStream(ciphertext), createGunzip({ chunkSize: 2 ** 18 }), async (plain) => {
    for await (const chunk of plain) write(chunk as Buffer);
  });
}

export function isOverSize(error: unknown): boolean {
  return errorCode(error) === 'ERR_BUFFER_TOO_LARGE';
}

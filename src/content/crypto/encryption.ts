import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { createGunzip, createGzip, gunzip, gzip } from 'node:zlib';
import type * as Age from 'age-encryption';
import { getOrCreate } from '../../base/collections.js';
import { errorCode } from '../../base/failure.js';
import { inOneStep } from '../../git/pack-writer.js';

// Encrypted content is gzip inside age, so that `age -d | gunzip` reads it.

/** The public keys to encrypt for. They must have been checked. */
export interface Recipients {
  readonly recipients: readonly string[];
}

/** The secret keys to decrypt with. They must have been checked. */
export interface Identities {
  readonly identities: readonly string[];
}

/** A host cannot compress it further, so a little more effort than for plain parts pays. */
const LEVEL = 3;
/** zlib's own code for output over a limit. */
const OVER_SIZE = 'ERR_BUFFER_TOO_LARGE';
const [gzipAside, gunzipAside] = [promisify(gzip), promisify(gunzip)];
const encrypters = new Map<string, Promise<Age.Encrypter>>();
const decrypters = new Map<string, Promise<Age.Decrypter>>();

/** Loaded on demand: it is slow to start, and most runs need no key. */
export const loadAge = (): Promise<typeof Age> => import('age-encryption');

export async function encrypt(keys: Recipients, plain: Buffer): Promise<Buffer> {
  const zipped = await gzipAside(plain, inOneStep(LEVEL, plain.length));
  return asBuffer(await (await encrypterFor(keys)).encrypt(zipped));
}

/** Fails where there are more than `most` bytes in it. */
export async function decrypt(keys: Identities, ciphertext: Buffer, most: number): Promise<Buffer> {
  const chunkSize = Math.min(most, 4 * 2 ** 20) + 64;
  const zipped = await (await decrypterFor(keys)).decrypt(ciphertext);
  return gunzipAside(zipped, { maxOutputLength: Math.max(1, most), chunkSize });
}

export async function encryptToFile(
  keys: Recipients,
  plain: AsyncIterable<Buffer>,
  path: string,
): Promise<void> {
  const encrypter = await encrypterFor(keys);
  await pipeline(
    plain,
    createGzip({ level: LEVEL, chunkSize: 2 ** 18 }),
    async function* (zipped) {
      yield* await encrypter.encrypt(asWebStream(zipped));
    },
    createWriteStream(path),
  );
}

/** Fails where there are more than `most` bytes in it. */
export async function decryptStream(
  keys: Identities,
  ciphertext: AsyncIterable<Buffer>,
  most: number,
  write: (plain: Buffer) => void,
): Promise<void> {
  const decrypter = await decrypterFor(keys);
  await pipeline(
    async function* () {
      yield* await decrypter.decrypt(asWebStream(ciphertext));
    },
    createGunzip({ chunkSize: 2 ** 18 }),
    async (plain) => {
      let left = most;
      for await (const chunk of plain as AsyncIterable<Buffer>) {
        if ((left -= chunk.length) < 0) {
          throw Object.assign(new RangeError('Too much output'), { code: OVER_SIZE });
        }
        write(chunk);
      }
    },
  );
}

export function isOverSize(error: unknown): boolean {
  return errorCode(error) === OVER_SIZE;
}

function encrypterFor({ recipients }: Recipients): Promise<Age.Encrypter> {
  return getOrCreate(encrypters, recipients.join(), async () => {
    // age would accept an empty list, and write a file that nobody can open.
    if (recipients.length === 0) throw new Error('There is no recipient to encrypt for');
    const encrypter = new (await loadAge()).Encrypter();
    for (const recipient of recipients) encrypter.addRecipient(recipient);
    return encrypter;
  });
}

function decrypterFor({ identities }: Identities): Promise<Age.Decrypter> {
  return getOrCreate(decrypters, identities.join(), async () => {
    const decrypter = new (await loadAge()).Decrypter();
    for (const identity of identities) decrypter.addIdentity(identity);
    return decrypter;
  });
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

function asWebStream(chunks: AsyncIterable<Buffer>): ReadableStream<Uint8Array> {
  return Readable.toWeb(Readable.from(chunks, { highWaterMark: 2 })) as ReadableStream<Uint8Array>;
}

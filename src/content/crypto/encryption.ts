import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { errorCode } from '../../base/failure.js';
import { runInPool } from './age-pool.js';
import { decrypterFor, encrypterFor, GZIP_LEVEL } from './age.js';

/** The public keys to encrypt for. They must have been checked. */
export interface Recipients {
  readonly recipients: readonly string[];
}

/** The secret keys to decrypt with. They must have been checked. */
export interface Identities {
  readonly identities: readonly string[];
}

/** zlib's own code for output over a limit. */
const OVER_SIZE = 'ERR_BUFFER_TOO_LARGE';

/** `plain` must stay as it is until this is done. */
export function encrypt({ recipients }: Recipients, plain: Buffer): Promise<Buffer> {
  return runInPool({ recipients, bytes: plain });
}

/** Fails where there are more than `most` bytes in it. */
export function decrypt({ identities }: Identities, ciphertext: Buffer, most: number): Promise<Buffer> {
  return runInPool({ identities, bytes: ciphertext, most });
}

export async function encryptToFile(
  keys: Recipients,
  plain: AsyncIterable<Buffer>,
  path: string,
): Promise<void> {
  const encrypter = await encrypterFor(keys.recipients);
  await pipeline(
    plain,
    createGzip({ level: GZIP_LEVEL, chunkSize: 2 ** 18 }),
    async function* (zipped) {
      yield* await encrypter.encrypt(asWebStream(zipped));
    },
    createWriteStream(path),
  );
}

/** Fails where there are more than `most` bytes in it. It holds a few times `step` bytes, however slowly it is read. */
export async function* decryptStream(
  keys: Identities,
  ciphertext: AsyncIterable<Buffer>,
  { most, step }: { most: number; step: number },
): AsyncGenerator<Buffer> {
  const decrypter = await decrypterFor(keys.identities);
  const plain = createGunzip({ chunkSize: step });
  // A failure surfaces where `plain` is read.
  pipeline(async function* () {
    yield* await decrypter.decrypt(asWebStream(ciphertext));
  }, plain).catch(() => undefined);
  let left = most;
  for await (const chunk of plain as AsyncIterable<Buffer>) {
    if ((left -= chunk.length) < 0) {
      throw Object.assign(new RangeError('Too much output'), { code: OVER_SIZE });
    }
    yield chunk;
  }
}

export function isOverSize(error: unknown): boolean {
  return errorCode(error) === OVER_SIZE;
}

/** It reads nothing ahead. */
function asWebStream(chunks: AsyncIterable<Buffer>): ReadableStream<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  return new ReadableStream(
    {
      async pull(controller) {
        const next = await iterator.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      async cancel() {
        await iterator.return?.();
      },
    },
    { highWaterMark: 0 },
  );
}

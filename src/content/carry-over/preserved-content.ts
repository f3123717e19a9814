import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { messageOf, property } from '../../base/failure.js';
import { blobStream, toAll } from '../../git/objects.js';
import type { Git } from '../../git/run.js';
import type { Session } from '../../session/session.js';
import { decryptStream, type Identities } from '../crypto/encryption.js';
import type { BackupFile } from '../format/join-parts.js';
import { blobsOf, canReadFiles } from '../read/contents.js';
import { findDamaged } from '../read/damage.js';
import type { BlobWriter } from '../store/blob-writer.js';
import type { StorageOptions } from '../store/storage.js';
import type { StoredFile } from '../store/stored-files.js';
import type { Previous } from './previous.js';

/** A preserved file cannot be taken into the new backup. The message is the reason. */
export class CannotCarry extends Error {}

interface Context {
  previous: Previous;
  storage: StorageOptions;
  writer: BlobWriter;
}

/** Takes a preserved file's parts over. Where the recipients have changed, it is fetched and stored anew. */
export async function carryContent(
  session: Session<'snapshot'>,
  { previous, storage, writer }: Context,
  file: BackupFile,
): Promise<StoredFile> {
  const { path, mode, chunked, damage } = file;
  if (damage !== undefined) throw new CannotCarry(damage);
  const canStay = chunked && previous.manifest?.recipients.join() === (storage.keys?.recipients ?? []).join();
  const keys = canStay ? undefined : keysFor(file, previous);
  if ((!canStay || storage.resend) && (await findDamaged(session, blobsOf(file))).length > 0) {
    throw new CannotCarry('it is damaged in the repository');
  }
  if (canStay) {
    return { path, mode, size: chunked.size, stored: { sha256: chunked.sha256, parts: chunked.parts } };
  }
  const stored = await writer.storeStream(file, contentOf(session.scratch.git, file, keys));
  await writer.settle();
  return stored;
}

function keysFor({ chunked }: BackupFile, { manifest, keys }: Previous): Identities | undefined {
  if (!chunked?.encrypted) return undefined;
  if (manifest && canReadFiles(manifest, keys)) return keys;
  throw new CannotCarry('it would have to be encrypted anew, and this key only writes');
}

async function* contentOf(git: Git, file: BackupFile, keys: Identities | undefined): AsyncGenerator<Buffer> {
  const hash = createHash('sha256');
  let left = file.chunked?.size ?? Infinity;
  for (const id of blobsOf(file)) {
    const blob = blobStream(git, id, { watch: () => toAll([]) });
    try {
      for await (const chunk of keys ? decrypting(keys, blob.chunks) : blob.chunks) {
        if ((left -= chunk.length) < 0) throw new CannotCarry('it is larger than its manifest states');
        hash.update(chunk);
        yield chunk;
      }
    } finally {
      blob.stop();
    }
  }
  if (file.chunked && hash.digest('hex') !== file.chunked.sha256) throw new CannotCarry('its hash is wrong');
}

/** Reads ciphertext no faster than the plain bytes are taken. */
function decrypting(keys: Identities, ciphertext: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const plain = new PassThrough({ highWaterMark: 2 ** 20 });
  async function* paced(): AsyncGenerator<Buffer> {
    for await (const chunk of ciphertext) {
      if (plain.destroyed) return;
      if (plain.writableNeedDrain) await once(plain, 'drain');
      yield chunk;
    }
  }
  decryptStream(keys, paced(), Infinity, (chunk) => plain.write(chunk)).then(
    () => plain.end(),
    (error: unknown) => {
      const isOurs = property(error, 'syscall') !== undefined;
      plain.destroy(isOurs ? (error as Error) : new CannotCarry(`it does not decrypt (${messageOf(error)})`));
    },
  );
  return plain;
}

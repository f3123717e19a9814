import type { BackupFile } from '../format/join-parts.js';
import type { ChunkedFile } from '../format/manifest.js';
import { Damaged } from '../read/assemble.js';
import { blobsOf, canReadFiles } from '../read/contents.js';
import type { Store } from '../read/store.js';
import { findDamaged } from '../read/damage.js';
import { readFiles } from '../read/read-files.js';
import { streamOf } from '../read/streams.js';
import type { BlobWriter } from '../store/blob-writer.js';
import { holdsForgotten } from '../store/changes/earlier.js';
import { hasSameRecipients, type StorageOptions } from '../store/storage.js';
import type { StoredFile } from '../store/stored-files.js';
import type { Previous } from './previous.js';

export const DAMAGED = 'it is damaged in the repository';

/**
 * Takes a preserved file's parts over. Where the recipients have changed, it is fetched and stored anew. Returns the
 * reason if neither can be done.
 */
export async function carryContent(
  {
    store,
    previous,
    storage,
    writer,
  }: { store: Store; previous: Previous; storage: StorageOptions; writer: BlobWriter },
  file: BackupFile,
): Promise<StoredFile | string> {
  const { path, mode, chunked, damage } = file;
  if (damage !== undefined) return damage;
  const canStay = chunked && mayStay(chunked, previous, storage);
  if (!canStay && !canRead(file, previous)) {
    return 'it would have to be encrypted anew, and this key only writes';
  }
  const blobs = blobsOf(file);
  const needsCheck = !canStay || storage.resend || blobs.some((id) => previous.damaged.has(id));
  if (needsCheck && (await findDamaged(store, blobs)).length > 0) return DAMAGED;
  if (canStay) {
    return {
      path,
      mode,
      size: chunked.size,
      stored: { sha256: chunked.sha256, parts: chunked.parts, chain: chunked.chain },
    };
  }
  try {
    const stored = await writer.storeStream(file, streamOfStored(store, file, previous));
    await writer.settle();
    return stored;
  } catch (error) {
    if (!(error instanceof Damaged)) throw error;
    return error.damage;
  }
}

function mayStay(
  file: ChunkedFile,
  { manifest, forgets }: Previous,
  { keys, resend }: StorageOptions,
): boolean {
  const startsAnew = holdsForgotten(file, forgets) || (resend && file.chain !== undefined);
  return !startsAnew && hasSameRecipients(manifest, keys);
}

function canRead({ chunked }: BackupFile, { manifest, keys }: Previous): boolean {
  return !chunked?.encrypted || (manifest !== undefined && canReadFiles(manifest, keys));
}

function streamOfStored(store: Store, file: BackupFile, { keys }: Previous): AsyncGenerator<Buffer> {
  return streamOf((target) =>
    readFiles(store, [file], { keys, target, verb: 'Read', firstUnsized: 1, keep: true }),
  );
}

import { sumOf } from '../../base/collections.js';
import { type ObjectHeader, type ObjectSink, streamObjects } from '../../git/plumbing/objects.js';
import { readInBatches } from '../../git/repository/blob-batches.js';
import type { BackupFile } from '../format/join-parts.js';
import { Damaged } from './assemble.js';
import type { Store } from './contents.js';
import { ReadProgress } from './progress.js';

/**
 * Fetches an encrypted file's parts, and checks that each is the object that the manifest names. That finds any
 * damage since the snapshot without decrypting, as age has authenticated the manifest. The parts stay fetched.
 */
export async function checkCiphertext(store: Store, { path, chunked, damage }: BackupFile): Promise<void> {
  if (damage !== undefined) throw new Damaged(path, damage);
  const sizes = new Map(chunked?.parts.map(({ id, size }) => [id, size]));
  const parts = Array.from(sizes, ([id, size]) => ({ id, size }));
  const totalBytes = sumOf(parts, ({ size }) => size);
  const progress = new ReadProgress(store.observer, 'Checked', { files: 1, bytes: totalBytes });
  const open = ({ id, type, size }: ObjectHeader): ObjectSink => {
    const hash = store.scratch.startHash(type, size);
    return {
      write: (chunk) => hash.update(chunk),
      end: () => {
        if (hash.digest('hex') !== id) throw new Damaged(path, `the object ${id} has the wrong hash`);
        progress.addBytes(sizes.get(id) ?? 0);
      },
    };
  };
  const onMissing = (id: string): never => {
    throw new Damaged(path, `the object ${id} is missing or unreadable`);
  };
  await readInBatches(
    store,
    parts,
    { totalBytes, firstUnsized: 1, keep: true, onReceived: progress.setReceived },
    (git, batch) =>
      streamObjects(
        git,
        batch.map(({ id }) => id),
        open,
        { onMissing },
      ),
  );
}

import { sumOf } from '../../base/collections.js';
import { isDamage } from '../../base/failure.js';
import { byteSize } from '../../base/words.js';
import type { BatchOptions } from '../../git/repository/blob-batches.js';
import type { BackupFile } from '../format/join-parts.js';
import { blobsInTree } from '../format/manifest.js';
import { Damaged } from './assemble.js';
import type { Store } from './store.js';
import { ObjectCheck } from './object-check.js';
import { ReadProgress } from './progress.js';

/** Fetches these blobs, and returns those that are missing or damaged. */
export async function findDamaged(
  store: Store,
  blobs: readonly string[],
  batches: Pick<BatchOptions, 'keep' | 'firstUnsized'> = { keep: true, firstUnsized: blobs.length },
): Promise<string[]> {
  const unsettled = new Set(blobs);
  const check = new ObjectCheck(store.scratch, blobs, { onChecked: (id) => unsettled.delete(id) });
  const onReceived = (bytes: number): void => {
    store.observer.tick(`Fetched ${byteSize(bytes)}`);
  };
  try {
    await check.fetch(store, { ...batches, totalBytes: 0, onReceived });
    return [...check.damaged];
  } catch (error) {
    if (!isDamage(error)) throw error;
    const rest = [...unsettled];
    if (rest.length <= 1) return [...check.damaged, ...rest];
    // Git stops at the first damaged object, and does not always name it.
    const half = rest.length >> 1;
    return [
      ...check.damaged,
      ...(await findDamaged(store, rest.slice(0, half), batches)),
      ...(await findDamaged(store, rest.slice(half), batches)),
    ];
  }
}

/**
 * Fetches an encrypted file's parts, and checks that each is the object that the manifest names. That finds any
 * damage since the snapshot without decrypting, as age has authenticated the manifest. The parts stay fetched.
 */
export async function checkCiphertext(store: Store, { path, chunked, damage }: BackupFile): Promise<void> {
  if (damage !== undefined) throw new Damaged(path, damage);
  const sizes = new Map(chunked && blobsInTree(chunked).map(({ id, size }) => [id, size]));
  const totalBytes = sumOf([...sizes.values()], (size) => size);
  const progress = new ReadProgress(store.observer, 'Checked', { files: 1, bytes: totalBytes });
  const check = new ObjectCheck(store.scratch, sizes.keys(), {
    onChecked: (id, found) => {
      if (found !== undefined) throw new Damaged(path, `the object ${id} ${found}`);
      progress.addBytes(sizes.get(id) ?? 0);
    },
  });
  await check.fetch(
    store,
    { totalBytes, firstUnsized: 1, keep: true, onReceived: progress.setReceived },
    sizes,
  );
}

import { isDamage } from '../../base/failure.js';
import { byteSize } from '../../base/words.js';
import { streamObjects } from '../../git/plumbing/objects.js';
import { type BatchOptions, readInBatches } from '../../git/repository/blob-batches.js';
import type { Store } from './contents.js';

/** Fetches these blobs, and returns those that are missing or damaged. */
export async function findDamaged(
  store: Store,
  blobs: readonly string[],
  batches: Pick<BatchOptions, 'keep' | 'firstUnsized'> = { keep: true, firstUnsized: blobs.length },
): Promise<string[]> {
  const unread = new Set(blobs);
  const wrong: string[] = [];
  const onReceived = (bytes: number): void => {
    store.observer.tick(`Fetched ${byteSize(bytes)}`);
  };
  try {
    const wanted = [...unread].map((id) => ({ id, size: undefined }));
    await readInBatches(store, wanted, { ...batches, totalBytes: 0, onReceived }, (git, batch) =>
      streamObjects(
        git,
        batch.map(({ id }) => id),
        ({ id, type, size }) => {
          const hash = store.scratch.startHash(type, size);
          const end = (): void => {
            unread.delete(id);
            if (hash.digest('hex') !== id) wrong.push(id);
          };
          return { write: (chunk) => hash.update(chunk), end };
        },
      ),
    );
    return wrong;
  } catch (error) {
    if (!isDamage(error)) throw error;
    const rest = [...unread];
    if (rest.length <= 1) return [...wrong, ...rest];
    // Git stops at the first damaged object, and does not always name it.
    const half = rest.length >> 1;
    return [
      ...wrong,
      ...(await findDamaged(store, rest.slice(0, half), batches)),
      ...(await findDamaged(store, rest.slice(half), batches)),
    ];
  }
}

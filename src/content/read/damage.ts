import { unique } from '../../base/collections.js';
import { isDamage } from '../../base/failure.js';
import { streamObjects } from '../../git/objects.js';
import type { Store } from './contents.js';

/** Fetches these blobs, and returns those that are missing or damaged. */
export async function findDamaged(store: Store, blobs: readonly string[]): Promise<string[]> {
  const { scratch, repository } = store;
  const ids = unique(blobs);
  const wrong: string[] = [];
  try {
    await repository.fetchBlobs(ids);
    await streamObjects(scratch.git, ids, ({ id, type, size }) => {
      const hash = scratch.startHash(type, size);
      return { write: (chunk) => hash.update(chunk), end: () => hash.digest('hex') === id || wrong.push(id) };
    });
    return wrong;
  } catch (error) {
    if (!isDamage(error)) throw error;
    if (ids.length <= 1) return ids;
    // Git stops at the first damaged object, and does not always name it.
    const half = ids.length >> 1;
    return [
      ...(await findDamaged(store, ids.slice(0, half))),
      ...(await findDamaged(store, ids.slice(half))),
    ];
  }
}

import { LIMITS } from '../../base/limits.js';
import { objectHeaders, readObjects } from '../../git/plumbing/objects.js';
import type { Store } from './store.js';

/** Those of the files that are small enough to be a policy. */
export async function readSmallFiles(
  { scratch, repository }: Store,
  ids: readonly string[],
): Promise<Map<string, Buffer>> {
  await repository.fetchBlobs(ids);
  const small = (await objectHeaders(scratch.git, ids)).filter(({ size }) => size <= LIMITS.policyBytes);
  return readObjects(
    scratch.git,
    small.map(({ id }) => id),
  );
}

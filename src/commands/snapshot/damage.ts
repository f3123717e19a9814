import { unique } from '../../base/collections.js';
import { Failure } from '../../base/failure.js';
import { streamObjects } from '../../git/objects.js';
import { RemoteFault } from '../../repository/remote/refusals.js';
import type { SessionContext } from '../../session/session.js';

/** What git says, here or on the host, of an object that is missing or has rotted. */
const DAMAGE =
  /corrupt|inflate|bad object|bad pack|not our ref|unable to (read|unpack) [0-9a-f]{40}|missing or damaged|did not send all necessary|hash mismatch/i;

/** Tells a damaged object from a host that cannot be reached. Only the first lets a snapshot go on without it. */
export function isDamage(error: unknown): boolean {
  return error instanceof Failure && DAMAGE.test(error instanceof RemoteFault ? error.output : error.message);
}

/** Fetches these blobs, and returns those that are missing or damaged. */
export async function findDamaged(
  session: Pick<SessionContext, 'scratch' | 'repository'>,
  blobs: readonly string[],
): Promise<string[]> {
  const { scratch, repository } = session;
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
      ...(await findDamaged(session, ids.slice(0, half))),
      ...(await findDamaged(session, ids.slice(half))),
    ];
  }
}

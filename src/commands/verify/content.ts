import { Failure } from '../../base/failure.js';
import { count, listOf } from '../../base/words.js';
import { Keyring } from '../../content/crypto/keys.js';
import { listObjects, streamObjects } from '../../git/objects.js';
import type { Catalog } from '../../history/catalog.js';
import type { VerifyResult } from '../../report/results/verify.js';
import { downloadLfsObject, findPointers, tracksLfs } from '../../repository/lfs.js';
import type { Session, SessionContext } from '../../session/session.js';
import { checkChunkedFiles } from './chunked.js';

const WAY_OUT = 'Restore what matters from a mirror, or take a new backup now.';

export async function verifyContent(
  session: Session<'verify'>,
  { entries }: Catalog,
): Promise<VerifyResult['content']> {
  const { scratch, repository, observer } = session;
  const keys = await Keyring.loadIfGiven(session.options.key);
  const commits = entries.flatMap((entry) => entry.commits);
  const ids = commits.map(({ id }) => id);
  const { all, absent } = await listObjects(scratch.git, ids);
  observer.progress(`Fetching and hashing ${count(all.length, 'object')}`);
  await repository.fetchBlobs(absent);
  const missing = new Set(absent.length > 0 ? (await listObjects(scratch.git, ids)).absent : []);
  const present = all.filter((id) => !missing.has(id));

  const { bytes, wrong } = await hashObjects(session, present);
  const damaged = [...missing, ...wrong];
  if (damaged.length > 0) observer.problem(`Missing or damaged objects: ${listOf(damaged)}. ${WAY_OUT}`);
  const trees = commits.map(({ tree }) => tree);
  const { lfsObjects, lost } = await checkLfs(session, present, trees);
  const chunked = await checkChunkedFiles(
    session,
    entries.map(({ backup }) => backup),
    keys,
    new Set(damaged),
  );
  return {
    objects: present.length,
    bytes,
    lfsObjects,
    ...chunked,
    damaged: [...damaged, ...lost, ...chunked.damaged],
  };
}

/** Done here, since git trusts what it already has on disk. */
async function hashObjects(
  { scratch, observer }: SessionContext,
  ids: readonly string[],
): Promise<{ bytes: number; wrong: string[] }> {
  const wrong: string[] = [];
  let [done, bytes] = [0, 0];
  await streamObjects(scratch.git, ids, ({ id, type, size }) => {
    const hash = scratch.startHash(type, size);
    return {
      write: (chunk) => hash.update(chunk),
      end: () => {
        if (hash.digest('hex') !== id) wrong.push(id);
        bytes += size;
        observer.tick(`Hashed ${++done} of ${count(ids.length, 'object')}`);
      },
    };
  });
  return { bytes, wrong };
}

async function checkLfs(
  { scratch, repository, observer }: SessionContext,
  ids: readonly string[],
  trees: readonly string[],
): Promise<{ lfsObjects: number; lost: string[] }> {
  const pointers = await findPointers(scratch.git, ids);
  const failures = new Map<string, Failure>();
  for (const pointer of pointers.values()) {
    await downloadLfsObject(repository, pointer).catch((error: unknown) => {
      if (!(error instanceof Failure)) throw error;
      failures.set(pointer.oid, error);
    });
  }
  const lfsObjects = [...pointers.values()].filter(({ oid }) => !failures.has(oid)).length;
  const [first] = failures.values();
  if (!first || !(await tracksLfs(scratch.git, repository, trees))) return { lfsObjects, lost: [] };
  observer.problem(`${count(failures.size, 'large file')} could not be checked. ${first.message} ${WAY_OUT}`);
  return { lfsObjects, lost: [...failures.keys()] };
}

import { Failure } from '../failure.js';
import { downloadLfsObject, findPointers, tracksLfs } from '../git/lfs.js';
import { listObjects, streamObjects } from '../git/objects.js';
import type { Catalog } from '../plan/catalog.js';
import type { VerifyResult } from '../report/report.js';
import { count, listOf } from '../words.js';
import type { Session } from './session.js';

type Content = NonNullable<VerifyResult['content']>;

const WAY_OUT = 'Restore what matters from a mirror, or take a new backup now.';

/** Fetches every object of every backup, and hashes it here: git trusts what it already has on disk. */
export async function verifyContent(session: Session, { entries }: Catalog): Promise<Content> {
  const { scratch, repository, observer } = session;
  const commits = entries.flatMap((entry) => entry.commits);
  const { all, absent } = await listObjects(
    scratch.git,
    commits.map(({ id }) => id),
  );
  observer.progress(`Fetching and hashing ${count(all.length, 'object')}`);
  await repository.fetchBlobs(absent);
  const missing = new Set(
    absent.length > 0
      ? (
          await listObjects(
            scratch.git,
            commits.map(({ id }) => id),
          )
        ).absent
      : [],
  );
  const present = all.filter((id) => !missing.has(id));

  const content: Content = { objects: 0, bytes: 0, lfsObjects: 0, damaged: [...missing] };
  await streamObjects(scratch.git, present, ({ id, type, size }) => {
    const hash = scratch.startHash(type, size);
    return {
      write: (chunk) => hash.update(chunk),
      end: () => {
        if (hash.digest('hex') !== id) content.damaged.push(id);
        content.bytes += size;
        observer.tick(`Hashed ${++content.objects} of ${count(present.length, 'object')}`);
      },
    };
  });
  if (content.damaged.length > 0)
    observer.problem(`Missing or damaged objects: ${listOf(content.damaged)}. ${WAY_OUT}`);

  const lost: { oid: string; failure: Failure }[] = [];
  for (const pointer of (await findPointers(scratch.git, present)).values()) {
    try {
      await downloadLfsObject(repository, pointer);
      content.lfsObjects++;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      lost.push({ oid: pointer.oid, failure: error });
    }
  }
  if (
    lost[0] &&
    (await tracksLfs(
      scratch.git,
      repository,
      commits.map(({ tree }) => tree),
    ))
  ) {
    content.damaged.push(...lost.map(({ oid }) => oid));
    observer.problem(
      `${count(lost.length, 'large file')} could not be checked. ${lost[0].failure.message} ${WAY_OUT}`,
    );
  }
  return content;
}

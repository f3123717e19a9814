import { isDefined } from '../../base/collections.js';
import { Failure } from '../../base/failure.js';
import { withoutStoredPointers } from '../../content/read/lfs-pointers.js';
import { listObjects } from '../../git/plumbing/objects.js';
import { copyLfsObjects, findPointers, tracksLfs } from '../../git/repository/lfs.js';
import type { RemoteRepository } from '../../git/repository/remote/remote-repository.js';
import type { SetReader } from '../reader.js';

/** Fetches from the primary the files that the mirror lacks, and sends it those that are in Git LFS. */
export async function gatherContent(
  reader: SetReader,
  mirror: RemoteRepository,
  revisions: readonly string[],
): Promise<void> {
  const { scratch, repository, graph, observer } = reader;
  const { all, absent } = await listObjects(scratch.git, revisions);
  await repository.fetchBlobs(absent);
  const commits = all.map((id) => graph.get(id)).filter(isDefined);
  const line = commits.toReversed().sort((a, b) => a.time - b.time);
  const pointers = await withoutStoredPointers(scratch, line, await findPointers(scratch.git, all));
  try {
    await copyLfsObjects(repository, mirror.connection, pointers);
  } catch (error) {
    const trees = commits.map(({ tree }) => tree);
    if (!(error instanceof Failure) || (await tracksLfs(scratch.git, repository, trees))) throw error;
    observer.warn(
      `${mirror.label} got files that are Git LFS pointers. Their content is not available, and was not copied.`,
    );
  }
}

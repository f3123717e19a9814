import { isDefined, required } from '../../base/collections.js';
import { Failure } from '../../base/failure.js';
import { count } from '../../base/words.js';
import { streamObjects } from '../../git/objects.js';
import { isRegularFile, listPaths, type TreeEntry } from '../../git/trees.js';
import { downloadLfsObject, findPointers, tracksLfs } from '../../repository/lfs.js';
import type { Keyring } from '../crypto/keys.js';
import type { BackupFile } from '../format/join-parts.js';
import { assembleFiles, Damaged, type Target } from './assemble.js';
import { blobsOf, type Store } from './contents.js';

export interface Exported {
  files: number;
  bytes: number;
}

/** Fetches some files of a backup, and writes them out checked. No checkout is involved, so no attribute applies. */
export async function exportFiles(
  store: Store,
  { tree, files, keys }: { tree: string; files: readonly BackupFile[]; keys: Keyring | undefined },
  target: Target,
): Promise<Exported> {
  const { scratch, repository, observer } = store;
  const broken = files.find(({ damage }) => damage !== undefined);
  if (broken?.damage !== undefined) throw new Damaged(broken.path, broken.damage);
  observer.progress(`Fetching ${count(files.length, 'file')}`);
  await repository.fetchBlobs(files.flatMap(blobsOf));

  const exported = { files: 0, bytes: 0 };
  const tally = (bytes: number): void => {
    exported.bytes += bytes;
    observer.tick(`Wrote ${++exported.files} of ${count(files.length, 'file')}`);
  };
  await assembleFiles(
    scratch.git,
    files.map(({ chunked }) => chunked).filter(isDefined),
    keys,
    target,
    tally,
  );
  const inGit = await exportFromLfs(
    store,
    tree,
    files.filter(({ chunked }) => !chunked),
    target,
    tally,
  );

  let position = 0;
  const ids = inGit.map(({ id }) => id);
  await streamObjects(scratch.git, ids, ({ id, size }) => {
    const entry = required(inGit[position++], 'a file');
    const [sink, hash] = [target.open(entry), scratch.startHash('blob', size)];
    return {
      write: (chunk) => {
        hash.update(chunk);
        sink.write(chunk);
      },
      end: () => {
        sink.end();
        if (hash.digest('hex') !== id) throw new Damaged(entry.path, 'its hash is wrong');
        tally(size);
      },
    };
  });
  return exported;
}

/** Returns the files whose content is in git itself. */
async function exportFromLfs(
  { scratch, repository, observer }: Store,
  tree: string,
  entries: readonly TreeEntry[],
  target: Target,
  tally: (bytes: number) => void,
): Promise<TreeEntry[]> {
  const pointers = await findPointers(
    scratch.git,
    entries.filter(isRegularFile).map(({ id }) => id),
  );
  const inGit: TreeEntry[] = [];
  const unavailable: (TreeEntry & { failure: Failure })[] = [];
  for (const entry of entries) {
    const pointer = isRegularFile(entry) ? pointers.get(entry.id) : undefined;
    if (!pointer) {
      inGit.push(entry);
      continue;
    }
    const sink = target.open(entry);
    try {
      await downloadLfsObject(repository, pointer, sink.write).finally(sink.end);
      tally(pointer.size);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      target.drop(entry);
      unavailable.push({ ...entry, failure: error });
    }
  }
  if (!unavailable[0]) return inGit;
  if (await tracksLfs(scratch.git, repository, [tree])) {
    observer.problem(`${listPaths(unavailable)} could not be restored. ${unavailable[0].failure.message}`);
    return inGit;
  }
  observer.warn(
    `${listPaths(unavailable)}: restored as stored, as a Git LFS pointer. The content that it points to is not available.`,
  );
  return [...inGit, ...unavailable];
}

import { required, sumOf } from '../../base/collections.js';
import { Failure } from '../../base/failure.js';
import { count } from '../../base/words.js';
import { collecting } from '../../git/plumbing/objects.js';
import { listPaths } from '../../git/plumbing/paths.js';
import { isRegularFile, type TreeEntry } from '../../git/plumbing/trees.js';
import { blobsPerBatch } from '../../git/repository/blob-batches.js';
import {
  downloadLfsObject,
  type LfsPointer,
  LONGEST_POINTER,
  parsePointer,
  tracksLfs,
} from '../../git/repository/lfs.js';
import type { Commit } from '../../rules/history/commit.js';
import type { Keyring } from '../crypto/keys.js';
import type { BackupFile } from '../format/join-parts.js';
import { Damaged, type Target } from './assemble.js';
import type { Store } from './store.js';
import { tracePointers } from './lfs-pointers.js';
import { readFiles } from './read-files.js';

export interface Export {
  /** The backups of the set, oldest first, up to the one that the files are from. */
  line: readonly Commit[];
  files: readonly BackupFile[];
  keys: Keyring | undefined;
  /** Whether these are all the backup's files. */
  isWhole: boolean;
  /** For a first pass that only checks. It leaves what it fetched for the second. */
  isCheck?: boolean;
}

export interface Exported {
  files: number;
  bytes: number;
}

type Pointer = TreeEntry & { pointer: LfsPointer };

/** Fetches some files of a backup, and writes them out checked. No checkout is involved, so no attribute applies. */
export async function exportFiles(store: Store, wanted: Export, target: Target): Promise<Exported> {
  const { line, files, keys, isWhole, isCheck } = wanted;
  refuseDamaged(files);
  store.observer.progress(`Fetching ${count(files.length, 'file')}`);

  const sizes = new Map<string, number>();
  const pointers: Pointer[] = [];
  const backupBytes = line.at(-1)?.snapshot?.bytes;
  await readFiles(store, files, {
    keys,
    target: holdingBackPointers(target, pointers),
    verb: isCheck ? 'Checked' : 'Restored',
    expectedBytes: isWhole ? backupBytes : undefined,
    firstUnsized: isWhole && backupBytes ? blobsPerBatch(backupBytes / files.length) : files.length,
    keep: isCheck,
    onDone: ({ path }, bytes) => sizes.set(path, bytes),
  });
  if (pointers.length > 0) await exportPointers(store, line, pointers, target, sizes);
  return { files: sizes.size, bytes: sumOf([...sizes.values()], (bytes) => bytes) };
}

/** For damage that shows without a download: the tree and the manifest disagree. */
export function refuseDamaged(files: readonly BackupFile[]): void {
  const broken = files.find(({ damage }) => damage !== undefined);
  if (broken?.damage !== undefined) throw new Damaged(broken.path, broken.damage);
}

/** Passes every file on but those that read as Git LFS pointers, which go into `pointers`. */
function holdingBackPointers(target: Target, pointers: Pointer[]): Target {
  return {
    open(file: BackupFile, size) {
      if (file.chunked || !isRegularFile(file) || size > LONGEST_POINTER) return target.open(file, size);
      return collecting((content) => {
        const pointer = parsePointer(content);
        if (pointer) pointers.push({ ...file, pointer });
        else writeWhole(target, file, content);
      });
    },
    drop: (file) => {
      target.drop(file);
    },
    room: target.room,
  };
}

/** Writes each pointer's content, or the pointer itself where it is just a file. `sizes` is corrected to match. */
async function exportPointers(
  store: Store,
  line: readonly Commit[],
  pointers: readonly Pointer[],
  target: Target,
  sizes: Map<string, number>,
): Promise<void> {
  const { scratch, repository, observer } = store;
  const stored = await storedPaths(store, line, pointers);
  const unavailable: (Pointer & { failure: Failure })[] = [];
  for (const file of pointers) {
    const { path, pointer } = file;
    if (stored.has(path)) {
      writeWhole(target, file, pointer.text);
      continue;
    }
    const sink = target.open(file, pointer.size);
    try {
      await downloadLfsObject(repository, pointer, sink.write).finally(sink.end);
      sizes.set(path, pointer.size);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      target.drop(file);
      unavailable.push({ ...file, failure: error });
    }
  }
  if (!unavailable[0]) return;
  if (await tracksLfs(scratch.git, repository, [required(line.at(-1), 'a backup').tree])) {
    observer.problem(`${listPaths(unavailable)} could not be restored. ${unavailable[0].failure.message}`);
    for (const { path } of unavailable) sizes.delete(path);
    return;
  }
  observer.warn(
    `${listPaths(unavailable)}: restored as stored, as a Git LFS pointer. The content that it points to is not available.`,
  );
  for (const file of unavailable) writeWhole(target, file, file.pointer.text);
}

async function storedPaths(
  { scratch }: Store,
  line: readonly Commit[],
  pointers: readonly Pointer[],
): Promise<Set<string>> {
  const stored = new Set<string>();
  const firstSnapshot = line.findIndex(({ snapshot }) => snapshot);
  if (firstSnapshot < 0) return stored;
  const blobs = new Set(pointers.map(({ id }) => id));
  await tracePointers(scratch, line.slice(firstSnapshot), blobs, (backup, found) => {
    if (backup !== line.at(-1)) return;
    for (const [path, { isStored }] of found) if (isStored) stored.add(path);
  });
  return stored;
}

function writeWhole(target: Target, file: TreeEntry, content: Buffer): void {
  const sink = target.open(file, content.length);
  sink.write(content);
  sink.end();
}

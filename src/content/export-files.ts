import { closeSync, openSync, unlinkSync, writeFileSync } from 'node:fs';
import { groupBy, required } from '../base/collections.js';
import { Failure } from '../base/failure.js';
import type { Observer } from '../base/observer.js';
import { count, listOf } from '../base/words.js';
import { collecting, type ObjectSink, streamObjects } from '../git/objects.js';
import type { Scratch } from '../git/scratch.js';
import { isRegularFile, MODE, readablePath, type TreeEntry } from '../git/trees.js';
import { downloadLfsObject, findPointers, type LfsPointer, tracksLfs } from '../repository/lfs.js';
import type { Repository } from '../repository/repository.js';
import type { Staging } from './destination.js';

interface Context {
  scratch: Scratch;
  repository: Repository;
  observer: Observer;
}

export interface Exported {
  files: number;
  bytes: number;
}

/** Writes some fetched files of a tree as they are stored. No checkout is involved, so no attribute applies. */
export async function exportFiles(
  context: Context,
  tree: string,
  entries: readonly TreeEntry[],
  staging: Staging,
): Promise<Exported> {
  const { scratch, repository, observer } = context;
  const exported = { files: 0, bytes: 0 };
  const open = ({ path, mode }: TreeEntry): ObjectSink => {
    if (mode !== MODE.symlink) return fileSink(staging.placeFor(path), mode);
    return collecting((target) => {
      staging.addLink(path, target);
    });
  };
  const tally = (bytes: number): void => {
    exported.bytes += bytes;
    observer.tick(`Wrote ${++exported.files} of ${count(entries.length, 'file')}`);
  };

  const regularIds = entries.filter(isRegularFile).map(({ id }) => id);
  const pointers = await findPointers(scratch.git, regularIds);
  const byStorage = groupBy(entries, (entry) => isRegularFile(entry) && pointers.has(entry.id));
  const inGit = byStorage.get(false) ?? [];

  const unavailable: { entry: TreeEntry; failure: Failure }[] = [];
  for (const entry of byStorage.get(true) ?? []) {
    const pointer = required(pointers.get(entry.id), 'a pointer');
    const failure = await download(repository, pointer, staging.placeFor(entry.path), entry.mode);
    if (failure) unavailable.push({ entry, failure });
    else tally(pointer.size);
  }
  if (unavailable[0]) {
    const names = listOf(unavailable.map(({ entry }) => readablePath(entry.path)));
    if (await tracksLfs(scratch.git, repository, [tree])) {
      observer.problem(`${names} could not be restored. ${unavailable[0].failure.message}`);
    } else {
      observer.warn(
        `${names}: restored as stored, which is a Git LFS pointer whose content is not to be had.`,
      );
      inGit.push(...unavailable.map(({ entry }) => entry));
    }
  }

  let position = 0;
  const ids = inGit.map(({ id }) => id);
  await streamObjects(scratch.git, ids, ({ id, size }) => {
    const entry = required(inGit[position++], 'a file');
    const [sink, hash] = [open(entry), scratch.startHash('blob', size)];
    return {
      write: (chunk) => {
        hash.update(chunk);
        sink.write(chunk);
      },
      end: () => {
        sink.end();
        if (hash.digest('hex') !== id) {
          throw new Failure(
            `${readablePath(entry.path)} is damaged in the repository. Restore it from a mirror.`,
          );
        }
        tally(size);
      },
    };
  });
  return exported;
}

function fileSink(place: Buffer, mode: string): ObjectSink {
  const descriptor = openSync(place, 'wx', mode === MODE.executable ? 0o777 : 0o666);
  return {
    write: (chunk) => {
      writeFileSync(descriptor, chunk);
    },
    end: () => {
      closeSync(descriptor);
    },
  };
}

/** Returns why the content is not to be had, if it is not. */
async function download(
  from: Repository,
  pointer: LfsPointer,
  place: Buffer,
  mode: string,
): Promise<Failure | undefined> {
  const sink = fileSink(place, mode);
  try {
    await downloadLfsObject(from, pointer, sink.write).finally(sink.end);
    return undefined;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    unlinkSync(place);
    return error;
  }
}

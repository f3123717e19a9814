import { Failure } from '../../base/failure.js';
import type { BackupFile } from '../../content/format/join-parts.js';
import type { Target } from '../../content/read/assemble.js';
import type { Store } from '../../content/read/store.js';
import { type Export, exportFiles } from '../../content/read/export-files.js';
import { streamOf } from '../../content/read/streams.js';
import { type BlobWriter, HELD_WHOLE } from '../../content/store/blob-writer.js';
import type { StoredFile } from '../../content/store/stored-files.js';
import { collecting, toAll } from '../../git/plumbing/objects.js';

const MOST_BYTES_WAITING = 4 * HELD_WHOLE;

/** Reads files of a backup, and stores each with the writer that is meant for it. */
export async function copyFiles(
  store: Store,
  { files, ...backup }: Pick<Export, 'line' | 'files' | 'keys'>,
  writerFor: (file: BackupFile) => BlobWriter,
): Promise<StoredFile[]> {
  const read = async (some: readonly BackupFile[], target: Target): Promise<void> => {
    // What is fetched stays, since later backups have most of it again.
    const exported = await exportFiles(
      store,
      { ...backup, files: some, isWhole: false, isCheck: true },
      target,
    );
    if (exported.files < some.length) throw new Failure('A file could not be read.');
  };
  const stored = new Map<string, StoredFile>();
  // Small files share their downloads. A plain file's size is known only once it is there.
  const large = new Set(files.filter(({ chunked }) => (chunked?.size ?? 0) > HELD_WHOLE));
  const byPath = new Map(files.map((file) => [file.path, file]));
  let [storing, waiting] = [Promise.resolve(), 0];
  const small: Target = {
    open(entry, size) {
      const file = byPath.get(entry.path) ?? entry;
      if (size > HELD_WHOLE) large.add(file);
      if (large.has(file)) return toAll([]);
      return collecting((bytes) => {
        waiting += bytes.length;
        storing = storing.then(async () => {
          stored.set(file.path, await writerFor(file).storeBytes(file, bytes));
          waiting -= bytes.length;
        });
        // A failure surfaces where it is waited for.
        storing.catch(() => undefined);
      });
    },
    drop: () => undefined,
    room: () => (waiting > MOST_BYTES_WAITING ? storing : undefined),
  };
  await read(
    files.filter((file) => !large.has(file)),
    small,
  ).finally(() => storing);
  for (const file of large) {
    stored.set(
      file.path,
      await writerFor(file).storeStream(
        file,
        streamOf((target) => read([file], target)),
      ),
    );
  }
  return [...stored.values()];
}

import { BadInput, Failure } from '../../base/failure.js';
import { theInput } from '../../base/front-end.js';
import { STANDARD_OUTPUT } from '../../base/standard-output.js';
import { quote } from '../../base/words.js';
import { foldersOf } from '../../content/format/layout.js';
import { isSafePath } from '../../content/format/safe-paths.js';
import { checkCiphertext } from '../../content/read/damage.js';
import { type Exported, exportFiles, refuseDamaged } from '../../content/read/export-files.js';
import { HeldOutput, MOST_BYTES_HELD, standardOutput } from '../../content/read/streams.js';
import { fillDestination, previewDestination } from '../../content/restore/destination.js';
import { isRegularFile, MODE } from '../../git/plumbing/trees.js';
import type { Session } from '../session.js';
import { namesOf, type Wanted } from './select.js';

/** Undefined in a dry run. */
export async function writeToFolder(
  session: Session<'restore'>,
  wanted: Wanted,
  folder: string,
): Promise<Exported | undefined> {
  const { observer, options } = session;
  const { metadata, access, selection } = wanted;
  const submodules = wanted.files.filter(({ mode }) => mode === MODE.submodule);
  const files = wanted.files.filter(({ mode }) => mode !== MODE.submodule);
  const recordedFolders = metadata.filter(
    ({ path, isFolder }) => isFolder && selection.has(path) && isSafePath(path),
  );
  const pathsOf = (some: readonly { path: string }[]): string[] => some.map(({ path }) => path);
  const folders = foldersOf(pathsOf(files), pathsOf([...submodules, ...recordedFolders]));
  const incoming = { files, folders: [...folders].sort(), selection };
  if (options.dryRun) {
    refuseDamaged(files);
    previewDestination(folder, incoming, observer);
    return undefined;
  }
  if (submodules.length > 0) {
    observer.notice(
      `The backup holds only a commit id for the submodule ${namesOf(submodules)}, so that folder is empty.`,
    );
  }
  return fillDestination(folder, { ...incoming, metadata, access, observer }, (staging) =>
    exportFiles(session, { ...wanted, files }, staging),
  );
}

/** Undefined in a dry run. */
export async function writeToStandardOutput(
  session: Session<'restore'>,
  wanted: Wanted,
): Promise<Exported | undefined> {
  const { files, dryRun } = session.options;
  const [file] = wanted.files;
  if (!file || !isRegularFile(file) || !wanted.selection.names.has(file.path)) {
    throw new BadInput(
      `${theInput('stdout')} writes one file, and ${quote(files.join())} is a folder or a link.`,
    );
  }
  if (wanted.files.length > 1) {
    throw new BadInput(`Two files are shown as ${quote(files.join())}. Restore them to a folder.`);
  }
  refuseDamaged([file]);
  if (dryRun) return undefined;
  wanted.access.narrowOutput(STANDARD_OUTPUT, file.path);
  // A reader such as psql acts on each line at once, so the whole file is checked before it gets the first.
  if (file.chunked?.encrypted && file.chunked.size > MOST_BYTES_HELD) {
    await checkCiphertext(session, file);
  } else {
    const held = new HeldOutput();
    const checked = await exportFiles(session, { ...wanted, isCheck: true }, held);
    if (checked.files === 0 || held.release()) return checked;
  }
  return exportFiles(session, wanted, standardOutput).catch((error: unknown) => {
    if (!(error instanceof Failure) || error.changedSomething) throw error;
    throw new Failure(error.message, 'Do not use what was written to standard output.');
  });
}

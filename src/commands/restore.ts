import { warnIfBroken } from '../backups/broken-backups.js';
import { chooseBackupAndWarn, readCatalog } from '../backups/catalog.js';
import { warnIfKeyIsIdle, warnOfOverrides, warnOfSkipped } from '../backups/caveats.js';
import { traceFiles } from '../backups/file-history.js';
import { openBackup } from '../backups/opened-backup.js';
import { unique } from '../base/collections.js';
import { BadInput, Failure } from '../base/failure.js';
import { inputName, theInput, withValue } from '../base/front-end.js';
import { didYouMean } from '../base/near-miss.js';
import { announcing } from '../base/observer.js';
import { isoTime, listOf, quote, shortId } from '../base/words.js';
import { Keyring } from '../content/crypto/keys.js';
import type { BackupFile } from '../content/format/join-parts.js';
import { foldersOf } from '../content/format/layout.js';
import type { Metadata } from '../content/format/manifest.js';
import { isSafePath } from '../content/format/safe-paths.js';
import { checkCiphertext } from '../content/read/check-ciphertext.js';
import { readContents } from '../content/read/contents.js';
import { type Export, type Exported, exportFiles } from '../content/read/export-files.js';
import { Selection } from '../content/read/selection.js';
import { HeldOutput, MOST_BYTES_HELD, standardOutput } from '../content/read/streams.js';
import { checkDestination, fillDestination, previewDestination } from '../content/restore/destination.js';
import { isRegularFile, MODE, quotePath, readablePath, type TreeEntry } from '../git/trees.js';
import type { Catalog, CatalogEntry } from '../history/catalog.js';
import { nameOf } from '../history/commit.js';
import type { Skipped } from '../history/snapshot-facts.js';
import { type OptionsOf, requireInput } from '../inputs/options.js';
import { Page } from '../report/blocks.js';
import { toLines } from '../report/plain-text.js';
import { type ChosenBackup, describeChoice } from '../report/results/common.js';
import type { RestoreResult } from '../report/results/restore.js';
import { summariseChoice } from '../report/summaries.js';
import type { Session } from '../session/session.js';

/** What is to come out of one backup. */
interface Wanted extends Export {
  selection: Selection;
  /** All that the backup records, unless the user wants none. */
  metadata: Metadata[];
  carried: string[];
  skipped: Skipped[];
}

export async function restore(given: Session<'restore'>): Promise<RestoreResult> {
  const { options } = given;
  const folder = chooseFolder(options);
  const session = folder === undefined ? { ...given, observer: announcing(given.observer) } : given;
  const keys = await Keyring.loadIfGiven(options.key);
  const { state, catalog } = await readCatalog(session);
  const choice = chooseBackupAndWarn(session, catalog, options.at);
  const chosen = summariseChoice(choice);
  if (folder === undefined) announceChoice(session, chosen);
  const wanted = await select(session, catalog, choice.entry, keys);
  await warnIfBroken(session, catalog, choice.entry);
  const written =
    folder === undefined
      ? await writeToStandardOutput(session, wanted)
      : await writeToFolder(session, wanted, folder);
  return {
    command: 'restore',
    source: state.source,
    ...chosen,
    path: folder ?? '-',
    ...(written ?? { files: wanted.files.length, bytes: null }),
    carriedOver: wanted.carried.map(readablePath),
    skipped: wanted.skipped.map(({ path, reason }) => ({ path: readablePath(path), reason })),
  };
}

/** With `--stdout`, a reader such as psql acts on the data at once, so the user must see all this before it. */
function announceChoice(
  { observer, options: { clock, dryRun } }: Session<'restore'>,
  chosen: ChosenBackup,
): void {
  const page = new Page(
    { dryRun, now: isoTime(clock.now), timezone: clock.calendar.timezone, repository: null },
    0,
  );
  for (const line of toLines([describeChoice(chosen, page)])) observer.announce?.('result', line);
}

/** Undefined for standard output. */
function chooseFolder(options: OptionsOf<'restore'>): string | undefined {
  if (options.stdout) {
    if (options.files.length === 1 && options.path === undefined) return undefined;
    throw new BadInput(
      `${theInput('stdout')} writes one file. Name exactly one, and leave out ${theInput('path')}.`,
    );
  }
  const folder = requireInput(
    options.path,
    `restore needs the folder to write to. Name it with ${theInput('path')}.`,
  );
  checkDestination(folder, options);
  return folder;
}

async function select(
  session: Session<'restore'>,
  catalog: Catalog,
  chosen: CatalogEntry,
  keys: Keyring | undefined,
): Promise<Wanted> {
  const { options, observer } = session;
  const selection = new Selection(options.files);
  const contents = await openBackup(session, { catalog, selection, keys }, chosen, readContents);
  const { line, title, skipped, all } = contents;
  if (keys && !contents.encrypted) await warnIfKeyIsIdle(session, catalog);
  const metadata = options.metadata === false ? [] : (contents.manifest?.metadata ?? []);
  if (options.metadata && metadata.length === 0) {
    observer.notice(
      `The ${title} has no record of modes, owners and times. To record them, add ${withValue('metadata')} to the job's snapshot.`,
    );
  }

  warnOfSkipped(session, skipped);
  warnOfOverrides(
    session,
    contents.overrides.filter(({ path }) => selection.has(path)),
  );
  const [missing] = selection.missingFrom([...all, ...metadata.filter(({ isFolder }) => isFolder)]);
  if (missing !== undefined) {
    const paths = all.map(({ path }) => readablePath(path));
    const hint =
      (await whereToFind(session, catalog, missing, keys)) || didYouMean(readablePath(missing), paths);
    throw new BadInput(
      `${inputName('files')}: the ${title} has no ${quotePath(missing)}.${hint || ` It holds ${listOf(paths, 5) || 'no file'}.`}`,
    );
  }
  const files = withoutUnsafe(session, contents.files);
  const isWhole = selection.names.size === 0;
  if (files.length === 0 && isWhole) observer.warn(`The ${title} holds no file. Ask for an earlier one.`);
  const carried = contents.carried.filter((path) => selection.has(path));
  return { line, files, keys, isWhole, selection, metadata, carried, skipped };
}

function withoutUnsafe({ observer }: Session, files: readonly BackupFile[]): BackupFile[] {
  const unsafe = files.filter(({ path }) => !isSafePath(path));
  if (unsafe.length > 0) {
    observer.problem(
      `Left out ${namesOf(unsafe)}: such a path could lead out of the folder, or into git's own data.`,
    );
  }
  return files.filter(({ path }) => isSafePath(path));
}

async function whereToFind(
  session: Session<'restore'>,
  catalog: Catalog,
  path: string,
  keys: Keyring | undefined,
): Promise<string> {
  const versions = await traceFiles(session, catalog, new Selection([readablePath(path)]), keys);
  const last = versions.findLast(({ holdsAny }) => holdsAny)?.entry.backup;
  return last
    ? ` The last backup that has it is ${nameOf(last, session.options.clock)}. For that one, use ${withValue('at', shortId(last.backupId))}.`
    : '';
}

function namesOf(entries: readonly TreeEntry[]): string {
  return listOf(entries.map(({ path }) => quotePath(path)));
}

/** Undefined in a dry run. */
async function writeToFolder(
  session: Session<'restore'>,
  wanted: Wanted,
  folder: string,
): Promise<Exported | undefined> {
  const { observer, options } = session;
  const { metadata, selection } = wanted;
  const submodules = wanted.files.filter(({ mode }) => mode === MODE.submodule);
  const files = wanted.files.filter(({ mode }) => mode !== MODE.submodule);
  const recordedFolders = metadata.filter(
    ({ path, isFolder }) => isFolder && selection.has(path) && isSafePath(path),
  );
  const pathsOf = (some: readonly { path: string }[]): string[] => some.map(({ path }) => path);
  const folders = unique(foldersOf(pathsOf(files), pathsOf([...submodules, ...recordedFolders])));
  const incoming = { files, folders: folders.filter(Boolean).sort(), selection };
  if (options.dryRun) {
    previewDestination(folder, incoming, observer);
    return undefined;
  }
  if (submodules.length > 0) {
    observer.notice(
      `The backup holds only a commit id for the submodule ${namesOf(submodules)}, so that folder is empty.`,
    );
  }
  return fillDestination(folder, { ...incoming, metadata, observer }, (staging) =>
    exportFiles(session, { ...wanted, files }, staging),
  );
}

/** Undefined in a dry run. */
async function writeToStandardOutput(
  session: Session<'restore'>,
  wanted: Wanted,
): Promise<Exported | undefined> {
  const { files, dryRun } = session.options;
  if (dryRun) return undefined;
  const [file] = wanted.files;
  if (!file || !isRegularFile(file) || !wanted.selection.names.has(file.path)) {
    throw new BadInput(
      `${theInput('stdout')} writes one file, and ${quote(files.join())} is a folder or a link.`,
    );
  }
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

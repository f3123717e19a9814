import { BadInput } from '../base/failure.js';
import { didYouMean } from '../base/near-miss.js';
import { listOf, quote, shortId } from '../base/words.js';
import { Keyring } from '../content/crypto/keys.js';
import type { BackupFile } from '../content/format/join-parts.js';
import type { Metadata } from '../content/format/manifest.js';
import { isSafePath } from '../content/format/safe-paths.js';
import { readContents } from '../content/restore/contents.js';
import { checkDestination, fillDestination } from '../content/restore/destination.js';
import { type Exported, exportFiles } from '../content/restore/export-files.js';
import { Selection } from '../content/restore/selection.js';
import { nowhere, standardOutput } from '../content/restore/streams.js';
import {
  isRegularFile,
  listTree,
  MODE,
  pathAndFolders,
  quotePath,
  readablePath,
  type TreeEntry,
} from '../git/trees.js';
import type { Catalog } from '../history/catalog.js';
import { type Commit, nameOf } from '../history/commit.js';
import { type OptionsOf, requireInput } from '../inputs/options.js';
import type { RestoreResult } from '../report/results/restore.js';
import { summariseChoice } from '../report/summaries.js';
import { warnIfBroken } from '../session/broken-backups.js';
import { chooseAndTell, readCatalog } from '../session/catalog.js';
import { traceFiles } from '../session/file-history.js';
import type { Session } from '../session/session.js';

/** What is to come out of one backup. */
interface Wanted {
  tree: string;
  files: BackupFile[];
  metadata: Metadata[];
  keys: Keyring | undefined;
}

export async function restore(session: Session<'restore'>): Promise<RestoreResult> {
  const { options } = session;
  const folder = chooseFolder(options);
  const keys = await Keyring.loadIfGiven(options.key);
  const { state, catalog } = await readCatalog(session);
  const choice = chooseAndTell(session, catalog, options.at);
  const wanted = await select(session, catalog, choice.entry.backup, keys);
  await warnIfBroken(session, catalog, choice.entry);
  const write = (): Promise<Exported> =>
    folder === undefined ? writeToStandardOutput(session, wanted) : writeToFolder(session, wanted, folder);
  const written = options.dryRun ? { files: wanted.files.length, bytes: null } : await write();
  return {
    command: 'restore',
    source: state.source,
    ...summariseChoice(choice),
    path: folder ?? '-',
    ...written,
  };
}

/** Undefined for standard output. */
function chooseFolder(options: OptionsOf<'restore'>): string | undefined {
  if (options.stdout) {
    if (options.files.length === 1 && options.path === undefined) return undefined;
    throw new BadInput('--stdout writes one file. Name exactly one, and leave out --to.');
  }
  const folder = requireInput(options.path, 'restore needs the folder to write to: the input path, or --to.');
  checkDestination(folder, options);
  return folder;
}

async function select(
  session: Session<'restore'>,
  catalog: Catalog,
  backup: Commit,
  keys: Keyring | undefined,
): Promise<Wanted> {
  const { options, scratch, observer } = session;
  const title = `backup ${nameOf(backup, options.clock)}`;
  const entries = await listTree(scratch.git, backup.tree, { recursive: true });
  const contents = await readContents(session, { backup, entries, title }, keys);
  const recorded = options.metadata === false ? [] : (contents.manifest?.metadata ?? []);
  if (options.metadata && recorded.length === 0) {
    observer.notice(
      `The ${title} has no record of modes, owners and times. Give metadata to snapshot for that.`,
    );
  }

  const selection = new Selection(options.files);
  const [missing] = selection.missingFrom([
    ...contents.files,
    ...recorded.filter(({ isFolder }) => isFolder),
  ]);
  if (missing !== undefined) {
    const paths = contents.files.map(({ path }) => readablePath(path));
    const hint =
      (await whereToFind(session, catalog, missing, keys)) || didYouMean(readablePath(missing), paths);
    throw new BadInput(
      `files: the ${title} has no ${quotePath(missing)}.${hint || ` It holds ${listOf(paths, 5) || 'no file'}.`}`,
    );
  }
  const asked = contents.files.filter(({ path }) => selection.has(path));
  const unsafe = asked.filter(({ path }) => !isSafePath(path));
  if (unsafe.length > 0) {
    observer.problem(
      `Left out ${namesOf(unsafe)}: such a path could lead out of the folder, or into git's own data.`,
    );
  }
  if (asked.length === unsafe.length && selection.names.size === 0) {
    observer.warn(`The ${title} holds no file. Ask for an earlier one.`);
  }
  // The folders above a file that is asked for come back with it, but the top one only with everything.
  const above = new Set([...selection.names].flatMap(pathAndFolders));
  const metadata = recorded.filter(
    ({ path }) => (selection.has(path) || above.has(path)) && (path === '' || isSafePath(path)),
  );
  return { tree: backup.tree, files: asked.filter(({ path }) => isSafePath(path)), metadata, keys };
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
    ? ` The last backup that has it is ${nameOf(last, session.options.clock)}: give at ${shortId(last.backupId)}.`
    : '';
}

function namesOf(entries: readonly TreeEntry[]): string {
  return listOf(entries.map(({ path }) => quotePath(path)));
}

function writeToFolder(session: Session<'restore'>, wanted: Wanted, folder: string): Promise<Exported> {
  const { observer } = session;
  const { metadata } = wanted;
  const submodules = wanted.files.filter(({ mode }) => mode === MODE.submodule);
  const files = wanted.files.filter(({ mode }) => mode !== MODE.submodule);
  if (submodules.length > 0) {
    observer.notice(
      `The backup holds only a commit id for the submodule ${namesOf(submodules)}, so that folder is empty.`,
    );
  }
  return fillDestination(folder, { metadata, observer }, (staging) => {
    for (const { path } of [...submodules, ...metadata.filter(({ isFolder }) => isFolder)]) {
      staging.addFolder(path);
    }
    return exportFiles(session, { ...wanted, files }, staging);
  });
}

async function writeToStandardOutput(session: Session<'restore'>, wanted: Wanted): Promise<Exported> {
  const { files } = session.options;
  const [file] = wanted.files;
  if (!file || !isRegularFile(file) || !new Selection(files).names.has(file.path)) {
    throw new BadInput(`--stdout writes one file, and ${quote(files.join())} is a folder or a link.`);
  }
  // A reader such as psql acts on each line at once, so the whole file is checked before it gets the first.
  const checked = await exportFiles(session, wanted, nowhere);
  return checked.files === 0 ? checked : exportFiles(session, wanted, standardOutput);
}

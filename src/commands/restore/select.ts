import { BadInput, Failure } from '../../base/failure.js';
import { ifStrayWord, inputName, NONE, withValue } from '../../base/front-end.js';
import { listOf, shortId } from '../../base/words.js';
import { Keyring } from '../../content/crypto/keys.js';
import type { BackupFile } from '../../content/format/join-parts.js';
import { isCiFile } from '../../content/format/layout.js';
import type { Metadata } from '../../content/format/manifest.js';
import { matcherOf } from '../../content/format/patterns.js';
import { isSafePath } from '../../content/format/safe-paths.js';
import { lastSnapshotOf } from '../../content/format/snapshot-tree.js';
import { readContents } from '../../content/read/contents.js';
import type { Export } from '../../content/read/export-files.js';
import { hintFor, Selection } from '../../content/read/selection.js';
import { Access } from '../../content/restore/access.js';
import { listPaths, quotePath, readablePath } from '../../git/plumbing/paths.js';
import type { TreeEntry } from '../../git/plumbing/trees.js';
import type { Catalog, CatalogEntry } from '../../rules/history/catalog.js';
import { nameOf } from '../../rules/history/commit.js';
import { committedPaths, type Skipped } from '../../rules/history/snapshot-facts.js';
import { isPolicyFile } from '../../rules/policy/policy.js';
import { traceFiles } from '../../sets/backups/file-history.js';
import type { Session } from '../session.js';
import { complaintOfIdleKey, warnOfOverrides, warnOfSkipped } from '../shared/caveats.js';
import { DUMP_NAME } from '../shared/load-dump.js';
import { openBackup, type OpenedBackup } from '../shared/opened-backup.js';

/** What is to come out of one backup. */
export interface Wanted extends Export {
  backup: OpenedBackup;
  selection: Selection;
  /** All that the backup records, unless the user wants none. */
  metadata: Metadata[];
  access: Access;
  carried: string[];
  skipped: Skipped[];
}

export async function select(
  session: Session<'restore'>,
  catalog: Catalog,
  chosen: CatalogEntry,
  { keys, isChecking }: { keys: Keyring | undefined; isChecking: boolean },
): Promise<Wanted> {
  const { options } = session;
  const selection = new Selection(options.files);
  const contents = await openBackup(session, { catalog, selection, keys }, chosen, readContents);
  const { line, title, skipped, all } = contents;
  if (keys && !contents.encrypted) {
    const complaint = await complaintOfIdleKey(
      session,
      catalog.source,
      catalog.entries.map(({ backup }) => backup),
    );
    if (complaint !== undefined) throw new Failure(complaint);
  }
  const recorded = contents.manifest?.metadata ?? [];
  const metadata = options.metadata ? recorded : [];
  warnOfSkipped(session, skipped);
  warnOfOverrides(
    session,
    contents.overrides.filter(({ path }) => selection.has(path)),
  );
  const [missing] = selection.missingFrom([...all, ...metadata.filter(({ isFolder }) => isFolder)]);
  if (missing !== undefined) {
    const hint = (await whereToFind(session, catalog, missing, keys)) || hintFor(missing, all);
    throw new BadInput(
      `${inputName('files')}: the ${title} has no ${quotePath(missing)}.${hint || ` It holds ${listPaths(all, 5) || 'no file'}.${ifStrayWord()}`}`,
    );
  }
  const unvouched = isChecking ? unvouchedIn(session, catalog, contents, selection) : new Set();
  const files = withoutUnsafe(session, contents.files).filter(({ path }) => !unvouched.has(path));
  const isWhole = selection.names.size === 0;
  if (contents.files.length === 0 && isWhole) {
    throw new Failure(`The ${title} holds no file. Ask for an earlier one.`);
  }
  const carried = contents.carried.filter((path) => selection.has(path) && !unvouched.has(path));
  const access = new Access(recorded, privatePaths(session, contents));
  return { backup: contents, line, files, keys, isWhole, selection, metadata, access, carried, skipped };
}

/** Whoever can push could otherwise plant a file in a restored folder. Workflows and policies stay, as a copy of a plain backup has its own among them. */
function unvouchedIn(
  { observer, options }: Session<'restore'>,
  { source, histories }: Catalog,
  { backup: { snapshot }, files, carried }: OpenedBackup,
  { names }: Selection,
): Set<string> {
  if (!snapshot?.signed || options.into || options.table !== undefined) return new Set();
  const [peoples, isCarried] = [committedPaths(snapshot), new Set(carried)];
  const isPreserved = matcherOf(snapshot.preserve ?? []);
  const tiers = [source, ...histories.keys()];
  const isWanted = (path: string): boolean =>
    names.has(path) || isPreserved(path) || isCiFile(path) || isPolicyFile(tiers, path);
  const left = files.filter(
    ({ path, chunked }) => !chunked && isCarried.has(path) && peoples.has(path) && !isWanted(path),
  );
  if (left.length > 0) {
    observer.notice(
      `Left out what people committed, and the job did not store: ${listPaths(left, 5)}. To get such a file, name it, or use ${withValue('signer', NONE)}.`,
    );
  }
  return new Set(left.map(({ path }) => path));
}

/** Dumps and encrypted files. Up to format 4, few snapshots said which of their files were dumps, so names count too. */
function privatePaths({ graph }: Session, { backup, files }: OpenedBackup): string[] {
  const snapshot = lastSnapshotOf(graph, backup)?.snapshot;
  const dumps = new Set(snapshot?.dumps?.map(({ path }) => path));
  return files
    .filter(
      ({ path, chunked }) =>
        chunked?.encrypted === true || dumps.has(path) || (snapshot && DUMP_NAME.test(path)),
    )
    .map(({ path }) => path);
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

export function namesOf(entries: readonly TreeEntry[]): string {
  return listOf(entries.map(({ path }) => quotePath(path)));
}

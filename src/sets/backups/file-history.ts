import { isDefined, required, unique } from '../../base/collections.js';
import { kindOfChange, withSameContent } from '../../content/compare/changes.js';
import type { Keyring } from '../../content/crypto/keys.js';
import type { BackupFile } from '../../content/format/join-parts.js';
import { fileAt, holdsEncryptedManifest, isInOwnFolder, MANIFEST } from '../../content/format/layout.js';
import { filesInTree, findManifest } from '../../content/format/snapshot-tree.js';
import { readListing, whereUnreadable } from '../../content/read/contents.js';
import { Locked } from '../../content/read/read-manifest.js';
import type { Selection } from '../../content/read/selection.js';
import { readablePath } from '../../git/plumbing/paths.js';
import { type FileChange, MODE, type TreeEntry, walkTrees } from '../../git/plumbing/trees.js';
import type { Catalog, CatalogEntry } from '../../rules/history/catalog.js';
import { type Commit, nameOf } from '../../rules/history/commit.js';
import type { SetReader } from '../reader.js';

export interface FileChangeSummary {
  path: string;
  change: 'added' | 'changed' | 'removed';
}

export interface TracedBackup {
  entry: CatalogEntry;
  /** Against the backup before it. */
  changes: FileChangeSummary[];
  /** Whether it holds any of the files. */
  holdsAny: boolean;
}

/**
 * What happens to some files from each backup to the next. It reads trees and manifests. Of files it reads only the
 * plain version of one that is split or encrypted in the backup beside it.
 */
export async function traceFiles(
  reader: SetReader,
  { entries }: Catalog,
  selection: Selection,
  keys: Keyring | undefined,
  onNamesake?: (path: string) => void,
): Promise<TracedBackup[]> {
  const steps = await treeSteps(reader, entries, selection, onNamesake);
  const manifests = steps.flatMap(({ changes }) =>
    changes.some(isOutsideOwnFolder)
      ? changes.filter(({ path }) => path === MANIFEST || (keys && holdsEncryptedManifest(path)))
      : [],
  );
  await reader.repository.fetchBlobs(manifests.map(({ after }) => after).filter(isDefined));

  const inTree = new Map<string, TreeEntry>();
  let before = new Map<string, Version>();
  const versions: TracedBackup[] = [];
  for (const [position, { entry, changes }] of steps.entries()) {
    for (const { path, after } of changes) {
      if (after === undefined) inTree.delete(path);
      else inTree.set(path, { path, id: after, mode: MODE.file });
    }
    const mayDiffer = changes.some(isOutsideOwnFolder) || selection.has(MANIFEST);
    const now = mayDiffer
      ? await versionsIn(reader, entry.backup, [...inTree.values()], selection, keys)
      : before;
    const lineOf = (): Commit[] => entries.slice(0, position + 1).map(({ backup }) => backup);
    const found = mayDiffer ? await differences(reader, before, now, lineOf) : [];
    versions.push({ entry, changes: found, holdsAny: now.size > 0 });
    before = now;
  }
  return versions;
}

/** Two ways to know a file's content. Equal blobs settle it, but blobs also change with the key and with splitting. */
interface Version {
  blobs: string;
  /** Undefined where the backup's manifest cannot be read. */
  file: BackupFile | undefined;
}

function isOutsideOwnFolder({ path }: FileChange): boolean {
  return !isInOwnFolder(path);
}

async function treeSteps(
  { scratch }: SetReader,
  entries: readonly CatalogEntry[],
  selection: Selection,
  onNamesake: ((path: string) => void) | undefined,
): Promise<{ entry: CatalogEntry; changes: FileChange[] }[]> {
  const steps: { entry: CatalogEntry; changes: FileChange[] }[] = [];
  let changes: FileChange[] = [];
  await walkTrees(
    scratch,
    entries.map(({ backup }) => backup.tree),
    {
      onChange: (change) => {
        const { path } = change;
        const file = fileAt(path, true);
        if (isInOwnFolder(path) || selection.has(path) || selection.has(file)) changes.push(change);
        else if (selection.isNamesake(file)) onNamesake?.(file);
      },
      onTree: () => {
        steps.push({ entry: required(entries[steps.length], 'a backup'), changes });
        changes = [];
      },
    },
  );
  return steps;
}

async function versionsIn(
  reader: SetReader,
  backup: Commit,
  entries: readonly TreeEntry[],
  selection: Selection,
  keys: Keyring | undefined,
): Promise<Map<string, Version>> {
  const files = filesInTree({ backup, entries }).filter(({ path }) => selection.has(path));
  const byTreeAlone = whereUnreadable((error) => {
    if (error instanceof Locked) {
      reader.observer.notice(
        'Where no key opens a backup, a file that was only encrypted anew shows as changed.',
      );
    } else reader.observer.warn(error.message);
  });
  const title = `backup ${nameOf(backup, reader.options.clock)}`;
  const contents =
    files.length > 0 && findManifest(backup, entries)
      ? await readListing(reader, { backup, entries, title }, keys).catch(byTreeAlone)
      : { files };
  const known = new Map(contents?.files.map((file) => [file.path, file]));
  return new Map(files.map(({ path, id }) => [path, { blobs: id, file: known.get(path) }]));
}

/** `lineOf` gives the backups up to the later of the two. */
async function differences(
  reader: SetReader,
  before: ReadonlyMap<string, Version>,
  now: ReadonlyMap<string, Version>,
  lineOf: () => Commit[],
): Promise<FileChangeSummary[]> {
  const paths = unique([...before.keys(), ...now.keys()])
    .filter((path) => before.get(path)?.blobs !== now.get(path)?.blobs)
    .sort();
  const pairs = paths
    .map((path) => ({ path, before: before.get(path)?.file, after: now.get(path)?.file }))
    .filter((pair) => pair.before?.chunked ?? pair.after?.chunked);
  const line = pairs.length > 0 ? lineOf() : [];
  const same = await withSameContent(reader, pairs, line.slice(0, -1), line).catch(
    whereUnreadable(({ message }) => {
      reader.observer.warn(message);
    }),
  );
  return paths
    .filter((path) => !same?.has(path))
    .map((path) => ({ path: readablePath(path), change: kindOfChange(before.get(path), now.get(path)) }));
}

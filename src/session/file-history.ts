import { isDefined, required, unique } from '../base/collections.js';
import type { Keyring } from '../content/crypto/keys.js';
import { ENCRYPTED_MANIFEST, fileAt, isInOwnFolder, MANIFEST } from '../content/format/layout.js';
import { filesInTree, findManifest } from '../content/format/snapshot-tree.js';
import { Locked, readContents, whereUnreadable } from '../content/restore/contents.js';
import type { Selection } from '../content/restore/selection.js';
import { type FileChange, MODE, readablePath, type TreeEntry, walkTrees } from '../git/trees.js';
import type { Catalog, CatalogEntry } from '../history/catalog.js';
import { type Commit, nameOf } from '../history/commit.js';
import type { FileChangeSummary } from '../report/results/common.js';
import type { Session } from './session.js';

export interface FileVersion {
  entry: CatalogEntry;
  /** Against the backup before it. */
  changes: FileChangeSummary[];
  /** Whether it holds any of the files. */
  holdsAny: boolean;
}

/** What happens to some files from each backup to the next. It reads trees and manifests, and no file. */
export async function traceFiles(
  session: Session,
  { entries }: Catalog,
  selection: Selection,
  keys: Keyring | undefined,
): Promise<FileVersion[]> {
  const steps = await treeSteps(session, entries, selection);
  const manifests = steps.flatMap(({ changes }) =>
    changes.some(isOutsideOwnFolder)
      ? changes.filter(({ path }) => path === MANIFEST || (keys && path === ENCRYPTED_MANIFEST))
      : [],
  );
  await session.repository.fetchBlobs(manifests.map(({ after }) => after).filter(isDefined));

  const inTree = new Map<string, TreeEntry>();
  let before = new Map<string, Version>();
  const versions: FileVersion[] = [];
  for (const { entry, changes } of steps) {
    for (const { path, after } of changes) {
      if (after === undefined) inTree.delete(path);
      else inTree.set(path, { path, id: after, mode: MODE.file });
    }
    const mayDiffer = changes.some(isOutsideOwnFolder) || selection.has(MANIFEST);
    const now = mayDiffer
      ? await versionsIn(session, entry.backup, [...inTree.values()], selection, keys)
      : before;
    versions.push({ entry, changes: mayDiffer ? differences(before, now) : [], holdsAny: now.size > 0 });
    before = now;
  }
  return versions;
}

/** Two ways to know a file's content. Where both sides have a hash, that counts: parts change with the key too. */
interface Version {
  blobs: string;
  sha256: string | undefined;
}

function isOutsideOwnFolder({ path }: FileChange): boolean {
  return !isInOwnFolder(path);
}

async function treeSteps(
  { scratch }: Session,
  entries: readonly CatalogEntry[],
  selection: Selection,
): Promise<{ entry: CatalogEntry; changes: FileChange[] }[]> {
  const steps: { entry: CatalogEntry; changes: FileChange[] }[] = [];
  let changes: FileChange[] = [];
  await walkTrees(
    scratch,
    entries.map(({ backup }) => backup.tree),
    {
      onChange: (change) => {
        const { path } = change;
        if (isInOwnFolder(path) || selection.has(path) || selection.has(fileAt(path, true))) {
          changes.push(change);
        }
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
  session: Session,
  backup: Commit,
  entries: readonly TreeEntry[],
  selection: Selection,
  keys: Keyring | undefined,
): Promise<Map<string, Version>> {
  const files = filesInTree(backup, entries).filter(({ path }) => selection.has(path));
  const byTreeAlone = whereUnreadable((error) => {
    if (error instanceof Locked) {
      session.observer.notice('Where no key opens a backup, a change of key shows as a change of its files.');
    } else session.observer.warn(error.message);
  });
  const title = `backup ${nameOf(backup, session.options.clock)}`;
  const contents =
    files.length > 0 && findManifest(backup, entries)
      ? await readContents(session, { backup, entries, title }, keys).catch(byTreeAlone)
      : undefined;
  const hashes = new Map(contents?.files.map(({ path, chunked }) => [path, chunked?.sha256]));
  return new Map(files.map(({ path, id }) => [path, { blobs: id, sha256: hashes.get(path) }]));
}

function differences(
  before: ReadonlyMap<string, Version>,
  now: ReadonlyMap<string, Version>,
): FileChangeSummary[] {
  return unique([...before.keys(), ...now.keys()])
    .sort()
    .flatMap((path): FileChangeSummary[] => {
      const [old, current] = [before.get(path), now.get(path)];
      const isSame =
        old?.blobs === current?.blobs || (old?.sha256 !== undefined && old.sha256 === current?.sha256);
      return isSame
        ? []
        : [{ path: readablePath(path), change: old ? (current ? 'changed' : 'removed') : 'added' }];
    });
}

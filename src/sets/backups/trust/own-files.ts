import {
  ENCRYPTED,
  fileAt,
  fileOfPart,
  isInOwnFolder,
  mayBeSetUp,
  TakenPaths,
} from '../../../content/format/layout.js';
import { matcherOf } from '../../../content/format/patterns.js';
import { isAboutTheRepository } from '../../../content/format/set-up-files.js';
import {
  filesInTree,
  findManifest,
  type GuessedFile,
  type Tree,
  treeOf,
} from '../../../content/format/snapshot-tree.js';
import type { Scratch } from '../../../git/plumbing/scratch.js';
import type { TreeEntry } from '../../../git/plumbing/trees.js';
import type { Commit } from '../../../rules/history/commit.js';

/** What a snapshot stored, for holding people's commits against. */
class Stored {
  private readonly versions: Set<string>;
  private readonly names: Set<string>;
  private readonly places: TakenPaths;
  private readonly paths: string[];
  private readonly preserved: GuessedFile[];

  constructor(snapshot: Tree) {
    const { carried = [], committed = [], preserve = [] } = { ...snapshot.backup.snapshot };
    const files = filesInTree(snapshot);
    // A plain file could pass for an encrypted one of its name. But people commit a README or a policy whatever the folder has.
    const namesakes = files.filter(({ path }) => !isSetUp(path) && !isAboutTheRepository(path));
    this.names = new Set([...snapshot.entries, ...namesakes].map(({ path }) => path));
    for (const path of [...carried, ...committed]) this.names.delete(path);
    this.places = new TakenPaths([...this.names]);
    this.versions = new Set(snapshot.entries.map(versionOf));
    this.paths = snapshot.entries.map(({ path }) => path).filter((path) => this.names.has(path));
    const isPreserved = matcherOf(preserve);
    this.preserved = files.filter(({ path }) => isPreserved(path));
  }

  couldPassForIt({ path }: TreeEntry): boolean {
    return (
      this.names.has(path) ||
      !this.places.isFree(path) ||
      isInOwnFolder(path) ||
      fileOfPart(path) !== undefined
    );
  }

  has(entry: TreeEntry): boolean {
    return this.versions.has(versionOf(entry));
  }

  /** Whether each file is there whole. A preserved one may be gone whole, since that is the way to be rid of it. */
  isWholeIn(paths: ReadonlySet<string>): boolean {
    const gone = this.preserved.filter(({ pieces }) => !pieces.some(({ path }) => paths.has(path)));
    const deleted = new Set(gone.flatMap(({ pieces }) => pieces.map(({ path }) => path)));
    return this.paths.every((path) => paths.has(path) || deleted.has(path));
  }
}

/** People may commit thousands of times on top of one snapshot. */
const known = new WeakMap<Commit, Stored>();

function storedBy(snapshot: Tree): Stored {
  const stored = known.get(snapshot.backup) ?? new Stored(snapshot);
  known.set(snapshot.backup, stored);
  return stored;
}

/** Whether a person's commit has all that one of these snapshots stored as it was, and nothing that could pass for that. */
export async function touchesOnlyOwnFiles(
  scratch: Scratch,
  commit: Commit,
  snapshots: readonly Commit[],
): Promise<boolean> {
  const now = (await treeOf(scratch, commit)).entries;
  const paths = new Set(now.map(({ path }) => path));
  for (const backup of snapshots) {
    const stored = known.get(backup) ?? storedBy(await treeOf(scratch, backup));
    if (!hasOtherContent(now, [stored]) && stored.isWholeIn(paths)) return true;
  }
  return false;
}

/** Whether a person's commit has other content in the place of what these snapshots stored. To delete a file is no such change, unless it is the manifest. */
export function altersStored({ backup, entries }: Tree, snapshots: readonly Tree[]): boolean {
  if (!findManifest(backup, entries)) return snapshots.some((one) => findManifest(one.backup, one.entries));
  return hasOtherContent(entries, snapshots.map(storedBy));
}

function hasOtherContent(entries: readonly TreeEntry[], stored: readonly Stored[]): boolean {
  return entries.some(
    (entry) => stored.some((one) => one.couldPassForIt(entry)) && !stored.some((one) => one.has(entry)),
  );
}

function versionOf({ mode, id, path }: TreeEntry): string {
  return `${mode} ${id} ${path}`;
}

/** A workflow or a conf file as a host or a rotation reads it, and not as a snapshot has encrypted or split it. */
export function isSetUp(path: string): boolean {
  return mayBeSetUp(path) && fileAt(path, true) === path;
}

/** Whether it could be a person's commit on top of an encrypted snapshot that is no longer kept. */
export async function looksLikeSnapshot(scratch: Scratch, commit: Commit): Promise<boolean> {
  const { entries } = await treeOf(scratch, commit);
  return entries.some(({ path }) => isInOwnFolder(path) && path.endsWith(ENCRYPTED));
}

import {
  ENCRYPTED,
  fileAt,
  fileOfPart,
  isCiFile,
  isConfFile,
  isInOwnFolder,
} from '../../../content/format/layout.js';
import { isAboutTheRepository } from '../../../content/format/set-up-files.js';
import { filesInTree, findManifest, type Tree } from '../../../content/format/snapshot-tree.js';
import type { Scratch } from '../../../git/plumbing/scratch.js';
import { listTree, type TreeEntry } from '../../../git/plumbing/trees.js';
import type { Commit } from '../../../rules/history/commit.js';

type Check = (entries: readonly TreeEntry[]) => boolean;

/** People may commit thousands of times on top of one snapshot. */
const checks = new WeakMap<Commit, Check>();

/** Whether a person's commit has all that one of these snapshots stored as it was, and nothing that could pass for that. */
export async function touchesOnlyOwnFiles(
  scratch: Scratch,
  commit: Commit,
  snapshots: readonly Commit[],
): Promise<boolean> {
  const entriesOf = ({ tree }: Commit): Promise<TreeEntry[]> =>
    listTree(scratch.git, tree, { recursive: true });
  const now = await entriesOf(commit);
  for (const backup of snapshots) {
    const check = checks.get(backup) ?? checkFor({ backup, entries: await entriesOf(backup) });
    checks.set(backup, check);
    if (check(now)) return true;
  }
  return false;
}

function checkFor(snapshot: Tree): Check {
  const { carried = [], committed = [] } = { ...snapshot.backup.snapshot };
  // A plain file could pass for an encrypted one of its name. But people commit a README or a policy whatever the folder has.
  const names = filesInTree(snapshot).filter(({ path }) => !isSetUp(path) && !isAboutTheRepository(path));
  const stored = new Set([...snapshot.entries, ...names].map(({ path }) => path));
  for (const path of [...carried, ...committed]) stored.delete(path);
  const isStored = ({ path }: TreeEntry): boolean =>
    stored.has(path) || isInOwnFolder(path) || fileOfPart(path) !== undefined;
  const storedIn = (entries: readonly TreeEntry[]): string => JSON.stringify(entries.filter(isStored));
  const asItWas = storedIn(snapshot.entries);
  return (entries) => storedIn(entries) === asItWas;
}

/** Whether a person's commit has other content in the place of what these snapshots stored. To delete a file is no such change, unless it is the manifest. */
export function altersStored({ backup, entries }: Tree, snapshots: readonly Tree[]): boolean {
  if (!findManifest(backup, entries)) return snapshots.some((one) => findManifest(one.backup, one.entries));
  const stored = snapshots.flatMap(({ backup: { snapshot }, entries: all }) => {
    const theirs = new Set([...(snapshot?.carried ?? []), ...(snapshot?.committed ?? [])]);
    return all.filter(({ path }) => !theirs.has(path));
  });
  const [paths, versions] = [
    new Set(stored.map(({ path }) => path)),
    new Set(stored.map(({ path, id }) => `${id} ${path}`)),
  ];
  return entries.some(
    ({ path, id }) => (paths.has(path) || isInOwnFolder(path)) && !versions.has(`${id} ${path}`),
  );
}

/** A workflow or a conf file as a host or a rotation reads it, and not as a snapshot has encrypted or split it. */
export function isSetUp(path: string): boolean {
  return (isCiFile(path) || isConfFile(path)) && fileAt(path, true) === path;
}

/** Whether it could be a person's commit on top of an encrypted snapshot that is no longer kept. */
export async function looksLikeSnapshot(scratch: Scratch, { tree }: Commit): Promise<boolean> {
  const entries = await listTree(scratch.git, tree, { recursive: true });
  return entries.some(({ path }) => isInOwnFolder(path) && path.endsWith(ENCRYPTED));
}

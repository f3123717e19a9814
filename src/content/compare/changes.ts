import { createHash } from 'node:crypto';
import { unique } from '../../base/collections.js';
import { MODE } from '../../git/plumbing/trees.js';
import type { Commit } from '../../rules/history/commit.js';
import type { BackupFile } from '../format/join-parts.js';
import type { Target } from '../read/assemble.js';
import type { Store } from '../read/store.js';
import { exportFiles } from '../read/export-files.js';

/** Some files of one backup. */
export interface BackupFiles {
  /** The backups of the set, oldest first, up to this one. */
  line: readonly Commit[];
  files: readonly BackupFile[];
}

/** One path in two backups. */
export interface FilePair {
  path: string;
  before: BackupFile | undefined;
  after: BackupFile | undefined;
}

export interface Change extends FilePair {
  /** True where only the mode differs. */
  hasSameContent: boolean;
}

export function kindOfChange(before: unknown, after: unknown): 'added' | 'changed' | 'removed' {
  return before ? (after ? 'changed' : 'removed') : 'added';
}

/** The files whose content or mode differs, by path. How a file is stored makes no difference. */
export async function findChanges(store: Store, old: BackupFiles, current: BackupFiles): Promise<Change[]> {
  const [before, after] = [byName(old), byName(current)];
  const pairs = unique([...before.keys(), ...after.keys()])
    .sort()
    .map((path) => ({ path, before: before.get(path), after: after.get(path) }));
  const same = await withSameContent(store, pairs, old.line, current.line);
  return pairs
    .map((pair) => ({ ...pair, hasSameContent: same.has(pair.path) }))
    .filter((pair) => !pair.hasSameContent || pair.before?.mode !== pair.after?.mode);
}

function byName({ files }: BackupFiles): Map<string, BackupFile> {
  return new Map(files.map((file) => [file.path, file]));
}

/**
 * The paths whose two versions have the same bytes. A manifest knows a file by its SHA-256 and a tree by its blob, so
 * a plain file is downloaded where the other version is split or encrypted. No other file is, and no key is needed.
 */
export async function withSameContent(
  store: Store,
  pairs: readonly FilePair[],
  oldLine: readonly Commit[],
  currentLine: readonly Commit[],
): Promise<Set<string>> {
  const toHash = (file: BackupFile | undefined, other: BackupFile | undefined): BackupFile[] =>
    file && !file.chunked && file.mode !== MODE.submodule && other?.chunked ? [file] : [];
  const oldHashes = await hashFiles(store, {
    line: oldLine,
    files: pairs.flatMap(({ before, after }) => toHash(before, after)),
  });
  const currentHashes = await hashFiles(store, {
    line: currentLine,
    files: pairs.flatMap(({ before, after }) => toHash(after, before)),
  });
  const isSame = ({ path, before, after }: FilePair): boolean =>
    (oldHashes.get(path) ?? before?.id) === (currentHashes.get(path) ?? after?.id);
  return new Set(pairs.filter(isSame).map(({ path }) => path));
}

/** A file whose content is not available in Git LFS gets a warning and no hash, and so counts as changed. */
async function hashFiles(store: Store, wanted: BackupFiles): Promise<Map<string, string>> {
  const hashes = new Map<string, string>();
  if (wanted.files.length === 0) return hashes;
  const target: Target = {
    open({ path }) {
      const hash = createHash('sha256');
      return { write: (chunk) => hash.update(chunk), end: () => hashes.set(path, hash.digest('hex')) };
    },
    drop: ({ path }) => hashes.delete(path),
  };
  const observer = {
    ...store.observer,
    problem: (message: string) => {
      store.observer.warn(message);
    },
  };
  await exportFiles(
    { ...store, observer },
    { ...wanted, keys: undefined, isWhole: false, isCheck: true },
    target,
  );
  return hashes;
}

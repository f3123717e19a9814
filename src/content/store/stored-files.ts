import { Failure } from '../../base/failure.js';
import { quotePath } from '../../git/plumbing/paths.js';
import { MODE, type TreeEntry } from '../../git/plumbing/trees.js';
import { findClash, placeOfPart } from '../format/layout.js';
import { blobsInTree, type ChunkedFile, type Metadata } from '../format/manifest.js';
import type { ListedFile } from './open-file.js';

/** A blob's id, or the file's hash and its parts. */
export type Stored =
  | { id: string }
  | (Pick<ChunkedFile, 'sha256' | 'parts' | 'chain'> & {
      /** The file is compressed, so the next snapshot will reuse almost none of its parts. */
      isSplitInVain?: boolean;
    });

export interface StoredFile {
  path: string;
  mode: string;
  /** As it was read. */
  size: number;
  stored: Stored;
  /** Only a file on disk has these. */
  stats?: ListedFile['stats'];
  carried?: true;
}

export function entriesOf({ path, mode, stored }: StoredFile, encrypted: boolean): TreeEntry[] {
  return 'id' in stored ? [{ path, mode, id: stored.id }] : entriesOfChunked({ ...stored, path }, encrypted);
}

export function entriesOfChunked(
  file: Pick<ChunkedFile, 'path' | 'parts' | 'chain'>,
  encrypted: boolean,
): TreeEntry[] {
  return blobsInTree(file).map(({ name, id }) => ({
    path: placeOfPart(file.path, name, encrypted),
    mode: MODE.file,
    id,
  }));
}

export function isChunked({ stored }: StoredFile): boolean {
  return 'parts' in stored;
}

export function isSplit({ stored }: StoredFile): boolean {
  return 'parts' in stored && stored.parts[0]?.name !== undefined;
}

export function metadataOf(
  { path, stats }: Pick<ListedFile, 'path' | 'stats'>,
  platform = process.platform,
): Metadata {
  const isFolder = stats.isDirectory();
  // Windows has only a read-only flag. Node reports all else as 666, which elsewhere would let anyone write.
  const onWindows = isFolder ? 0o755 : stats.mode & 0o644;
  return {
    path,
    isFolder,
    permissions: platform === 'win32' ? onWindows : stats.mode & 0o7777,
    uid: stats.uid,
    gid: stats.gid,
    modified: Math.round(stats.mtimeMs * 1000) / 1e6,
  };
}

/** Git would quietly keep one of two entries that clash, and the backup would lack the other. */
export function requireNoClash(entries: readonly TreeEntry[]): void {
  const clash = findClash(entries.map(({ path }) => path));
  if (clash === undefined) return;
  throw new Failure(`Two files of this backup would both need the name ${quotePath(clash)}. Rename one.`);
}

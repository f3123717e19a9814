import { Failure } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import { byteSize } from '../../base/words.js';
import { byPath, MODE, quotePath, type TreeEntry } from '../../git/trees.js';
import { ENCRYPTED_MANIFEST, findClash, MANIFEST, placeOfPart } from '../format/layout.js';
import { type ChunkedFile, type Manifest, type Metadata, writeManifest } from '../format/manifest.js';
import type { Base, BlobWriter, StorageOptions } from './blob-writer.js';
import type { ListedFile } from './list-folder.js';

/** A blob's id, or the file's hash and its parts. */
export type Stored =
  | { id: string }
  | (Pick<ChunkedFile, 'sha256' | 'parts'> & {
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
  if ('id' in stored) return [{ path, mode, id: stored.id }];
  return stored.parts.map(({ name, id }) => ({
    path: placeOfPart(path, name, encrypted),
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

/** Undefined where the tree says it all. */
export function manifestOf(
  files: readonly StoredFile[],
  { metadata, skipped }: Pick<Manifest, 'metadata' | 'skipped'>,
  { keys }: StorageOptions,
  base: Base,
): Manifest | undefined {
  const chunked = files.flatMap(({ path, mode, size, stored, carried }) =>
    'parts' in stored ? [{ path, mode, size, sha256: stored.sha256, parts: stored.parts, carried }] : [],
  );
  if (chunked.length === 0 && metadata.length === 0) return undefined;
  const common = { files: chunked.sort(byPath), metadata: metadata.toSorted(byPath) };
  if (!keys) return { ...common, recipients: [], avoided: [...base.damaged] };
  const { recipients, writeOnly, writer } = keys;
  return { ...common, recipients, writeOnly: writeOnly || undefined, writer, skipped };
}

/** Stores the manifest, unless the backup before has the very same one. */
export async function storeManifest(
  writer: BlobWriter,
  manifest: Manifest,
  { keys, resend }: StorageOptions,
  base: Base,
): Promise<TreeEntry> {
  const path = keys ? ENCRYPTED_MANIFEST : MANIFEST;
  const bytes = writeManifest(manifest);
  if (bytes.length > LIMITS.manifestBytes) {
    throw new Failure(
      `The manifest would be over ${byteSize(LIMITS.manifestBytes)}. Store fewer files, for example as one tar file.`,
    );
  }
  const isUnchanged = !resend && base.manifest && bytes.equals(writeManifest(base.manifest));
  const earlier = isUnchanged ? base.entries.find((entry) => entry.path === path)?.id : undefined;
  return { path, mode: MODE.file, id: earlier ?? (await writer.addManifest(bytes)) };
}

/** Git would quietly keep one of two entries that clash, and the backup would lack the other. */
export function requireNoClash(entries: readonly TreeEntry[]): void {
  const clash = findClash(entries.map(({ path }) => path));
  if (clash === undefined) return;
  throw new Failure(`Two files of this backup would both need the name ${quotePath(clash)}. Rename one.`);
}

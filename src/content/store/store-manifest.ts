import { Failure } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import { byteSize } from '../../base/words.js';
import { byPath } from '../../git/plumbing/paths.js';
import { MODE, type TreeEntry } from '../../git/plumbing/trees.js';
import { ENCRYPTED_MANIFEST, MANIFEST } from '../format/layout.js';
import { type Manifest, writeManifest } from '../format/manifest.js';
import type { BlobWriter } from './blob-writer.js';
import type { Base, StorageOptions } from './storage.js';
import type { StoredFile } from './stored-files.js';

/** Undefined where the tree says it all. With `isWanted`, the items are reason enough for one. */
export function manifestOf(
  files: readonly StoredFile[],
  {
    metadata,
    skipped,
    items,
    isWanted,
  }: Pick<Manifest, 'metadata' | 'skipped' | 'items'> & { isWanted: boolean },
  { keys }: StorageOptions,
  base: Pick<Base, 'damaged'>,
): Manifest | undefined {
  const chunked = files.flatMap(({ path, mode, size, stored, carried }) =>
    'parts' in stored ? [{ path, mode, size, sha256: stored.sha256, parts: stored.parts, carried }] : [],
  );
  if (chunked.length === 0 && metadata.length === 0 && !isWanted) return undefined;
  const common = { files: chunked.sort(byPath), metadata: metadata.toSorted(byPath), skipped, items };
  if (!keys) return { ...common, recipients: [], avoided: [...base.damaged] };
  const { recipients, writeOnly, writer } = keys;
  return { ...common, recipients, writeOnly: writeOnly || undefined, writer };
}

/** Stores the manifest, unless the backup before has the very same one. */
export async function storeManifest(
  writer: BlobWriter,
  manifest: Manifest,
  { keys, resend }: StorageOptions,
  base: Pick<Base, 'entries' | 'manifest'>,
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

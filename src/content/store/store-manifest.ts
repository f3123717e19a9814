import { posix } from 'node:path';
import { Failure } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import { byteSize } from '../../base/words.js';
import { byPath } from '../../git/plumbing/paths.js';
import { isSpecialToGit, MODE, type TreeEntry } from '../../git/plumbing/trees.js';
import { ENCRYPTED_MANIFEST, MANIFEST, PARTS, TakenPaths } from '../format/layout.js';
import { type ChunkedFile, type Manifest, writeManifest } from '../format/manifest.js';
import { holdsForgotten } from './changes/earlier.js';
import { type Changing, storeChanges } from './changes/store-changes.js';
import type { Base, StorageOptions } from './storage.js';
import { entriesOf, entriesOfChunked, isChunked, requireNoClash, type StoredFile } from './stored-files.js';

/** About 200 files, which take 16 KiB as stored. */
const LARGEST_WHOLE = 64 * 1024;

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
    'parts' in stored
      ? [{ path, mode, size, sha256: stored.sha256, parts: stored.parts, chain: stored.chain, carried }]
      : [],
  );
  if (chunked.length === 0 && metadata.length === 0 && !isWanted) return undefined;
  const common = { files: chunked.sort(byPath), metadata: metadata.toSorted(byPath), skipped, items };
  if (!keys) return { ...common, recipients: [], avoided: [...base.damaged] };
  const { recipients, writeOnly, writer } = keys;
  return {
    ...common,
    recipients,
    writeOnly: writeOnly || undefined,
    writer,
    signer: keys.signingKeys[0]?.signer,
  };
}

/** All entries of a backup. Only now is it known which files are better stored as changes. */
export async function storeEntries(
  changing: Changing,
  stored: readonly StoredFile[],
  carried: readonly TreeEntry[],
  manifest: Manifest | undefined,
): Promise<TreeEntry[]> {
  const plain = [
    ...stored.filter((file) => !isChunked(file)).flatMap((file) => entriesOf(file, false)),
    ...carried,
  ];
  if (!manifest) return plain;
  const entriesWith = (files: readonly ChunkedFile[]): TreeEntry[] => [
    ...files.flatMap((file) => entriesOfChunked(file, changing.storage.keys !== undefined)),
    ...plain,
  ];
  let taken: TakenPaths | undefined;
  const hasRoom = ({ path, parts }: ChunkedFile): boolean => {
    if (parts[0]?.name !== undefined) return true;
    taken ??= new TakenPaths(entriesWith(manifest.files).map((entry) => entry.path));
    return (
      taken.isFree(path + PARTS) &&
      !isSpecialToGit(path) &&
      posix.basename(path + PARTS).length <= LIMITS.fileName
    );
  };
  const files = await storeChanges(changing, manifest.files, hasRoom);
  const entries = [...entriesWith(files), ...(await storeManifest(changing, { ...manifest, files }))];
  requireNoClash(entries);
  return entries;
}

/** Stores the manifest, unless the backup before has the very same one. A large encrypted one is stored like a file. */
async function storeManifest(changing: Changing, manifest: Manifest): Promise<TreeEntry[]> {
  const { writer, storage, base } = changing;
  const { keys, resend } = storage;
  const bytes = writeManifest(manifest);
  if (bytes.length > LIMITS.manifestBytes) {
    throw new Failure(
      `The manifest would be over ${byteSize(LIMITS.manifestBytes)}. Store fewer files, for example as one tar file.`,
    );
  }
  const path = keys ? ENCRYPTED_MANIFEST : MANIFEST;
  const entriesWith = (id: string, storedAs?: ChunkedFile): TreeEntry[] => [
    { path, mode: MODE.file, id },
    ...(storedAs ? entriesOfChunked(storedAs, true) : []),
  ];
  const storedAs = base.manifest?.storedAs;
  const mayStay = !resend && !(storedAs && holdsForgotten(storedAs, base.forgets));
  const isUnchanged = mayStay && base.manifest && bytes.equals(writeManifest(base.manifest));
  const earlier = isUnchanged ? base.entries.find((entry) => entry.path === path)?.id : undefined;
  if (earlier !== undefined) return entriesWith(earlier, storedAs);
  if (!keys || keys.writeOnly || bytes.length <= LARGEST_WHOLE) {
    return entriesWith(await writer.addManifest(bytes));
  }

  const files = await storeChanges(changing, [await writer.addManifestInParts(bytes)], () => true);
  const head = writeManifest({ recipients: manifest.recipients, files, metadata: [] });
  return entriesWith(await writer.addManifest(head), files[0]);
}

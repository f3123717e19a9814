import type { Stats } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { sumOf } from '../../base/collections.js';
import { Failure } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import type { Observer } from '../../base/observer.js';
import { byteSize, listOf } from '../../base/words.js';
import type { Scratch } from '../../git/scratch.js';
import { byPath, MODE, pathAndFolders, readablePath, type TreeEntry } from '../../git/trees.js';
import type { Skipped } from '../../history/snapshot-facts.js';
import { ENCRYPTED_MANIFEST, findClash, MANIFEST, OWN_FOLDER, PARTS, placeOfPart } from '../format/layout.js';
import { type Manifest, writeManifest } from '../format/manifest.js';
import { type Base, BlobWriter, type StorageOptions, type Stored } from './blob-writer.js';
import type { ListedFile, Listing } from './list-folder.js';
import { OpenFile, Unreadable } from './open-file.js';

export interface StoreOptions extends StorageOptions {
  metadata: boolean;
  bestEffort: boolean;
}

export interface StoredFile {
  path: string;
  mode: string;
  /** As it was read. */
  size: number;
  stats: Stats;
  stored: Stored;
}

export interface StoredFolder {
  files: StoredFile[];
  skipped: Skipped[];
  /** What goes into the tree. */
  entries: TreeEntry[];
  hasManifest: boolean;
  /** Whether deltas would save more than fetching their bases costs. */
  wantsDeltas: boolean;
}

/** Before each further try at the files that changed or could not be read. */
const PAUSES_MS = [50, 250, 750];

/** Stores a listed folder's content in the scratch repository. */
export async function storeFolder(
  { scratch, observer }: { scratch: Scratch; observer: Observer },
  listing: Listing,
  options: StoreOptions,
  base: Base,
): Promise<StoredFolder> {
  const total = byteSize(sumOf(listing.files, ({ stats }) => stats.size));
  let done = 0;
  const writer = new BlobWriter(scratch, options, base, (bytes) => {
    observer.tick(`Read ${byteSize((done += bytes))} of ${total}`);
  });
  const { files, unreadable } = await readAll(writer, listing.files);
  const skipped = [...listing.unreadable, ...unreadable];
  await writer.settle();
  refuseSkipped(skipped, options);

  const manifest = manifestOf(files, listing, options);
  if (manifest && options.keys) manifest.skipped = skipped;
  const entries = files.flatMap((file) => entriesOf(file, options.keys !== undefined));
  if (manifest) refuseClashes(files, entries);
  const path = options.keys ? ENCRYPTED_MANIFEST : MANIFEST;
  const bytes = manifest && writeManifest(manifest);
  if (bytes && bytes.length > LIMITS.manifestBytes) {
    throw new Failure(
      `The manifest would be over ${byteSize(LIMITS.manifestBytes)}. Store fewer files, as in one tar file.`,
    );
  }
  const isUnchanged = base.manifest && bytes?.equals(writeManifest(base.manifest));
  const earlier = isUnchanged ? base.entries.find((entry) => entry.path === path)?.id : undefined;
  const id = (await writer.finish(earlier === undefined ? bytes : undefined)) ?? earlier;
  if (id !== undefined) entries.push({ path, mode: MODE.file, id });
  const wantsDeltas = writer.newBytes.whole > writer.newBytes.chunked;
  return { files, skipped, entries, hasManifest: manifest !== undefined, wantsDeltas };
}

export function refuseSkipped(skipped: readonly Skipped[], { bestEffort }: { bestEffort: boolean }): void {
  if (skipped.length === 0 || bestEffort) return;
  const names = listOf(
    skipped.map(({ path, reason }) => `${readablePath(path)} (${reason})`),
    5,
  );
  throw new Failure(
    `Cannot read ${names}. Check the permissions, and that the job which writes there has finished. ` +
      'To store the rest without such files, give exclude or best-effort.',
  );
}

async function readAll(
  writer: BlobWriter,
  listed: readonly ListedFile[],
): Promise<{ files: StoredFile[]; unreadable: Skipped[] }> {
  const files: StoredFile[] = [];
  let left = listed;
  for (let round = 0; ; round++) {
    const failed: (ListedFile & Skipped)[] = [];
    for (const file of left) {
      try {
        files.push(await readOne(writer, file));
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        failed.push({ ...file, reason: error.message });
      }
    }
    const pause = PAUSES_MS[round];
    if (failed.length === 0 || pause === undefined) return { files: files.sort(byPath), unreadable: failed };
    await sleep(pause);
    left = failed;
  }
}

async function readOne(writer: BlobWriter, listed: ListedFile): Promise<StoredFile> {
  const file = OpenFile.open(listed);
  try {
    const { path, mode, size, stats } = file;
    return { path, mode, size, stats, stored: await writer.store(file) };
  } finally {
    file.close();
  }
}

function manifestOf(
  files: readonly StoredFile[],
  { folders }: Listing,
  options: StoreOptions,
): Manifest | undefined {
  const chunked = files.flatMap(({ path, mode, size, stored }) =>
    'parts' in stored ? [{ path, mode, size, ...stored }] : [],
  );
  if (chunked.length === 0 && !options.metadata) return undefined;
  const metadata = (options.metadata ? [...folders, ...files] : []).sort(byPath).map(({ path, stats }) => ({
    path,
    isFolder: stats.isDirectory(),
    permissions: stats.mode & 0o7777,
    uid: stats.uid,
    gid: stats.gid,
    modified: Math.round(stats.mtimeMs * 1000) / 1e6,
  }));
  return { recipients: options.keys?.recipients ?? [], files: chunked, metadata };
}

function entriesOf({ path, mode, stored }: StoredFile, encrypted: boolean): TreeEntry[] {
  if ('id' in stored) return [{ path, mode, id: stored.id }];
  return stored.parts.map(({ name, id }) => ({
    path: placeOfPart(path, name, encrypted),
    mode: MODE.file,
    id,
  }));
}

export function isSplit({ stored }: StoredFile): boolean {
  return 'parts' in stored && stored.parts[0]?.name !== undefined;
}

function refuseClashes(files: readonly StoredFile[], entries: readonly TreeEntry[]): void {
  const reserved = new Set([OWN_FOLDER, ...files.filter(isSplit).map(({ path }) => path + PARTS)]);
  const clash =
    files.flatMap(({ path }) => pathAndFolders(path)).find((path) => reserved.has(path)) ??
    findClash(entries.map(({ path }) => path));
  if (clash === undefined) return;
  throw new Failure(
    `The folder has its own ${readablePath(clash)}, a name that this backup needs for its parts or its manifest. ` +
      'Rename it, or exclude it.',
  );
}

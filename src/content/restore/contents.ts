import { groupBy } from '../../base/collections.js';
import { Failure, messageOf } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import type { Observer } from '../../base/observer.js';
import { byteSize } from '../../base/words.js';
import { collecting, streamObjects } from '../../git/objects.js';
import type { Scratch } from '../../git/scratch.js';
import { byPath, MODE, type TreeEntry } from '../../git/trees.js';
import type { Commit } from '../../history/commit.js';
import { RemoteFault } from '../../repository/remote/refusals.js';
import type { Repository } from '../../repository/repository.js';
import { decrypt, isOverSize } from '../crypto/encryption.js';
import { isWrongKey, type Keyring } from '../crypto/keys.js';
import {
  ENCRYPTED_MANIFEST,
  fileAt,
  fileOfPart,
  isInOwnFolder,
  MANIFEST,
  placeOfPart,
} from '../format/layout.js';
import { BadManifest, type ChunkedFile, FORMAT, type Manifest, parseManifest } from '../format/manifest.js';

/** One of the user's files. Where it is packed, `id` is its hash and no blob's. */
export interface BackupFile extends TreeEntry {
  chunked?: ChunkedFile & { encrypted: boolean };
  /** How the tree and the manifest disagree about it. */
  damage?: string | undefined;
}

export interface Contents {
  files: BackupFile[];
  manifest: Manifest | undefined;
}

/** Where blobs are read: fetched from the repository into the scratch one. */
export interface Store {
  scratch: Scratch;
  repository: Repository;
  observer: Observer;
}

/** A backup is encrypted, and no key that was given opens it. */
export class Locked extends Failure {}

/** A snapshot says in its trailers whether it wrote a manifest. If it did not, such a file is the user's own. */
function isKnownToBePlain({ snapshot }: Commit): boolean {
  return snapshot?.bytes !== undefined && !snapshot.stats;
}

export function findManifest(backup: Commit, entries: readonly TreeEntry[]): TreeEntry | undefined {
  if (isKnownToBePlain(backup)) return undefined;
  return entries.findLast(({ path }) => path === MANIFEST || path === ENCRYPTED_MANIFEST);
}

export function isEncrypted(backup: Commit, entries: readonly TreeEntry[]): boolean {
  return findManifest(backup, entries)?.path === ENCRYPTED_MANIFEST;
}

/** The user's files as far as the tree alone tells. A packed file's `id` is made of those of its parts. */
export function filesInTree(backup: Commit, entries: readonly TreeEntry[]): TreeEntry[] {
  if (!findManifest(backup, entries)) return [...entries];
  const encrypted = isEncrypted(backup, entries);
  const own = entries.filter(({ path }) => !isInOwnFolder(path)).sort(byPath);
  return [...groupBy(own, ({ path }) => fileAt(path, encrypted))].map(([path, parts]) => ({
    path,
    mode: parts[0]?.mode ?? MODE.file,
    id: parts.map(({ id }) => id).join(),
  }));
}

/** The user's files, from a backup's tree and its manifest. `title` names the backup in errors. */
export async function readContents(
  store: Store,
  { backup, entries, title }: { backup: Commit; entries: readonly TreeEntry[]; title: string },
  keys: Keyring | undefined,
): Promise<Contents> {
  const entry = findManifest(backup, entries);
  const hasParts = !isKnownToBePlain(backup) && entries.some(({ path }) => fileOfPart(path) !== undefined);
  try {
    if (!entry && (backup.snapshot?.stats ?? hasParts)) throw new BadManifest('is missing');
    const bytes = entry && (await readManifestBytes(store, entry, keys, title));
    // With plain git, or an earlier release, a user may have stored a file of that name.
    const isOurs = backup.snapshot?.stats !== undefined || hasParts || entry?.path === ENCRYPTED_MANIFEST;
    if (!bytes || !(isOurs || bytes.includes(FORMAT))) return { files: [...entries], manifest: undefined };
    const manifest = parseManifest(bytes);
    return { files: joinParts(backup, entries, manifest), manifest };
  } catch (error) {
    if (!(error instanceof BadManifest)) throw error;
    throw new Failure(`The manifest of ${title} ${error.message}. Another backup, or a mirror, may serve.`);
  }
}

/** A catch for `readContents` that lets the run go on where the backup is locked or damaged, but not where the host fails. */
export function whereUnreadable(tell: (fault: Failure) => void): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof Failure) || error instanceof RemoteFault) throw error;
    tell(error);
  };
}

async function readManifestBytes(
  { scratch, repository }: Store,
  { path, id }: TreeEntry,
  keys: Keyring | undefined,
  title: string,
): Promise<Buffer> {
  const encrypted = path === ENCRYPTED_MANIFEST;
  if (encrypted && !keys) {
    throw new Locked(
      `The ${title} is encrypted. Give its key, as key or in BACKUP_ROTATOR_KEY on the command line.`,
    );
  }
  await repository.fetchBlobs([id]);
  const tooLarge = new BadManifest(`is over ${byteSize(LIMITS.manifestBytes)}`);
  let bytes: Buffer = Buffer.alloc(0);
  await streamObjects(scratch.git, [id], ({ size }) => {
    if (size > LIMITS.manifestBytes) throw tooLarge;
    return collecting((content) => (bytes = content));
  });
  if (!encrypted || !keys) return bytes;
  return decrypt(keys, bytes, LIMITS.manifestBytes).catch((error: unknown) => {
    if (!isWrongKey(error)) {
      throw isOverSize(error) ? tooLarge : new BadManifest(`is damaged (${messageOf(error)})`);
    }
    throw new Locked(
      `The key is wrong for ${title}. Give a key that it was encrypted for; key may hold several.`,
    );
  });
}

function joinParts(backup: Commit, entries: readonly TreeEntry[], manifest: Manifest): BackupFile[] {
  const encrypted = isEncrypted(backup, entries);
  const rest = new Map<string, BackupFile>(entries.map((entry) => [entry.path, entry]));
  for (const path of [MANIFEST, ENCRYPTED_MANIFEST]) rest.delete(path);
  const chunked = manifest.files.map((file): BackupFile => {
    let damage: string | undefined;
    for (const [index, { name, id }] of file.parts.entries()) {
      const place = placeOfPart(file.path, name, encrypted);
      const found = rest.get(place)?.id;
      if (found !== id) {
        damage ??= `part ${index + 1} of ${file.parts.length} is ${found ? 'not the one that the manifest names' : 'missing'}`;
      }
      rest.delete(place);
    }
    return { path: file.path, mode: file.mode, id: file.sha256, chunked: { ...file, encrypted }, damage };
  });
  // Of two files with one name, a snapshot's own counts before what it carried over, and a later commit's before both.
  const inOrder = backup.snapshot ? [...rest.values(), ...chunked] : [...chunked, ...rest.values()];
  return [...new Map(inOrder.map((file) => [file.path, file])).values()].sort(byPath);
}

export function blobsOf({ id, chunked }: BackupFile): string[] {
  return chunked ? chunked.parts.map((part) => part.id) : [id];
}

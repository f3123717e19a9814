import { isDefined, sumOf, unique } from '../../base/collections.js';
import type { Keyring } from '../../content/crypto/keys.js';
import type { BackupFile } from '../../content/format/join-parts.js';
import { itemsOfBackup } from '../../content/format/manifest.js';
import { isAboutTheRepository, setUpFiles } from '../../content/format/set-up-files.js';
import type { Contents } from '../../content/read/contents.js';
import type { Store } from '../../content/read/store.js';
import { BlobWriter } from '../../content/store/blob-writer.js';
import type { Base, StorageOptions } from '../../content/store/storage.js';
import { manifestOf, storeEntries } from '../../content/store/store-manifest.js';
import { entriesOf, isChunked, type StoredFile } from '../../content/store/stored-files.js';
import { MODE, writeTree } from '../../git/plumbing/trees.js';
import type { Commit } from '../../rules/history/commit.js';
import { committedPaths, type ItemFacts, type Skipped } from '../../rules/history/snapshot-facts.js';
import type { Session } from '../session.js';
import { copyFiles } from './copy-files.js';
import type { Exclusion } from './exclusion.js';
import { itemsWithout } from './items.js';
import { openOriginal, type Original } from './originals.js';

export interface Copying {
  session: Session<'copy'>;
  source: string;
  originals: readonly Original[];
  /** Those that open the originals, and those of the copy. */
  keys: { old: Keyring | undefined; own: Keyring | undefined };
  exclusion: Exclusion;
  /** What each plain file's blob has become, so that it is not read again for every backup that has it. */
  seen: Map<string, { id: string; size: number }>;
}

export interface CopiedTree {
  tree: string;
  /** Undefined where it is plain. */
  keys: Keyring | undefined;
  isSnapshot: boolean;
  hasManifest: boolean;
  /** What the night itself stored, and the plain files beside that. */
  own: StoredFile[];
  carried: string[];
  items: ItemFacts[] | undefined;
  skipped: Skipped[];
  added: number;
}

/** Stores one backup's files in the destination's scratch repository. */
export async function copyTree(
  copying: Copying,
  original: Original,
  { store, base }: { store: Store; base: Omit<Base, 'fixed'> },
): Promise<CopiedTree> {
  const { backup, snapshot, isBackup, maySign } = original;
  const contents = await openOriginal(copying.session, backup, copying.keys.old);
  const keys = isBackup ? copying.keys.own : undefined;
  const isSnapshot = becomesSnapshot(original, contents.encrypted, keys);
  const isWanted = (keys ?? contents.manifest) !== undefined;
  const storage = { keys, resend: false, splitOver: isWanted ? copying.session.options.splitOver : Infinity };
  const isExcluded = copying.exclusion.matcherFor(snapshot);
  const stays = ({ path }: { path: string }): boolean => !isExcluded(path);
  const packed = new Map<string, number>();
  const writerWith = (options: StorageOptions): BlobWriter =>
    new BlobWriter(store.scratch, options, { ...base, fixed: [] }, () => undefined, packed);
  const [writer, plainWriter] = [
    writerWith(storage),
    writerWith({ keys: undefined, resend: false, splitOver: Infinity }),
  ];
  const staysPlain = plainFilesOf(copying, original, contents);
  const storeAll = (some: readonly BackupFile[], isPlain: typeof staysPlain): Promise<StoredFile[]> =>
    storeFiles(
      copying,
      original,
      { files: some.filter(stays), base, staysPlain: isPlain, storage },
      (file) => (isPlain(file) ? plainWriter : writer),
    );
  const stored = await storeAll(contents.files, staysPlain);
  // A restore does not show these, but a host runs the workflow and a rotation reads the policy.
  const hidden = await storeAll(contents.hidden, ({ chunked }) => !chunked);
  const deleted = await storeAll(isSnapshot ? [] : stillListed(contents, base, keys), () => false);
  await Promise.all([writer.settle(), plainWriter.settle()]);

  const carriedBefore = new Set([
    ...contents.carried,
    ...[...contents.hidden, ...contents.deleted]
      .filter(({ chunked }) => chunked?.carried)
      .map(({ path }) => path),
  ]);
  const isCarried = (file: StoredFile): boolean =>
    carriedBefore.has(file.path) || (!isChunked(file) && (keys !== undefined || hidden.includes(file)));
  const files = [...stored, ...hidden, ...deleted].map((file): StoredFile =>
    isCarried(file) ? { ...file, carried: true } : file,
  );
  const own = files.filter(({ carried }) => !carried);
  const recorded = itemsOfBackup(snapshot ?? backup, contents.manifest);
  const items =
    recorded &&
    itemsWithout(recorded, isExcluded, { kept: own, leftOut: contents.files.filter((file) => !stays(file)) });
  const skipped = contents.skipped.filter(stays);
  const metadata = (contents.manifest?.metadata ?? []).filter(
    ({ path, isFolder }) => path === '' || !isExcluded(isFolder ? `${path}/` : path),
  );
  const manifest = manifestOf(
    files,
    { metadata, skipped, items: items?.filter(({ database }) => database), isWanted },
    storage,
    base,
  );
  if (manifest && !maySign) manifest.signer = undefined;
  const gone = new Set(
    deleted.flatMap((file) => entriesOf(file, keys !== undefined)).map(({ path }) => path),
  );
  const all = await storeEntries(
    { store, writer, storage, base, time: backup.time, packed },
    files,
    [],
    manifest,
  );
  const entries = all.filter(({ path }) => !gone.has(path));
  for (const each of [writer, plainWriter]) each.finish();
  return {
    tree: await writeTree(store.scratch, entries),
    keys,
    isSnapshot,
    hasManifest: manifest !== undefined,
    own,
    carried: files.filter((file) => file.carried && !isChunked(file)).map(({ path }) => path),
    items,
    skipped,
    added: sumOf(unique(entries.map(({ id }) => id)), (id) => packed.get(id) ?? 0),
  };
}

/** A person's commit does if it has plain data. So does one that stands alone, which a restore would pass over among signed ones. */
function becomesSnapshot(
  { backup, standsAlone }: Original,
  wasEncrypted: boolean,
  keys: Keyring | undefined,
): boolean {
  if (backup.snapshot) return true;
  return keys !== undefined && (!wasEncrypted || (standsAlone && keys.signingKeys.length > 0));
}

/** A person's commit must have the very manifest of its snapshot, with what it deleted. */
function stillListed(
  { deleted, encrypted }: Contents & { encrypted: boolean },
  base: Pick<Base, 'files'>,
  keys: Keyring | undefined,
): BackupFile[] {
  if (encrypted !== (keys !== undefined)) return [];
  const inBase = new Map(base.files.map(({ path, id }) => [path, id]));
  return deleted.filter(({ path, id }) => inBase.get(path) === id);
}

/** A host must be able to run a workflow, and a rotation to read a policy. What people have committed stays theirs too. */
function plainFilesOf(
  { session, source, keys }: Copying,
  { backup, snapshot, isBackup }: Original,
  { encrypted, manifest }: Contents & { encrypted: boolean },
): (file: BackupFile) => boolean {
  if (!keys.own || !isBackup) return ({ chunked }) => !chunked || !manifest;
  const isSetUp = setUpFiles(session.options.tiers, source);
  const peoples = committedPaths({ ...snapshot?.snapshot });
  const isBesideSnapshot = (path: string): boolean =>
    snapshot !== undefined && snapshot !== backup && isAboutTheRepository(path);
  return ({ path, chunked }) =>
    !chunked && (encrypted || isSetUp(path) || peoples.has(path) || isBesideSnapshot(path));
}

/** Takes over what the copy's last backup has already, and reads only the rest. */
async function storeFiles(
  { session, originals, keys, seen }: Copying,
  original: Original,
  {
    files,
    base,
    staysPlain,
    storage,
  }: {
    files: readonly BackupFile[];
    base: Pick<Base, 'files'>;
    staysPlain: (file: BackupFile) => boolean;
    storage: StorageOptions;
  },
  writerFor: (file: BackupFile) => BlobWriter,
): Promise<StoredFile[]> {
  const inBase = new Map(base.files.map((file) => [file.path, file]));
  const takenOver = (file: BackupFile): StoredFile | undefined => {
    const { path, mode, id, chunked } = file;
    if (mode === MODE.submodule) return { path, mode, size: 0, stored: { id } };
    const [known, before] = [chunked ? { id, size: chunked.size } : seen.get(id), inBase.get(path)];
    if (!known || before?.id !== known.id || staysPlain(file) !== !before.chunked) return undefined;
    if (!before.chunked) return { path, mode, size: known.size, stored: { id: known.id } };
    const { sha256, parts, chain, encrypted } = before.chunked;
    return encrypted === (storage.keys !== undefined)
      ? { path, mode, size: known.size, stored: { sha256, parts, chain } }
      : undefined;
  };
  const stored = new Map(files.map((file) => [file.path, takenOver(file)]));
  const toRead = files.filter(({ path }) => !stored.get(path));
  const line = originals.slice(0, originals.indexOf(original) + 1).map(({ backup }): Commit => backup);
  const quiet = { ...session, observer: { ...session.observer, progress: () => undefined } };
  for (const file of toRead.length > 0
    ? await copyFiles(quiet, { line, files: toRead, keys: keys.old }, writerFor)
    : []) {
    stored.set(file.path, file);
  }
  return files
    .map(({ path, id, chunked }) => {
      const file = stored.get(path);
      if (file && !chunked) {
        seen.set(id, { id: 'id' in file.stored ? file.stored.id : file.stored.sha256, size: file.size });
      }
      return file;
    })
    .filter(isDefined);
}

import { createHash } from 'node:crypto';
import { streamObjects } from '../../git/plumbing/objects.js';
import { MODE, type TreeEntry } from '../../git/plumbing/trees.js';
import type { Skipped } from '../../rules/history/snapshot-facts.js';
import type { BackupFile } from '../format/join-parts.js';
import { mayBeSetUp, OWN_FOLDER, PARTS, TakenPaths } from '../format/layout.js';
import type { Store } from '../read/store.js';
import { findDamaged } from '../read/damage.js';
import { readSmallFiles } from '../read/small-files.js';
import type { BlobWriter } from '../store/blob-writer.js';
import type { StorageOptions } from '../store/storage.js';
import { entriesOf, isChunked, isSplit, type StoredFile } from '../store/stored-files.js';
import { countsAsPolicy } from './committed-policies.js';
import { carryContent, DAMAGED } from './preserved-content.js';
import { isPersons, type Previous } from './previous.js';
import { type Fate, fateOf, type PlainFile } from './rules.js';

const PLACE_TAKEN = 'another file or folder needs its place';

export interface Carrying {
  store: Store;
  writer: BlobWriter;
  storage: StorageOptions;
  previous: Previous;
  /** What the new backup holds before anything is carried over. */
  files: readonly StoredFile[];
  /** Those that a restore creates even if they are empty. */
  folders: readonly string[];
  isSetUp: (path: string) => boolean;
  isPreserved: (path: string) => boolean;
  /** Where the checkout itself is stored, a file that is not there was deleted on purpose. */
  wasDeleted: (path: string) => boolean;
}

export interface Carried {
  /** Entries that are neither split nor encrypted. */
  plain: TreeEntry[];
  /** The paths of those that first came from a stored folder. They are encrypted as soon as the backups are. */
  data: string[];
  /** Preserved files that are split or encrypted. */
  chunked: StoredFile[];
  /** Workflows and policies for which the folder has other versions. */
  replaced: TreeEntry[];
  /** Other plain files whose place the folder's own files need. */
  displaced: TreeEntry[];
  /** Other files that should have carried over and could not. */
  lost: Skipped[];
  /** Plain copies that stay, and differ from the folder's split or encrypted file of the same name. */
  stale: TreeEntry[];
}

type Candidate = PlainFile & { entry: TreeEntry; fate: Fate };

/** Chooses what stays of the previous backup: workflows, the policy, people's files and `preserve`, unless the folder replaces them. */
export function carryOver(carrying: Carrying): Promise<Carried> {
  return new CarryOver(carrying).carry();
}

class CarryOver {
  private readonly ownByPath: Map<string, StoredFile>;
  private readonly ownEntries: TreeEntry[];
  private readonly ownNames: TakenPaths;
  private readonly carried: Carried = {
    plain: [],
    data: [],
    chunked: [],
    replaced: [],
    displaced: [],
    lost: [],
    stale: [],
  };

  constructor(private readonly given: Carrying) {
    const { files, folders, storage } = given;
    this.ownByPath = new Map(files.map((file) => [file.path, file]));
    this.ownEntries = files.flatMap((file) => entriesOf(file, storage.keys !== undefined));
    const reserved = [OWN_FOLDER, ...files.filter(isSplit).map(({ path }) => path + PARTS)];
    this.ownNames = new TakenPaths([...this.ownByPath.keys(), ...reserved], folders);
  }

  async carry(): Promise<Carried> {
    const { previous, isPreserved, wasDeleted } = this.given;
    const { carried } = this;
    const candidates = previous.plainFiles
      .map((entry) => this.describe(entry))
      .filter(({ fate, path }) => fate !== 'goes' && !wasDeleted(path));
    if (candidates.length > 0) await this.addPlain(await this.withoutDamaged(this.withPlace(candidates)));

    const settled = new Set(
      [...carried.plain, ...carried.displaced, ...carried.lost].map(({ path }) => path),
    );
    const needsStoring = (file: BackupFile): boolean =>
      (file.chunked ?? file.damage) !== undefined || (this.mustBeEncrypted(file) && !settled.has(file.path));
    const preserved = previous.files.filter(
      (file) =>
        isPreserved(file.path) &&
        needsStoring(file) &&
        !this.ownByPath.has(file.path) &&
        !wasDeleted(file.path),
    );
    if (preserved.length > 0) await this.addPreserved(preserved);
    return carried;
  }

  private describe(entry: TreeEntry): Candidate {
    const { previous, isSetUp, isPreserved } = this.given;
    const { path, mode } = entry;
    const own = this.ownByPath.get(path);
    const provenance = previous.provenanceOf(entry);
    const file = {
      path,
      mode,
      isSetUp: isSetUp(path),
      isPreserved: isPreserved(path),
      isFromFolder: provenance === 'folder',
      isBesideSnapshots: previous.lastSnapshot !== undefined && isPersons(provenance),
      mustBeEncrypted: this.mustBeEncrypted(entry),
      hasSplitOrEncryptedTwin: own !== undefined && isChunked(own) && mayBeSetUp(path),
    };
    return { ...file, entry, fate: fateOf(file) };
  }

  /** A file that came from the folder is data. An encrypted backup must not show it, even if it was plain so far. */
  private mustBeEncrypted(file: BackupFile): boolean {
    const { storage, previous } = this.given;
    return storage.keys !== undefined && ['folder', 'unknown'].includes(previous.provenanceOf(file));
  }

  /** The folder's own files win. */
  private withPlace(candidates: readonly Candidate[]): Candidate[] {
    const places = new TakenPaths(this.ownEntries.map(({ path }) => path));
    const ownIds = new Map(this.ownEntries.map(({ path, id }) => [path, id]));
    const fits = ({ path, hasSplitOrEncryptedTwin }: Candidate): boolean =>
      places.isFree(path) && (this.ownNames.isFree(path) || hasSplitOrEncryptedTwin);
    for (const { path, entry, isSetUp, isPreserved, isBesideSnapshots } of candidates.filter(
      (one) => !fits(one),
    )) {
      if (isSetUp && ownIds.get(path) !== entry.id) this.carried.replaced.push(entry);
      if (!isSetUp && (isPreserved || isBesideSnapshots) && !this.ownByPath.has(path)) {
        this.carried.displaced.push(entry);
      }
    }
    return candidates.filter(fits);
  }

  /** Checks the files that have to be read anyway, or were found damaged. With `resend`, it checks all of them. */
  private async withoutDamaged(candidates: readonly Candidate[]): Promise<Candidate[]> {
    const { store, storage, previous } = this.given;
    const checked = candidates.filter(
      ({ mode, fate, entry, hasSplitOrEncryptedTwin }) =>
        mode !== MODE.submodule &&
        (storage.resend ||
          previous.damaged.has(entry.id) ||
          fate === 'stays-if-policy' ||
          hasSplitOrEncryptedTwin),
    );
    const damaged = new Set(await findDamaged(store, idsOf(checked)));
    for (const { path, entry } of candidates) {
      if (damaged.has(entry.id)) this.carried.lost.push({ path, reason: DAMAGED });
    }
    return candidates.filter(({ entry }) => !damaged.has(entry.id));
  }

  private async addPlain(candidates: readonly Candidate[]): Promise<void> {
    const { carried } = this;
    const confs = await readSmallFiles(
      this.given.store,
      idsOf(candidates.filter(({ fate }) => fate === 'stays-if-policy')),
    );
    const staying = candidates.filter(
      ({ fate, entry, isSetUp }) => fate === 'stays' || countsAsPolicy(confs.get(entry.id), isSetUp),
    );
    carried.plain = staying.map(({ entry }) => entry);
    carried.data = staying.filter(({ isFromFolder }) => isFromFolder).map(({ path }) => path);
    carried.stale = await this.findStale(
      staying.filter(({ hasSplitOrEncryptedTwin }) => hasSplitOrEncryptedTwin),
    );
  }

  private async findStale(copies: readonly Candidate[]): Promise<TreeEntry[]> {
    const hashes = new Map<string, string>();
    const ids = idsOf(copies.filter(({ mode }) => mode !== MODE.submodule));
    await streamObjects(this.given.store.scratch.git, ids, ({ id }) => {
      const hash = createHash('sha256');
      return { write: (chunk) => hash.update(chunk), end: () => hashes.set(id, hash.digest('hex')) };
    });
    return copies
      .map(({ entry }) => entry)
      .filter(({ path, id }) => {
        const stored = this.ownByPath.get(path)?.stored;
        return stored && 'sha256' in stored && stored.sha256 !== hashes.get(id);
      });
  }

  private async addPreserved(files: readonly BackupFile[]): Promise<void> {
    const taken = new TakenPaths([...this.ownEntries, ...this.carried.plain].map(({ path }) => path));
    for (const file of files) {
      const stored = this.ownNames.isFree(file.path) ? await carryContent(this.given, file) : PLACE_TAKEN;
      const reason = typeof stored === 'string' ? stored : this.place(stored, taken);
      if (reason !== undefined) this.carried.lost.push({ path: file.path, reason });
    }
  }

  /** Returns the reason if it has no place. */
  private place(stored: StoredFile, taken: TakenPaths): string | undefined {
    const { plain, chunked, data } = this.carried;
    const entries = entriesOf(stored, this.given.storage.keys !== undefined);
    // If the file is now plain and in one piece, it replaces a plain copy of the same name.
    const copy = isChunked(stored) ? -1 : plain.findIndex(({ path }) => path === stored.path);
    if (copy >= 0) plain.splice(copy, 1, ...entries);
    else if (!entries.every(({ path }) => taken.isFree(path))) return PLACE_TAKEN;
    else if (isChunked(stored)) chunked.push({ ...stored, carried: true });
    else plain.push(...entries);
    if (!isChunked(stored)) data.push(stored.path);
    return undefined;
  }
}

function idsOf(candidates: readonly Candidate[]): string[] {
  return candidates.map(({ entry }) => entry.id);
}

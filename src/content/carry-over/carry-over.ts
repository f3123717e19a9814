import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { theInput } from '../../base/front-end.js';
import { storedCheckout } from '../../commands/snapshot/folder.js';
import { streamObjects } from '../../git/objects.js';
import { diskPath, isRegularFile, listPaths, MODE, readablePath, type TreeEntry } from '../../git/trees.js';
import { classifyConfFile } from '../../policy/conf-file.js';
import { STANDARD_TIERS } from '../../policy/policy.js';
import { readSmallFiles } from '../../session/policy-files.js';
import type { Session } from '../../session/session.js';
import type { BackupFile } from '../format/join-parts.js';
import { isCiFile, isConfFile, OWN_FOLDER, PARTS, TakenPaths } from '../format/layout.js';
import { setUpFiles } from '../format/set-up-files.js';
import { findDamaged } from '../read/damage.js';
import type { BlobWriter } from '../store/blob-writer.js';
import { matcherOf } from '../store/patterns.js';
import type { StorageOptions } from '../store/storage.js';
import { entriesOf, isChunked, isSplit, type StoredFile } from '../store/stored-files.js';
import { CannotCarry, carryContent } from './preserved-content.js';
import type { Previous } from './previous.js';

const PLACE_TAKEN = 'another file or folder needs its place';

export interface Carried {
  /** Entries that are neither split nor encrypted. */
  plain: TreeEntry[];
  /** The paths of those that first came from a stored folder. They are encrypted as soon as the backups are. */
  data: string[];
  /** Preserved files that are split or encrypted. */
  chunked: StoredFile[];
  /** Paths that should have carried over and could not. Each has had its warning. */
  lost: string[];
}

/** What the new backup holds before anything is carried over. */
export interface Own {
  files: readonly StoredFile[];
  /** Those that a restore creates even if they are empty. */
  folders: readonly string[];
}

/** Chooses what stays of the previous backup: workflows, the policy and `preserve`, unless the folder replaces them. */
export class CarryOver {
  private readonly isSetUp: (path: string) => boolean;
  private readonly isPreserved: (path: string) => boolean;
  private readonly ownByPath: Map<string, StoredFile>;
  private readonly ownEntries: TreeEntry[];
  private readonly ownNames: TakenPaths;
  private readonly lost: string[] = [];

  constructor(
    private readonly session: Session<'snapshot'>,
    private readonly previous: Previous,
    private readonly storage: StorageOptions,
    { files, folders }: Own,
  ) {
    this.isSetUp = setUpFiles(session.options.tiers, previous.source);
    this.isPreserved = matcherOf(session.options.preserve);
    this.ownByPath = new Map(files.map((file) => [file.path, file]));
    this.ownEntries = files.flatMap((file) => entriesOf(file, storage.keys !== undefined));
    const reserved = [OWN_FOLDER, ...files.filter(isSplit).map(({ path }) => path + PARTS)];
    this.ownNames = new TakenPaths([...this.ownByPath.keys(), ...reserved], folders);
  }

  async carry(writer: BlobWriter): Promise<Carried> {
    const checkout = storedCheckout(this.session, this.previous.source);
    // Where the checkout itself is stored, a file that is not there was deleted on purpose.
    const isStillWanted = ({ path }: TreeEntry): boolean =>
      checkout === undefined || existsSync(diskPath(checkout, path));
    const candidates = this.previous.plainFiles.filter(
      (entry) => this.mayStayAsItIs(entry) && isStillWanted(entry),
    );
    const plain = await this.choosePlain(candidates);
    const settled = new Set([...plain.map(({ path }) => path), ...this.lost]);
    const needsStoring = (file: BackupFile): boolean =>
      (file.chunked ?? file.damage) !== undefined || (this.mustBeHidden(file) && !settled.has(file.path));
    const preserved = this.previous.files.filter(
      (file) =>
        this.isPreserved(file.path) &&
        needsStoring(file) &&
        !this.ownByPath.has(file.path) &&
        isStillWanted(file),
    );
    const data = plain
      .filter((entry) => this.previous.provenanceOf(entry) === 'folder')
      .map(({ path }) => path);
    const carried: Carried = { plain, data, chunked: [], lost: this.lost };
    if (preserved.length > 0) await this.addPreserved(preserved, carried, writer);
    return carried;
  }

  private mayStayAsItIs(entry: TreeEntry): boolean {
    const { path } = entry;
    return isCiFile(path) || isConfFile(path) || (this.isPreserved(path) && !this.mustBeHidden(entry));
  }

  /** A file that came from the folder is data. An encrypted backup must not show it, even if it was plain so far. */
  private mustBeHidden(file: BackupFile): boolean {
    return (
      this.storage.keys !== undefined && ['folder', 'unknown'].includes(this.previous.provenanceOf(file))
    );
  }

  private async choosePlain(candidates: readonly TreeEntry[]): Promise<TreeEntry[]> {
    if (candidates.length === 0) return [];
    const places = new TakenPaths(this.ownEntries.map(({ path }) => path));
    const fits = ({ path }: TreeEntry): boolean =>
      places.isFree(path) && (this.ownNames.isFree(path) || this.isNamesake(path));
    this.warnOfReplaced(candidates.filter((entry) => !fits(entry)));

    const fitting = candidates.filter(fits);
    const sound = await this.withoutDamaged(fitting);
    const confs = await readSmallFiles(
      this.session,
      sound.filter((entry) => this.dependsOnContent(entry)).map(({ id }) => id),
    );
    const chosen = sound.filter((entry) => this.stays(entry, classifyConfFile(confs.get(entry.id))));
    await this.warnOfNamesakes(chosen.filter(({ path }) => this.isNamesake(path)));
    return chosen;
  }

  /**
   * Whether the folder has a split or encrypted workflow or conf file of this name. Neither a host nor a rotation
   * can read that, so the plain copy may stay beside it.
   */
  private isNamesake(path: string): boolean {
    const own = this.ownByPath.get(path);
    return own !== undefined && isChunked(own) && (isCiFile(path) || isConfFile(path));
  }

  /** Only its content tells a policy from an application's nginx.conf or production.conf. */
  private dependsOnContent(entry: TreeEntry): boolean {
    const { path } = entry;
    if (!isConfFile(path) || entry.mode === MODE.submodule) return false;
    if (this.mustBeHidden(entry)) return true;
    if (!isRegularFile(entry)) return false;
    if (this.isNamesake(path)) return true;
    if (this.isPreserved(path)) return false;
    const isStandard = STANDARD_TIERS.includes(path.toLowerCase().replace(/\.conf$/, ''));
    return !this.isSetUp(path) || (!isStandard && this.previous.provenanceOf(entry) === 'folder');
  }

  private stays(entry: TreeEntry, content: ReturnType<typeof classifyConfFile>): boolean {
    const { path } = entry;
    if (this.dependsOnContent(entry)) {
      return content === 'policy' || (content === 'faulty' && this.isSetUp(path));
    }
    return isCiFile(path) || (!this.isNamesake(path) && (this.isSetUp(path) || this.isPreserved(path)));
  }

  /** Checks the files that have to be read anyway. With `resend`, it checks all of them. */
  private async withoutDamaged(entries: readonly TreeEntry[]): Promise<TreeEntry[]> {
    const checked = entries.filter(
      (entry) =>
        entry.mode !== MODE.submodule &&
        (this.storage.resend || this.dependsOnContent(entry) || this.isNamesake(entry.path)),
    );
    const ids = checked.map(({ id }) => id);
    const damaged = new Set(await findDamaged(this.session, ids));
    for (const { path, id } of entries) {
      if (damaged.has(id)) this.lose(path, 'it is damaged in the repository');
    }
    return entries.filter(({ id }) => !damaged.has(id));
  }

  private async addPreserved(
    files: readonly BackupFile[],
    carried: Carried,
    writer: BlobWriter,
  ): Promise<void> {
    const { session, previous, storage } = this;
    const taken = new TakenPaths([...this.ownEntries, ...carried.plain].map(({ path }) => path));
    for (const file of files) {
      try {
        if (!this.ownNames.isFree(file.path)) throw new CannotCarry(PLACE_TAKEN);
        const stored = await carryContent(session, { previous, storage, writer }, file);
        const entries = entriesOf(stored, storage.keys !== undefined);
        // If the file is now plain and in one piece, it replaces a plain copy of the same name.
        const namesake = isChunked(stored) ? -1 : carried.plain.findIndex(({ path }) => path === file.path);
        if (namesake >= 0) carried.plain.splice(namesake, 1, ...entries);
        else if (!entries.every(({ path }) => taken.isFree(path))) throw new CannotCarry(PLACE_TAKEN);
        else if (isChunked(stored)) carried.chunked.push({ ...stored, carried: true });
        else carried.plain.push(...entries);
        if (!isChunked(stored)) carried.data.push(file.path);
      } catch (error) {
        if (!(error instanceof CannotCarry)) throw error;
        this.lose(file.path, error.message);
      }
    }
  }

  private lose(path: string, reason: string): void {
    this.lost.push(path);
    this.session.observer.warn(
      `${readablePath(path)} does not carry over into this backup: ${reason}. To keep it, put a copy in the folder.`,
    );
  }

  private warnOfReplaced(displaced: readonly TreeEntry[]): void {
    const { source } = this.previous;
    const ownIds = new Map(this.ownEntries.map(({ path, id }) => [path, id]));
    const replaced = displaced.filter(({ path, id }) => this.isSetUp(path) && ownIds.get(path) !== id);
    if (replaced.length > 0) {
      this.session.observer.warn(
        `The folder has its own ${listPaths(replaced)}, which replaces the policy or workflow on ${source}.`,
      );
    }
    for (const { path } of displaced) {
      if (this.isSetUp(path) || !this.isPreserved(path) || this.ownByPath.has(path)) continue;
      this.lost.push(path);
      this.session.observer.warn(
        `${readablePath(path)} does not carry over, though ${theInput('preserve')} matches it: the folder's own files need its place. Rename one of them.`,
      );
    }
  }

  private async warnOfNamesakes(namesakes: readonly TreeEntry[]): Promise<void> {
    const hashes = new Map<string, string>();
    const ids = namesakes.filter(({ mode }) => mode !== MODE.submodule).map(({ id }) => id);
    await streamObjects(this.session.scratch.git, ids, ({ id }) => {
      const hash = createHash('sha256');
      return { write: (chunk) => hash.update(chunk), end: () => hashes.set(id, hash.digest('hex')) };
    });
    const stale = namesakes.filter(({ path, id }) => {
      const stored = this.ownByPath.get(path)?.stored;
      return stored && 'sha256' in stored && stored.sha256 !== hashes.get(id);
    });
    if (stale.length === 0) return;
    this.session.observer.warn(
      `The folder's ${listPaths(stale)} differs from the plain copy on ${this.previous.source}. Rotation and the host follow ` +
        "the plain copy, and a restore gives the folder's. Commit the new version there, or delete the plain copy.",
    );
  }
}

import { readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Advice } from '../../../base/advice.js';
import { chunks, unique } from '../../../base/collections.js';
import { Failure } from '../../../base/failure.js';
import { isFault } from '../../hosts/refusals/remote-fault.js';
import { listObjects } from '../../plumbing/objects.js';
import { isHidden, type RefChange, type RefListing, shortRef } from '../../plumbing/refs.js';
import { asLines, type Git } from '../../plumbing/run.js';
import { formatOfId, type Scratch } from '../../plumbing/scratch.js';
import { freeSpace, gitFolderOf, howToFree } from '../on-disk.js';
import { RefsMoved } from '../refs-moved.js';
import {
  type BlobFetch,
  type CommitFetch,
  type Publication,
  refuseNameClash,
  type Repository,
} from '../repository.js';
import { Connection, type ConnectionOptions } from './connection.js';
import { Publisher } from './publisher.js';

const FETCH = [
  'fetch',
  '--progress',
  '--no-tags',
  '--no-write-fetch-head',
  '--recurse-submodules=no',
  '--stdin',
];
const NO_SUCH_FILTER = /filter .* not supported/;
const FILTER_IGNORED = 'filtering not recognized';
/** A clone uses this name if the remote does not report a default branch. */
const UNTOLD = 'backup-rotator-untold';
const BLOBS_PER_FETCH = 10_000;
// Past this, naming the trees costs more than walking the history again.
const MOST_TREES_NAMED = 2000;
// Refs tell the next fetch what is here already. A few hundred say enough, and each is a file.
const REMEMBERED_TIPS = 200;

export class RemoteRepository implements Repository {
  readonly label: string;
  readonly url: string;
  /** For messages that name this remote as an input. */
  readonly address: string;

  readonly lfsStorage: string;
  readonly connection: Connection;
  private readonly publisher: Publisher;
  private readonly fetchedCommits = new Set<string>();
  private readonly fetchedBlobs = new Set<string>();
  private listedIds: string[] = [];
  private sendsEverything = false;
  /** One download of all content, for a server that gives out no single blobs. */
  private wholeFetch: Promise<unknown> | undefined;
  /** The tips whose whole history came with its small files. */
  private withSmallBlobs = new Set<string>();
  private depth: number | undefined;
  private reused: RefListing | undefined;

  constructor(
    private readonly scratch: Scratch,
    private readonly options: ConnectionOptions & { advice: Advice },
  ) {
    this.connection = new Connection(options);
    this.label = options.address.label;
    this.address = options.address.text;
    this.url = options.address.fetchUrl;
    this.publisher = new Publisher(scratch, this.connection, options.observer, options.advice);

    this.lfsStorage = join(scratch.gitDir, 'lfs');
  }

  async listRefs(): Promise<RefListing> {
    const listing = this.reused ?? (await this.connection.listRefs());
    this.reused = undefined;
    listing.isCheckout = basename(gitFolderOf(this.url) ?? '') === '.git';
    this.listedIds = unique([...listing.ids].filter(([ref]) => !isHidden(ref)).map(([, id]) => id));
    const [someId] = listing.ids.values();
    if (someId !== undefined && formatOfId(someId) !== this.scratch.format) {
      if (this.connection.name !== 'origin') {
        throw new Failure(
          `${this.label} does not use ${this.scratch.format} ids, as the primary does. Create it again with --object-format=${this.scratch.format}.`,
        );
      }
      this.scratch.useFormat(formatOfId(someId));
    }
    return listing;
  }

  reuseListing(): void {
    const { fetchUrl, pushUrl } = this.options.address;
    this.reused = fetchUrl === pushUrl ? this.connection.latestListing : undefined;
  }

  bytesSent(): number {
    return this.connection.bytesSent;
  }

  listOtherRefs(): Promise<Map<string, string>> {
    return this.connection.listOtherRefs();
  }

  // Only a clone learns an empty repository's default branch, and only a packet trace shows its hash function.
  async firstBranch(): Promise<string | undefined> {
    const [clone, trace] = [this.scratch.newPath(), this.scratch.writeFile('')];
    const git = this.connection.git.without('GIT_DIR', 'GIT_WORK_TREE').with({
      env: { GIT_TRACE_PACKET: trace },
      config: [
        [`url.${this.url}.insteadOf`, 'empty:repository'],
        ['init.defaultBranch', UNTOLD],
      ],
    });
    await this.connection.read(
      ['clone', '--bare', '--template=', '--origin=probe', 'empty:repository', clone],
      { git },
    );
    if (readFileSync(trace, 'latin1').includes('object-format=sha256')) this.scratch.useFormat('sha256');
    const head = await this.scratch.neutralGit
      .with({ env: { GIT_DIR: clone } })
      .run(['symbolic-ref', 'HEAD']);
    const branch = shortRef(head.toString().trim());
    return branch === UNTOLD ? undefined : branch;
  }

  checkoutOf(): undefined {
    // A remote refuses a push to a branch that is checked out there.
  }

  lfsGit(): Promise<Git> {
    return Promise.resolve(this.connection.git);
  }

  async fetchCommits(ids: readonly string[], { depth, smallBlobs }: CommitFetch = {}): Promise<void> {
    const isDeeper = (depth ?? 0) > 1;
    const wanted = unique(ids).filter((id) => isDeeper || !this.fetchedCommits.has(id));
    if (wanted.length === 0) return;
    this.depth = depth;
    const refspecs = wanted.map((id, index) => (index < REMEMBERED_TIPS ? `${id}:refs/fetched/${id}` : id));
    const isFirst = this.fetchedCommits.size === 0;
    const stderr =
      (isFirst && smallBlobs ? await this.fetchWithSmallBlobs(wanted, refspecs, smallBlobs) : undefined) ??
      (await this.fetchWithoutBlobs(refspecs));
    if (stderr.includes(FILTER_IGNORED)) this.noteNoPartialClone();
    if (stderr.includes('shallow roots are not allowed')) {
      throw new Failure(
        `${this.label} is a shallow clone, so part of its history is unknown. Run "git fetch --unshallow" there.`,
      );
    }
    for (const id of wanted) this.fetchedCommits.add(id);
  }

  async fetchBlobs(ids: readonly string[], { into, ...options }: BlobFetch = {}): Promise<void> {
    const online = this.connection.git.with({ config: [['fetch.negotiationAlgorithm', 'noop']] });
    const git = into === undefined ? online : online.withObjectsIn(into);
    const wanted = unique(ids).filter((id) => !this.fetchedBlobs.has(id));
    for (const batch of chunks(wanted, BLOBS_PER_FETCH)) {
      if (this.sendsEverything) break;
      try {
        const args = [...FETCH, '--filter=blob:none', this.connection.name];
        await this.connection.read(args, { ...options, input: asLines(batch), git });
      } catch (error) {
        // Version 0 of git's protocol, still common over SSH, lets a client ask for refs only.
        if (!isFault(error, 'not-offered') || !error.output.includes('unadvertised object')) throw error;
        this.noteNoPartialClone();
        this.wholeFetch ??= this.fetch(this.listedIds, ['--refetch', '--no-filter']);
      }
      if (into === undefined) for (const id of batch) this.fetchedBlobs.add(id);
    }
    await this.wholeFetch;
  }

  async fetchSmallBlobs(trees: readonly string[], limit: number): Promise<void> {
    const hasAll = this.withSmallBlobs.size > 0 && this.listedIds.every((id) => this.withSmallBlobs.has(id));
    if (this.sendsEverything || hasAll || trees.length === 0) return;
    const flags = ['--refetch', `--filter=blob:limit=${limit}`];
    const fromRefs = async (): Promise<void> => {
      await this.fetch(this.listedIds, flags);
      this.withSmallBlobs = new Set(this.listedIds);
    };
    const byName = (): Promise<unknown> =>
      this.fetch(trees, flags).catch((error: unknown) => {
        if (!isFault(error, 'not-offered')) throw error;
        return fromRefs();
      });
    await (trees.length > MOST_TREES_NAMED ? fromRefs() : byName()).catch((error: unknown) => {
      if (isFault(error, 'not-offered')) throw new RefsMoved(error.message);
      if (!lacksFilter(error)) throw error;
      this.options.observer.notice(
        `${this.label} cannot filter files by size, so emptied dumps may go unnoticed.`,
      );
    });
  }

  async publish(publication: Publication): Promise<void> {
    await this.publisher.publish(publication);
    // These commits were made here, from a history that is here too.
    if (this.depth !== undefined) return;
    for (const { to } of [...publication.changes, ...(publication.records ?? [])]) {
      if (to !== undefined && this.connection.name === 'origin') this.fetchedCommits.add(to);
    }
  }

  // A host tells its rules only to a real push, and a dry run may have a token that only reads.
  rehearse({ changes }: Publication): Promise<void> {
    refuseNameClash(changes, this.connection.latestListing?.ids.keys() ?? []);
    return Promise.resolve();
  }

  discard(deletions: readonly RefChange[]): Promise<void> {
    return this.publisher.discard(deletions);
  }

  async compact(refs: readonly string[]): Promise<void> {
    // A host collects its own garbage.
    const gitDir = gitFolderOf(this.options.address.pushUrl);
    if (gitDir !== undefined) {
      await freeSpace(this.scratch.neutralGit, { gitDir, label: this.label }, refs, this.options.observer);
    }
  }

  /** The command that deletes what no ref holds, if this remote is a path. */
  async howToPrune(refs: readonly string[]): Promise<string | undefined> {
    const gitDir = gitFolderOf(this.options.address.pushUrl);
    return gitDir && howToFree(this.scratch.neutralGit.inRepository(gitDir), refs, gitDir);
  }

  close(): void {
    // Nothing is held between commands.
  }

  private fetchWithoutBlobs(refspecs: readonly string[]): Promise<string> {
    const filter = this.sendsEverything ? '--no-filter' : '--filter=blob:none';
    return this.fetch(refspecs, [filter]).catch((error: unknown) => {
      if (isFault(error, 'not-offered')) throw new RefsMoved(error.message);
      if (!isFault(error, 'unexplained', 'transient') || !NO_SUCH_FILTER.test(error.output)) throw error;
      this.noteNoPartialClone();
      return this.fetch(refspecs, ['--no-filter']);
    });
  }

  /** Undefined where it fetched nothing, because there are many files or the host cannot filter by size. */
  private async fetchWithSmallBlobs(
    ids: readonly string[],
    refspecs: readonly string[],
    { limit, tips, mostFiles }: NonNullable<CommitFetch['smallBlobs']>,
  ): Promise<string | undefined> {
    if (tips.length === 0 || (await this.countFiles(tips)) > mostFiles * tips.length) return undefined;
    try {
      const stderr = await this.fetch(refspecs, [`--filter=blob:limit=${limit}`]);
      this.withSmallBlobs = new Set(ids);
      return stderr;
    } catch (error) {
      if (isFault(error, 'not-offered') || lacksFilter(error)) return undefined;
      throw error;
    }
  }

  /**
   * The distinct files of these commits, or Infinity if the host does not tell. Nothing of this fetch is kept, since
   * a shallow start would hide that the remote itself is shallow.
   */
  private async countFiles(tips: readonly string[]): Promise<number> {
    const { scratch, connection } = this;
    const folder = scratch.newObjectFolder();
    try {
      const args = [...FETCH, '--filter=blob:none', '--depth=1', connection.name];
      const git = connection.git.withObjectsIn(folder);
      const { stderr } = await connection.read(args, { input: asLines(tips), git });
      if (stderr.includes(FILTER_IGNORED)) return Infinity;
      return (await listObjects(scratch.git.withObjectsIn(folder), tips)).absent.length;
    } catch (error) {
      // The fetch that follows meets any other fault too, and knows what to do about it.
      if (isFault(error, 'transient', 'stalled') && !lacksFilter(error)) throw error;
      return Infinity;
    } finally {
      for (const path of [folder, join(scratch.gitDir, 'shallow')]) {
        rmSync(path, { recursive: true, force: true, maxRetries: 3 });
      }
    }
  }

  private async fetch(refspecs: readonly string[], flags: readonly string[]): Promise<string> {
    const args = [...FETCH, ...flags, ...(this.depth ? [`--depth=${this.depth}`] : []), this.connection.name];
    return (await this.connection.read(args, { input: asLines(refspecs) })).stderr;
  }

  private noteNoPartialClone(): void {
    this.sendsEverything = true;
    this.options.observer.notice(
      `${this.label} does not support partial clone, so file content was downloaded too. ` +
        'On a server of your own, set uploadpack.allowFilter and uploadpack.allowAnySHA1InWant to true.',
    );
  }
}

/** Whether a fetch may have failed because the host has no filter by size. */
function lacksFilter(error: unknown): boolean {
  return (isFault(error, 'transient') && NO_SUCH_FILTER.test(error.output)) || isFault(error, 'unexplained');
}

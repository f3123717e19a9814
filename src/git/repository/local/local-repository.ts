import { createReadStream } from 'node:fs';
import { join, resolve } from 'node:path';
import { isDefined } from '../../../base/collections.js';
import { Failure, messageOf } from '../../../base/failure.js';
import { theInput, withValue } from '../../../base/front-end.js';
import type { Observer } from '../../../base/observer.js';
import { listOf } from '../../../base/words.js';
import { objectHeaders } from '../../plumbing/objects.js';
import {
  BRANCHES,
  creation,
  type RefChange,
  type RefListing,
  shortRef,
  USUAL_BRANCH,
} from '../../plumbing/refs.js';
import { asLines, type Git, GitFailure, inGitsWords } from '../../plumbing/run.js';
import type { Scratch } from '../../plumbing/scratch.js';
import type { UserSetup } from '../../plumbing/user-setup.js';
import { RefsMoved } from '../refs-moved.js';
import { type Publication, refuseNameClash, type Repository } from '../repository.js';
import { compactRepository } from './compact.js';
import { LocalLock } from './local-lock.js';
import { listCheckouts, planCheckouts } from './work-tree.js';

export interface LocalOptions {
  setup: UserSetup;
  scratch: Scratch;
  withNetwork: (git: Git) => Git;
  observer: Observer;
  writes: boolean;
}

export class LocalRepository implements Repository {
  readonly url = undefined;
  readonly label: string;

  readonly lfsStorage: string;
  private readonly git: Git;
  private readonly lock: LocalLock;
  /** Branch ref to the folder that has it checked out. */
  private checkedOut = new Map<string, string>();
  private lfs: Promise<Git> | undefined;

  private constructor(
    private readonly gitDir: string,
    private readonly options: LocalOptions,
  ) {
    const { scratch, setup } = options;
    this.label = gitDir.replace(/[\\/]\.git$/, '');
    this.git = scratch.neutralGit.inRepository(gitDir);
    this.lock = new LocalLock(gitDir);
    this.lfsStorage = resolve(gitDir, setup.get('lfs.storage') ?? 'lfs');
  }

  static async open(options: LocalOptions): Promise<LocalRepository> {
    const { setup, scratch, observer, writes } = options;
    const questions = [
      '--path-format=absolute',
      '--git-common-dir',
      '--is-shallow-repository',
      '--show-object-format',
    ];
    setup.requireOneRepository();
    const { status, stdout, stderr } = await setup.git.attempt(['rev-parse', ...questions]);
    if (status !== 0) {
      throw new Failure(
        `${setup.cwd} is not in a usable git repository${inGitsWords(stderr)} Go to the repository, or name one with ${theInput('repository')}.`,
      );
    }
    const [gitDir = '', shallow, format] = stdout.toString().split('\n');
    if (shallow === 'true') {
      throw new Failure(
        `This is a shallow clone, so part of its history is unknown. Run "git fetch --unshallow", or use ${withValue('repository', 'origin')}.`,
      );
    }
    scratch.useFormat(format === 'sha256' ? 'sha256' : 'sha1');
    scratch.borrowObjects(join(gitDir, 'objects'));
    const repository = new LocalRepository(gitDir, options);
    if (writes) await repository.lock.acquire(observer);
    return repository;
  }

  async listRefs(): Promise<RefListing> {
    const fields = ['refname', 'objectname', '*objectname', 'symref'];
    const [lines, current, checkedOut] = await Promise.all([
      this.git.lines(['for-each-ref', `--format=${fields.map((field) => `%(${field})`).join('%00')}`]),
      this.firstBranch(),
      listCheckouts(this.git, this.gitDir),
    ]);
    const listing: RefListing = { ids: new Map(), peeled: new Map(), defaultBranch: current };
    listing.isCheckout = this.options.setup.get('core.bare') !== 'true' || checkedOut.has(BRANCHES + current);
    this.checkedOut = checkedOut;
    for (const line of lines) {
      const [ref = '', id = '', peeled, target] = line.split('\0');
      // The checked-out branch changes often, so origin's default branch counts instead. Branches are listed first.
      const upstreamDefault =
        ref === 'refs/remotes/origin/HEAD' ? target?.slice('refs/remotes/origin/'.length) : undefined;
      if (upstreamDefault && listing.ids.has(BRANCHES + upstreamDefault)) {
        listing.defaultBranch = upstreamDefault;
        listing.isCheckout = false;
      }
      if (target || ref.startsWith('refs/replace/')) continue;
      listing.ids.set(ref, id);
      if (peeled) listing.peeled.set(ref, peeled);
    }
    return listing;
  }

  reuseListing(): void {
    // Listing them again costs no request.
  }

  bytesSent(): undefined {
    // Nothing is pushed.
  }

  listOtherRefs(): Promise<Map<string, string>> {
    return Promise.resolve(new Map<string, string>());
  }

  async firstBranch(): Promise<string> {
    const { stdout } = await this.git.attempt(['symbolic-ref', '--quiet', 'HEAD']);
    return shortRef(stdout.toString().trim()) || USUAL_BRANCH;
  }

  checkoutOf(branch: string): string | undefined {
    return this.checkedOut.get(BRANCHES + branch);
  }

  lfsGit(): Promise<Git> {
    return (this.lfs ??= this.prepareLfs());
  }

  fetchCommits(): Promise<void> {
    // The scratch repository borrows this one's objects.
    return Promise.resolve();
  }

  async fetchBlobs(ids: readonly string[]): Promise<void> {
    // A partial clone downloads what it lacks when asked about it.
    const { setup, withNetwork } = this.options;
    if (setup.matching(/^remote\..*\.promisor$/).length > 0) {
      await objectHeaders(withNetwork(this.git).with({ config: setup.matching(/^url\./) }), ids);
    }
  }

  fetchSmallBlobs(): Promise<void> {
    // Sizes are read in place. A partial clone is not made to download for them.
    return Promise.resolve();
  }

  async publish({ changes, carrier, obsolete = [], records = [], newFiles }: Publication): Promise<void> {
    const { scratch, setup, observer } = this.options;
    const kept = carrier && !carrier.temporary ? [creation(carrier.ref, carrier.id)] : [];
    const all = [...kept, ...changes];
    await this.copyObjects([...all, ...records]);
    const checkouts = await planCheckouts(changes, this.checkedOut, {
      scratch,
      setup,
      newFiles,
    });
    if (all.length > 0) await this.transact(all);
    // In a transaction of their own, so that a record whose name clashes with an old one blocks nothing.
    if (records.length > 0) {
      await this.transact(records, { compacts: false }).catch((error: unknown) => {
        observer.notice(`The record of the policy was not stored: ${messageOf(error)}`);
      });
    }
    await this.discard(obsolete);
    for (const checkout of checkouts) {
      await checkout.follow().catch((error: unknown) => {
        observer.warn(
          `The files in ${checkout.folder} were not updated to match their branch: ${messageOf(error)}`,
        );
      });
    }
  }

  async rehearse({ changes, newFiles }: Publication): Promise<void> {
    const { scratch, setup } = this.options;
    refuseNameClash(changes, (await this.listRefs()).ids.keys());
    await planCheckouts(changes, this.checkedOut, { scratch, setup, newFiles, isRehearsal: true });
  }

  async discard(deletions: readonly RefChange[]): Promise<void> {
    if (deletions.length === 0) return;
    await this.transact(deletions).catch((error: unknown) => {
      this.options.observer.warn(`Old undo points could not be deleted: ${messageOf(error)}`);
    });
  }

  async compact(refs: readonly string[]): Promise<void> {
    if (this.lock.unfinished().length === 0) return;
    this.options.observer.progress('Compacting the repository');
    try {
      this.lock.noteUnfinished(refs);
      await compactRepository(this.git, this.gitDir, refs);
      this.lock.noteFinished();
    } catch (error) {
      this.options.observer.warn(
        `The repository was not compacted: ${messageOf(error)} The next rotation tries again.`,
      );
    }
  }

  close(): void {
    this.lock.release();
  }

  // git-lfs runs in the scratch repository, since a header in this repository's config cannot be hidden from it.
  private async prepareLfs(): Promise<Git> {
    const { scratch, setup, withNetwork } = this.options;
    const committed = await this.git.attempt(['config', '--blob', 'HEAD:.lfsconfig', '--get', 'lfs.url']);
    const url = committed.stdout.toString().trim();
    const remote = setup.get(`branch.${await this.firstBranch()}.remote`);
    const defaults = Object.entries({ 'lfs.url': url, 'remote.lfsdefault': remote ?? '' }).filter(
      ([, value]) => value !== '',
    );
    const remotes = setup.matching(/^url\.|^remote\.(lfs|.*\.(lfs)?(push)?url$)/);
    return withNetwork(scratch.git.with({ config: defaults })).with({
      config: [...remotes, ['lfs.storage', this.lfsStorage]],
    });
  }

  // Streamed in, not moved: the scratch folder is often on another disk.
  private async copyObjects(changes: readonly RefChange[]): Promise<void> {
    const { scratch } = this.options;
    const revisions = changes.flatMap(({ from, to }) => [to, from && `^${from}`]).filter(isDefined);
    const base = scratch.newPath();
    const args = ['pack-objects', '--quiet', '--revs', '--local', '--non-empty', '--missing=allow-any', base];
    for (const pack of await scratch.git.lines(args, { input: asLines(revisions) })) {
      await this.git.run(['index-pack', '--stdin'], { input: createReadStream(`${base}-${pack}.pack`) });
    }
  }

  private async transact(changes: readonly RefChange[], { compacts = true } = {}): Promise<void> {
    const wasFinished = this.lock.unfinished().length === 0;
    this.lock.noteUnfinished(changes.map(({ ref }) => ref));
    const commands = changes.map(({ ref, from, to }) => {
      if (to === undefined) return `delete ${ref} ${from ?? ''}`;
      return from === undefined ? `create ${ref} ${to}` : `update ${ref} ${to} ${from}`;
    });
    // With `start` and `commit`, input that is cut short changes nothing.
    const result = await this.git
      .with({ config: [['core.filesRefLockTimeout', '2000']] })
      .attempt(['update-ref', '--no-deref', '-m', 'git-backup-rotator', '--stdin'], {
        input: asLines(['start', ...commands, 'commit']),
        uninterruptible: true,
      });
    if (result.status === 0 && wasFinished && !compacts) this.lock.noteFinished();
    if (result.status === 0) return;

    const { ids } = await this.listRefs();
    if (changes.every(({ ref, to }) => ids.get(ref) === to)) return;
    const moved = changes.filter(({ ref, from }) => ids.get(ref) !== from).map(({ ref }) => shortRef(ref));
    if (moved.length === 0) throw new GitFailure('update-ref', result, this.gitDir);
    if (result.status !== null) throw new RefsMoved(`${listOf(moved)} kept moving.`);
    throw new Failure(
      'git update-ref was killed.',
      `Only ${listOf(moved)} changed. No backup was lost; run again to finish.`,
    );
  }
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chunks, isDefined, unique } from '../collections.js';
import { Failure } from '../failure.js';
import type { Observer } from '../observer.js';
import { listOf } from '../words.js';
import { temporaryCarrier } from './carrier.js';
import { Connection, type ConnectionOptions } from './connection.js';
import { attemptPush, pushAndConfirm } from './push.js';
import { deletion, HIDDEN, type RefChange, type RefListing, shortRef } from './refs.js';
import { diagnose, type FaultKind, RemoteFault } from './refusals.js';
import { type Publication, RefsMoved, type Repository } from './repository.js';
import { asLines, type Git } from './run.js';
import { formatOfId, type Scratch } from './scratch.js';

const FETCH = [
  'fetch',
  '--progress',
  '--no-tags',
  '--no-write-fetch-head',
  '--recurse-submodules=no',
  '--stdin',
];
const BLOBS_PER_FETCH = 10_000;
const REFS_PER_PUSH = 100;
// Refs tell the next fetch what is here already. A few hundred say enough, and each is a file.
const REMEMBERED_TIPS = 200;

function isFault(error: unknown, ...kinds: FaultKind[]): error is RemoteFault {
  return error instanceof RemoteFault && kinds.includes(error.kind);
}

export class RemoteRepository implements Repository {
  readonly label: string;
  readonly url: string;
  readonly lfsGit: Git;
  readonly lfsStorage: string;
  readonly connection: Connection;
  private readonly observer: Observer;
  private readonly fetchedCommits = new Set<string>();
  private readonly fetchedBlobs = new Set<string>();
  private sendsEverything = false;
  private tipsOnly = false;

  constructor(
    private readonly scratch: Scratch,
    private readonly options: ConnectionOptions,
  ) {
    this.connection = new Connection(options);
    this.label = options.address.label;
    this.url = options.address.fetchUrl;
    this.observer = options.observer;
    this.lfsGit = this.connection.git;
    this.lfsStorage = join(scratch.gitDir, 'lfs');
  }

  async listRefs(): Promise<RefListing> {
    const listing = await this.connection.listRefs();
    const [someId] = listing.ids.values();
    if (someId !== undefined && formatOfId(someId) !== this.scratch.format) {
      if (this.connection.name !== 'origin') {
        throw new Failure(
          `${this.label} does not use ${this.scratch.format} ids, as the primary does. Create it anew.`,
        );
      }
      this.scratch.useFormat(formatOfId(someId));
    }
    return listing;
  }

  // An empty repository tells its default branch only to a clone, and its hash function only on the wire.
  async firstBranch(): Promise<string> {
    const [clone, trace] = [this.scratch.newPath(), this.scratch.writeFile('')];
    const git = this.connection.git.without('GIT_DIR', 'GIT_WORK_TREE').with({
      env: { GIT_TRACE_PACKET: trace },
      config: [
        [`url.${this.url}.insteadOf`, 'empty:repository'],
        ['init.defaultBranch', 'main'],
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
    return shortRef(head.toString().trim());
  }

  async fetchCommits(ids: readonly string[], { tipsOnly = false } = {}): Promise<void> {
    const wanted = unique(ids).filter((id) => !this.fetchedCommits.has(id));
    if (wanted.length === 0) return;
    this.tipsOnly = tipsOnly;
    const refspecs = wanted.map((id, index) => (index < REMEMBERED_TIPS ? `${id}:refs/fetched/${id}` : id));
    const stderr = await this.fetch(refspecs, [
      this.sendsEverything ? '--no-filter' : '--filter=blob:none',
    ]).catch((error: unknown) => {
      if (!isFault(error, 'unexplained', 'passing') || !/filter .* not supported/.test(error.output))
        throw error;
      this.noteNoPartialClone();
      return this.fetch(refspecs, ['--no-filter']);
    });
    if (stderr.includes('filtering not recognized')) this.noteNoPartialClone();
    if (stderr.includes('shallow roots are not allowed')) {
      throw new Failure(
        `${this.label} is a shallow clone, so part of its history is unknown. Run "git fetch --unshallow" there.`,
      );
    }
    for (const id of wanted) this.fetchedCommits.add(id);
  }

  async fetchBlobs(ids: readonly string[]): Promise<void> {
    const git = this.connection.git.with({ config: [['fetch.negotiationAlgorithm', 'noop']] });
    const wanted = unique(ids).filter((id) => !this.fetchedBlobs.has(id));
    for (const batch of chunks(wanted, BLOBS_PER_FETCH)) {
      if (this.sendsEverything) return;
      try {
        await this.connection.read([...FETCH, '--filter=blob:none', this.connection.name], {
          input: asLines(batch),
          git,
        });
      } catch (error) {
        // Git's first protocol, still usual over SSH, lets a client ask for refs only.
        if (!isFault(error, 'unexplained') || !error.output.includes('unadvertised object')) throw error;
        this.noteNoPartialClone();
        await this.fetch([...this.fetchedCommits], ['--refetch', '--no-filter']);
      }
      for (const id of batch) this.fetchedBlobs.add(id);
    }
  }

  async publish(publication: Publication): Promise<void> {
    const { carrier } = publication;
    try {
      await this.push(publication);
    } catch (error) {
      if (!carrier?.temporary || !isFault(error, 'hidden-refs', 'unexplained')) throw error;
      await this.push({ ...publication, carrier: undefined });
      this.observer.notice(
        `${this.label} refuses refs under ${HIDDEN}, so file content had to be sent again.`,
      );
      return;
    }
    if (carrier?.temporary) await this.discard([deletion(carrier.ref, carrier.id)]);
  }

  async discard(deletions: readonly RefChange[]): Promise<void> {
    for (const batch of chunks(deletions, REFS_PER_PUSH)) {
      let left = batch;
      await this.connection
        .persist(async () => {
          const result = await attemptPush(this.connection, left, { atomic: false, deltas: false });
          if (result.status === 0) return;
          // Another run may have been quicker.
          const { ids } = await this.connection.listRefs(this.connection.pushName);
          left = left.filter(({ ref, from }) => ids.get(ref) === from);
          const refs = left.map(({ ref }) => ref);
          if (left.length > 0) throw diagnose(this.label, result, refs);
        })
        .catch((error: unknown) => {
          if (!(error instanceof Failure)) throw error;
          this.observer.warn(`${error.message} The next rotation tries again to delete these refs.`);
        });
    }
  }

  compact(): Promise<void> {
    // A host collects its own garbage.
    return Promise.resolve();
  }

  close(): void {
    // Nothing is held between commands.
  }

  private async fetch(refspecs: readonly string[], flags: readonly string[]): Promise<string> {
    const args = [...FETCH, ...flags, ...(this.tipsOnly ? ['--depth=1'] : []), this.connection.name];
    return (await this.connection.read(args, { input: asLines(refspecs) })).stderr;
  }

  private noteNoPartialClone(): void {
    this.sendsEverything = true;
    this.options.observer.notice(
      `${this.label} does not support partial clone, so file content was downloaded too. ` +
        'On a server of your own, set uploadpack.allowFilter and uploadpack.allowAnySHA1InWant to true.',
    );
  }

  private async push({ changes, carrier, hasNewFiles: deltas = false }: Publication): Promise<void> {
    const hidden = carrier ? [{ ref: carrier.ref, from: undefined, to: carrier.id }] : [];
    const all = [...hidden, ...changes];
    try {
      await pushAndConfirm(this.connection, all, { atomic: all.length > 1, deltas });
    } catch (error) {
      if (!isFault(error, 'no-atomic')) throw error;
      this.observer.notice(
        `${this.label} has no atomic push, so refs were pushed one by one, the source last.`,
      );
      await this.pushOneByOne(changes, hidden, deltas);
    }
  }

  private async pushOneByOne(
    changes: readonly RefChange[],
    hidden: readonly RefChange[],
    deltas: boolean,
  ): Promise<void> {
    const options = { atomic: false, deltas };
    const cleanUp: RefChange[] = [];
    const done: string[] = [];
    try {
      if (hidden.length > 0) {
        // The carrier only helps in its own push, so all new commits travel with it.
        const staged = await temporaryCarrier(this.scratch, changes.map(({ to }) => to).filter(isDefined));
        cleanUp.push(deletion(staged.ref, staged.id));
        await pushAndConfirm(
          this.connection,
          [...hidden, { ref: staged.ref, from: undefined, to: staged.id }],
          options,
        );
      }
      for (const change of changes) {
        await pushAndConfirm(this.connection, [change], options);
        done.push(shortRef(change.ref));
      }
    } catch (error) {
      if (!(error instanceof Failure) || done.length === 0) throw error;
      const state = `Only ${listOf(done)} changed. No backup was lost, and the next run finishes the job.`;
      throw error instanceof RefsMoved
        ? new RefsMoved(error.message, state)
        : new Failure(error.message, state);
    } finally {
      await this.discard(cleanUp);
    }
  }
}

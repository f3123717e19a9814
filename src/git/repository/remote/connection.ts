import { isAbsolute } from 'node:path';
import type { Observer } from '../../../base/observer.js';
import { backOff, retry } from '../../../base/retry.js';
import { diagnose } from '../../hosts/refusals/diagnose.js';
import { RemoteFault } from '../../hosts/refusals/remote-fault.js';
import { BRANCHES, HIDDEN, type RefListing, TAGS } from '../../plumbing/refs.js';
import type { Config, Git, Result } from '../../plumbing/run.js';
import { ownCredentialsConfig } from '../credentials.js';
import type { Address } from './address.js';
import { describeProgress, readProgress } from './progress.js';

const KNOWN_REFS = [BRANCHES, TAGS, HIDDEN];
const ATTEMPTS = 5;
const ATTEMPTS_WHEN_STALLED = 2;
// HTTP and SSH notice a dead peer themselves. This limit is for other transports, and allows for slow server hooks.
const SILENCE_IN_TIMEOUTS = 5;

export interface ConnectionOptions {
  address: Address;
  /** The remote's name in the scratch repository. */
  name: string;
  /** Git in the scratch repository, with network access. */
  git: Git;
  timeout: number;
  observer: Observer;
}

export interface CallOptions {
  input?: string;
  git?: Git;
  signal?: AbortSignal;
  /** Takes the bytes transferred so far, instead of the observer. */
  onBytes?: ((bytes: number) => void) | undefined;
}

/** Runs git's network commands against one remote. */
export class Connection {
  readonly name: string;
  readonly label: string;
  readonly git: Git;
  /** Undefined once a push may have changed the refs. */
  latestListing: RefListing | undefined;
  bytesSent = 0;

  constructor(private readonly options: ConnectionOptions) {
    const { address, name, git } = options;
    this.name = name;
    this.label = address.label;
    const remote = (as: string, url: string): Config =>
      [['url', url], ...address.settings].map(([key, value]) => [`remote.${as}.${key}`, value]);
    this.git = git.with({
      config: [
        ...[address.fetchUrl, address.pushUrl].flatMap(ownCredentialsConfig),
        ...remote(name, address.fetchUrl),
        ...remote(this.pushName, address.pushUrl),
        [`remote.${name}.promisor`, 'true'],
        [`remote.${name}.partialCloneFilter`, 'blob:none'],
      ],
    });
  }

  get pushName(): string {
    return `${this.name}-push`;
  }

  attempt(
    args: readonly string[],
    { input = '', git = this.git, signal, onBytes }: CallOptions = {},
  ): Promise<Result> {
    const { timeout, observer } = this.options;
    const onStderr = (text: string): void => {
      const progress = readProgress(text);
      if (!progress) return;
      if (!onBytes) {
        observer.tick(describeProgress(progress), { done: progress.objects, total: progress.totalObjects });
      } else if (progress.bytes !== undefined) onBytes(progress.bytes);
    };
    return git.attempt(args, { input, onStderr, signal, silenceLimit: timeout * SILENCE_IN_TIMEOUTS });
  }

  /** For commands that change nothing on the remote, and so can simply be run again. */
  read(args: readonly string[], options?: CallOptions): Promise<Result> {
    return this.persist(async () => {
      const result = await this.attempt(args, options);
      if (result.status !== 0) throw diagnose(this.label, result);
      return result;
    });
  }

  /** Repeats a task while it fails with temporary errors, other than those that `giveUpOn` picks. */
  persist<T>(task: () => Promise<T>, giveUpOn?: (error: unknown) => boolean): Promise<T> {
    const delay = (error: unknown, attempt: number): number | undefined => {
      const kind = error instanceof RemoteFault ? error.kind : undefined;
      const again = kind === 'transient' || (kind === 'stalled' && attempt < ATTEMPTS_WHEN_STALLED);
      return again && !giveUpOn?.(error) ? backOff(0.5, attempt) : undefined;
    };
    const onRetry = (): void => {
      this.options.observer.progress(`${this.label} failed with a temporary error; trying again`);
    };
    return retry({ attempts: ATTEMPTS, delay, onRetry }, task);
  }

  async listRefs(remote = this.name): Promise<RefListing> {
    const patterns = ['HEAD', ...KNOWN_REFS.map((prefix) => `${prefix}*`)];
    // Either version of git's protocol lists every ref here, and version 0 does it in one round trip.
    const git = this.git.with({ config: [['protocol.version', '0']] });
    const { doubt, fetchUrl } = this.options.address;
    const { stdout } = await this.read(['ls-remote', '--symref', remote, ...patterns], { git }).catch(
      (error: unknown) => {
        if (!(error instanceof RemoteFault) || doubt === undefined) throw error;
        // For a path that is not there, what git says of tokens and rights only misleads.
        error.message = `${isAbsolute(fetchUrl) ? `${this.label} could not be read: the repository does not exist.` : error.message} ${doubt}`;
        throw error;
      },
    );
    const listing: RefListing = { ids: new Map(), peeled: new Map(), defaultBranch: undefined };
    for (const line of stdout.toString().split('\n')) {
      const [value = '', ref = ''] = line.split('\t');
      if (value.startsWith('ref: ')) {
        if (ref === 'HEAD') listing.defaultBranch = value.slice(`ref: ${BRANCHES}`.length);
      } else if (ref.endsWith('^{}')) {
        listing.peeled.set(ref.slice(0, -'^{}'.length), value);
      } else if (KNOWN_REFS.some((prefix) => ref.startsWith(prefix))) {
        listing.ids.set(ref, value);
      }
    }
    return (this.latestListing = listing);
  }

  async listOtherRefs(): Promise<Map<string, string>> {
    const { stdout } = await this.read(['ls-remote', '--refs', this.name]);
    const refs = [...stdout.toString().matchAll(/^(\w+)\t(.+)$/gm)].map(
      ([, id = '', ref = '']) => [ref, id] as const,
    );
    return new Map(refs.filter(([ref]) => !KNOWN_REFS.some((prefix) => ref.startsWith(prefix))));
  }
}

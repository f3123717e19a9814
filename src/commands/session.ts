import type { Observer } from '../base/observer.js';
import { backOff, retry } from '../base/retry.js';
import type { Git } from '../git/plumbing/run.js';
import { Scratch } from '../git/plumbing/scratch.js';
import { listTree, type TreeEntry } from '../git/plumbing/trees.js';
import { UserSetup } from '../git/plumbing/user-setup.js';
import type { Commit } from '../rules/history/commit.js';
import { isAmong, type RepositoryCommand, WRITING } from '../inputs/commands.js';
import type { Options, OptionsOf } from '../inputs/options.js';
import { LocalRepository } from '../git/repository/local/local-repository.js';
import { networkAccess } from '../git/repository/network.js';
import { type Address, resolveAddresses } from '../git/repository/remote/address.js';
import { RemoteRepository } from '../git/repository/remote/remote-repository.js';
import { RefsMoved, type Repository } from '../git/repository/repository.js';

/** All that a command works with, for one repository. */
export type Session<C extends RepositoryCommand = RepositoryCommand> = SessionContext & {
  options: OptionsOf<C>;
};

/** The part of a session that does not depend on the command. */
export interface SessionContext {
  observer: Observer;
  scratch: Scratch;
  repository: Repository;
  mirrors: RemoteRepository[];
  /** The remote of `recover-from`, which is only read. */
  recoverySource: RemoteRepository | undefined;
  /** Git in the clone that the user stands in, where the repository is one of its remotes. */
  clone: Git | undefined;
  /** Git as the user has set it up, where they stand in the repository or in such a clone. */
  local: Git | undefined;
  /** Set where one run stores a backup and then rotates, the source included. */
  rotatesSource?: true;
  /** Every commit that has been read so far. */
  graph: Map<string, Commit>;
  /** Every tree's top level that has been listed so far. */
  topLevels: Map<string, TreeEntry[]>;
  /** Opens the same repository, or a mirror, for reading, with none of the objects that this session has written or fetched. */
  reopen<T>(work: (session: Session) => Promise<T>, mirror?: RemoteRepository): Promise<T>;
}

const MOST_PLANS = 8;

/** Opens the repository at `location`, or without one the local repository, for the length of `work`. */
export async function withSession<T>(
  location: string | undefined,
  options: Options<RepositoryCommand>,
  observer: Observer,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const { serverUrl, timeout } = options;
  const mirrorNames = 'mirrors' in options ? options.mirrors : [];
  const setup = await UserSetup.read(process.cwd());
  const resolve = (text: string): Promise<Address[]> => resolveAddresses(text, setup, serverUrl);
  const [primary, ...furtherPushUrls] = location === undefined ? [] : await resolve(location);
  const mirrorAddresses = [...furtherPushUrls, ...(await Promise.all(mirrorNames.map(resolve))).flat()];
  const recoverFrom = 'recoverFrom' in options ? options.recoverFrom : undefined;
  const [recoveryAddress] = recoverFrom === undefined ? [] : await resolve(recoverFrom);

  const scratch = new Scratch(setup);
  let repository: Repository | undefined;
  try {
    const withNetwork = networkAccess(setup, scratch, options);
    const online = withNetwork(scratch.git);
    const remote =
      primary &&
      new RemoteRepository(scratch, { address: primary, name: 'origin', git: online, timeout, observer });
    // A mirror's git knows the primary too, from which it fetches the bases of its deltas.
    const git = remote?.connection.git ?? online;
    const connect = (address: Address, name: string): RemoteRepository =>
      new RemoteRepository(scratch, { address, name, git, timeout, observer });
    const mirrors = mirrorAddresses.map((address, index) => connect(address, `mirror-${index + 1}`));
    const writes = mayWrite(options);
    repository = remote ?? (await LocalRepository.open({ setup, scratch, withNetwork, observer, writes }));
    const clone =
      location !== undefined && setup.get(`remote.${location}.url`) !== undefined ? setup.git : undefined;
    return await work({
      options,
      observer,
      scratch,
      repository,
      mirrors,
      recoverySource: recoveryAddress && connect(recoveryAddress, 'recovery'),
      clone,
      local: location === undefined ? setup.git : clone,
      graph: new Map(),
      topLevels: new Map(),
      reopen: (read, mirror) =>
        withSession(mirror?.address ?? location, { ...options, dryRun: true }, observer, read),
    });
  } finally {
    repository?.close();
    scratch.remove();
  }
}

function mayWrite(options: Options<RepositoryCommand>): boolean {
  return isAmong(WRITING, options.command) && !options.dryRun && !('list' in options && options.list);
}

export async function topLevelOf(
  { scratch, topLevels }: Pick<SessionContext, 'scratch' | 'topLevels'>,
  tree: string,
): Promise<TreeEntry[]> {
  const entries = topLevels.get(tree) ?? (await listTree(scratch.git, tree));
  topLevels.set(tree, entries);
  return entries;
}

/** Starts a task over, from reading the refs, for as long as someone else moves them under it. */
export function retryOnRefChange<T>(
  { observer }: Pick<SessionContext, 'observer'>,
  task: () => Promise<T>,
): Promise<T> {
  return retry(
    {
      attempts: MOST_PLANS,
      delay: (error, attempt) => (error instanceof RefsMoved ? backOff(0.05, attempt) : undefined),
      onRetry: () => {
        observer.progress('A ref moved meanwhile; reading again');
      },
    },
    task,
  );
}

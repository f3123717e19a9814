import { type Address, resolveAddresses } from '../repository/remote/address.js';
import { LocalRepository } from '../repository/local/local-repository.js';
import { networkAccess } from '../repository/network.js';
import { RemoteRepository } from '../repository/remote/remote-repository.js';
import { RefsMoved, type Repository } from '../repository/repository.js';
import { Scratch } from '../git/scratch.js';
import { listTree, type TreeEntry } from '../git/trees.js';
import { UserSetup } from '../git/user-setup.js';
import type { Observer } from '../base/observer.js';
import type { Commit } from '../plan/commit.js';
import { backOff, retry } from '../base/retry.js';
import type { Options } from '../inputs/options.js';

/** All that a command works with, for one repository. */
export interface Session {
  options: Options;
  observer: Observer;
  scratch: Scratch;
  repository: Repository;
  mirrors: RemoteRepository[];
  /** Every commit that has been read so far. */
  graph: Map<string, Commit>;
  /** Every tree's top level that has been listed so far. */
  topLevels: Map<string, TreeEntry[]>;
}

const MOST_PLANS = 8;

/** Opens the repository at `location`, or without one the local repository, for the length of `work`. */
export async function withSession<T>(
  location: string | undefined,
  options: Options,
  observer: Observer,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const { command, dryRun, list, serverUrl, timeout } = options;
  const setup = await UserSetup.read(process.cwd());
  const resolve = (text: string): Promise<Address[]> => resolveAddresses(text, setup, serverUrl);
  const [primary, ...furtherPushUrls] = location === undefined ? [] : await resolve(location);
  const mirrorAddresses = [...furtherPushUrls, ...(await Promise.all(options.mirrors.map(resolve))).flat()];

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
    const mirrors = mirrorAddresses.map(
      (address, index) =>
        new RemoteRepository(scratch, { address, name: `mirror-${index + 1}`, git, timeout, observer }),
    );
    const writes = !dryRun && !list && ['rotate', 'snapshot', 'undo', 'pin'].includes(command);
    repository = remote ?? (await LocalRepository.open({ setup, scratch, withNetwork, observer, writes }));
    return await work({
      options,
      observer,
      scratch,
      repository,
      mirrors,
      graph: new Map(),
      topLevels: new Map(),
    });
  } finally {
    repository?.close();
    scratch.remove();
  }
}

export async function topLevelOf({ scratch, topLevels }: Session, tree: string): Promise<TreeEntry[]> {
  const entries = topLevels.get(tree) ?? (await listTree(scratch.git, tree));
  topLevels.set(tree, entries);
  return entries;
}

/** Starts a task over, from reading the refs, for as long as someone else moves them under it. */
export function untilSettled<T>({ observer }: Session, task: () => Promise<T>): Promise<T> {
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

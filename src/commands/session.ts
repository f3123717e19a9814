import type { Git } from '../git/plumbing/run.js';
import { Scratch } from '../git/plumbing/scratch.js';
import { UserSetup } from '../git/plumbing/user-setup.js';
import { LocalRepository } from '../git/repository/local/local-repository.js';
import { networkAccess } from '../git/repository/network.js';
import { type Address, resolveAddresses } from '../git/repository/remote/address.js';
import { RemoteRepository } from '../git/repository/remote/remote-repository.js';
import type { Repository } from '../git/repository/repository.js';
import { isAmong, type RepositoryCommand, WRITING } from '../inputs/commands.js';
import type { Options, OptionsOf } from '../inputs/options.js';
import type { SetReader } from '../sets/reader.js';

/** All that a command works with, for one repository. */
export type Session<C extends RepositoryCommand = RepositoryCommand> = SessionContext & {
  options: OptionsOf<C>;
};

/** The part of a session that does not depend on the command. */
export interface SessionContext extends Omit<SetReader, 'options'> {
  mirrors: RemoteRepository[];
  /** The remote of `recover-from`, which is only read. */
  recoverySource: RemoteRepository | undefined;
  /** Git in the clone that the user stands in, where the repository is one of its remotes. */
  clone: Git | undefined;
  /** Git as the user has set it up, where they stand in the repository or in such a clone. */
  local: Git | undefined;
  /** Opens the same repository, or a mirror, for reading, with none of the objects that this session has written or fetched. */
  reopen<T>(work: (session: Session) => Promise<T>, mirror?: RemoteRepository): Promise<T>;
}

/** Opens the repository at `location`, or without one the local repository, for the length of `work`. */
export async function withSession<T>(
  location: string | undefined,
  options: Options<RepositoryCommand>,
  { observer, advice }: Pick<SessionContext, 'observer' | 'advice'>,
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
      new RemoteRepository(scratch, {
        address: primary,
        name: 'origin',
        git: online,
        timeout,
        observer,
        advice,
      });
    // A mirror's git knows the primary too, from which it fetches the bases of its deltas.
    const git = remote?.connection.git ?? online;
    const connect = (address: Address, name: string): RemoteRepository =>
      new RemoteRepository(scratch, { address, name, git, timeout, observer, advice });
    const mirrors = mirrorAddresses.map((address, index) => connect(address, `mirror-${index + 1}`));
    const writes = mayWrite(options);
    repository = remote ?? (await LocalRepository.open({ setup, scratch, withNetwork, observer, writes }));
    const clone =
      location !== undefined && setup.get(`remote.${location}.url`) !== undefined ? setup.git : undefined;
    return await work({
      options,
      observer,
      advice,
      scratch,
      repository,
      mirrors,
      recoverySource: recoveryAddress && connect(recoveryAddress, 'recovery'),
      clone,
      local: location === undefined ? setup.git : clone,
      graph: new Map(),
      topLevels: new Map(),
      reopen: (read, mirror) =>
        withSession(mirror?.address ?? location, { ...options, dryRun: true }, { observer, advice }, read),
    });
  } finally {
    repository?.close();
    scratch.remove();
  }
}

function mayWrite(options: Options<RepositoryCommand>): boolean {
  return isAmong(WRITING, options.command) && !options.dryRun && !('list' in options && options.list);
}

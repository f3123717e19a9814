import { existsSync, realpathSync } from 'node:fs';
import { matcherOf } from '../../content/store/patterns.js';
import type { StoredFolder } from '../../content/store/store-folder.js';
import { diskPath, isRegularFile, listPaths, pathAndFolders, type TreeEntry } from '../../git/trees.js';
import { classifyConfFile } from '../../policy/conf-file.js';
import { readSmallFiles } from '../../session/policy-files.js';
import type { Session } from '../../session/session.js';
import { setUpFiles } from '../../session/set-up-files.js';
import type { Previous } from './previous.js';

/** What stays of the previous backup's files: workflows, the policy and `preserve`, unless the folder replaces them. */
export async function carryOver(
  session: Session<'snapshot'>,
  { source, plainFiles }: Previous,
  { entries, files }: StoredFolder,
): Promise<TreeEntry[]> {
  const { options, observer } = session;
  const isSetUp = setUpFiles(options.tiers, source);
  const isPreserved = matcherOf(options.preserve);
  const checkout = storedCheckout(session, source);
  const earlier = plainFiles
    .filter(({ path }) => isSetUp(path) || isPreserved(path) || /^[^/]*\.conf$/i.test(path))
    // Where the checkout itself is stored, a file that is not there was deleted on purpose.
    .filter(({ path }) => checkout === undefined || existsSync(diskPath(checkout, path)));
  if (earlier.length === 0) return [];

  // The host cannot run an encrypted workflow, so the plain one stays beside it. Any other file gives way.
  const chunked = files.filter(({ path, stored }) => 'parts' in stored && !isSetUp(path));
  const own = [...entries, ...chunked.map(({ path }) => ({ path, id: '' }))];
  const ownIds = new Map(own.map(({ path, id }) => [path, id]));
  const taken = new Set(own.flatMap(({ path }) => pathAndFolders(path)));
  const isFree = ({ path }: TreeEntry): boolean =>
    !taken.has(path) && !pathAndFolders(path).some((part) => ownIds.has(part));
  const replaced = earlier.filter(
    (entry) => isSetUp(entry.path) && !isFree(entry) && ownIds.get(entry.path) !== entry.id,
  );
  if (replaced.length > 0) {
    observer.warn(
      `The folder has its own ${listPaths(replaced)}, which replaces the policy or workflow on ${source}.`,
    );
  }

  const free = earlier.filter(isFree);
  const isWanted = ({ path }: TreeEntry): boolean => isSetUp(path) || isPreserved(path);
  // Only its content tells the conf file of a tier that this run does not name from a backed-up nginx.conf.
  const confs = await readSmallFiles(
    session,
    free.filter((entry) => !isWanted(entry) && isRegularFile(entry)).map(({ id }) => id),
  );
  return free.filter((entry) => isWanted(entry) || classifyConfFile(confs.get(entry.id)) === 'policy');
}

/** The source's checkout, where that is the very folder that is stored. */
export function storedCheckout(
  { repository, options }: Session<'snapshot'>,
  source: string,
): string | undefined {
  const checkout = repository.checkoutOf(source);
  const isStored =
    checkout !== undefined &&
    existsSync(checkout) &&
    realpathSync(checkout) === realpathSync(options.path ?? '');
  return isStored ? checkout : undefined;
}

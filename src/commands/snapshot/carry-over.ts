import { BadInput } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import { listOf } from '../../base/words.js';
import { collecting, objectHeaders, streamObjects } from '../../git/objects.js';
import { isRegularFile, listTree, pathAndFolders, readablePath, type TreeEntry } from '../../git/trees.js';
import type { Commit } from '../../plan/commit.js';
import { parseConfFile } from '../../policy/conf-file.js';
import type { Session } from '../../steps/session.js';
import { isCiFile, setUpFiles } from '../../steps/set-up-files.js';

/** The workflows and policy files of the previous backup that the folder does not replace. */
export async function carryOver(
  session: Session,
  source: string,
  previous: Commit,
  own: readonly TreeEntry[],
): Promise<TreeEntry[]> {
  const isSetUpPath = setUpFiles(session.options.tiers, source);
  const isSetUp = ({ path }: TreeEntry): boolean => isSetUpPath(path);
  const earlier = (await listTree(session.scratch.git, previous.tree, { recursive: true })).filter(
    ({ path }) => isCiFile(path) || /^[^/]*\.conf$/i.test(path),
  );

  const ownIds = new Map(own.map(({ path, id }) => [path, id]));
  const taken = new Set(own.flatMap(({ path }) => pathAndFolders(path)));
  const isFree = ({ path }: TreeEntry): boolean =>
    !taken.has(path) && !pathAndFolders(path).some((part) => ownIds.has(part));
  const replaced = earlier.filter(
    (entry) => isSetUp(entry) && !isFree(entry) && ownIds.get(entry.path) !== entry.id,
  );
  if (replaced.length > 0) {
    const paths = listOf(replaced.map(({ path }) => readablePath(path)));
    session.observer.warn(
      `The folder has its own ${paths}, which replaces the policy or workflow on ${source}.`,
    );
  }

  const free = earlier.filter(isFree);
  const otherConfs = free.filter((entry) => !isSetUp(entry) && isRegularFile(entry));
  const policyIds = await whichArePolicies(session, otherConfs);
  return free.filter((entry) => isSetUp(entry) || policyIds.has(entry.id));
}

/** Only its content tells the conf file of a tier that this run does not name from a backed-up nginx.conf. */
async function whichArePolicies(
  { scratch, repository }: Session,
  confs: readonly TreeEntry[],
): Promise<Set<string>> {
  const ids = confs.map(({ id }) => id);
  await repository.fetchBlobs(ids);
  const small = (await objectHeaders(scratch.git, ids))
    .filter(({ size }) => size <= LIMITS.policyBytes)
    .map(({ id }) => id);
  const policies = new Set<string>();
  await streamObjects(scratch.git, small, ({ id }) =>
    collecting((bytes) => isPolicy(bytes) && policies.add(id)),
  );
  return policies;
}

function isPolicy(bytes: Buffer): boolean {
  try {
    const { keep, interval } = parseConfFile('', bytes).settings;
    return (keep ?? interval) !== undefined;
  } catch (error) {
    if (error instanceof BadInput) return false;
    throw error;
  }
}

import { Failure } from '../../base/failure.js';
import { theInput } from '../../base/front-end.js';
import { readablePath } from '../../git/plumbing/paths.js';
import { isRegularFile, MODE, type TreeEntry } from '../../git/plumbing/trees.js';
import { classifyConfFile } from '../../rules/policy/conf-file.js';
import { isConfFile } from '../format/layout.js';
import type { Store } from '../read/store.js';
import { findDamaged } from '../read/damage.js';
import { readSmallFiles } from '../read/small-files.js';
import { isPersons, type Previous } from './previous.js';

/** The policies that people have committed, and whose names these files or folders would take. */
export async function contestedPolicies(
  store: Store,
  { plainFiles, provenanceOf }: Previous,
  paths: readonly string[],
  isSetUp: (path: string) => boolean,
): Promise<TreeEntry[]> {
  const confs = plainFiles.filter(
    (entry) => isConfFile(entry.path) && isRegularFile(entry) && isPersons(provenanceOf(entry)),
  );
  // A rotation finds a conf file in any letter case.
  const wanted = new Set(
    confs.length > 0 ? paths.map((path) => path.replace(/\/.*/s, '').toLowerCase()) : [],
  );
  const contested = confs.filter(({ path }) => wanted.has(path.toLowerCase()));
  if (contested.length === 0) return [];
  const { texts } = await readConfs(store, contested);
  const policies = contested.filter(({ path, id }) => countsAsPolicy(texts.get(id), isSetUp(path)));
  const blocked = policies.find(({ path }) => paths.some((other) => other.startsWith(`${path}/`)));
  if (!blocked) return policies;
  throw new Failure(
    `The folder ${readablePath(blocked.path)} would take the place of the committed policy of that name. Rename it, or name it in ${theInput('exclude')}.`,
  );
}

/** Those of the entries that are named like a policy, and are known to be something else, such as an nginx.conf. */
export async function otherConfsAmong(store: Store, entries: readonly TreeEntry[]): Promise<TreeEntry[]> {
  const confs = entries.filter(({ path, mode }) => isConfFile(path) && mode !== MODE.submodule);
  if (confs.length === 0) return [];
  const { texts, damaged } = await readConfs(store, confs);
  return confs.filter(({ id }) => !damaged.includes(id) && !countsAsPolicy(texts.get(id), true));
}

async function readConfs(
  store: Store,
  confs: readonly TreeEntry[],
): Promise<{ texts: Map<string, Buffer>; damaged: string[] }> {
  const ids = confs.map(({ id }) => id);
  const damaged = await findDamaged(store, ids);
  return {
    texts: await readSmallFiles(
      store,
      ids.filter((id) => !damaged.includes(id)),
    ),
    damaged,
  };
}

/** A tier's conf file with a slip in it counts, so that the next rotation stops at it. */
export function countsAsPolicy(bytes: Buffer | undefined, isOfTier: boolean): boolean {
  const content = classifyConfFile(bytes);
  return content === 'policy' || (content === 'faulty' && isOfTier);
}

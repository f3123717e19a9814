import { required, unique } from '../base/collections.js';
import { BadInput } from '../base/failure.js';
import { listOf } from '../base/words.js';
import { readSmallFiles } from '../content/read/small-files.js';
import { collecting, streamObjects } from '../git/objects.js';
import { readablePath } from '../git/paths.js';
import { isRegularFile, type TreeEntry } from '../git/trees.js';
import type { Commit } from '../history/commit.js';
import { classifyConfFile } from '../policy/conf-file.js';
import { isConfFileOf, type PolicyFile, policyNames, STANDARD_TIERS } from '../policy/policy.js';
import { checkPolicySize } from '../policy/text-lines.js';
import { type Session, topLevelOf } from './session.js';

/** Each tier's conf files, from the first of `tips` that has any. A tier has several where names differ only in case. */
export async function findPolicyFiles(
  session: Session,
  source: string,
  tips: readonly Commit[],
): Promise<Map<string, TreeEntry[]>> {
  const found = new Map<string, TreeEntry[]>();
  for (const tree of unique(tips.map((tip) => tip.tree))) {
    const confs = (await topLevelOf(session, tree)).filter(({ path }) => /\.conf$/i.test(path));
    for (const name of policyNames(session.options.tiers, source)) {
      const entries = confs.filter(({ path }) => isConfFileOf(name, readablePath(path)));
      if (entries.length > 0 && !found.has(name)) found.set(name, entries);
    }
  }
  // An application may have a production.conf or a main.conf of its own. If the tier is listed, the file is its policy.
  const [own, ...twins] = found.get(source) ?? [];
  const isListed = session.options.tiers.some(({ name }) => name.toLowerCase() === source.toLowerCase());
  if (own && twins.length === 0 && isRegularFile(own) && !isListed && !STANDARD_TIERS.includes(source)) {
    const bytes = (await readSmallFiles(session, [own.id])).get(own.id);
    if (classifyConfFile(bytes) === 'other') found.delete(source);
  }
  return found;
}

export async function readPolicyFiles(
  { scratch, repository }: Session,
  found: ReadonlyMap<string, readonly TreeEntry[]>,
): Promise<Map<string, PolicyFile>> {
  const wanted = [...found].map(([name, entries]) => {
    const fileName = listOf(entries.map(({ path }) => readablePath(path)));
    const entry = required(entries[0], 'a conf file');
    if (entries.length > 1) throw new BadInput(`${fileName} are both the conf file of ${name}. Keep one.`);
    if (!isRegularFile(entry)) {
      throw new BadInput(`${fileName} is a link or a folder. Commit the file itself.`);
    }
    return { name, fileName, id: entry.id };
  });
  const ids = wanted.map(({ id }) => id);
  await repository.fetchBlobs(ids);
  const files = new Map<string, PolicyFile>();
  await streamObjects(scratch.git, ids, ({ size }) => {
    const { name, fileName } = required(wanted[files.size], 'a conf file');
    checkPolicySize(fileName, size);
    return collecting((bytes) => files.set(name, { fileName, bytes }));
  });
  return files;
}

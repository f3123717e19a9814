import { getOrCreate, required, unique } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { listOf } from '../../base/words.js';
import { lastSnapshotOf } from '../../content/format/snapshot-tree.js';
import { readSmallFiles } from '../../content/read/small-files.js';
import { collecting, streamObjects } from '../../git/plumbing/objects.js';
import { readablePath } from '../../git/plumbing/paths.js';
import { isRegularFile, type TreeEntry } from '../../git/plumbing/trees.js';
import type { Commit } from '../../rules/history/commit.js';
import { committedPaths } from '../../rules/history/snapshot-facts.js';
import { classifyConfFile } from '../../rules/policy/conf-file.js';
import type { ListedTier } from '../../rules/policy/inline-tiers.js';
import { isConfFileOf, type PolicyFile, policyNames, STANDARD_TIERS } from '../../rules/policy/policy.js';
import { checkPolicySize } from '../../rules/policy/text-lines.js';
import type { Tier } from '../../rules/policy/tier.js';
import { type SetReader, topLevelOf } from '../reader.js';

/**
 * Each tier's conf files, from the first of `tips` that has any. One that a person committed comes before one that a
 * snapshot took from its folder. A tier has several where names differ only in case.
 */
export async function findPolicyFiles(
  reader: SetReader,
  source: string,
  tips: readonly Commit[],
  recorded: readonly Tier[] = [],
): Promise<Map<string, TreeEntry[]>> {
  const committed = new Map<string, TreeEntry[]>();
  const stored = new Map<string, TreeEntry[]>();
  for (const tip of unique(tips)) {
    const confs = (await topLevelOf(reader, tip.tree)).filter(({ path }) => /\.conf$/i.test(path));
    for (const name of policyNames(reader.options.tiers, source)) {
      const entries = confs.filter(({ path }) => isConfFileOf(name, readablePath(path)));
      if (!entries[0]) continue;
      getOrCreate(
        (await isCommittedByPerson(reader, tip, entries[0])) ? committed : stored,
        name,
        () => entries,
      );
    }
  }
  const meant = [...stored].filter(([name]) => mayComeFromFolder(name, reader.options.tiers, recorded));
  const found = new Map([...meant, ...committed]);
  // An application may have a production.conf or a main.conf of its own. If the tier is listed, the file is its policy.
  const [own, ...twins] = found.get(source) ?? [];
  const isListed = reader.options.tiers.some(({ name }) => name.toLowerCase() === source.toLowerCase());
  if (own && twins.length === 0 && isRegularFile(own) && !isListed && !STANDARD_TIERS.includes(source)) {
    const bytes = (await readSmallFiles(reader, [own.id])).get(own.id);
    if (classifyConfFile(bytes) === 'other') found.delete(source);
  }
  return found;
}

/** Where the policy is spelt out, a conf file that turns up in the stored folder is only data. */
function mayComeFromFolder(name: string, listed: readonly ListedTier[], recorded: readonly Tier[]): boolean {
  const known = recorded.find((tier) => tier.name === name);
  if (known) return !known.isInline;
  const isSpeltOut =
    listed.some(({ settings }) => settings.keep) || recorded.some(({ isInline }) => isInline);
  return !isSpeltOut || listed.some((tier) => tier.name === name);
}

async function isCommittedByPerson(
  reader: SetReader,
  tip: Commit,
  { path, id }: TreeEntry,
): Promise<boolean> {
  const last = lastSnapshotOf(reader.graph, tip);
  if (!last?.snapshot?.carried || committedPaths(last.snapshot).has(path)) return true;
  return !(await topLevelOf(reader, last.tree)).some((stored) => stored.path === path && stored.id === id);
}

export async function readPolicyFiles(
  { scratch, repository }: SetReader,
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

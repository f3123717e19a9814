import type { Advice } from '../base/advice.js';
import type { Store } from '../content/read/store.js';
import { listTree, type TreeEntry } from '../git/plumbing/trees.js';
import type { EngineChoice } from '../git/rewrite/engines.js';
import type { Commit } from '../rules/history/commit.js';
import type { ListedTier } from '../rules/policy/inline-tiers.js';
import type { Calendar, Clock } from '../rules/time/calendar.js';

/** A repository that is open for reading its sets, with what the user has said about the set that is meant. */
export interface SetReader extends Store {
  /** Every commit that has been read so far. */
  graph: Map<string, Commit>;
  /** Every tree's top level that has been listed so far. */
  topLevels: Map<string, TreeEntry[]>;
  advice: Advice;
  options: SetOptions;
  /** Set where one run stores a backup and then rotates, the source included. */
  rotatesSource?: true;
}

export interface SetOptions {
  source: string | undefined;
  tiers: ListedTier[];
  prefix: string | undefined;
  timezone: Calendar | undefined;
  clock: Clock;
  renamedFrom?: string | undefined;
  oneOff?: boolean;
  engine?: EngineChoice;
}

/** What a run wants a source for. */
export type Purpose = 'store' | 'rotate' | 'read';

export async function topLevelOf(
  { scratch, topLevels }: Pick<SetReader, 'scratch' | 'topLevels'>,
  tree: string,
): Promise<TreeEntry[]> {
  const entries = topLevels.get(tree) ?? (await listTree(scratch.git, tree));
  topLevels.set(tree, entries);
  return entries;
}

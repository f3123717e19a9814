import { getOrCreate, isDefined, unique } from '../base/collections.js';
import { type Policy, STANDARD_TIERS } from '../policy/policy.js';
import { backupIds, type Commit } from './commit.js';
import { branchHistory, mergeHistories } from './history.js';
import { currentNameOf, originOf, type Shelf, sourcesOf, tiersFedFrom } from './sets.js';

export interface CatalogEntry {
  backup: Commit;
  /** Every commit that stands for this backup. */
  commits: Commit[];
  branches: string[];
  pins: string[];
  /** For a pin that does not say which of several sets it is from. Only its name or id chooses it. */
  ownerUnknown?: boolean;
}

/** One set's backups. */
export interface Catalog {
  source: string;
  /** Each backup once, oldest first. */
  entries: CatalogEntry[];
  histories: Map<string, Commit[]>;
  pins: Map<string, Commit>;
}

/** The source first, then its tiers: the configured ones that no other source feeds, and all that hold its copies. */
export function branchesOfSet(shelf: Shelf, source: string, policy: Policy): string[] {
  const named = [...policy.tiers, ...policy.leftOut]
    .flatMap((tier) => [tier.branch, tier.source])
    .filter(isDefined);
  // Without a policy, a tier with backups of its own can only be known by its name.
  const configured = named.length > 0 ? named : STANDARD_TIERS.filter((name) => !shelf.records.has(name));
  const origins = unique([
    source,
    originOf(shelf, source),
    ...configured.filter((name) => originOf(shelf, name) === name),
  ]);
  const isOwn = (branch: string): boolean => {
    const origin = originOf(shelf, branch);
    return origins.includes(origin) || (configured.includes(branch) && !shelf.tips.has(origin));
  };
  return unique([source, ...configured, ...shelf.tips.keys()]).filter(
    (name) => shelf.tips.has(name) && isOwn(name),
  );
}

export function buildCatalog(
  shelf: Shelf & { pins: ReadonlyMap<string, Commit>; source: string },
  branches: readonly string[],
  noBackups: ReadonlySet<string> = new Set(),
): Catalog {
  const { source } = shelf;
  const histories = new Map<string, Commit[]>();
  for (const branch of branches) {
    const backups = branchHistory(shelf, branch).backups.filter(({ backupId }) => !noBackups.has(backupId));
    if (backups.length > 0) histories.set(branch, backups);
  }
  const owners = ownersOfPins(shelf, branches);
  const pins = new Map([...shelf.pins].filter(([name]) => owners.get(name) !== 'other'));

  const entries = new Map<string, CatalogEntry>();
  const entryFor = (backup: Commit): CatalogEntry =>
    getOrCreate(entries, backup.backupId, () => ({ backup, commits: [], branches: [], pins: [] }));
  mergeHistories([...histories.values(), ...[...pins.values()].map((commit) => [commit])]).forEach(entryFor);
  for (const [branch, backups] of histories) {
    for (const backup of backups) {
      entryFor(backup).commits.push(backup);
      entryFor(backup).branches.push(branch);
    }
  }
  for (const [name, commit] of pins) {
    entryFor(commit).commits.push(commit);
    entryFor(commit).pins.push(name);
    if (owners.get(name) === 'unknown') entryFor(commit).ownerUnknown = true;
  }
  return { source, entries: [...entries.values()], histories, pins };
}

/** A pin names its source. One from an earlier release does not, and goes with the set that has its backup. */
function ownersOfPins(
  shelf: Shelf & { pins: ReadonlyMap<string, Commit>; source: string },
  branches: readonly string[],
): Map<string, 'own' | 'other' | 'unknown'> {
  if (shelf.pins.size === 0) return new Map();
  const others = sourcesOf(shelf).filter((other) => other !== shelf.source && !branches.includes(other));
  const idsOn = (some: readonly string[]): Set<string> =>
    backupIds(some.flatMap((branch) => branchHistory(shelf, branch).backups));
  const [own, foreign] = [
    idsOn(branches),
    idsOn(others.flatMap((other) => [other, ...tiersFedFrom(shelf, other)])),
  ];
  const ownerOf = ({ backupId, copiedFrom }: Commit): 'own' | 'other' | 'unknown' => {
    const named = copiedFrom === undefined ? undefined : currentNameOf(shelf, copiedFrom, { named: true });
    if (others.length === 0 || own.has(backupId) || named === shelf.source) return 'own';
    return foreign.has(backupId) || (named !== undefined && others.includes(named)) ? 'other' : 'unknown';
  };
  return new Map([...shelf.pins].map(([name, commit]) => [name, ownerOf(commit)]));
}

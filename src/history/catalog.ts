import { getOrCreate, isDefined, unique } from '../base/collections.js';
import { type Policy, STANDARD_TIERS } from '../policy/policy.js';
import { backupIds, type Commit } from './commit.js';
import { branchHistory, mergeHistories } from './history.js';
import { type BranchState, currentNameOf, originOf, sourcesOf, tiersFedFrom } from './sets.js';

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
export function branchesOfSet(state: BranchState, source: string, policy: Policy): string[] {
  const named = [...policy.tiers, ...policy.leftOut]
    .flatMap((tier) => [tier.branch, tier.source])
    .filter(isDefined);
  // Without a policy, a tier with backups of its own can only be known by its name.
  const configured = named.length > 0 ? named : STANDARD_TIERS.filter((name) => !state.records.has(name));
  const origins = unique([
    source,
    originOf(state, source),
    ...configured.filter((name) => originOf(state, name) === name),
  ]);
  const isOwn = (branch: string): boolean => {
    const origin = originOf(state, branch);
    return origins.includes(origin) || (configured.includes(branch) && !state.tips.has(origin));
  };
  return unique([source, ...configured, ...state.tips.keys()]).filter(
    (name) => state.tips.has(name) && isOwn(name),
  );
}

export function buildCatalog(
  state: BranchState & { pins: ReadonlyMap<string, Commit>; source: string },
  branches: readonly string[],
  noBackups: ReadonlySet<string> = new Set(),
): Catalog {
  const { source } = state;
  const histories = new Map<string, Commit[]>();
  for (const branch of branches) {
    const backups = branchHistory(state, branch).backups.filter(({ backupId }) => !noBackups.has(backupId));
    if (backups.length > 0) histories.set(branch, backups);
  }
  const owners = ownersOfPins(state, branches);
  const pins = new Map([...state.pins].filter(([name]) => owners.get(name) !== 'other'));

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
  state: BranchState & { pins: ReadonlyMap<string, Commit>; source: string },
  branches: readonly string[],
): Map<string, 'own' | 'other' | 'unknown'> {
  if (state.pins.size === 0) return new Map();
  const others = sourcesOf(state).filter((other) => other !== state.source && !branches.includes(other));
  const idsOn = (some: readonly string[]): Set<string> =>
    backupIds(some.flatMap((branch) => branchHistory(state, branch).backups));
  const [own, foreign] = [
    idsOn(branches),
    idsOn(others.flatMap((other) => [other, ...tiersFedFrom(state, other)])),
  ];
  const ownerOf = ({ backupId, copiedFrom }: Commit): 'own' | 'other' | 'unknown' => {
    const named = copiedFrom === undefined ? undefined : currentNameOf(state, copiedFrom, { named: true });
    if (others.length === 0 || own.has(backupId) || named === state.source) return 'own';
    return foreign.has(backupId) || (named !== undefined && others.includes(named)) ? 'other' : 'unknown';
  };
  return new Map([...state.pins].map(([name, commit]) => [name, ownerOf(commit)]));
}

import { getOrCreate, isDefined, unique } from '../../base/collections.js';
import { type Policy, STANDARD_TIERS } from '../policy/policy.js';
import { acceptedIn } from './accepted.js';
import { type BranchState, type Commit, isCopy } from './commit.js';
import { forgottenIds } from './forgotten.js';
import { branchHistory, holds, mergeHistories } from './history.js';
import type { Sets } from './sets.js';

export interface CatalogEntry {
  backup: Commit;
  /** Every commit that stands for this backup. */
  commits: Commit[];
  branches: string[];
  pins: string[];
  /** Whether it was not good, and a user has accepted it. */
  isAccepted: boolean;
}

/** One set's backups. */
export interface Catalog {
  source: string;
  /** Each backup once, oldest first. */
  entries: CatalogEntry[];
  histories: Map<string, Commit[]>;
  pins: Map<string, Commit>;
  /** The source of every pin in the repository, where it is known. */
  pinOwners: ReadonlyMap<string, string | undefined>;
  /** The ids of the backups that `forget` removed. An old clone may have brought one back. */
  forgotten: ReadonlySet<string>;
}

type State = BranchState & { sets: Sets; source: string };

/** False for a backup with a pin that may be another set's. Such a backup is chosen only by its name or id. */
export function isSurelyOwn({ pinOwners }: Catalog, { pins }: CatalogEntry): boolean {
  return pins.every((pin) => pinOwners.get(pin) !== undefined);
}

/** The source first, then its tiers. */
export function branchesOfSet({ tips, records, sets, source }: State, policy?: Policy): string[] {
  const named = [...(policy?.tiers ?? []), ...(policy?.leftOut ?? [])]
    .flatMap((tier) => [tier.branch, tier.source])
    .filter(isDefined);
  // Until a rotation records it, a tier with backups of its own is known only by the policy, or by its usual name.
  const configured = named.length > 0 ? named : STANDARD_TIERS.filter((name) => !records.has(name));
  const own = [
    source,
    sets.isOldName(source) ? source : sets.owningSource(source),
    ...configured.filter((name) => tips.has(name) && !records.has(name) && sets.owningSource(name) === name),
  ];
  return unique([source, ...configured, ...tips.keys()]).filter(
    (name) =>
      tips.has(name) && !sets.isOldName(name) && (name === source || own.includes(sets.owningSource(name))),
  );
}

export function buildCatalog(
  state: State,
  branches: readonly string[],
  noBackups: ReadonlySet<string> = new Set(),
): Catalog {
  const { source } = state;
  const histories = new Map<string, Commit[]>();
  for (const branch of branches) {
    const backups = branchHistory(state, branch).backups.filter(({ backupId }) => !noBackups.has(backupId));
    if (backups.length > 0) histories.set(branch, backups);
  }
  const owners = new Map([...state.pins].map(([name, pin]) => [name, ownerOfPin(state, branches, pin)]));
  const pins = new Map([...state.pins].filter(([name]) => (owners.get(name) ?? source) === source));

  const entries = new Map<string, CatalogEntry>();
  const isAccepted = acceptedIn(state);
  const entryFor = (backup: Commit): CatalogEntry =>
    getOrCreate(entries, backup.backupId, () => ({
      backup,
      commits: [],
      branches: [],
      pins: [],
      isAccepted: isAccepted(backup),
    }));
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
  }
  const forgotten = forgottenIds(state.records.get(source), state.graph);
  return { source, entries: [...entries.values()], histories, pins, pinOwners: owners, forgotten };
}

/** A pin names its source. One from the first release does not, and goes with the set that still has its backup. */
function ownerOfPin(state: State, branches: readonly string[], pin: Commit): string | undefined {
  const { sets, source, tips } = state;
  const holdsIt = (branch: string): boolean => holds(state, branch, pin);
  const isOwn = (owner: string): boolean => owner === source || branches.includes(owner);
  if (isCopy(pin)) return isOwn(sets.owningSource(pin)) ? source : sets.owningSource(pin);
  const others = sets.sources().filter((other) => !isOwn(other));
  if (others.length === 0 || branches.some(holdsIt)) return source;
  return [...tips.keys()]
    .filter(holdsIt)
    .map((branch) => sets.owningSource(branch))
    .find((owner) => others.includes(owner));
}

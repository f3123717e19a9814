import { unique } from '../base/collections.js';
import type { SetupRecord } from '../policy/record.js';
import { authorName } from './authors.js';
import { backupIds, type Branches, type Commit, isRewritten } from './commit.js';
import { branchHistory } from './history.js';

/** A set is one source with its tiers and pins. This tells a repository's sets apart, and follows renamed sources. */
export interface BranchState extends Branches {
  /** By source. */
  records: ReadonlyMap<string, SetupRecord>;
}

const backupsOn = (branches: Branches, branch: string): Commit[] => branchHistory(branches, branch).backups;

export function tipOf({ graph, tips }: Branches, branch: string): Commit | undefined {
  return graph.get(tips.get(branch) ?? '');
}

/** The branch that a tier's copies name. A person's commit on top does not hide it; a backup made here does. */
export function feederOf(branches: Branches, branch: string): string | undefined {
  const telling = backupsOn(branches, branch).findLast((commit) => isRewritten(commit) || commit.snapshot);
  return telling?.copiedFrom === branch ? undefined : telling?.copiedFrom;
}

/** Where a branch's backups are made. For a source that was deleted, the name that it had. */
export function originOf(branches: Branches, branch: string, seen: readonly string[] = []): string {
  const feeder = feederOf(branches, branch);
  if (feeder === undefined || seen.includes(feeder)) return branch;
  if (branches.tips.has(feeder)) return originOf(branches, feeder, [...seen, branch]);
  return heirOf(branches, feeder) ?? feeder;
}

export function tiersFedFrom(branches: Branches, origin: string): string[] {
  return [...branches.tips.keys()].filter(
    (branch) => branch !== origin && originOf(branches, branch) === origin,
  );
}

/** For a branch that is gone: the one that has the latest of the backups which it fed. */
function heirOf(branches: Branches, name: string): string | undefined {
  const names = [...branches.tips.keys()];
  const fed = names.filter((branch) => feederOf(branches, branch) === name);
  const ids = backupIds(fed.flatMap((branch) => backupsOn(branches, branch)));
  const relatives = names.flatMap((branch) => {
    const shared = backupsOn(branches, branch).findLast(({ backupId }) => ids.has(backupId));
    if (!shared || feederOf(branches, branch) !== undefined) return [];
    return [{ branch, shared: shared.time, tip: tipOf(branches, branch)?.time ?? 0 }];
  });
  return relatives.sort((a, b) => a.shared - b.shared || a.tip - b.tip).at(-1)?.branch;
}

function holds(branches: Branches, branch: string, backup: Commit | undefined): boolean {
  return backupsOn(branches, branch).some(({ backupId }) => backupId === backup?.backupId);
}

/** Whether `to` goes on where `from`, which still exists, stopped feeding `tier`. */
export function isHandedOver(branches: Branches, tier: string, from: string, to: string): boolean {
  const [last, tip] = [tipOf(branches, tier), tipOf(branches, from)];
  if (!last || !tip || !holds(branches, to, last)) return false;
  return holds(branches, to, tip) || authorName(tip) !== authorName(last);
}

/** The name that a source had at its last rotation, where that was another. */
export function formerNameOf(state: BranchState, source: string): string | undefined {
  if (state.records.has(source)) return undefined;
  const names = [...state.tips.keys()];
  const labelled = names.flatMap((tier) => {
    const from = feederOf(state, tier);
    if (from === undefined || from === source) return [];
    const follows = state.tips.has(from)
      ? feederOf(state, from) === undefined && isHandedOver(state, tier, from, source)
      : heirOf(state, from) === source;
    return follows ? [from] : [];
  });
  // A source without fed tiers leaves only its record behind.
  const orphans = [...state.records.keys()].filter(
    (name) => !state.tips.has(name) && !names.some((tier) => feederOf(state, tier) === name),
  );
  const wasRotated = backupsOn(state, source).some(isRewritten);
  return labelled[0] ?? (orphans.length === 1 && wasRotated ? orphans[0] : undefined);
}

/**
 * The branch on which a source's backups went on under another name, or the source itself. A mirror keeps the
 * old branch for ever. Where the user has `named` it, only a record or the tiers can overrule them.
 */
export function currentNameOf(state: BranchState, name: string, { named = false } = {}): string {
  const tip = tipOf(state, name);
  if (tip && tiersFedFrom(state, name).length > 0) return name;
  const sources = [...state.tips.keys()].filter(
    (other) => other !== name && feederOf(state, other) === undefined,
  );
  const successor = sources.find((other) => {
    const renamed = state.records.get(other)?.formerly.get(name);
    if (renamed !== undefined && (!tip || tip.time <= renamed)) return true;
    if (!tip) return formerNameOf(state, other) === name;
    const tiers = tiersFedFrom(state, other);
    const fedThem = tiers.some((tier) =>
      backupsOn(state, tier).some(({ copiedFrom }) => copiedFrom === name),
    );
    const later = tipOf(state, other);
    const goesOn = later?.backupId !== tip.backupId && holds(state, other, tip);
    if (fedThem) return goesOn || (!named && !state.records.has(name));
    return !named && goesOn && tip.snapshot !== undefined && later?.snapshot !== undefined;
  });
  return successor ?? name;
}

/** Whether a rotation or a snapshot has shown this branch to be a source. */
export function isSource(state: BranchState, branch: string): boolean {
  return (
    state.records.has(branch) ||
    tipOf(state, branch)?.snapshot !== undefined ||
    tiersFedFrom(state, branch).length > 0 ||
    backupsOn(state, branch).some(isRewritten)
  );
}

/** The source of each set that records, copies and snapshots point to. */
export function sourcesOf(state: BranchState): string[] {
  const origins = unique([...state.tips.keys()].map((branch) => originOf(state, branch)));
  const isOthersTier = (branch: string): boolean =>
    [...state.records].some(
      ([source, { tiers }]) =>
        source !== branch && state.tips.has(source) && tiers.some((tier) => tier.branch === branch),
    );
  const evident = origins.filter(
    (branch) => isSource(state, branch) && (state.records.has(branch) || !isOthersTier(branch)),
  );
  const hasSnapshots = (branch: string): boolean => backupsOn(state, branch).some(({ snapshot }) => snapshot);
  const sources = evident.length > 0 ? evident : origins.filter(hasSnapshots);
  return unique(sources.map((source) => currentNameOf(state, source)));
}

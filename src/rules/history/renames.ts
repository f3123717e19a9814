import { maxBy, unique } from '../../base/collections.js';
import { withValue } from '../../base/front-end.js';
import { STANDARD_TIERS } from '../policy/policy.js';
import { placedTiers } from '../policy/prefix.js';
import { mergeRecords, NO_RECORD, renamedRecord, type SetupRecord } from '../policy/record.js';
import { type BranchState, type Commit, isCopy, isRewritten, tipOf } from './commit.js';
import { branchHistory, holds } from './history.js';

export interface RenameHints {
  /** Unset where HEAD is only what someone has checked out. */
  defaultBranch?: string | undefined;
  /** The source that the user gave. */
  named?: string | undefined;
}

/** For each fed tier, the newest backup that it took. */
type NewestCopies = ReadonlyMap<string, Commit>;

/** The renames that no rotation has recorded yet, by old name. docs/layouts.md repeats the rules. */
export function inferRenames(
  state: BranchState,
  newestCopies: NewestCopies,
  { defaultBranch, named }: RenameHints,
): Map<string, string> {
  const { tips, records, pins } = state;
  const successors = new Map<string, string>();
  const withPolicy = [...records].filter(([, { tiers }]) => tiers.length > 0).map(([source]) => source);
  const copies = [...newestCopies.values(), ...pins.values()].filter(isCopy);
  const names = unique([...records.keys(), ...copies.map((copy) => sourceNameIn(state, copy))]);
  // A fork also holds the backups of the source that it came from. It continues the one whose backup is the newest.
  const lastFed = (name: string): number => newestFrom(state, name, newestCopies)?.time ?? 0;
  for (const old of names.sort((a, b) => lastFed(b) - lastFed(a))) {
    const heirs = [...tips.keys()].filter(
      (branch) =>
        // 1. The old branch is gone, or the default branch has moved from it to the new one.
        (!tips.has(old) || (branch === defaultBranch && branch !== old && old !== named)) &&
        // 2. The new branch is no source of its own.
        !records.has(branch) &&
        ![...successors.values()].includes(branch) &&
        // 3. It is no tier, of this source or of another.
        !newestCopies.has(branch) &&
        ![old, ...withPolicy].some((source) => isTierOf(state, source, branch)) &&
        // 4. It goes on from the old source's backups.
        continues(state, newestCopies, branch, old),
    );
    // 5. No other branch fits, or this one is named or is the default branch.
    const meant = [named, defaultBranch].find((hint) => heirs.some((heir) => heir === hint));
    const successor = heirs.length === 1 ? heirs[0] : meant;
    if (successor !== undefined) successors.set(old, successor);
  }
  return successors;
}

/** Whether a source's policy keeps a tier on this branch. Until a rotation records the policy, the usual names count. */
export function isTierOf({ records }: BranchState, source: string, branch: string): boolean {
  const record = records.get(source);
  if (!record?.tiers.length) return STANDARD_TIERS.includes(branch);
  return placedTiers(source, record).some((tier) => tier.branch === branch || tier.source === branch);
}

/** Follows the renames that records tell of, unless the backup is that of a new source under the old name. */
export function recordedName(state: BranchState, name: string, backup: Commit | undefined): string {
  const { tips, records } = state;
  const since = backup && (tips.has(name) || records.has(name)) ? backup.time : -Infinity;
  const current = [...records]
    .flatMap(([to, { formerly }]) => [...formerly].map(([from, time]) => ({ from, to, time })))
    .sort((a, b) => a.time - b.time)
    .reduce((last, { from, to, time }) => (from === last && time >= since ? to : last), name);
  // If a rename leaves the old branch behind, as on a mirror, it leaves the old record too.
  const isReused = current !== name && records.get(name)?.reusesName !== false;
  return isReused && holds(state, name, backup) && !holds(state, current, backup) ? name : current;
}

/** The records once `source` has taken over from `old`. */
export function withRename(
  records: BranchState['records'],
  old: string,
  source: string,
  now: number,
): Map<string, SetupRecord> {
  const left = records.get(old) ?? NO_RECORD;
  const [own, inherited] = [records.get(source), renamedRecord(left, old, source, now)];
  return new Map([...records, [old, left], [source, own ? mergeRecords(own, inherited) : inherited]]);
}

/** For every refusal that a rename could explain. */
export function ifRenamed(old: string, source: string): string {
  return `If ${source} is the new name of ${old}, rotate once with ${withValue('source', source)} and ${withValue('renamed-from', old)}.`;
}

/** Whether a branch holds the newest backup that the tiers of `source` took. */
function continues(state: BranchState, newestCopies: NewestCopies, branch: string, source: string): boolean {
  const { tips, records, pins } = state;
  const taken = newestFrom(state, source, newestCopies);
  if (taken) return holds(state, branch, taken);
  if (!records.has(source)) return !tips.has(source) && holds(state, branch, newestFrom(state, source, pins));
  // No tier shows the rename, so the source and this branch must both have been rotated in place.
  const rotated = branchHistory(state, branch).backups.find(isRewritten);
  const wasRotatedInPlace = records.get(source)?.tiers.length === 0 || isTierOf(state, source, source);
  if (!rotated || !wasRotatedInPlace) return false;
  if (tips.has(source)) return holds(state, branch, tipOf(state, source));
  // Accept it only if exactly one recorded source is missing, and the branch is no fork of another.
  const missing = [...records.keys()].filter(
    (name) => !tips.has(name) && !newestFrom(state, name, newestCopies),
  );
  return missing.length === 1 && ![...records.keys()].some((other) => holds(state, other, rotated));
}

function newestFrom(state: BranchState, source: string, copies: NewestCopies): Commit | undefined {
  const own = [...copies.values()].filter((copy) => sourceNameIn(state, copy) === source);
  return maxBy(own, ({ time }) => time);
}

function sourceNameIn(state: BranchState, copy: Commit): string {
  return recordedName(state, copy.copiedFrom ?? '', copy);
}

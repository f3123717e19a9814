import { withValue } from '../../base/front-end.js';
import { STANDARD_TIERS } from '../policy/policy.js';
import { placedTiers } from '../policy/prefix.js';
import { mergeRecords, NO_RECORD, renamedRecord, type SetupRecord } from '../policy/record.js';
import type { BranchState, Commit } from './commit.js';
import { holds } from './history.js';

/** Whether a source's policy keeps a tier on this branch. Until a rotation records the policy, the usual names count. */
export function isTierOf({ records }: BranchState, source: string, branch: string): boolean {
  const record = records.get(source);
  if (!record?.tiers.length) return STANDARD_TIERS.includes(branch);
  return placedTiers(source, record).some((tier) => tier.branch === branch || tier.source === branch);
}

/** Follows the renames that records tell of. Earlier releases let a new source take a former name, and its backups stay its own. */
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
  return `If ${source} is the new name of ${old}, run rotate or backup once with ${withValue('source', source)} and ${withValue('renamed-from', old)}.`;
}

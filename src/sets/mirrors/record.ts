import { isDeepStrictEqual } from 'node:util';
import { Failure } from '../../base/failure.js';
import { RECORDS } from '../../git/plumbing/refs.js';
import type { Scratch } from '../../git/plumbing/scratch.js';
import { readRecords } from '../../git/repository/records.js';
import type { RemoteRepository } from '../../git/repository/remote/remote-repository.js';
import { backupIds } from '../../rules/history/commit.js';
import { forgottenIds } from '../../rules/history/forgotten.js';
import { branchHistory } from '../../rules/history/history.js';
import { mergeForgettings } from '../../rules/policy/forgettings.js';
import { mergeRecords, NO_RECORD, type SetupRecord } from '../../rules/policy/record.js';
import type { RefState, RepositoryState } from '../state/repository-state.js';

/** The records by which to read a mirror: its own, with the renames that it has not heard of. */
export function withRenamesOf(primary: RefState, mirror: RefState): RefState['records'] {
  const records = new Map([...primary.records, ...mirror.records]);
  for (const [source, theirs] of mirror.records) {
    const { formerly } = mergeRecords(primary.records.get(source) ?? theirs, theirs);
    records.set(source, { ...theirs, formerly });
  }
  return records;
}

/** The backups that are not to be sent to a mirror, by what its records and the primary's list. */
export function forgottenOnMirror(
  primary: RepositoryState,
  ours: SetupRecord | undefined,
  mirror: RefState,
): Set<string> {
  const { source, records, graph } = primary;
  const { forgettings } = mergeRecords(ours ?? NO_RECORD, mirror.records.get(source) ?? NO_RECORD);
  // After a wipe, a source may go on under a name that the mirror does not know. So other sources' forgotten ids
  // count too, unless this branch holds them on the mirror.
  const held = backupIds(branchHistory(mirror, source).backups);
  const underOtherNames = [...mirror.records]
    .filter(([name]) => !records.has(name))
    .flatMap(([, record]) => [...record.forgettings])
    .filter(([id]) => !held.has(id))
    // Their dates say nothing about this source's backups.
    .map(([id, { time, isUndone }]) => [id, { time, isUndone }] as const);
  return forgottenIds({ forgettings: mergeForgettings(forgettings, new Map(underOtherNames)) }, graph);
}

/**
 * The record that a mirror is to have. Former names, and what was forgotten or accepted, stay in it even if the primary has lost
 * them. With `keepsOwn`, so does all else.
 */
export function recordForMirror(
  ours: SetupRecord,
  theirs: SetupRecord | undefined,
  keepsOwn: boolean,
): SetupRecord | undefined {
  if (!theirs) return keepsOwn ? undefined : ours;
  const { formerly, forgettings, accepted } = mergeRecords(ours, theirs);
  return keepsOwn ? { ...theirs, forgettings, accepted } : { ...ours, formerly, forgettings, accepted };
}

/** Whether the mirror's record has a tier, a prefix, a time zone or a former name that the primary's lacks. */
export function knowsMore(theirs: SetupRecord | undefined, ours: SetupRecord): boolean {
  const { sampledIn, forgettings, accepted } = ours;
  return (
    theirs !== undefined &&
    !isDeepStrictEqual({ ...mergeRecords(ours, theirs), sampledIn, forgettings, accepted }, ours)
  );
}

/** A clone that has only a tier takes that for the source. Its record would split the set on the mirror. */
export function isTierThere({ records, sets, tips }: RefState, source: string): boolean {
  const owner = sets.owningSource(source);
  return (
    owner !== source &&
    records.has(owner) &&
    tips.has(owner) &&
    !sets.isFed(source) &&
    !sets.isOldName(source)
  );
}

/** Whether an update from such a clone would take the source's commits off that tier, after which the two no longer merge. */
export function wouldCutTierOff(primary: RepositoryState, mirror: RefState): boolean {
  const { source } = primary;
  if (!isTierThere(mirror, source)) return false;
  const shared = branchHistory(mirror, mirror.sets.owningSource(source)).backups.map(({ id }) => id);
  const isAttached = (state: RefState): boolean =>
    branchHistory(state, source).backups.some(({ id }) => shared.includes(id));
  return isAttached(mirror) && !isAttached(primary);
}

/** A clone has no record, but the repository that it came from may. One that cannot be read is told of by its update. */
export async function recordOnMirror(
  { scratch, mirrors }: { scratch: Scratch; mirrors: readonly RemoteRepository[] },
  source: string,
): Promise<SetupRecord | undefined> {
  for (const mirror of mirrors) {
    try {
      const id = (await mirror.listRefs()).ids.get(RECORDS + source);
      if (id === undefined) continue;
      await mirror.fetchCommits([id]);
      return (await readRecords(scratch, new Map([[source, id]]))).records.get(source);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
    }
  }
  return undefined;
}

import { isDeepStrictEqual } from 'node:util';
import { mergeRecords, type SetupRecord } from '../policy/record.js';
import type { RefState } from '../session/repository-state.js';

/** The records by which to read a mirror: its own, with the renames that it has not heard of. */
export function withRenamesOf(primary: RefState, mirror: RefState): RefState['records'] {
  const records = new Map([...primary.records, ...mirror.records]);
  for (const [source, theirs] of mirror.records) {
    const { formerly } = mergeRecords(primary.records.get(source) ?? theirs, theirs);
    records.set(source, { ...theirs, formerly });
  }
  return records;
}

/**
 * The record that a mirror is to have. Former names and forgotten backups stay in it even if the primary has lost
 * them. With `keepsOwn`, so does all else.
 */
export function recordForMirror(
  ours: SetupRecord,
  theirs: SetupRecord | undefined,
  keepsOwn: boolean,
): SetupRecord | undefined {
  if (!theirs) return keepsOwn ? undefined : ours;
  const { formerly, forgettings } = mergeRecords(ours, theirs);
  return keepsOwn ? { ...theirs, forgettings } : { ...ours, formerly, forgettings };
}

/** Whether the mirror's record has a tier, a prefix, a time zone or a former name that the primary's lacks. */
export function knowsMore(theirs: SetupRecord | undefined, ours: SetupRecord): boolean {
  const { sampledIn, forgettings } = ours;
  return (
    theirs !== undefined &&
    !isDeepStrictEqual({ ...mergeRecords(ours, theirs), sampledIn, forgettings }, ours)
  );
}

import { isDefined } from '../../base/collections.js';
import { RECORDS, type RefChange } from '../../git/plumbing/refs.js';
import { readRecords, recordChange } from '../../git/repository/records.js';
import type { Rotation } from '../../git/repository/undo-points.js';
import { forgottenIds } from '../../rules/history/forgotten.js';
import { withForgettings } from '../../rules/policy/forgettings.js';
import { NO_RECORD } from '../../rules/policy/record.js';
import type { RepositoryState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';

/**
 * The changes that put each record back as it was before the first of these runs, and the backups that are still
 * forgotten then. The list of those never goes back: only a forget that is itself undone leaves it. Nor does
 * that of the accepted ones.
 */
export async function recordsBefore(
  session: Session<'undo'>,
  state: RepositoryState,
  undone: readonly Rotation[],
): Promise<{ records: RefChange[]; forgotten: Set<string> }> {
  const { scratch, options } = session;
  const { refs, source } = state;
  const before = new Map(undone.toReversed().flatMap(({ records }) => records));
  const current = state.records.get(source) ?? NO_RECORD;
  const forgettings = withForgettings(
    current.forgettings,
    undone.flatMap(({ forgot }) => forgot).map((id) => [id, { time: options.clock.now, isUndone: true }]),
  );
  const changes = new Map([...before].map(([ref, to]) => [ref, { ref, from: refs.ids.get(ref), to }]));

  const { accepted, formerly } = current;
  if (forgettings.size > 0 || accepted.length > 0) {
    // If a rename is undone, the record goes back to the old name.
    const isDeleted = before.has(RECORDS + source) && before.get(RECORDS + source) === undefined;
    const oldName = [...formerly.keys()].findLast((name) => before.get(RECORDS + name));
    const name = (isDeleted ? oldName : undefined) ?? source;
    const id = before.has(RECORDS + name) ? before.get(RECORDS + name) : refs.ids.get(RECORDS + name);
    const { records } = await readRecords(scratch, new Map([id].filter(isDefined).map((one) => [name, one])));
    const record = records.get(name) ?? { ...NO_RECORD, formerly };
    const change = recordChange(scratch, refs, name, { ...record, forgettings, accepted });
    if (change) changes.set(change.ref, change);
    else changes.delete(RECORDS + name);
  }
  return {
    records: [...changes.values()].filter(({ from, to }) => from !== to),
    forgotten: forgottenIds({ forgettings }, session.graph),
  };
}

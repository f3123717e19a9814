import { required } from '../../base/collections.js';
import {
  listUndoPoints,
  readRotations,
  type Rotation,
  type UndoPoint,
} from '../../git/repository/undo-points.js';
import { STANDARD_TIERS } from '../../rules/policy/policy.js';
import type { Duration } from '../../rules/time/duration.js';
import type { SetReader } from '../reader.js';
import { otherSources } from '../source/other-sources.js';
import type { RefState, RepositoryState } from '../state/repository-state.js';

/** The repository's undo points, oldest first, each with the source of the set whose branches it moved. */
export async function readUndoPoints(
  { repository, scratch }: SetReader,
  { refs, sets, records }: RefState,
): Promise<(Rotation & { source: string })[]> {
  const points = listUndoPoints(refs);
  await repository.fetchCommits(points.map(({ id }) => id));
  return (await readRotations(scratch, points)).map((rotation) => {
    const owners = rotation.moves.map(({ branch }) => sets.owningSource(branch));
    const isKnown = (owner: string): boolean => records.has(owner) || !STANDARD_TIERS.includes(owner);
    return { ...rotation, source: owners.find(isKnown) ?? required(owners[0], 'a branch') };
  });
}

/** The undo points of this set, and those of sources that are gone. */
export async function undoPointsOf(reader: SetReader, state: RepositoryState): Promise<UndoPoint[]> {
  const others = otherLiveSources(state);
  return (await readUndoPoints(reader, state)).filter(({ source }) => !others.includes(source));
}

/** The undo points of any set that this rotation deletes, and how many of its own set's stay. */
export async function expireUndoPoints(
  reader: SetReader,
  state: RepositoryState,
  { undoWindow, keepsAll }: { undoWindow: Duration | undefined; keepsAll: boolean },
): Promise<{ stale: UndoPoint[]; held: number }> {
  const { clock } = reader.options;
  const cutoff = undoWindow ? clock.calendar.before(clock.now, undoWindow) : Infinity;
  const others = otherLiveSources(state);
  const listed = listUndoPoints(state.refs);
  const forgettings = [...state.records.values()].flatMap((record) => [...record.forgettings.values()]);
  const mayBeOfForget = listed.some((point) => forgettings.some(({ time }) => time >= point.time));
  // With one set and no recent forget, the names of the refs say enough, and nothing is fetched.
  const points: (UndoPoint & Partial<Rotation & { source: string }>)[] =
    others.length > 0 || mayBeOfForget ? await readUndoPoints(reader, state) : listed;

  const isOwn = ({ source }: (typeof points)[number]): boolean => !others.some((other) => other === source);
  const isStale = (point: (typeof points)[number]): boolean => {
    const { command, expires, time } = point;
    if (!isOwn(point)) return expires !== undefined && expires < clock.now;
    // A job's window holds for all its rotations, also once it is changed. A forget has a window of its own.
    return command === 'forget' && expires !== undefined && undoWindow ? expires < clock.now : time < cutoff;
  };
  const stale = keepsAll ? [] : points.filter(isStale);
  return { stale, held: points.filter((point) => isOwn(point) && !stale.includes(point)).length };
}

function otherLiveSources(state: RepositoryState): string[] {
  return otherSources(state, state.source).filter((other) => state.tips.has(other));
}

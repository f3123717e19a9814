import { required } from '../base/collections.js';
import { STANDARD_TIERS } from '../policy/policy.js';
import { listUndoPoints, readRotations, type Rotation, type UndoPoint } from '../repository/undo-points.js';
import type { RefState, RepositoryState } from './repository-state.js';
import type { Session } from './session.js';
import { otherSources } from './source.js';

/** The repository's undo points, oldest first, each with the source of the set whose branches it moved. */
export async function readUndoPoints(
  { repository, scratch }: Session,
  { refs, sets, records }: RefState,
): Promise<(Rotation & { source: string })[]> {
  const points = listUndoPoints(refs);
  await repository.fetchCommits(points.map(({ id }) => id));
  return (await readRotations(scratch, points)).map((rotation) => {
    const owners = rotation.moves.map(({ branch }) => sets.sourceOf(branch));
    const isKnown = (owner: string): boolean => records.has(owner) || !STANDARD_TIERS.includes(owner);
    return { ...rotation, source: owners.find(isKnown) ?? required(owners[0], 'a branch') };
  });
}

/** The undo points that a rotation of this set may delete: its own, and those of sources that are gone. */
export async function ownUndoPoints(session: Session, state: RepositoryState): Promise<UndoPoint[]> {
  const others = otherSources(state, state.source).filter((other) => state.tips.has(other));
  // With one set, the names of the refs say enough, and nothing is fetched.
  if (others.length === 0) return listUndoPoints(state.refs);
  return (await readUndoPoints(session, state)).filter(({ source }) => !others.includes(source));
}

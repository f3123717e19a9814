import { isDefined, required, unique } from '../../base/collections.js';
import { count } from '../../base/words.js';
import { BRANCHES, deletion, RECORDS, type RefChange, refsUnder } from '../../git/plumbing/refs.js';
import type { Scratch } from '../../git/plumbing/scratch.js';
import { recordChange } from '../../git/repository/records.js';
import { abandonedTransfers } from '../../git/repository/transfers.js';
import { changesOf, expiryOf, writeUndoPoint } from '../../git/repository/undo-points.js';
import type { RotateResult } from '../../report/results/rotate.js';
import { summariseMove } from '../../report/summaries.js';
import { likeNewTip, originalsOf } from '../../rules/plan/rewrites.js';
import type { SetupRecord } from '../../rules/policy/record.js';
import { expireUndoPoints } from '../../sets/backups/undo-points.js';
import { fetchRecovered, type Recovery } from '../../sets/mirrors/recover.js';
import type { RefState, RepositoryState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';
import type { Planned } from './planning.js';

export type Published = Pick<RotateResult, 'changed' | 'engine' | 'undoPoint' | 'undoPointsHeld' | 'moves'>;

interface Rotating extends Planned {
  /** The repository as it is. */
  stored: RefState;
  state: RepositoryState;
  /** The branches that are to be as `state` has them, even if the plan does not rewrite them. */
  amended: string[];
  recovery: Recovery | undefined;
  record: SetupRecord | undefined;
}

/** Moves the branches, stores the record, and makes and deletes undo points, all in one push. */
export async function publishRotation(session: Session<'rotate'>, rotating: Rotating): Promise<Published> {
  const { repository, options, scratch } = session;
  const { stored, state, amended, plan, recovery, record } = rotating;
  const { dryRun, oneOff, undoWindow } = options;
  const keepsAll = dryRun || oneOff || rotating.expiresNothing;
  const { stale, held: undoPointsHeld } = await expireUndoPoints(session, state, { undoWindow, keepsAll });
  const obsolete = [
    ...stale.map(({ ref, id }) => deletion(ref, id)),
    ...(await abandonedTransfers(scratch, repository, stored.refs)),
  ];
  const records = record ? recordChanges(scratch, state, record) : [];
  const moving = unique([...plan.rewrites.map(({ branch }) => branch), ...amended]);
  if (!dryRun && (moving.length > 0 || (recovery?.pins.length ?? 0) > 0)) {
    const published = await moveBranches(session, rotating, moving, { obsolete, records });
    return { ...published, undoPointsHeld: undoPointsHeld + Number(published.undoPoint !== null) };
  }
  if (dryRun) await repository.rehearse({ changes: plannedChanges(rotating, moving) });
  else {
    if (records.length > 0) await repository.publish({ changes: [], records });
    await repository.discard(obsolete);
  }
  const moves = moving.map((branch) => summariseMove({ branch, before: stored.tips.get(branch) }));
  return { changed: false, engine: null, undoPoint: null, undoPointsHeld, moves };
}

function plannedChanges({ stored, state, plan }: Rotating, moving: readonly string[]): RefChange[] {
  return moving.map((branch) => {
    const rewrite = plan.rewrites.find((one) => one.branch === branch);
    return {
      ref: BRANCHES + branch,
      from: stored.tips.get(branch),
      to: rewrite ? likeNewTip(rewrite) : state.tips.get(branch),
    };
  });
}

/** The record, and the deletion of those under names that the source no longer has. */
function recordChanges(
  scratch: Scratch,
  { refs, source, tips }: RepositoryState,
  record: SetupRecord,
): RefChange[] {
  const left = [...refsUnder(refs.ids, RECORDS)].filter(
    ([name]) => record.formerly.has(name) && !tips.has(name),
  );
  return [
    recordChange(scratch, refs, source, record),
    ...left.map(([name, id]) => deletion(RECORDS + name, id)),
  ].filter(isDefined);
}

async function moveBranches(
  session: Session<'rotate'>,
  { stored, state, plan, write, recovery }: Rotating,
  moving: readonly string[],
  { obsolete, records }: { obsolete: readonly RefChange[]; records: readonly RefChange[] },
): Promise<Omit<Published, 'undoPointsHeld'>> {
  const { scratch, repository, options, observer } = session;
  let originals = originalsOf(plan.rewrites);
  observer.progress(`Writing ${count(originals.length, 'commit')}`);
  originals = [...originals, ...state.originals];
  const { engine, branches } = await write();
  const newTips = new Map([
    ...state.tips,
    ...branches.map(({ branch, newTip }) => [branch, newTip] as const),
  ]);
  const moves = moving.map((branch) => ({
    branch,
    before: stored.tips.get(branch),
    after: required(newTips.get(branch), 'a new tip'),
  }));
  const changes = [...(recovery?.pins ?? []), ...changesOf(moves, state.source)];
  if (recovery) {
    originals = await fetchRecovered(
      session,
      stored,
      recovery,
      changes.map(({ to }) => to).filter(isDefined),
    );
  }
  const point = writeUndoPoint(scratch, stored.refs, {
    command: 'rotate',
    moves,
    originals,
    // An undo keeps the backups that were recovered, so it keeps their record too.
    records: recovery ? [] : records,
    now: options.clock.now,
    expires: expiryOf(options),
  });
  const temporary = options.undoWindow === undefined || moves.length === 0;

  observer.progress(`Updating ${count(moves.length, 'branch', 'branches')}`);
  const newFiles = recovery && { asDeltas: false };
  await repository.publish({ changes, carrier: { ...point, temporary }, obsolete, records, newFiles });
  return { changed: true, engine, undoPoint: temporary ? null : point.ref, moves: moves.map(summariseMove) };
}

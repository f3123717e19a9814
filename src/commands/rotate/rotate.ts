import { isDefined, required } from '../../base/collections.js';
import { count } from '../../base/words.js';
import { BRANCHES, deletion, RECORDS, type RefChange, refsUnder } from '../../git/refs.js';
import type { Scratch } from '../../git/scratch.js';
import { type PlannedPush, warnOfRules } from '../../github/rules.js';
import { updateMirrors } from '../../mirrors/update.js';
import type { Plan } from '../../plan/plan.js';
import { findRetainingRefs } from '../../plan/retaining-refs.js';
import { originalsOf } from '../../plan/rewrites.js';
import type { SetupRecord } from '../../policy/record.js';
import type { RotateResult } from '../../report/results/rotate.js';
import { summarisePlan } from '../../report/rotation.js';
import { summariseMove } from '../../report/summaries.js';
import { recordChange } from '../../repository/records.js';
import { gitHubSlug } from '../../repository/remote/address.js';
import { listUndoPoints, obsoleteRefs, writeUndoPoint } from '../../repository/undo-points.js';
import { loadPolicy } from '../../session/policy.js';
import { readStateToRotate, type RepositoryState } from '../../session/repository-state.js';
import { retryOnRefChange, type Session } from '../../session/session.js';
import { describeDuration } from '../../time/duration.js';
import { warnOfBackups } from './backup-warnings.js';
import { noteLfs, reportOnRotation } from './diagnostics.js';
import { type Planned, planRotation } from './planning.js';

type Published = Pick<RotateResult, 'changed' | 'engine' | 'undoPoint' | 'undoPointsHeld' | 'moves'>;

export async function rotate(session: Session<'rotate'>): Promise<RotateResult> {
  const { options, repository } = session;
  const { state, plan, statsByTree, published } = await retryOnRefChange(session, async () => {
    const state = await readStateToRotate(session);
    const policy = await loadPolicy(session, state);
    const planned = await planRotation(session, state, policy);
    await noteLfs(session, planned.plan);
    return { state, ...planned, published: await carryOut(session, state, planned, policy.nextRecord) };
  });

  const rotated = plan.branches.map(({ branch }) => BRANCHES + branch);
  const otherRefs = new Map([...state.targets].filter(([ref]) => !rotated.includes(ref)));
  const holders = findRetainingRefs(state.graph, otherRefs, plan);
  reportOnRotation(session, state, plan, holders);
  warnOfBackups(session, state.source, plan, statsByTree);
  if (options.dryRun) await askGitHub(session, plan);
  else await repository.compact(rotated);

  const { backups, ...summary } = summarisePlan(plan);
  return {
    command: 'rotate',
    source: state.source,
    ...published,
    ...summary,
    undoWindow: describeDuration(options.undoWindow ?? {}),
    holders,
    mirrors: await updateMirrors(session, { source: state.source, expired: plan.expired }),
    backups,
  };
}

async function carryOut(
  session: Session<'rotate'>,
  state: RepositoryState,
  planned: Planned,
  record: SetupRecord,
): Promise<Published> {
  const { plan } = planned;
  const { undoWindow, clock, dryRun } = session.options;
  const cutoff = undoWindow ? clock.calendar.before(clock.now, undoWindow) : Infinity;
  const obsolete = obsoleteRefs(state.refs, cutoff);
  const undoPointsHeld = listUndoPoints(state.refs).filter(({ time }) => dryRun || time >= cutoff).length;
  const records = recordChanges(session.scratch, state, record);
  if (!dryRun && plan.rewrites.length > 0) {
    const published = await publish(session, state, planned, { obsolete, records });
    return { ...published, undoPointsHeld: undoPointsHeld + Number(published.undoPoint !== null) };
  }
  if (!dryRun && records.length > 0) await session.repository.publish({ changes: [], records });
  if (!dryRun) await session.repository.discard(obsolete);
  const moves = plan.rewrites.map(({ branch, oldTip }) => summariseMove({ branch, before: oldTip }));
  return { changed: false, engine: null, undoPoint: null, undoPointsHeld, moves };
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

async function publish(
  { scratch, repository, options, observer }: Session<'rotate'>,
  { refs }: RepositoryState,
  { plan, write }: Planned,
  { obsolete, records }: { obsolete: readonly RefChange[]; records: readonly RefChange[] },
): Promise<Omit<Published, 'undoPointsHeld'>> {
  const originals = originalsOf(plan.rewrites);
  observer.progress(`Writing ${count(originals.length, 'commit')}`);
  const { engine, branches } = await write();
  const moves = branches.map(({ branch, oldTip, newTip }) => ({
    branch,
    before: oldTip,
    after: required(newTip, 'a new tip'),
  }));
  const undoPoint = writeUndoPoint(scratch, refs, { moves, originals, records, now: options.clock.now });
  const temporary = options.undoWindow === undefined;

  observer.progress(`Updating ${count(moves.length, 'branch', 'branches')}`);
  const changes = moves.map(({ branch, before, after }) => ({
    ref: BRANCHES + branch,
    from: before,
    to: after,
  }));
  await repository.publish({
    changes: changes.reverse(),
    carrier: { ...undoPoint, temporary },
    obsolete,
    records,
  });
  return {
    changed: true,
    engine,
    undoPoint: temporary ? null : undoPoint.ref,
    moves: moves.map(summariseMove),
  };
}

async function askGitHub(
  { options, repository, observer }: Session<'rotate'>,
  { rewrites }: Plan,
): Promise<void> {
  const slug = gitHubSlug(repository.url, options.serverUrl);
  if (slug === undefined || rewrites.length === 0) return;
  const pushes = rewrites.map(({ branch, oldTip, onto }): PlannedPush => {
    if (oldTip === undefined) return { branch, kind: 'create' };
    return { branch, kind: onto?.id === oldTip ? 'extend' : 'force' };
  });
  await warnOfRules(options, slug, pushes, observer);
}

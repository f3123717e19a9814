import { isDefined, required } from '../../base/collections.js';
import { count } from '../../base/words.js';
import { BRANCHES, deletion, RECORDS, type RefChange, refsUnder } from '../../git/refs.js';
import type { Scratch } from '../../git/scratch.js';
import { type PlannedPush, warnOfRules } from '../../github/rules.js';
import { updateMirrors } from '../../mirrors/update.js';
import type { Plan } from '../../plan/plan.js';
import { findHolders } from '../../plan/retaining-refs.js';
import { originalsOf } from '../../plan/rewrites.js';
import type { SetupRecord } from '../../policy/record.js';
import type { RotateResult } from '../../report/results/rotate.js';
import { summarisePlan } from '../../report/rotation.js';
import { summariseMove } from '../../report/summaries.js';
import { recordChange } from '../../repository/records.js';
import { gitHubSlug } from '../../repository/remote/address.js';
import { listUndoPoints, obsoleteRefs, writeUndoPoint } from '../../repository/undo-points.js';
import { loadPolicy } from '../../session/policy.js';
import { type Survey, takeSurvey } from '../../session/repository-state.js';
import { type Session, untilSettled } from '../../session/session.js';
import { describeDuration } from '../../time/duration.js';
import { noteLfs, remarkOnRotation } from './diagnostics.js';
import { type Planned, planRotation } from './planning.js';

type Published = Pick<RotateResult, 'changed' | 'engine' | 'undoPoint' | 'undoPointsHeld' | 'moves'>;

export async function rotate(session: Session<'rotate'>): Promise<RotateResult> {
  const { options, repository } = session;
  const { survey, plan, published } = await untilSettled(session, async () => {
    const survey = await takeSurvey(session);
    const policy = await loadPolicy(session, survey);
    const planned = await planRotation(session, survey, policy);
    await noteLfs(session, planned.plan);
    return { survey, ...planned, published: await carryOut(session, survey, planned, policy.nextRecord) };
  });

  const rotated = plan.branches.map(({ branch }) => BRANCHES + branch);
  const otherRefs = new Map([...survey.targets].filter(([ref]) => !rotated.includes(ref)));
  const holders = findHolders(survey.graph, otherRefs, plan);
  remarkOnRotation(session, survey, plan, holders);
  if (options.dryRun) await askGitHub(session, plan);
  else await repository.compact(rotated);

  const { backups, ...summary } = summarisePlan(plan);
  return {
    command: 'rotate',
    source: survey.source,
    ...published,
    ...summary,
    undoWindow: describeDuration(options.undoWindow ?? {}),
    holders,
    mirrors: await updateMirrors(session, { source: survey.source, expired: plan.expired }),
    backups,
  };
}

async function carryOut(
  session: Session<'rotate'>,
  survey: Survey,
  planned: Planned,
  record: SetupRecord,
): Promise<Published> {
  const { plan } = planned;
  const { undoWindow, clock, dryRun } = session.options;
  const cutoff = undoWindow ? clock.calendar.before(clock.now, undoWindow) : Infinity;
  const obsolete = obsoleteRefs(survey.refs, cutoff);
  const undoPointsHeld = listUndoPoints(survey.refs).filter(({ time }) => dryRun || time >= cutoff).length;
  const records = recordChanges(session.scratch, survey, record);
  if (!dryRun && plan.rewrites.length > 0) {
    const published = await publish(session, survey, planned, { obsolete, records });
    return { ...published, undoPointsHeld: undoPointsHeld + Number(published.undoPoint !== null) };
  }
  if (!dryRun && records.length > 0) await session.repository.publish({ changes: [], records });
  if (!dryRun) await session.repository.discard(obsolete);
  const moves = plan.rewrites.map(({ branch, oldTip }) => summariseMove({ branch, before: oldTip }));
  return { changed: false, engine: null, undoPoint: null, undoPointsHeld, moves };
}

/** The record, and the deletion of those under names that the source no longer has. */
function recordChanges(scratch: Scratch, { refs, source, tips }: Survey, record: SetupRecord): RefChange[] {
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
  { refs }: Survey,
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

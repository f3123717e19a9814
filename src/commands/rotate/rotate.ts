import { isDefined, required } from '../../base/collections.js';
import { Failure } from '../../base/failure.js';
import { count } from '../../base/words.js';
import { BRANCHES, deletion, RECORDS, type RefChange, refsUnder } from '../../git/refs.js';
import type { Scratch } from '../../git/scratch.js';
import { type PlannedPush, warnOfRules } from '../../github/rules.js';
import { arrangeBranches, refuseSharedTiers } from '../../plan/arrange.js';
import { newestBelieved, staleness } from '../../plan/freshness.js';
import { findHolders } from '../../plan/holders.js';
import { completePlan, judgeBranches, type Plan } from '../../plan/plan.js';
import { originalsOf } from '../../plan/rewrites.js';
import { describeDuration } from '../../policy/duration.js';
import { requireTiers } from '../../policy/policy.js';
import type { SetupRecord } from '../../policy/record.js';
import type { RotateResult } from '../../report/report.js';
import { summarisePlan } from '../../report/rotation.js';
import { summariseMove } from '../../report/summaries.js';
import { recordChange } from '../../repository/records.js';
import { gitHubSlug } from '../../repository/remote/address.js';
import { listUndoPoints, obsoleteRefs, writeUndoPoint } from '../../repository/undo-points.js';
import { writeCommits } from '../../rewrite/engines.js';
import { Inspector } from '../../steps/holdings.js';
import { updateMirrors } from '../../steps/mirrors.js';
import { loadPolicy, type RunPolicy } from '../../steps/policy.js';
import { type Session, untilSettled } from '../../steps/session.js';
import { type Survey, takeSurvey } from '../../steps/survey.js';
import { noteLfs, remarkOnRotation } from './remarks.js';

type Published = Pick<RotateResult, 'changed' | 'engine' | 'undoPoint' | 'undoPointsHeld' | 'moves'>;

export async function rotate(session: Session<'rotate'>): Promise<RotateResult> {
  const { options, repository } = session;
  const { survey, plan, published } = await untilSettled(session, async () => {
    const survey = await takeSurvey(session);
    const policy = await loadPolicy(session, survey);
    const plan = await planRotation(session, survey, policy);
    await noteLfs(session, plan);
    return { survey, plan, published: await carryOut(session, survey, plan, policy.nextRecord) };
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

async function planRotation(session: Session<'rotate'>, survey: Survey, policy: RunPolicy): Promise<Plan> {
  const { clock, maxAge } = session.options;
  const { source } = survey;
  requireTiers(policy, source, policy.record?.tiers);
  const arranged = arrangeBranches(survey, policy, source, policy.clock);
  refuseSharedTiers(survey, arranged);
  const judged = judgeBranches(arranged, source, policy.clock);
  if (maxAge) {
    const candidates = judged.flatMap(({ backups }) => backups);
    const complaint = staleness(newestBelieved(candidates, clock.now), maxAge, 'max-age', clock);
    if (complaint !== undefined) throw new Failure(complaint);
  }
  return completePlan(judged, source, await new Inspector(session, source).inspect(judged));
}

async function carryOut(
  session: Session<'rotate'>,
  survey: Survey,
  plan: Plan,
  record: SetupRecord,
): Promise<Published> {
  const { undoWindow, clock, dryRun } = session.options;
  const cutoff = undoWindow ? clock.calendar.before(clock.now, undoWindow) : Infinity;
  const obsolete = obsoleteRefs(survey.refs, cutoff);
  const undoPointsHeld = listUndoPoints(survey.refs).filter(({ time }) => dryRun || time >= cutoff).length;
  const records = recordChanges(session.scratch, survey, record);
  if (!dryRun && plan.rewrites.length > 0) {
    const published = await publish(session, survey, plan, { obsolete, records });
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
  { rewrites }: Plan,
  { obsolete, records }: { obsolete: readonly RefChange[]; records: readonly RefChange[] },
): Promise<Omit<Published, 'undoPointsHeld'>> {
  const originals = originalsOf(rewrites);
  observer.progress(`Writing ${count(originals.length, 'commit')}`);
  const { engine, branches } = await writeCommits(scratch, rewrites, options.engine);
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

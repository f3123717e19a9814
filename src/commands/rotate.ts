import { Failure } from '../failure.js';
import { gitHubSlug } from '../git/address.js';
import { BRANCHES, deletion, refsUnder, TRANSFERS } from '../git/refs.js';
import { listUndoPoints, writeUndoPoint } from '../git/undo-points.js';
import { type PlannedPush, warnOfRules } from '../github/rules.js';
import { arrangeBranches } from '../plan/arrange.js';
import { newestBelieved, staleness } from '../plan/freshness.js';
import { findHolders } from '../plan/holders.js';
import { treesToCount } from '../plan/last-good.js';
import { completePlan, judgeBranches, type Plan } from '../plan/plan.js';
import { describeDuration } from '../policy/duration.js';
import { requireTiers } from '../policy/policy.js';
import type { RotateResult } from '../report/report.js';
import { summarisePlan } from '../report/rotation.js';
import { summariseMove } from '../report/summaries.js';
import { writeCommits } from '../rewrite/engines.js';
import { required } from '../collections.js';
import { count } from '../words.js';
import { countBackupFiles } from './file-counts.js';
import { updateMirrors } from './mirrors.js';
import { remarkOnRotation } from './rotation-remarks.js';
import { type Session, untilSettled } from './session.js';
import { loadPolicy, type Survey, takeSurvey } from './survey.js';

type Published = Pick<RotateResult, 'changed' | 'engine' | 'undoPoint' | 'moves'>;

export async function rotate(session: Session): Promise<RotateResult> {
  const { options, repository } = session;
  const { survey, plan, published } = await untilSettled(session, async () => {
    const survey = await takeSurvey(session);
    const plan = await planRotation(session, survey);
    const publishes = plan.rewrites.length > 0 && !options.dryRun;
    return { survey, plan, published: publishes ? await publish(session, survey, plan) : unpublished(plan) };
  });

  const rotated = plan.branches.map(({ branch }) => BRANCHES + branch);
  const holders = findHolders(
    survey.graph,
    new Map([...survey.targets].filter(([ref]) => !rotated.includes(ref))),
    plan,
  );
  await remarkOnRotation(session, survey, plan, holders);
  const olderUndoPoints = await expireUndoPoints(session, survey);
  if (options.dryRun) await askGitHub(session, plan);
  else await repository.compact(rotated);
  const mirrors = await updateMirrors(session, { expired: plan.expired });

  const { backups, ...summary } = summarisePlan(plan);
  return {
    command: 'rotate',
    source: survey.source,
    ...published,
    ...summary,
    undoPointsHeld: olderUndoPoints + Number(published.undoPoint !== null),
    undoWindow: describeDuration(options.undoWindow ?? {}),
    holders,
    mirrors,
    backups,
  };
}

async function planRotation(session: Session, survey: Survey): Promise<Plan> {
  const { clock, maxAge } = session.options;
  const policy = await loadPolicy(session, survey);
  requireTiers(policy, survey.source);
  const judged = judgeBranches(arrangeBranches(survey, policy, survey.source), survey.source, clock);
  if (maxAge) {
    const newest = newestBelieved(
      judged.flatMap(({ backups }) => backups),
      clock.now,
    );
    const complaint = staleness(newest, maxAge, 'max-age', clock);
    if (complaint !== undefined) throw new Failure(complaint);
  }
  return completePlan(
    judged,
    survey.source,
    await countBackupFiles(session, survey.source, judged.flatMap(treesToCount)),
  );
}

function unpublished({ rewrites }: Plan): Published {
  const moves = rewrites.map(({ branch, oldTip }) => summariseMove({ branch, before: oldTip }));
  return { changed: false, engine: null, undoPoint: null, moves };
}

async function publish(session: Session, { refs }: Survey, { rewrites }: Plan): Promise<Published> {
  const { scratch, repository, options, observer } = session;
  const originals = rewrites.flatMap(({ steps }) => steps.map(({ original }) => original.id));
  observer.progress(`Writing ${count(originals.length, 'commit')}`);
  const { engine, branches } = await writeCommits(scratch, rewrites, options.engine);
  const moves = branches.map(({ branch, oldTip, newTip }) => ({
    branch,
    before: oldTip,
    after: required(newTip, 'a new tip'),
  }));
  const undoPoint = await writeUndoPoint(scratch, refs, { moves, originals, now: options.clock.now });
  const temporary = options.undoWindow === undefined;

  observer.progress(`Updating ${count(moves.length, 'branch', 'branches')}`);
  await repository.publish({
    changes: moves
      .map(({ branch, before, after }) => ({ ref: BRANCHES + branch, from: before, to: after }))
      .reverse(),
    carrier: { ...undoPoint, temporary },
  });
  return {
    changed: true,
    engine,
    undoPoint: temporary ? null : undoPoint.ref,
    moves: moves.map(summariseMove),
  };
}

/** Also clears away what a killed run left. Returns how many of the earlier undo points remain. */
async function expireUndoPoints({ options, repository }: Session, { refs }: Survey): Promise<number> {
  const { undoWindow, clock, dryRun } = options;
  const points = listUndoPoints(refs);
  if (dryRun) return points.length;
  const cutoff = undoWindow ? clock.calendar.before(clock.now, undoWindow) : Infinity;
  const stale = points.filter(({ time }) => time < cutoff);
  await repository.discard([
    ...stale.map(({ ref, id }) => deletion(ref, id)),
    ...[...refsUnder(refs.ids, TRANSFERS)].map(([name, id]) => deletion(TRANSFERS + name, id)),
  ]);
  return points.length - stale.length;
}

async function askGitHub({ options, repository, observer }: Session, { rewrites }: Plan): Promise<void> {
  const slug = gitHubSlug(repository.url, options.serverUrl);
  if (slug === undefined || rewrites.length === 0) return;
  const pushes = rewrites.map(({ branch, oldTip, onto }): PlannedPush => {
    if (oldTip === undefined) return { branch, kind: 'create' };
    return { branch, kind: onto?.id === oldTip ? 'extend' : 'force' };
  });
  await warnOfRules(options, slug, pushes, observer);
}

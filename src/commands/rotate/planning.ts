import { isDeepStrictEqual } from 'node:util';
import { sumOf } from '../../base/collections.js';
import { Failure } from '../../base/failure.js';
import { completePlan, judgeBranches, type JudgedBranch, type Plan } from '../../plan/plan.js';
import type { Rewrite } from '../../plan/rewrites.js';
import { arrangeBranches, refuseSharedTiers } from '../../plan/tier-branches.js';
import { requireTiers } from '../../policy/policy.js';
import { newestBelieved, staleness } from '../../retention/freshness.js';
import { ALL_SOUND } from '../../retention/last-good.js';
import { writeCommits, type Written } from '../../rewrite/engines.js';
import type { RunPolicy } from '../../session/policy.js';
import type { Survey } from '../../session/repository-state.js';
import type { Session } from '../../session/session.js';
import { Inspector } from '../../session/stats-reader.js';

export interface Planned {
  plan: Plan;
  /** Gives the plan's commits, written and checked in the scratch repository. */
  write: () => Promise<Written>;
}

/** Past this, planning twice costs more than a round trip. */
const MOST_BACKUPS_GUESSED = 2000;

export async function planRotation(
  session: Session<'rotate'>,
  survey: Survey,
  policy: RunPolicy,
): Promise<Planned> {
  const { scratch, options } = session;
  const { source } = survey;
  const judged = judge(session, survey, policy);
  const write = (rewrites: readonly Rewrite[]): Promise<Written> =>
    writeCommits(scratch, rewrites, options.engine);

  const inspector = new Inspector(session, source);
  await inspector.prepare(judged);

  // Looking for broken backups takes a round trip and seldom changes the plan, so the commits are written meanwhile.
  const inspecting = inspector.inspect(judged);
  const guesses = !options.dryRun && sumOf(judged, ({ backups }) => backups.length) <= MOST_BACKUPS_GUESSED;
  const guess = guesses ? completePlan(judged, source, ALL_SOUND).rewrites : [];
  const early = guess.length > 0 ? write(guess) : undefined;
  await Promise.allSettled([inspecting, early]);

  const plan = completePlan(judged, source, await inspecting);
  return {
    plan,
    write: () => (early && isDeepStrictEqual(guess, plan.rewrites) ? early : write(plan.rewrites)),
  };
}

function judge({ options }: Session<'rotate'>, survey: Survey, policy: RunPolicy): JudgedBranch[] {
  const { clock, maxAge } = options;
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
  return judged;
}

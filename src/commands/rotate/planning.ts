import { isDeepStrictEqual } from 'node:util';
import type { Advice } from '../../base/advice.js';
import { sumOf } from '../../base/collections.js';
import { Failure, isDamage } from '../../base/failure.js';
import { inputName } from '../../base/front-end.js';
import { writeCommits, type Written } from '../../git/rewrite/engines.js';
import { gapBeforeNewest, newestPlausible, staleness } from '../../rules/alarms/freshness.js';
import { completePlan, judgeBranches, type JudgedBranch, type Plan } from '../../rules/plan/plan.js';
import type { Rewrite } from '../../rules/plan/rewrites.js';
import { refuseSharedTiers, resolveTierBranches } from '../../rules/plan/tier-branches.js';
import type { StatsByTree } from '../../rules/retention/broken.js';
import { ALL_SOUND } from '../../rules/retention/last-good.js';
import { StatsReader } from '../../sets/backups/stats-reader.js';
import type { Recovery } from '../../sets/mirrors/recover.js';
import type { RunPolicy } from '../../sets/policy/policy.js';
import type { RepositoryState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';
import type { NewBackup } from './alarms.js';

export interface Planned {
  plan: Plan;
  statsByTree: StatsByTree;
  expiresNothing: boolean;
  /** Gives the plan's commits, written and checked in the scratch repository. */
  write: () => Promise<Written>;
}

/** With more backups than this, planning twice takes longer than a round trip. */
const MOST_BACKUPS_GUESSED = 2000;

export async function planRotation(
  session: Session<'rotate'>,
  state: RepositoryState,
  policy: RunPolicy,
  {
    recovery,
    newBackup,
    expiresNothing,
  }: { recovery: Recovery | undefined; newBackup: NewBackup | undefined; expiresNothing: boolean },
): Promise<Planned> {
  const { scratch, options } = session;
  const { source } = state;
  const judged = judge(session, state, policy);
  const write = (rewrites: readonly Rewrite[]): Promise<Written> =>
    writeCommits(scratch, rewrites, options.engine);

  const statsReader = new StatsReader(session, source, ({ backupId }) => {
    if (backupId === newBackup?.commit.backupId) return undefined;
    return recovery?.missing.has(backupId) ? recovery.remote : session.repository;
  });
  await statsReader.prepare(judged);

  // Looking for broken backups takes a round trip and seldom changes the plan, so the commits are written meanwhile.
  const readingStats = statsReader
    .readFor(judged)
    .catch((error: unknown) => explainDamage(error, session.advice));
  const guesses = !options.dryRun && sumOf(judged, ({ backups }) => backups.length) <= MOST_BACKUPS_GUESSED;
  const guess = guesses ? completePlan(judged, source, ALL_SOUND, { expiresNothing }).rewrites : [];
  const early = guess.length > 0 ? write(guess) : undefined;
  await Promise.allSettled([readingStats, early]);

  const statsByTree = await readingStats;
  const plan = completePlan(judged, source, statsByTree, { expiresNothing });
  return {
    plan,
    expiresNothing,
    statsByTree,
    write: () => (early && isDeepStrictEqual(guess, plan.rewrites) ? early : write(plan.rewrites)),
  };
}

function explainDamage(error: unknown, advice: Advice): never {
  if (!isDamage(error)) throw error;
  throw new Failure(
    `${error.message} Nothing expires while backups cannot be compared. Find the damaged ones with ${advice.command('verify', { full: true })}, and remove them with forget.`,
  );
}

function judge(
  { options, observer, advice }: Session<'rotate'>,
  state: RepositoryState,
  policy: RunPolicy,
): JudgedBranch[] {
  const { clock, maxAge } = options;
  const { source } = state;
  const tierBranches = resolveTierBranches(state, policy, source, policy.clock);
  refuseSharedTiers(state, tierBranches);
  const judged = judgeBranches(tierBranches, source, policy.clock);
  if (maxAge && judged.length > 0) {
    const candidates = judged.flatMap(({ backups }) => backups);
    const complaint = staleness(newestPlausible(candidates, clock.now), maxAge, inputName('max-age'), clock);
    if (complaint !== undefined) throw new Failure(complaint);
    const gap = gapBeforeNewest(candidates, maxAge, clock, options.undoWindow && advice.command('undo'));
    if (gap !== undefined) observer.warn(gap);
  }
  return judged;
}

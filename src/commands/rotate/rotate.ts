import { BRANCHES, shortRef } from '../../git/refs.js';
import { type PlannedPush, warnOfRules } from '../../github/rules.js';
import { readRecovery, type Recovery } from '../../mirrors/recover.js';
import { updateMirrors } from '../../mirrors/update.js';
import type { Plan } from '../../plan/plan.js';
import { findExpired } from '../../plan/retaining-refs.js';
import type { RotateResult } from '../../report/results/rotate.js';
import { summarisePlan } from '../../report/rotation.js';
import { gitHubSlug } from '../../repository/remote/address.js';
import { loadPolicy } from '../../session/policy.js';
import { readRefState } from '../../session/repository-state.js';
import { retryOnRefChange, type Session } from '../../session/session.js';
import { chooseSource } from '../../session/source.js';
import { describeDuration } from '../../time/duration.js';
import { warnOfBackups } from './backup-warnings.js';
import { noteLfs, reportOnRotation } from './diagnostics.js';
import { planRotation } from './planning.js';
import { publishRotation } from './publish.js';

export async function rotate(session: Session<'rotate'>): Promise<RotateResult> {
  const { options, repository, recoverySource } = session;
  const { state, policy, plan, statsByTree, recovery, published } = await retryOnRefChange(
    session,
    async () => {
      const stored = await readRefState(session);
      const recovery = recoverySource && (await readRecovery(session, stored, recoverySource));
      const state = recovery?.state ?? { ...stored, source: await chooseSource(session, stored) };
      const policy = await loadPolicy(session, state);
      const planned = await planRotation(session, state, policy, recovery);
      await noteLfs(session, planned.plan);
      const published = await publishRotation(session, {
        stored,
        state,
        recovery,
        record: policy.nextRecord,
        ...planned,
      });
      return { state, policy, recovery, published, ...planned };
    },
  );

  const { expired, retainingRefs, everExpired } = findExpired(state, policy, plan, policy.clock);
  reportOnRotation(session, state, policy, plan, retainingRefs);
  warnOfBackups(session, state.source, plan, statsByTree);
  if (options.dryRun) await askGitHub(session, plan);
  // Mirrors come first: their update may need commits that compaction deletes.
  const mirrors = await updateMirrors(session, { source: state.source, expired });
  if (!options.dryRun) await repository.compact(plan.branches.map(({ branch }) => BRANCHES + branch));

  const { backups, ...summary } = summarisePlan(plan);
  return {
    command: 'rotate',
    source: state.source,
    ...published,
    ...summary,
    wouldChange: published.moves.length > 0 || (recovery?.pins.length ?? 0) > 0,
    expired: expired.size,
    everExpired,
    recovered: recovery ? summariseRecovery(recovery, plan) : null,
    undoWindow: describeDuration(options.undoWindow ?? {}),
    holders: retainingRefs,
    mirrors,
    backups,
  };
}

function summariseRecovery(
  { remote, missing, pins }: Recovery,
  { expired }: Plan,
): RotateResult['recovered'] {
  return {
    from: remote.label,
    backups: [...missing].filter((id) => !expired.has(id)).length,
    pins: pins.map(({ ref }) => shortRef(ref)),
  };
}

async function askGitHub(
  { options, repository, observer }: Session<'rotate'>,
  { rewrites }: Plan,
): Promise<void> {
  const slug = gitHubSlug(repository.url, options.serverUrl);
  // Gitea and Forgejo give runners an API of their own, which knows no rulesets.
  if (slug === undefined || rewrites.length === 0 || options.apiUrl.endsWith('/api/v1')) return;
  const pushes = rewrites.map(({ branch, oldTip, onto }): PlannedPush => {
    if (oldTip === undefined) return { branch, kind: 'create' };
    return { branch, kind: onto?.id === oldTip ? 'extend' : 'force' };
  });
  await warnOfRules(options, slug, pushes, observer);
}

import { unique } from '../base/collections.js';
import { Failure } from '../base/failure.js';
import { count, listOf } from '../base/words.js';
import { BRANCHES, type RefChange, shortRef, TAGS } from '../git/refs.js';
import type { Catalog } from '../history/catalog.js';
import { backupIds, type Commit, foldedStretches, nameOf } from '../history/commit.js';
import { branchHistory } from '../history/history.js';
import { resolveTierBranches, type TierBranch } from '../plan/tier-branches.js';
import type { Repository } from '../repository/repository.js';
import { keepLastGood } from '../retention/last-good.js';
import type { RunPolicy } from '../session/policy.js';
import type { RefState, RepositoryState } from '../session/repository-state.js';
import type { Session } from '../session/session.js';
import { StatsReader } from '../session/stats-reader.js';
import { judgeMirrored, type MirroredBranch } from './judge.js';

export interface Primary {
  state: RepositoryState;
  policy: RunPolicy;
  catalog: Catalog;
  /** The backups that this run has just folded away. */
  expired: ReadonlySet<string>;
}

/** A wiped primary must not wipe its mirrors: refuses where a mirror has the last copy of a backup that is to be kept. */
export async function guardMirror(
  session: Session,
  primary: Primary,
  remote: Repository,
  mirror: RefState,
  changes: readonly RefChange[],
): Promise<void> {
  const clash = changes.find(
    ({ ref, from, to }) => ref.startsWith(TAGS) && from !== undefined && to !== undefined,
  );
  if (clash) {
    throw new Failure(
      `It has another tag named ${shortRef(clash.ref)}. Delete that there, or give the pin another name.`,
    );
  }
  const lost = await lostBackups(session, primary, mirror, remote);
  if (lost.length === 0) return;
  const names = lost.map((backup) => nameOf(backup, session.options.clock));
  throw new Failure(
    `It holds ${count(lost.length, 'backup')} that the policy still keeps and the primary has lost (${listOf(names, 3)}), ` +
      "so it was left untouched. Push the mirror's branches back to the primary; or, if the loss is meant, delete them on the mirror.",
  );
}

async function lostBackups(
  session: Session,
  { state, policy, catalog, expired }: Primary,
  mirror: RefState,
  remote: Repository,
): Promise<Commit[]> {
  const anywhere = backupIds(catalog.entries.map(({ backup }) => backup));
  // A tier that the primary has lost counts too, though nothing would be pushed to it.
  const configured = [...policy.tiers, ...policy.leftOut].map(({ branch }) => branch);
  const differing = unique([...catalog.histories.keys(), ...configured]).filter(
    (branch) => mirror.targets.get(BRANCHES + branch) !== state.targets.get(BRANCHES + branch),
  );
  let tierBranches: TierBranch[] | undefined;
  const resolve = (): TierBranch[] =>
    (tierBranches ??= resolveTierBranches(state, policy, state.source, policy.clock));
  const suspects = differing.flatMap((branch): MirroredBranch[] => {
    const onMirror = branchHistory(mirror, branch).backups;
    const onPrimary = catalog.histories.get(branch) ?? [];
    const here = backupIds(onPrimary);
    if (onMirror.every(({ backupId }) => here.has(backupId) || expired.has(backupId))) return [];
    // What a fed tier keeps is safe only on that tier, or on its way there. Another branch lets go of it sooner.
    const fed = resolve().find((other) => other.branch === branch && other.layout.kind === 'fed');
    const safe = fed ? backupIds(fed.candidates.backups) : anywhere;
    const isGone = ({ backupId }: Commit): boolean => !safe.has(backupId) && !expired.has(backupId);
    return onMirror.some(isGone) ? [{ branch, onMirror, onPrimary, isGone }] : [];
  });

  const judged = suspects.flatMap((suspect) =>
    judgeMirrored(suspect, resolve(), policy.clock).map((one) => ({ ...suspect, ...one })),
  );
  const repositoryOf = ({ backupId }: Commit): Repository =>
    anywhere.has(backupId) ? session.repository : remote;
  const statsByTree = await new StatsReader(session, state.source, repositoryOf).compare(judged);
  const lost = judged.flatMap((one) => {
    const { verdicts } = keepLastGood(one, statsByTree);
    // The primary saw every step of a slow decline, and folded them rightly. A mirror that was away sees a drop.
    const wasFolded = foldedStretches(one.onPrimary);
    const isWanted = (backup: Commit, position: number): boolean | undefined =>
      one.verdicts[position]?.keep === true || (verdicts[position]?.keep && !wasFolded(backup.time));
    return one.backups.filter((backup, position) => isWanted(backup, position) && one.isGone(backup));
  });
  return [...new Map(lost.map((backup) => [backup.backupId, backup])).values()].sort(
    (a, b) => b.time - a.time,
  );
}

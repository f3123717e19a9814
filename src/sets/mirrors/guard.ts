import { required, unique } from '../../base/collections.js';
import { BRANCHES, type RefChange, shortRef, TAGS } from '../../git/plumbing/refs.js';
import type { Catalog } from '../../rules/history/catalog.js';
import { backupIds, type Commit, foldedStretches, isCopy, tipOf } from '../../rules/history/commit.js';
import { branchHistory, holds } from '../../rules/history/history.js';
import { onOrBoundFor, resolveTierBranches, type TierBranch } from '../../rules/plan/tier-branches.js';
import { placedTiers } from '../../rules/policy/prefix.js';
import type { Tier } from '../../rules/policy/tier.js';
import type { StatsByTree } from '../../rules/retention/broken.js';
import { type Judged, keepLastGood } from '../../rules/retention/last-good.js';
import type { RunPolicy } from '../policy/policy.js';
import type { RefState, RepositoryState } from '../state/repository-state.js';
import { judgeMirrored, type MirroredBranch } from './judge.js';

export interface Primary {
  state: RepositoryState;
  policy: RunPolicy;
  catalog: Catalog;
  /** The backups that this run has just folded away or forgotten. */
  expired: ReadonlySet<string>;
}

/** A ref on which a mirror and the primary disagree. */
export type Dispute = { ref: string } & (
  | { kind: 'tag' }
  | { kind: 'other-source' | 'old-name'; owner: string }
  | { kind: 'lost'; backups: Commit[]; lostTiers: Tier[] }
);

/** A wiped primary must not wipe its mirrors. This finds the refs whose update would destroy something there. */
export async function findDisputes(
  primary: Primary,
  mirror: RefState,
  changes: readonly RefChange[],
  readStats: (judged: readonly Judged[]) => Promise<StatsByTree>,
): Promise<Dispute[]> {
  const { sets, source } = primary.state;
  const owner = formerOwnerOfName(primary.state, mirror);
  if (owner !== undefined) return [{ ref: BRANCHES + source, kind: 'old-name', owner }];

  const disputes = new Map<string, Dispute>();
  const mirrorsOwnTiers = tiersOnlyOnMirror(primary.policy, mirror, source);
  const judged = judgeDiffering(primary, mirror, mirrorsOwnTiers);
  for (const [branch, backups] of lostBackups(judged, await readStats(judged))) {
    const lostTiers = mirrorsOwnTiers.filter((tier) => tier.branch === branch);
    disputes.set(BRANCHES + branch, { ref: BRANCHES + branch, kind: 'lost', backups, lostTiers });
  }
  const known = backupIds(primary.catalog.entries.map(({ backup }) => backup));
  for (const { ref } of changes.filter(({ from, to }) => from !== undefined && to !== undefined)) {
    if (ref.startsWith(TAGS)) disputes.set(ref, { ref, kind: 'tag' });
    const branch = shortRef(ref);
    if (!ref.startsWith(BRANCHES) || !mirror.sets.isFed(branch)) continue;
    const newest = required(branchHistory(mirror, branch).backups.findLast(isCopy), 'a copy');
    const owner = mirror.sets.owningSource(branch);
    const isOwn = owner === source || sets.owningSource(newest) === source || known.has(newest.backupId);
    if (!isOwn) disputes.set(ref, { ref, kind: 'other-source', owner });
  }
  return [...disputes.values()];
}

/** The renamed source whose old branch still stands on the mirror, under the name that this source has now. */
function formerOwnerOfName(primary: RepositoryState, mirror: RefState): string | undefined {
  const { sets, source } = primary;
  const tip = tipOf(mirror, source);
  if (!tip || !mirror.sets.isOldName(source) || holds(primary, source, tip)) return undefined;
  const owner = mirror.sets.branchWhereMade(source);
  return sets.owningSource(owner) === sets.owningSource(source) ? undefined : owner;
}

/** By branch: the mirror's backups that the policy keeps and that the primary no longer has. */
function lostBackups(
  judged: readonly (Judged & MirroredBranch)[],
  statsByTree: StatsByTree,
): Map<string, Commit[]> {
  const lost = new Map<string, Commit[]>();
  for (const one of judged) {
    const { verdicts } = keepLastGood(one, statsByTree);
    // The primary saw every step of a slow decline, and was right to fold them. A mirror that was offline sees a drop.
    const wasFolded = foldedStretches(one.onPrimary);
    const isWanted = (backup: Commit, position: number): boolean | undefined =>
      one.verdicts[position]?.keep === true || (verdicts[position]?.keep && !wasFolded(backup.time));
    const backups = one.backups.filter(
      (backup, position) => isWanted(backup, position) && one.isGone(backup),
    );
    if (backups.length > 0) lost.set(one.branch, [...(lost.get(one.branch) ?? []), ...backups]);
  }
  return lost;
}

function judgeDiffering(
  { state, policy, catalog, expired }: Primary,
  mirror: RefState,
  mirrorsOwnTiers: readonly Tier[],
): (Judged & MirroredBranch)[] {
  const anywhere = backupIds(catalog.entries.map(({ backup }) => backup));
  const tiers = [...policy.known, ...mirrorsOwnTiers];
  let resolved: TierBranch[] | undefined;
  const tierBranches = (): TierBranch[] =>
    (resolved ??= resolveTierBranches(
      state,
      { ...policy, tiers: [], leftOut: tiers },
      state.source,
      policy.clock,
    ));
  // A tier that the primary has lost counts too, though nothing would be pushed to it.
  const branches = unique([...catalog.histories.keys(), ...tiers.map(({ branch }) => branch)]);
  return branches.flatMap((branch) => {
    const onMirror = branchHistory(mirror, branch).backups;
    const onPrimary = catalog.histories.get(branch) ?? [];
    const here = backupIds(onPrimary);
    if (onMirror.every(({ backupId }) => here.has(backupId) || expired.has(backupId))) return [];
    // A backup that a fed tier keeps is safe only on that tier, or on its way there. Other branches let it go sooner.
    const fed = tierBranches().find((other) => other.branch === branch && other.layout.kind === 'fed');
    const safe = fed ? backupIds(onOrBoundFor(fed, tierBranches())) : anywhere;
    const isGone = ({ backupId }: Commit): boolean => !safe.has(backupId) && !expired.has(backupId);
    if (!onMirror.some(isGone)) return [];
    return judgeMirrored({ branch, onMirror, onPrimary, isGone }, tierBranches(), mirror, policy.clock);
  });
}

/** A wipe loses the record too. So the mirror's own record still protects its tiers on a branch that they share. */
function tiersOnlyOnMirror({ known, dropped }: RunPolicy, mirror: RefState, source: string): Tier[] {
  const record = mirror.records.get(source);
  return (record ? placedTiers(source, record) : []).filter(
    ({ name, branch }) =>
      !dropped.includes(name) &&
      !known.some((tier) => tier.name === name) &&
      known.some((tier) => tier.branch === branch),
  );
}

import { groupBy, sumOf } from '../../base/collections.js';
import { type BranchState, type Commit, foldedStretches, type Graph } from '../history/commit.js';
import { branchHistory, reachableFrom } from '../history/history.js';
import type { Sets } from '../history/sets.js';
import type { AppliedRecord } from '../policy/apply-record.js';
import { applyTiers } from '../retention/rules.js';
import type { Clock } from '../time/calendar.js';
import { type Layout, withSample } from './layout.js';
import type { Plan } from './plan.js';

/** A tag or branch that rotation leaves alone, and that keeps expired backups alive. */
export interface RetainingRef {
  ref: string;
  expired: number;
}

interface Tally {
  expired: number;
  /** Whether this history has any of the set's backups. It may be a website's, say, from the same years. */
  related: boolean;
}

interface Expiry {
  /** The backups that this run judged and that no tier keeps, whether or not the run lists that tier. */
  expired: Set<string>;
  everExpired: boolean;
  retainingRefs: RetainingRef[];
}

export function findExpired(
  state: BranchState & { sets: Sets; source: string; targets: ReadonlyMap<string, string> },
  { known }: Pick<AppliedRecord, 'known'>,
  plan: Plan,
  clock: Clock,
): Expiry {
  const { sets, records, source } = state;
  const isRotated = (name: string): boolean => plan.branches.some(({ branch }) => branch === name);
  const idle = groupBy(
    known.filter(({ status, branch }) => status !== 'rotated' && !isRotated(branch)),
    ({ branch }) => branch,
  );
  const kept = new Set(plan.kept);
  for (const [branch, tiers] of idle) {
    const { backups } = branchHistory(state, branch);
    const layout: Layout = sets.isFed(branch) ? { kind: 'fed', from: source } : { kind: 'in-place' };
    const verdicts = applyTiers(
      backups,
      tiers.map((tier) => withSample(tier, layout)),
      clock,
    );
    for (const { backupId } of backups.filter((_, position) => verdicts[position]?.keep)) kept.add(backupId);
  }
  const expired = new Set([...plan.expired].filter((id) => !kept.has(id)));

  // Another set's policy decides what is live there. Without a record, the policy of an unlisted tier is not known.
  const hasOwnPolicy = (branch: string): boolean =>
    sets.owningSource(branch) === source
      ? sets.isFed(branch) && !records.get(source)?.tiers.length && !idle.has(branch)
      : sets.isFed(branch) || records.has(sets.owningSource(branch));
  const tierRefs = new Set(
    [...state.tips.keys()]
      .filter((branch) => isRotated(branch) || hasOwnPolicy(branch))
      .map((branch) => `refs/heads/${branch}`),
  );
  const otherRefs = new Map([...state.targets].filter(([ref]) => !tierRefs.has(ref)));
  const retainingRefs = findRetainingRefs(state.graph, otherRefs, { ...plan, kept, expired });
  const everSeen = plan.branches.map(({ backups }) =>
    sumOf(backups, ({ folded }) => 1 + (folded?.count ?? 0)),
  );
  return {
    expired,
    retainingRefs,
    everExpired: expired.size > 0 || everSeen.some((seen) => seen > kept.size),
  };
}

function findRetainingRefs(graph: Graph, otherRefs: ReadonlyMap<string, string>, plan: Plan): RetainingRef[] {
  const folds = plan.branches.flatMap(({ backups }) => backups.filter(({ folded }) => folded));
  const wasFolded = foldedStretches(folds);
  const foldStarts = new Set(folds.map(({ folded }) => folded?.since));
  const add = (tally: Tally, { backupId, time }: Commit): Tally => {
    const isKept = plan.kept.has(backupId);
    const expiresNow = plan.expired.has(backupId);
    return {
      expired: tally.expired + Number(expiresNow || (!isKept && wasFolded(time))),
      related: tally.related || isKept || expiresNow || foldStarts.has(time),
    };
  };

  // A tag on every backup must not cost a walk of the whole history each.
  const tallies = new Map<Commit, Tally>();
  const tallyOf = (tip: Commit): Tally => {
    const line: Commit[] = [];
    let below: Commit | undefined = tip;
    while (below && !tallies.has(below) && below.parents.length < 2) {
      line.push(below);
      below = graph.get(below.parents[0] ?? '');
    }
    let tally: Tally = { expired: 0, related: false };
    if (below) {
      tallies.set(below, (tally = tallies.get(below) ?? [...reachableFrom(graph, below)].reduce(add, tally)));
    }
    for (const commit of line.reverse()) tallies.set(commit, (tally = add(tally, commit)));
    return tally;
  };

  return [...otherRefs].flatMap(([ref, id]) => {
    const tip = graph.get(id);
    if (!tip || tip.pin !== undefined) return [];
    const { expired, related } = tallyOf(tip);
    return related && expired > 0 ? [{ ref, expired }] : [];
  });
}

import { type Commit, foldedStretches, type Graph } from '../history/commit.js';
import { reachableFrom } from '../history/history.js';
import type { Plan } from './plan.js';

/** A tag or branch that rotation leaves alone, and that keeps expired backups alive. */
export interface RetainingRef {
  ref: string;
  expired: number;
}

interface Tally {
  expired: number;
  /** Whether the history is one of these backups at all, and not, say, a website's from the same years. */
  related: boolean;
}

export function findRetainingRefs(
  graph: Graph,
  otherRefs: ReadonlyMap<string, string>,
  plan: Plan,
): RetainingRef[] {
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

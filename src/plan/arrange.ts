import { getOrCreate, groupBy } from '../base/collections.js';
import { BadInput } from '../base/failure.js';
import type { Policy } from '../policy/policy.js';
import type { Tier } from '../policy/tier.js';
import { backupIds, type Branches, type Commit } from './commit.js';
import { feed } from './feed.js';
import { backupsBeyond, branchHistory, type History } from './history.js';
import { ambiguousLayout, anchorOf, type AppliedTier, type Layout, layoutOf, withSample } from './layout.js';

/** A branch that has tiers, and the backups that they get to choose from. */
export interface TierBranch {
  branch: string;
  tip: string | undefined;
  tiers: AppliedTier[];
  layout: Layout;
  /** False where this run leaves out all of its tiers. */
  running: boolean;
  /** What the branch holds now. */
  held: History;
  /** What it would hold if nothing were folded. */
  candidates: History;
  /** The source commit that a branch with its own backups stays attached to. */
  anchor: Commit | undefined;
}

/** Every configured branch, each after the branch that feeds it or that it is attached to. */
export function arrangeBranches(branches: Branches, policy: Policy, source: string): TierBranch[] {
  const tiersOn = groupBy([...policy.tiers, ...policy.leftOut], (tier) => tier.branch);
  const histories = new Map<string, History>();
  const historyOf = (branch: string): History =>
    getOrCreate(histories, branch, () => branchHistory(branches, branch));
  const arranged = new Map<string, TierBranch>();

  function upstreamOf(name: string, waiting: readonly string[]): History {
    const tiers = tiersOn.get(name);
    const upstream = tiers && arrange(name, tiers, waiting);
    // A tier that runs offers all that it is offered, as it is rotated only after others have taken their share.
    return upstream?.running ? upstream.candidates : historyOf(name);
  }

  function arrange(branch: string, tiers: readonly Tier[], waiting: readonly string[]): TierBranch {
    if (waiting.includes(branch)) {
      throw new BadInput(
        `The tiers feed each other in a cycle: ${[...waiting, branch].join(' ← ')}. Change one source.`,
      );
    }
    return getOrCreate(arranged, branch, () => {
      const held = historyOf(branch);
      const running = tiers.some((tier) => policy.tiers.includes(tier));
      const known = layoutOf({ branch, tiers, history: held, source, sourceHistory: historyOf(source) });
      if (!known && running) throw ambiguousLayout(branch, source);
      // For a tier that is left out, being fed is the guess that makes the source keep the most.
      const layout = known ?? { kind: 'fed', from: source };

      let candidates = held;
      let anchor: Commit | undefined;
      if (layout.kind === 'fed') {
        const upstream = upstreamOf(layout.from, [...waiting, branch]);
        if (running && upstream.backups.length === 0) throw missingBranch(layout.from, `feed ${branch} from`);
        candidates = { backups: feed(held.backups, upstream) };
      } else if (branch !== source) {
        if (running && held.backups.length === 0) throw missingBranch(branch, 'rotate in place');
        anchor = anchorOf(held, historyOf(source));
        if (anchor) candidates = { ...held, backups: backupsBeyond(held, backupIds([anchor])) };
      }
      const applied = tiers.map((tier) => withSample(tier, layout));
      return {
        branch,
        tip: branches.tips.get(branch),
        tiers: applied,
        layout,
        running,
        held,
        candidates,
        anchor,
      };
    });
  }

  upstreamOf(source, []);
  for (const [branch, tiers] of tiersOn) arrange(branch, tiers, []);
  return [...arranged.values()];
}

function missingBranch(branch: string, purpose: string): BadInput {
  return new BadInput(`There is no branch ${branch} to ${purpose}. Check the tier's source setting.`);
}

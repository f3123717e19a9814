import { getOrCreate, groupBy } from '../base/collections.js';
import { BadInput } from '../base/failure.js';
import { backupIds, type Branches, type Commit, isCopy } from '../history/commit.js';
import { backupsBeyond, branchHistory, type History } from '../history/history.js';
import { feederOf, isHandedOver, originOf, tiersFedFrom } from '../history/sets.js';
import type { Policy } from '../policy/policy.js';
import type { Tier } from '../policy/tier.js';
import type { AppliedTier } from '../retention/rules.js';
import type { Clock } from '../time/calendar.js';
import { feed } from './feed.js';
import { fillFrom } from './fill.js';
import { ambiguousLayout, anchorOf, type Layout, layoutOf, withSample } from './layout.js';

/** A branch that has tiers, and the backups that they get to choose from. */
export interface TierBranch {
  branch: string;
  tip: string | undefined;
  tiers: AppliedTier[];
  layout: Layout;
  /** False where this run leaves out all of its tiers. */
  running: boolean;
  /** The branch on which its backups are made. */
  origin: string;
  /** What the branch holds now. */
  held: History;
  /** What it would hold if nothing were folded. */
  candidates: History;
  /** The source commit that a branch with its own backups stays attached to. */
  anchor: Commit | undefined;
}

/** Every configured branch, each after the branch that feeds it or that it is attached to. */
export function resolveTierBranches(
  branches: Branches,
  policy: Policy,
  source: string,
  clock: Clock,
): TierBranch[] {
  const tiersOn = groupBy([...policy.tiers, ...policy.leftOut], (tier) => tier.branch);
  const historyOf = (branch: string): History => branchHistory(branches, branch);
  const tierBranches = new Map<string, TierBranch>();

  function upstreamOf(name: string, waiting: readonly string[]): History {
    const tiers = tiersOn.get(name);
    const upstream = tiers && resolve(name, tiers, waiting);
    // A tier that runs offers all that it is offered, as it is rotated only after others have taken their share.
    return upstream?.running ? upstream.candidates : historyOf(name);
  }

  function resolve(branch: string, tiers: readonly Tier[], waiting: readonly string[]): TierBranch {
    if (waiting.includes(branch)) {
      throw new BadInput(
        `The tiers feed each other in a cycle: ${[...waiting, branch].join(' ← ')}. Change one source.`,
      );
    }
    return getOrCreate(tierBranches, branch, () => {
      const held = historyOf(branch);
      const running = tiers.some((tier) => policy.tiers.includes(tier));
      const known = layoutOf({ branch, tiers, history: held, source, sourceHistory: historyOf(source) });
      if (!known && running) throw ambiguousLayout(branch, source);
      // For a tier that is left out, being fed is the guess that makes the source keep the most.
      const layout = known ?? { kind: 'fed', from: source };

      const applied = tiers.map((tier) => withSample(tier, layout));
      let [candidates, origin] = [held, branch];
      let anchor: Commit | undefined;
      if (layout.kind === 'fed') {
        const upstream = upstreamOf(layout.from, [...waiting, branch]);
        if (running && upstream.backups.length === 0) throw missingBranch(layout.from, `feed ${branch} from`);
        origin =
          tierBranches.get(layout.from)?.origin ??
          (layout.from === source ? source : originOf(branches, layout.from));
        // A cascade sees only the tier above it.
        const siblings = origin === layout.from ? tiersFedFrom(branches, origin) : [];
        const others = siblings
          .filter((other) => other !== branch)
          .map((other) => historyOf(other).backups.filter(isCopy));

        candidates = {
          backups: fillFrom(
            feed(held.backups, upstream, clock.now),
            [upstream.backups, ...others],
            applied,
            clock,
          ),
        };
      } else if (branch !== source) {
        if (running && held.backups.length === 0) throw missingBranch(branch, 'rotate in place');
        anchor = anchorOf(held, historyOf(source));
        if (anchor) candidates = { ...held, backups: backupsBeyond(held, backupIds([anchor])) };
      }
      return {
        branch,
        origin,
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
  for (const [branch, tiers] of tiersOn) resolve(branch, tiers, []);
  return [...tierBranches.values()];
}

/** Two sources that feed one tier would each push the other's backups out. */
export function refuseSharedTiers(branches: Branches, tierBranches: readonly TierBranch[]): void {
  for (const { branch, layout, origin, running } of tierBranches) {
    if (!running || layout.kind !== 'fed' || feederOf(branches, branch) === undefined) continue;
    const other = originOf(branches, branch);
    const isOwn = other === origin || other === originOf(branches, origin) || !branches.tips.has(other);
    if (isOwn || isHandedOver(branches, branch, other, origin)) continue;
    throw new BadInput(
      `${branch} is fed from ${other}, and the backups of ${origin} would push those out. If you mean the backups ` +
        `of ${other}, give source: ${other}. Otherwise give ${origin} tiers of its own, with prefix: ${origin}-.`,
    );
  }
}

function missingBranch(branch: string, purpose: string): BadInput {
  return new BadInput(`There is no branch ${branch} to ${purpose}. Check the tier's source setting.`);
}

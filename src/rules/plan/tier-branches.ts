import { getOrCreate, groupBy } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { withValue } from '../../base/front-end.js';
import { backupIds, type BranchState, type Commit, isCopy } from '../history/commit.js';
import { backupsBeyond, branchHistory, type History } from '../history/history.js';
import { ifRenamed } from '../history/renames.js';
import type { Sets } from '../history/sets.js';
import type { Policy } from '../policy/policy.js';
import { freePrefix } from '../policy/prefix.js';
import type { Tier } from '../policy/tier.js';
import type { AppliedTier } from '../retention/rules.js';
import type { Clock } from '../time/calendar.js';
import { feed } from './feed.js';
import { fillFrom } from './fill.js';
import { ambiguousLayout, anchorOf, type Layout, layoutOf, withSample } from './layout.js';

type State = BranchState & { sets: Sets };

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
  branches: State,
  policy: Policy,
  source: string,
  clock: Clock,
): TierBranch[] {
  return new Resolver(branches, policy, source, clock).resolveAll();
}

/** Where a branch's backups come from. */
type Supply = Pick<TierBranch, 'origin' | 'candidates' | 'anchor'>;
type Unsupplied = Omit<TierBranch, keyof Supply>;

class Resolver {
  private readonly tiersOn: Map<string, Tier[]>;
  private readonly resolved = new Map<string, TierBranch>();
  /** The branches that wait for the one being resolved. */
  private readonly waiting: string[] = [];

  constructor(
    private readonly branches: State,
    private readonly policy: Policy,
    private readonly source: string,
    private readonly clock: Clock,
  ) {
    this.tiersOn = groupBy([...policy.tiers, ...policy.leftOut], (tier) => tier.branch);
  }

  resolveAll(): TierBranch[] {
    for (const branch of [this.source, ...this.tiersOn.keys()]) this.resolve(branch);
    return [...this.resolved.values()];
  }

  /** Undefined where the branch has no tier. */
  private resolve(branch: string): TierBranch | undefined {
    const tiers = this.tiersOn.get(branch);
    if (!tiers) return undefined;
    if (this.waiting.includes(branch)) {
      const cycle = [...this.waiting, branch].join(' ← ');
      throw new BadInput(`The tiers feed each other in a cycle: ${cycle}. Change the source of one.`);
    }
    return getOrCreate(this.resolved, branch, () => {
      this.waiting.push(branch);
      const described = this.describe(branch, tiers);
      const { layout } = described;
      const supply =
        layout.kind === 'fed' ? this.fedSupply(described, layout.from) : this.ownSupply(described);
      this.waiting.pop();
      return { ...described, ...supply };
    });
  }

  private describe(branch: string, tiers: readonly Tier[]): Unsupplied {
    const { source } = this;
    const held = this.historyOf(branch);
    const running = tiers.some((tier) => this.policy.tiers.includes(tier));
    if (running) this.refuseOtherSource(branch, tiers);
    const known = layoutOf({ branch, tiers, history: held, source, sourceHistory: this.historyOf(source) });
    if (!known && running) throw ambiguousLayout(branch, source);
    // A tier that is left out counts as fed when in doubt, since the source then keeps more backups.
    const layout = known ?? { kind: 'fed', from: source };
    const applied = tiers.map((tier) => withSample(tier, layout));
    return { branch, tip: this.branches.tips.get(branch), tiers: applied, layout, running, held };
  }

  /** A forked source shares the history of the original, and could mistake that branch for one of its tiers. */
  private refuseOtherSource(branch: string, tiers: readonly Tier[]): void {
    const { sets, records, tips } = this.branches;
    if (branch === this.source || !tips.has(branch) || sets.isFed(branch)) return;
    const owner = sets.owningSource(branch);
    if (owner === this.source || !records.has(owner) || !tips.has(owner)) return;
    if (tiers.some(({ source }) => source !== undefined)) return;
    throw new BadInput(
      `${branch} holds the backups of the source ${owner}, so it is no tier of ${this.source}. To rotate those, use ` +
        `${withValue('source', owner)}. ${ifRenamed(owner, this.source)} Otherwise take it out of this policy, or give its tier another branch with branch=.`,
    );
  }

  private fedSupply({ branch, held, tiers, running }: Unsupplied, from: string): Supply {
    const { source, clock } = this;
    const { tips, sets } = this.branches;
    const feeder = this.resolve(from);
    // A tier is folded only after the others have been fed, so they may choose from all its candidates.
    const upstream = feeder?.running ? feeder.candidates : this.historyOf(from);
    if (running && upstream.backups.length === 0) throw missingBranch(from, `feed ${branch} from`);
    const origin = feeder?.origin ?? (from === source ? source : sets.branchWhereMade(from));
    // A cascade sees only the tier above it.
    const siblings = [...(origin === from ? tips.keys() : [])].filter(
      (other) => other !== branch && sets.isFed(other) && sets.branchWhereMade(other) === origin,
    );
    const others = siblings.map((other) => this.historyOf(other).backups.filter(isCopy));
    const fed = feed(held.backups, upstream, clock.now);
    const backups = fillFrom(fed, [upstream.backups, ...others], tiers, clock);
    return { origin, candidates: { backups }, anchor: undefined };
  }

  private ownSupply({ branch, held, running }: Unsupplied): Supply {
    const isSource = branch === this.source;
    if (!isSource && running && held.backups.length === 0) throw missingBranch(branch, 'rotate in place');
    const anchor = isSource ? undefined : anchorOf(held, this.historyOf(this.source));
    const candidates = anchor ? { ...held, backups: backupsBeyond(held, backupIds([anchor])) } : held;
    return { origin: branch, candidates, anchor };
  }

  private historyOf(branch: string): History {
    return branchHistory(this.branches, branch);
  }
}

/**
 * The backups that a fed tier may choose from, now or later. In a cascade, a tier that does not run offers only what it
 * holds, since nothing may be copied past it. What it has yet to take is on its way down.
 */
export function onOrBoundFor(tier: TierBranch, all: readonly TierBranch[]): Commit[] {
  const arriving = ({ layout }: TierBranch): Commit[] => {
    const above = all.find(({ branch }) => layout.kind === 'fed' && branch === layout.from);
    if (!above) return [];
    const held = backupIds(above.held.backups);
    return [...above.candidates.backups.filter(({ backupId }) => !held.has(backupId)), ...arriving(above)];
  };
  return [...tier.candidates.backups, ...arriving(tier)];
}

/** Two sources that feed one tier would each push the other's backups out. */
export function refuseSharedTiers({ sets, tips }: State, tierBranches: readonly TierBranch[]): void {
  for (const { branch, layout, origin, running, tiers } of tierBranches) {
    if (!running || layout.kind !== 'fed' || !sets.isFed(branch)) continue;
    const other = sets.branchWhereMade(branch);
    if (other === (sets.isFed(origin) ? sets.branchWhereMade(origin) : origin)) continue;
    const ifMeant = tips.has(other)
      ? `If you mean the backups of ${other}, use ${withValue('source', other)}.`
      : `The branch ${other} is gone, but its tiers stay its own.`;
    throw new BadInput(
      `${branch} is fed from ${other}, and the backups of ${origin} would push those out. ${ifMeant} ${ifRenamed(other, origin)} ` +
        `To give ${origin} tiers of its own, use ${withValue('prefix', freePrefix(origin, [...tips.keys()]))}${tiers.some((tier) => !branch.endsWith(tier.name)) ? ', or another branch=' : ''}.`,
    );
  }
}

function missingBranch(branch: string, purpose: string): BadInput {
  return new BadInput(`There is no branch ${branch} to ${purpose}. Check the tier's source setting.`);
}

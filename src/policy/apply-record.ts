import type { Era } from '../time/period.js';
import type { Policy } from './policy.js';
import { prefixer } from './prefix.js';
import { erasWith, type SetupRecord } from './record.js';
import type { Tier } from './tier.js';

export interface RunFactsForRecord {
  source: string;
  /** The source's name at its last rotation, where that was another. */
  former?: string | undefined;
  tips: ReadonlyMap<string, string>;
  /** As given to this run. */
  prefix?: string | undefined;
  zone?: string | undefined;
  now: number;
  /** Whether no tier was listed by its name alone. */
  isSpeltOut: boolean;
}

/** Gives a policy's tiers their prefix and their earlier time zones, and works out the record that it leaves. */
export function applyRecord(
  { tiers, leftOut }: Policy,
  record: SetupRecord | undefined,
  run: RunFactsForRecord,
): Pick<Policy, 'tiers' | 'leftOut'> & { nextRecord: SetupRecord } {
  const { source, former, now, prefix = record?.prefix ?? '', zone = record?.zone ?? 'UTC' } = run;
  const own = [...tiers, ...leftOut];
  const recorded = record?.tiers ?? [];
  const stays = isPartOf(recorded, own, run) ? recorded : [];
  const all = [...new Map([...stays, ...own].map((tier) => [tier.name, tier])).values()];

  const withPrefix = prefixer(all, source, prefix);
  const erasOf = (branch: string): Era[] => erasWith(record?.sampledIn.get(branch), zone, now);
  const place = (tier: Tier): Tier => {
    const placed = withPrefix(tier);
    return { ...placed, earlierZones: erasOf(placed.branch).slice(0, -1) };
  };
  const running = tiers.map(place);
  // A branch that this run leaves out keeps its zones for when it is listed again.
  const sampledIn = new Map([...(record?.sampledIn ?? [])].filter(([branch]) => run.tips.has(branch)));
  for (const { branch } of running) sampledIn.set(branch, erasOf(branch));
  const formerly = new Map(record?.formerly);
  if (former !== undefined) formerly.set(former, now);
  formerly.delete(source);
  return {
    tiers: running,
    leftOut: leftOut.map(place),
    nextRecord: { tiers: all, prefix, zone, sampledIn, formerly },
  };
}

/** Whether a run rotates some of the recorded tiers, rather than stating a policy that replaces them. */
function isPartOf(
  recorded: readonly Tier[],
  own: readonly Tier[],
  { source, isSpeltOut }: RunFactsForRecord,
): boolean {
  const lacks = (isOfKind: (tier: Tier) => boolean): boolean =>
    recorded.some(isOfKind) && !own.some(isOfKind);
  return !isSpeltOut || lacks(({ branch }) => branch === source) || lacks(({ branch }) => branch !== source);
}

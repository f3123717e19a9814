import { unique } from '../../base/collections.js';
import type { Era } from '../time/period.js';
import type { Policy, ResolvedPolicy } from './policy.js';
import { prefixer } from './prefix.js';
import { erasWith, NO_RECORD, type SetupRecord } from './record.js';
import type { Tier } from './tier.js';

export interface RunFactsForRecord {
  source: string;
  tips: ReadonlyMap<string, string>;
  /** As given to this run. */
  prefix?: string | undefined;
  zone?: string | undefined;
  now: number;
  oneOff?: boolean;
}

/**
 * What a run does about a tier.
 * - `rotated`: it is listed, or it has a conf file and no tier is listed.
 * - `configured`: it is not listed, but has a conf file. What it needs is kept.
 * - `awaited`: only the record has it. What it needs is kept.
 * - `passed-over`: the same, in a run that spells its policy out. It may never run again, so only its picks are kept.
 */
export type TierStatus = 'rotated' | 'configured' | 'awaited' | 'passed-over';

export interface KnownTier extends Tier {
  status: TierStatus;
}

/** `tiers` are the rotated ones, and `leftOut` all others. */
export interface AppliedRecord extends Pick<Policy, 'tiers' | 'leftOut'> {
  known: KnownTier[];
  /** The time zone of periods. */
  zone: string;
  /** The record after a rotation by this policy. Undefined if there is none to write. */
  nextRecord: SetupRecord | undefined;
}

/** Gives a policy's tiers their prefix and their earlier time zones, and works out the record that it leaves. */
export function applyRecord(
  { tiers, leftOut, dropped, usesRecord }: ResolvedPolicy,
  stored: SetupRecord | undefined,
  run: RunFactsForRecord,
): AppliedRecord {
  const record = stored ?? NO_RECORD;
  const { source, tips, now, oneOff = false, prefix = record.prefix, zone = record.zone } = run;
  const recorded = record.tiers.filter(({ name }) => !dropped.includes(name));
  const all = [...new Map([...recorded, ...tiers, ...leftOut].map((tier) => [tier.name, tier])).values()];

  const withPrefix = prefixer(all, source, prefix);
  const erasOf = (branch: string): Era[] => erasWith(record.sampledIn.get(branch), zone, now);
  /** Undefined for a recorded tier whose branch was deleted. It leaves the record. */
  const statusOf = (tier: Tier): TierStatus | undefined => {
    if (tiers.includes(tier)) return 'rotated';
    if (leftOut.includes(tier)) return 'configured';
    if (oneOff) return 'awaited';
    const { branch } = withPrefix(tier);
    if (!tips.has(branch)) return undefined;

    return usesRecord || tiers.some((other) => withPrefix(other).branch === branch)
      ? 'awaited'
      : 'passed-over';
  };
  const known = unique([...tiers, ...leftOut, ...all]).flatMap((tier): KnownTier[] => {
    const [status, placed] = [statusOf(tier), withPrefix(tier)];
    return status
      ? [
          {
            ...placed,
            earlierZones: erasOf(placed.branch).slice(0, -1),
            status,
            waitsForPicksOnly: status === 'passed-over',
          },
        ]
      : [];
  });
  const having = (...statuses: TierStatus[]): KnownTier[] =>
    known.filter(({ status }) => statuses.includes(status));

  // A branch that this run leaves out keeps its zones for when it is listed again.
  const sampledIn = new Map([...record.sampledIn].filter(([branch]) => tips.has(branch)));
  for (const { branch } of having('rotated')) sampledIn.set(branch, erasOf(branch));
  // A one-off leaves the record as it found it, with a rename if it was told of one.
  const nextRecord = oneOff ? stored : { ...record, tiers: all.filter(statusOf), prefix, zone, sampledIn };
  return {
    tiers: having('rotated'),
    leftOut: having('configured', 'awaited', 'passed-over'),
    known,
    zone,
    nextRecord,
  };
}

export function isOnlyRecorded({ status }: KnownTier): boolean {
  return status === 'awaited' || status === 'passed-over';
}

/** Ends every message about a recorded tier that a run does not list. */
export function howToDrop({ name }: Pick<Tier, 'name'>): string {
  return `If ${name} is no longer wanted, rotate once with the tier "${name}: none".`;
}

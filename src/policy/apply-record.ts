import type { Era } from '../time/period.js';
import type { Policy, ResolvedPolicy } from './policy.js';
import { prefixer } from './prefix.js';
import { erasWith, NO_RECORD, type SetupRecord } from './record.js';
import type { Tier } from './tier.js';

export interface RunFactsForRecord {
  source: string;
  /** Whether another source's record has this source's name as a former one. */
  reusesName?: boolean;
  tips: ReadonlyMap<string, string>;
  /** As given to this run. */
  prefix?: string | undefined;
  zone?: string | undefined;
  now: number;
  oneOff?: boolean;
}

export interface AppliedRecord extends Pick<Policy, 'tiers' | 'leftOut'> {
  /** Every recorded tier that this run does not list and that has no conf file. Some are in `leftOut` too. */
  unlisted: Tier[];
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
  const { source, tips, now, oneOff, prefix = record.prefix, zone = record.zone } = run;
  const own = [...tiers, ...leftOut];
  const recorded = record.tiers.filter(({ name }) => !dropped.includes(name));
  const known = [...new Map([...recorded, ...own].map((tier) => [tier.name, tier])).values()];

  const withPrefix = prefixer(known, source, prefix);
  const erasOf = (branch: string): Era[] => erasWith(record.sampledIn.get(branch), zone, now);
  const place = (tier: Tier): Tier => {
    const placed = withPrefix(tier);
    return { ...placed, earlierZones: erasOf(placed.branch).slice(0, -1) };
  };
  const staying = known.filter(
    (tier) => own.includes(tier) || oneOff === true || tips.has(place(tier).branch),
  );
  const running = tiers.map(place);
  const unlisted = staying.filter((tier) => !own.includes(tier)).map(place);
  // A run that spells its policy out does not wait for an unlisted tier, but never folds what it keeps on a shared branch.
  const respected = unlisted.filter(
    ({ branch }) => usesRecord || oneOff === true || running.some((tier) => tier.branch === branch),
  );

  // A branch that this run leaves out keeps its zones for when it is listed again.
  const sampledIn = new Map([...record.sampledIn].filter(([branch]) => tips.has(branch)));
  for (const { branch } of running) sampledIn.set(branch, erasOf(branch));
  const reusesName = run.reusesName === true || record.reusesName === true;
  // Even a one-off records a rename, as it may fold the backup that proves it.
  const nextRecord = oneOff
    ? stored && { ...stored, reusesName }
    : { ...record, tiers: staying, prefix, zone, sampledIn, reusesName };
  return { tiers: running, leftOut: [...leftOut.map(place), ...respected], unlisted, zone, nextRecord };
}

/** Ends every message about a recorded tier that a run does not list. */
export function howToDrop({ name }: Pick<Tier, 'name'>): string {
  return `If ${name} is no longer wanted, rotate once with the tier "${name}: none".`;
}

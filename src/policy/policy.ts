import { unique } from '../base/collections.js';
import { BadInput } from '../base/failure.js';
import { parseConfFile } from './conf-file.js';
import type { ListedTier } from './inline-tiers.js';
import { didYouMean, slipOf } from './near-miss.js';
import { buildTier, type Tier } from './tier.js';

export const STANDARD_TIERS = ['hourly', 'daily', 'weekly', 'monthly', 'yearly'];

export interface Policy {
  /** The tiers that this run rotates. */
  tiers: Tier[];
  /** Tiers that have a conf file but were not listed. Their needs are still respected. */
  leftOut: Tier[];
  warnings: string[];
}

export interface PolicyFile {
  fileName: string;
  bytes: Buffer;
}

export interface PolicySources {
  listed: readonly ListedTier[];
  source: string;
  branches: readonly string[];
  /** By tier name. */
  files: ReadonlyMap<string, PolicyFile>;
}

/** The tiers whose conf files count as policy: those found by themselves, and those named. */
export function policyNames(listed: readonly ListedTier[], source: string): string[] {
  return unique([source, ...STANDARD_TIERS, ...listed.map((tier) => tier.name)]);
}

export function isConfFileOf(tierName: string, fileName: string): boolean {
  return fileName.toLowerCase() === `${tierName.toLowerCase()}.conf`;
}

export function isPolicyFile(tierNames: readonly string[], fileName: string): boolean {
  return tierNames.some((name) => isConfFileOf(name, fileName));
}

/** Takes `Main` for the source `main`, unless a branch is really spelt so. */
export function matchSourceCase(
  listed: readonly ListedTier[],
  source: string,
  branches: readonly string[],
): ListedTier[] {
  return listed.map((tier) =>
    tier.name.toLowerCase() === source.toLowerCase() && !branches.includes(tier.name)
      ? { ...tier, name: source }
      : tier,
  );
}

export function resolvePolicy(sources: PolicySources): Policy {
  const warnings: string[] = [];
  const fromFile = (name: string, file: PolicyFile, overrides: ListedTier['settings'] = {}): Tier => {
    const conf = parseConfFile(file.fileName, file.bytes);
    warnings.push(...conf.warnings);
    return buildTier(name, { ...conf.settings, ...overrides }, file.fileName);
  };

  const listed = new Map<string, Tier>();
  for (const entry of sources.listed) {
    if (listed.has(entry.name)) {
      throw new BadInput(`${entry.place}: ${entry.name} is listed twice. Keep one.`);
    }
    const file = sources.files.get(entry.name);
    if (entry.settings.keep) listed.set(entry.name, inlineTier(entry, sources));
    else if (file) listed.set(entry.name, fromFile(entry.name, file, entry.settings));
    else throw undefinedTier(entry, sources);
  }
  const found = [...sources.files]
    .filter(([name]) => !listed.has(name))
    .map(([name, file]) => fromFile(name, file));
  return listed.size > 0
    ? { tiers: [...listed.values()], leftOut: found, warnings }
    : { tiers: found, leftOut: [], warnings };
}

function inlineTier({ name, settings, place }: ListedTier, { source, branches }: PolicySources): Tier {
  const known = [...STANDARD_TIERS, source];
  const deliberate = known.includes(name) || branches.includes(name) || settings.branch !== undefined;
  const meant = deliberate ? undefined : slipOf(name.toLowerCase(), known);
  if (meant !== undefined) {
    throw new BadInput(
      `${place}: "${name}" looks misspelt. Did you mean "${meant}"? If not, add branch=${name} to the tier.`,
    );
  }
  return buildTier(name, settings, place);
}

function undefinedTier({ name, place }: ListedTier, { source, files }: PolicySources): BadInput {
  const suggestion = didYouMean(name.toLowerCase(), [...files.keys(), ...STANDARD_TIERS]);
  return new BadInput(
    `${place}: the tier "${name}" has no duration, and no ${name}.conf is committed on ${source}.` +
      (suggestion || ` Commit that file, or write "${name}: 10 days".`),
  );
}

export function requireTiers(policy: Policy, source: string): void {
  if (policy.tiers.length > 0) return;
  throw new BadInput(
    `No policy: no tier is listed, and ${source} has no conf file. List tiers, such as ` +
      `"daily: 10 days, weekly: 8 weeks, yearly: forever", or commit a daily.conf that holds KEEP=10.`,
  );
}

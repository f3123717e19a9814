import { unique } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { didYouMean, slipOf } from '../../base/near-miss.js';
import { classifyConfFile, parseConfFile } from './conf-file.js';
import { isDropped, type ListedTier } from './inline-tiers.js';
import { describeTier } from './tier-syntax.js';
import { buildTier, type Tier } from './tier.js';

export const STANDARD_TIERS = ['hourly', 'daily', 'weekly', 'monthly', 'yearly'];

export interface Policy {
  /** The tiers that this run rotates. */
  tiers: Tier[];
  /** Tiers that have a conf file or a record but were not listed. Their needs are still respected. */
  leftOut: Tier[];
  warnings: string[];
}

export interface ResolvedPolicy extends Policy {
  /** The names that were listed with `none`. */
  dropped: string[];
  /** Whether a tier that was listed by name came from the record. */
  usesRecord: boolean;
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
  /** The tiers as last rotated. */
  recorded?: readonly Tier[];
  oneOff?: boolean;
}

/** The run names no tier that is known, as after a rename that was not followed. */
export class NoPolicy extends BadInput {}

/** The tiers whose conf files count as policy: the usual ones, and those that are listed. */
export function policyNames(listed: readonly ListedTier[], source: string): string[] {
  return unique([source, ...STANDARD_TIERS, ...listed.map((tier) => tier.name)]);
}

export function isConfFileOf(tierName: string, fileName: string): boolean {
  return fileName.toLowerCase() === `${tierName.toLowerCase()}.conf`;
}

export function isPolicyFile(tierNames: readonly string[], fileName: string): boolean {
  return tierNames.some((name) => isConfFileOf(name, fileName));
}

/** Reads `Main` as the source `main`, unless a branch really has that spelling. */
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

export function resolvePolicy(sources: PolicySources): ResolvedPolicy {
  const warnings: string[] = [];
  const fromFile = (name: string, file: PolicyFile, overrides: ListedTier['settings'] = {}): Tier => {
    const conf = parseConfFile(file.fileName, file.bytes);
    warnings.push(...conf.warnings);
    return buildTier(name, { ...conf.settings, ...overrides }, file.fileName);
  };

  const { recorded = [] } = sources;
  let usesRecord = false;
  const dropped: string[] = [];
  const listed = new Map<string, Tier>();
  for (const entry of sources.listed) {
    if (listed.has(entry.name) || dropped.includes(entry.name)) {
      throw new BadInput(`${entry.place}: ${entry.name} is listed twice. Keep one.`);
    }
    const file = sources.files.get(entry.name);
    const known = recorded.find(({ name }) => name === entry.name);
    if (entry.settings.keep) checkSpelling(entry, sources);
    if (isDropped(entry)) dropped.push(entry.name);
    else if (entry.settings.keep) {
      listed.set(entry.name, { ...inlineTier(entry, sources.oneOff ? known : undefined), isInline: true });
    } else if (file) listed.set(entry.name, fromFile(entry.name, file, entry.settings));
    else if (known) {
      listed.set(entry.name, withOptions(known, entry));
      usesRecord = true;
    } else throw undefinedTier(entry, sources);
  }
  const found = [...sources.files]
    .filter(([name]) => !listed.has(name) && !dropped.includes(name))
    .map(([name, file]) => {
      try {
        return fromFile(name, file);
      } catch (error) {
        if (!(error instanceof BadInput) || classifyConfFile(file.bytes) !== 'other') throw error;
        throw new BadInput(
          `${error.message} If this file is not meant as a policy, list the tier "${name}: none".`,
        );
      }
    });
  const [tiers, leftOut] = sources.listed.length > 0 ? [[...listed.values()], found] : [found, []];
  return { tiers, leftOut, warnings, dropped, usesRecord };
}

/** A one-off trim says how long to keep backups. Unless it also says where, the tier is where the record has it. */
function inlineTier({ name, settings, place }: ListedTier, trimmed: Tier | undefined): Tier {
  const tier = buildTier(name, settings, place);
  if (!trimmed || (settings.branch && tier.branch !== trimmed.branch)) return tier;
  return { ...tier, branch: trimmed.branch, source: tier.source ?? trimmed.source };
}

function withOptions(tier: Tier, { name, settings, place }: ListedTier): Tier {
  const stated = buildTier(name, { ...settings, keep: { value: 'forever', written: '', place } }, place);
  const keys = (['sample', 'keepLast', 'branch', 'source'] as const).filter((key) => settings[key]);
  return { ...tier, ...Object.fromEntries(keys.map((key) => [key, stated[key]])) };
}

function checkSpelling(
  { name, settings, place }: ListedTier,
  { source, branches, recorded = [] }: PolicySources,
): void {
  const known = [...STANDARD_TIERS, source];
  const exists = branches.includes(name) || recorded.some((tier) => tier.name === name);
  const deliberate = known.includes(name) || exists || settings.branch !== undefined;
  const meant = deliberate ? undefined : slipOf(name.toLowerCase(), known);
  if (meant !== undefined) {
    throw new BadInput(
      `${place}: "${name}" looks misspelt. Did you mean "${meant}"? If not, add branch=${name} to the tier.`,
    );
  }
}

function undefinedTier(
  { name, place }: ListedTier,
  { source, files, recorded = [] }: PolicySources,
): BadInput {
  const suggestion = didYouMean(name.toLowerCase(), [
    ...files.keys(),
    ...recorded.map((tier) => tier.name),
    ...STANDARD_TIERS,
  ]);
  return new NoPolicy(
    `${place}: the tier "${name}" has no duration, and no ${name}.conf is committed on ${source}.` +
      (suggestion || ` Commit that file, or write "${name}: 10 days".`),
  );
}

export function requireTiers(policy: Policy, source: string, recorded: readonly Tier[] = []): void {
  if (policy.tiers.length > 0) return;
  if (recorded.length > 0) {
    throw new BadInput(
      `No policy: no tier is listed, and ${source} has no conf file. It was last rotated with ` +
        `"${recorded.map((tier) => describeTier(tier)).join(', ')}". ` +
        `To do so again, list those tiers by name: "${recorded.map(({ name }) => name).join(', ')}".`,
    );
  }
  throw new NoPolicy(
    `No policy: no tier is listed, and ${source} has no conf file. List tiers, such as ` +
      `"daily: 10 days, weekly: 8 weeks, yearly: forever", or commit a daily.conf that holds KEEP=10.`,
  );
}

import { checkRefName } from './names.js';
import type { Tier } from './tier.js';

/** "none" means no prefix. An empty input would mean the recorded one. */
export function parsePrefix(text: string): string {
  if (text === 'none') return '';
  checkRefName(`${text}daily`, 'branch');
  return text;
}

/** Puts the prefix on the branch of each fed tier that names none, and on cascades from those branches. */
export function prefixer(all: readonly Tier[], source: string, prefix: string): (tier: Tier) => Tier {
  const isMoved = (tier: Tier): boolean =>
    [tier.name, tier.frequency].includes(tier.branch) &&
    tier.branch !== source &&
    tier.branch !== tier.source;
  const moved = new Set(all.filter(isMoved).map(({ branch }) => branch));
  const place = (branch: string): string => (moved.has(branch) ? prefix + branch : branch);
  return (tier) => ({ ...tier, branch: place(tier.branch), source: tier.source && place(tier.source) });
}

/** A record's tiers, on the branches that they have in the repository. */
export function placedTiers(
  source: string,
  { tiers, prefix }: { tiers: readonly Tier[]; prefix: string },
): Tier[] {
  return tiers.map(prefixer(tiers, source, prefix));
}

/** A prefix to suggest for a source, which none of these branches has. */
export function freePrefix(source: string, branches: readonly string[]): string {
  for (let number = 1; ; number++) {
    const prefix = number === 1 ? `${source}-` : `${source}${number}-`;
    if (!branches.some((branch) => branch.startsWith(prefix))) return prefix;
  }
}

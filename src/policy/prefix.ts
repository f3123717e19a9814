import { checkRefName } from './names.js';
import type { Tier } from './tier.js';

/** "none" takes a recorded prefix back, which an empty input cannot. */
export function parsePrefix(text: string): string {
  if (text === 'none') return '';
  checkRefName(`${text}daily`, 'branch');
  return text;
}

/** Moves the fed tiers that have no branch of their own choosing, and the cascades from them. */
export function prefixer(all: readonly Tier[], source: string, prefix: string): (tier: Tier) => Tier {
  const isMoved = (tier: Tier): boolean =>
    [tier.name, tier.frequency].includes(tier.branch) &&
    tier.branch !== source &&
    tier.branch !== tier.source;
  const moved = new Set(all.filter(isMoved).map(({ branch }) => branch));
  const place = (branch: string): string => (moved.has(branch) ? prefix + branch : branch);
  return (tier) => ({ ...tier, branch: place(tier.branch), source: tier.source && place(tier.source) });
}

import { shortId } from '../../base/words.js';
import type { BranchState, Commit } from './commit.js';

/** The name under which `accept` pins the last good backup. */
export function pinBefore(source: string, accepted: Commit): string {
  return `${source}-before-${shortId(accepted.backupId)}`;
}

/** Tells whether a user has accepted a backup. A clone has no record, and some hosts refuse it, so the pin tells too. */
export function acceptedIn({ records, pins }: BranchState): (backup: Commit) => boolean {
  const recorded = new Set([...records.values()].flatMap(({ accepted }) => accepted));
  const pinned = new Set([...pins.keys()].map((name) => /-before-(\w+)$/.exec(name)?.[1]));
  return ({ backupId }) => recorded.has(backupId) || pinned.has(shortId(backupId));
}

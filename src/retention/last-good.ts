import { required } from '../base/collections.js';
import type { Commit } from '../history/commit.js';
import type { ContentStats, FileSize } from '../history/snapshot-facts.js';
import { keepFor, type Verdict } from './verdict.js';

/** By tree id. */
export type StatsByTree = Pick<ReadonlyMap<string, ContentStats>, 'get'>;

/** For a plan in which no backup looks broken. */
export const ALL_SOUND: StatsByTree = { get: () => ({ files: 1 }) };

export interface Judged {
  backups: readonly Commit[];
  verdicts: readonly Verdict[];
}

/** A backup that stays because the one that would replace it looks broken. */
export interface Rescue {
  good: Commit;
  suspect: Commit;
  symptom: Symptom;
}

export type Symptom =
  | { kind: 'files' | 'bytes'; before: number; after: number }
  | { kind: 'emptied'; path: string; after: number };

const SUSPECT_SHARE = 3 / 4;
/** An empty gzip stream has 20 bytes. */
export const NEARLY_EMPTY_BYTES = 64;
export const CONTENT_BYTES = 256;
export const FEW_FILES = 20;

export function statsOf(backup: Commit, statsByTree: StatsByTree): ContentStats | undefined {
  return backup.snapshot?.stats ?? statsByTree.get(backup.tree);
}

export function isNearlyEmpty({ files, sizes }: ContentStats): boolean {
  return sizes ? sizes.every(({ size }) => size <= NEARLY_EMPTY_BYTES) : files === 0;
}

export function hasContent({ files, sizes }: ContentStats): boolean {
  return sizes ? sizes.some(({ size }) => size >= CONTENT_BYTES) : files > 0;
}

/** The backups that `keepLastGood` compares, in history order so that neighbours differ little. */
export function backupsToCompare({ backups, verdicts }: Judged): Commit[] {
  let awaitsSurvivor = false;
  return backups.filter((_, position) => {
    const { keep, unexpired } = required(verdicts[position], 'a verdict');
    const isCompared = keep ? awaitsSurvivor : unexpired;
    if (isCompared) awaitsSurvivor = !keep;
    return isCompared;
  });
}

export function keepLastGood(
  judged: Judged,
  statsByTree: StatsByTree,
): { verdicts: Verdict[]; rescues: Rescue[] } {
  const verdicts = [...judged.verdicts];
  const rescues: Rescue[] = [];
  let survivor: Commit | undefined;
  // Backwards, so that a rescued backup is in turn the survivor for those before it.
  for (let position = verdicts.length - 1; position >= 0; position--) {
    const backup = required(judged.backups[position], 'a backup');
    const verdict = required(verdicts[position], 'a verdict');
    if (verdict.keep) survivor = backup;
    if (verdict.keep || !verdict.unexpired || !survivor) continue;
    const symptom = symptomOf(survivor, backup, statsByTree);
    if (!symptom) continue;
    const { tier } = required(
      verdict.reasons.find(({ rule }) => rule === 'superseded'),
      'a reason',
    );
    verdicts[position] = keepFor(tier, 'last-good');
    rescues.unshift({ good: backup, suspect: survivor, symptom });
    survivor = backup;
  }
  return { verdicts, rescues };
}

/** Why a survivor looks broken beside an earlier backup, if it does. */
function symptomOf(survivor: Commit, earlier: Commit, statsByTree: StatsByTree): Symptom | undefined {
  const here = required(statsOf(survivor, statsByTree), "a backup's holdings");
  const there = required(statsOf(earlier, statsByTree), "a backup's holdings");
  if (there.files > 0 && here.files <= there.files * SUSPECT_SHARE) {
    return { kind: 'files', before: there.files, after: here.files };
  }
  const [before, after] = [earlier.snapshot?.bytes, survivor.snapshot?.bytes];
  if (before && after !== undefined && after <= before / 2) return { kind: 'bytes', before, after };

  if (!here.sizes || !there.sizes || there.sizes.length > FEW_FILES || !hasContent(there)) return undefined;
  const hadContent = ({ path }: FileSize): boolean =>
    there.sizes?.some((file) => file.path === path && file.size >= CONTENT_BYTES) ?? false;
  // Where names change nightly, no file has a namesake to be held against.
  const emptied =
    here.sizes.find((file) => file.size <= NEARLY_EMPTY_BYTES && hadContent(file)) ??
    (isNearlyEmpty(here) ? here.sizes[0] : undefined);
  return emptied && { kind: 'emptied', path: emptied.path, after: emptied.size };
}

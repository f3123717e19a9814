import { required } from '../base/collections.js';
import type { Commit, FileSize, Holdings } from '../history/commit.js';
import { keepFor, type Verdict } from './verdict.js';

/** By tree id. */
export type Inventory = Pick<ReadonlyMap<string, Holdings>, 'get'>;

/** For a plan in which no backup looks broken. */
export const ALL_SOUND: Inventory = { get: () => ({ files: 1 }) };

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
export const HOLLOW_BYTES = 64;
export const SOLID_BYTES = 256;
export const FEW_FILES = 20;

export function holdingsOf(backup: Commit, inventory: Inventory): Holdings | undefined {
  return backup.snapshot?.holdings ?? inventory.get(backup.tree);
}

export function isHollow({ files, sizes }: Holdings): boolean {
  return sizes ? sizes.every(({ size }) => size <= HOLLOW_BYTES) : files === 0;
}

export function isSolid({ files, sizes }: Holdings): boolean {
  return sizes ? sizes.some(({ size }) => size >= SOLID_BYTES) : files > 0;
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
  inventory: Inventory,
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
    const symptom = symptomOf(survivor, backup, inventory);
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
function symptomOf(survivor: Commit, earlier: Commit, inventory: Inventory): Symptom | undefined {
  const here = required(holdingsOf(survivor, inventory), "a backup's holdings");
  const there = required(holdingsOf(earlier, inventory), "a backup's holdings");
  if (there.files > 0 && here.files <= there.files * SUSPECT_SHARE) {
    return { kind: 'files', before: there.files, after: here.files };
  }
  const [before, after] = [earlier.snapshot?.bytes, survivor.snapshot?.bytes];
  if (before && after !== undefined && after <= before / 2) return { kind: 'bytes', before, after };

  if (!here.sizes || !there.sizes || there.sizes.length > FEW_FILES || !isSolid(there)) return undefined;
  const wasSolid = ({ path }: FileSize): boolean =>
    there.sizes?.some((file) => file.path === path && file.size >= SOLID_BYTES) ?? false;
  // Where names change nightly, no file has a namesake to be held against.
  const emptied =
    here.sizes.find((file) => file.size <= HOLLOW_BYTES && wasSolid(file)) ??
    (isHollow(here) ? here.sizes[0] : undefined);
  return emptied && { kind: 'emptied', path: emptied.path, after: emptied.size };
}

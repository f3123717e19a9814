import { isDefined } from '../../../base/collections.js';
import type { Scratch } from '../../../git/plumbing/scratch.js';
import type { Catalog, CatalogEntry } from '../../../rules/history/catalog.js';
import type { Commit } from '../../../rules/history/commit.js';
import type { Signed } from '../../../rules/history/snapshot-facts.js';
import type { RepositoryState } from '../../state/repository-state.js';
import { looksLikeSnapshot, touchesOnlyOwnFiles } from './own-files.js';
import { follows, signedBy, withKin } from './signers.js';

/**
 * Why a backup may not be the job's. `own files` is a person's commit that leaves a signed snapshot as it was, and
 * `unproven` one whose snapshot is no longer kept. `new signer` and `after new signer` arise only where the job's own
 * signer is not known.
 */
export type Doubt =
  | 'forged'
  | 'two versions'
  | 'stranger'
  | 'other source'
  | 'replayed'
  | 'unsigned'
  | 'unproven'
  | 'own files'
  | 'new signer'
  | 'after new signer';

export interface Signers {
  /** Those of the given keys. None of them need be the job's. */
  ofKeys: readonly string[];
  /** Those that the user says are the job's. */
  stated: readonly string[];
}

/** A person's clone may be this many nights behind. */
const NIGHTS_BEHIND = 7;

/** The backups that are in doubt. One from before the first signature is not. */
export async function findDoubts(
  scratch: Scratch,
  state: RepositoryState,
  catalog: Catalog,
  signers: Signers,
): Promise<Map<CatalogEntry, Doubt>> {
  const { entries } = catalog;
  const signatures = new Map(entries.map((entry) => [entry, signatureOf(entry)]));
  const known = withKin([...signers.ofKeys, ...signers.stated], [...signatures.values()].filter(isDefined));
  const firstKnown = entries.findIndex((entry) => known.has(signatures.get(entry)?.signer ?? ''));
  // Without one of those, even the oldest backup may be anyone's.
  const knownFrom = firstKnown >= 0 ? firstKnown : signers.stated.length > 0 ? 0 : Infinity;
  const isOfOtherSource = sourceCheck(state, catalog, signatures);

  const doubts = new Map<CatalogEntry, Doubt>();
  const good: (Signed & { backup: Commit })[] = [];
  let hasNewSigner = false;
  const doubtOfSigned = (entry: CatalogEntry, signed: Signed, isKnown: boolean): Doubt | undefined => {
    const last = good.at(-1);
    if (isKnown && !known.has(signed.signer)) return 'stranger';
    if (isOfOtherSource(entry, signed)) return 'other source';
    // A wrong clock changes the time, and a new repository the count, but neither changes both.
    if (last && entry.backup.time < last.backup.time && signed.count <= last.count) return 'replayed';
    good.push({ ...signed, backup: entry.backup });
    if (isKnown) return undefined;
    if (!last || follows(signed, new Set([last.signer]))) {
      return hasNewSigner ? 'after new signer' : undefined;
    }
    hasNewSigner = true;
    return 'new signer';
  };
  const doubtOfUnsigned = async (
    { backup, commits }: CatalogEntry,
    before: Doubt | undefined,
  ): Promise<Doubt> => {
    if (backup.snapshot || good.length === 0) return 'unsigned';
    const snapshots = good.slice(-NIGHTS_BEHIND).map((one) => one.backup);
    if (await touchesOnlyOwnFiles(scratch, backup, snapshots.reverse())) return 'own files';
    const followsGap =
      before === 'unproven' || commits.every(({ parents, folded }) => folded ?? parents.length === 0);
    return followsGap && (await looksLikeSnapshot(scratch, backup)) ? 'unproven' : 'unsigned';
  };

  let doubt: Doubt | undefined;
  for (const [position, entry] of entries.entries()) {
    const signed = signatures.get(entry);
    const isKnown = position >= knownFrom;
    if (signed) doubt = doubtOfSigned(entry, signed, isKnown);
    else if (entry.commits.every(signedBy)) doubt = 'two versions';
    else if (entry.commits.some(({ snapshot }) => snapshot?.signed)) doubt = 'forged';
    else doubt = isKnown || good.length > 0 ? await doubtOfUnsigned(entry, doubt) : undefined;
    if (doubt) doubts.set(entry, doubt);
  }
  return doubts;
}

/** Every tier's copy must be the same backup. */
function signatureOf({ backup, commits }: CatalogEntry): Signed | undefined {
  const textOf = ({ snapshot }: Commit): string =>
    `${snapshot?.signature?.digest ?? ''} ${snapshot?.signature?.text ?? ''}`;
  return commits.every((commit) => textOf(commit) === textOf(backup)) ? signedBy(backup) : undefined;
}

/** A source keeps the backups of its earlier names, and of a branch that it was started from. */
function sourceCheck(
  { sets, tips, records, source }: RepositoryState,
  { entries, histories }: Catalog,
  signatures: ReadonlyMap<CatalogEntry, Signed | undefined>,
): (entry: CatalogEntry, signed: Signed) => boolean {
  const owner = sets.owningSource(source);
  const names = new Set([source, owner, sets.branchWhereMade(source), ...histories.keys()]);
  const firstOwn = entries.findIndex((entry) => names.has(signatures.get(entry)?.source ?? ''));
  const beforeOwn = new Set(entries.slice(0, Math.max(0, firstOwn)));
  // The record is not signed, so it cannot make a living source a former name.
  const isLiving = (name: string): boolean =>
    tips.has(name) && !sets.isOldName(name) && sets.owningSource(name) !== owner;
  return (entry, { source: name }) => {
    if (names.has(name) || beforeOwn.has(entry)) return false;
    return isLiving(name) || (firstOwn >= 0 && !records.get(owner)?.formerly.has(name));
  };
}

import type { Keyring } from '../../content/crypto/keys.js';
import type { SigningKey } from '../../content/crypto/signature.js';
import { type Covered, writeSummary } from '../../git/plumbing/summary.js';
import type { Commit } from '../../rules/history/commit.js';
import type { Signed, SnapshotFacts } from '../../rules/history/snapshot-facts.js';
import { signedBy } from '../../sets/backups/trust/signers.js';

/** More changes of key than a job is likely to see. */
const MOST_HANDOVERS = 8;

/** What the next backup's signature is to say. Each further key hands over to the first, so that a change is no break. */
export function nextSigned(
  { signingKeys }: Keyring,
  source: string,
  last: Commit | undefined,
): Signed | undefined {
  const [own, ...others] = signingKeys;
  if (!own) return undefined;
  const { signer } = own;
  const before = last && signedBy(last);
  const earlier = signingKeys.some((key) => key.signer === before?.signer) ? (before?.handovers ?? []) : [];
  const added = others
    .filter(
      (key) => key.signer !== signer && !earlier.some(({ from, to }) => from === key.signer && to === signer),
    )
    .map((key) => ({ from: key.signer, to: signer, signature: key.vouchFor(signer) }));
  return {
    signer,
    source,
    count: (before?.count ?? 0) + 1,
    handovers: [...earlier, ...added].slice(-MOST_HANDOVERS),
  };
}

/** The end of a backup's message, which is signed where there is a key. */
export function signedSummary(facts: SnapshotFacts, covered: Covered, key: SigningKey | undefined): string {
  return writeSummary(facts, key && { ...covered, sign: (digest) => key.sign(digest) });
}

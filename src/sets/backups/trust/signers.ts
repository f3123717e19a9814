import { isSignedBy, vouches } from '../../../content/crypto/signature.js';
import type { Commit } from '../../../rules/history/commit.js';
import type { Signed } from '../../../rules/history/snapshot-facts.js';

/** What a backup's signature says, if it has one that fits. */
export function signedBy({ snapshot }: Commit): Signed | undefined {
  const { signed, signature } = { ...snapshot };
  return signed && signature && isSignedBy(signed.signer, signature.text, signature.digest)
    ? signed
    : undefined;
}

/** Whether one of these signed the backup, or has handed over to the one that did. */
export function follows({ signer, handovers }: Signed, signers: ReadonlySet<string>): boolean {
  const before = new Set([signer]);
  for (const one of before) {
    if (signers.has(one)) return true;
    for (const handover of handovers) if (handover.to === one && vouches(handover)) before.add(handover.from);
  }
  return false;
}

/** These signers, those that they have handed over to, and those that any of them has taken over from. */
export function withKin(signers: readonly string[], backups: readonly Signed[]): Set<string> {
  const kin = new Set(signers);
  for (let size = 0; size < kin.size;) {
    size = kin.size;
    for (const signed of backups) {
      if (!follows(signed, kin)) continue;
      for (const signer of [signed.signer, ...signed.handovers.map(({ from }) => from)]) kin.add(signer);
    }
  }
  return kin;
}

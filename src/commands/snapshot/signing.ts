import { shortId } from '../../base/words.js';
import type { Keyring } from '../../content/crypto/keys.js';
import { LOOK_BACK, snapshotsBelow } from '../../content/format/snapshot-tree.js';
import { extendGraph } from '../../git/plumbing/graph.js';
import { type Commit, nameOf } from '../../rules/history/commit.js';
import type { Signed } from '../../rules/history/snapshot-facts.js';
import { signedBy } from '../../sets/backups/trust/signers.js';
import type { Session } from '../session.js';
import { readsHistory } from './target-branch.js';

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

/** Makes the last commits below a tip readable, where the run has read only the tips. */
export async function readBelow(session: Session<'snapshot'>, tip: Commit): Promise<void> {
  const { repository, scratch, graph } = session;
  if (!readsHistory(session)) await repository.fetchCommits([tip.id], { depth: LOOK_BACK });
  const ids = await scratch.git.lines(['rev-list', `--max-count=${LOOK_BACK}`, tip.id]);
  await extendGraph(scratch.git, graph, ids, { tipsOnly: true });
}

/**
 * The job's own last snapshot, where the last one, or a commit that has replaced its manifest, is someone else's. A backup that built on that would take over
 * its parts and preserved files, and sign them.
 */
export async function findOwnBelow(
  session: Session<'snapshot'>,
  last: Commit,
  keys: Keyring | undefined,
): Promise<Commit | undefined> {
  const { graph, observer, options, advice } = session;
  if (!keys?.signingKeys.length || isOwn(last, keys)) return undefined;
  await readBelow(session, last);
  const passed = new Set([last]);
  for (const snapshot of passed) {
    if (isOwn(snapshot, keys)) {
      observer.warn(
        `Backup ${nameOf(last, options.clock)} is not signed by this job's key, so this one builds on ${nameOf(snapshot, options.clock)} instead. ` +
          `If it is not yours, find out who can push, and remove it with ${advice.command('forget', { at: shortId(last.backupId) })}.`,
      );
      return snapshot;
    }
    for (const parent of snapshot.parents.flatMap((id) => graph.get(id) ?? [])) {
      for (const below of snapshotsBelow(graph, parent)) passed.add(below);
    }
  }
  return undefined;
}

export function isOwn(snapshot: Commit, { signingKeys }: Keyring): boolean {
  const signer = signedBy(snapshot)?.signer;
  return signingKeys.some((key) => key.signer === signer);
}

import { required, sumOf } from '../../base/collections.js';
import { shortHash } from '../../base/short-hash.js';
import {
  type CommitContent,
  originalMessage,
  rotatorDatedAs,
  trailerBlock,
} from '../../git/plumbing/commit-format.js';
import { readObjects } from '../../git/plumbing/objects.js';
import { SNAPSHOT_AUTHOR, withoutSummary } from '../../git/plumbing/summary.js';
import { withoutSecrets } from '../../rules/alarms/levels.js';
import { FEW_FILES, type SnapshotFacts } from '../../rules/history/snapshot-facts.js';
import { signedSummary } from '../snapshot/signing.js';
import type { CopiedTree, Copying } from './copy-tree.js';
import type { Original } from './originals.js';

/** A copied backup's commit, but for its parents. It keeps the original's id, which pins and the record name. */
export async function copyCommit(
  copying: Copying,
  original: Original,
  copied: CopiedTree,
): Promise<Omit<CommitContent, 'parents'>> {
  const { backup, maySign } = original;
  const { tree, keys } = copied;
  const raw = (await readObjects(copying.session.scratch.git, [backup.id])).get(backup.id);
  const { encoding, parts } = originalMessage(required(raw, 'a commit'));
  const trailers = trailerBlock({ backupId: backup.backupId });
  const commit = { tree, encoding, committer: rotatorDatedAs(backup.author) };
  if (!copied.isSnapshot) {
    return { ...commit, author: backup.author, message: [...parts, trailers] };
  }

  const key = maySign ? keys?.signingKeys[0] : undefined;
  const signed = key && {
    signer: key.signer,
    source: copying.source,
    count: countOf(copying.originals, original),
    handovers: [],
  };
  const summary = signedSummary(
    { ...factsOf(copying, original, copied), signed },
    { tree, time: backup.time },
    key,
  );
  const author = backup.snapshot ? backup.author : `${SNAPSHOT_AUTHOR} ${backup.time} +0000`;
  return {
    ...commit,
    author,
    message: [withoutSummary(Buffer.concat(parts), backup), Buffer.from(`${summary}\n`), trailers],
  };
}

/** A rotation may put a person's commit after the later nights that it was merged with. It must not then seem replayed. */
function countOf(originals: readonly Original[], original: Original): number {
  const position = originals.indexOf(original);
  const merge = original.backup.snapshot
    ? -1
    : originals.findIndex(({ backup }, at) => at >= position && backup.parents.length > 1);
  return Math.max(position, merge) + 1;
}

/** A person's commit takes those of the snapshot below it, so that it ends no alarm. */
function factsOf(
  { exclusion }: Copying,
  { backup, snapshot, isAccepted }: Original,
  { keys, hasManifest, own, carried, items, skipped, added }: CopiedTree,
): SnapshotFacts {
  const { findings, dumps = [], carriedData = [], committed = [], ...same } = { ...snapshot?.snapshot };
  const isExcluded = exclusion.matcherFor(snapshot);
  return {
    ...same,
    encrypted: keys !== undefined,
    writeOnly: keys?.writeOnly,
    keys: keys?.manifestRecipients.map((key) => shortHash(key)),
    hasManifest,
    stats: { files: own.filter(({ size }) => size > 0).length },
    bytes: sumOf(own, ({ size }) => size),
    added,
    findings: backup.snapshot || !isAccepted ? findings : [],
    items: items?.map((item) => (hasManifest ? withoutSecrets(item, true) : item)),
    sizes: own.length <= FEW_FILES ? own : undefined,
    dumps: dumps.filter(({ path }) => !isExcluded(path)),
    skipped: hasManifest ? [] : skipped,
    avoided: [],
    carried,
    carriedData: carriedData.filter((path) => carried.includes(path)),
    committed: committed.filter((path) => !isExcluded(path) && !carried.includes(path)),
  };
}

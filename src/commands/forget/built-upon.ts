import { BadInput } from '../../base/failure.js';
import { shortId } from '../../base/words.js';
import { MANIFEST } from '../../content/format/layout.js';
import { findManifest, holderOf, lastSnapshotOf, treeOf } from '../../content/format/snapshot-tree.js';
import { listPaths } from '../../git/plumbing/paths.js';
import { type Commit, nameOf } from '../../rules/history/commit.js';
import { committedPaths } from '../../rules/history/snapshot-facts.js';
import type { Session } from '../session.js';

/** Without the last snapshot, its files in people's later commits would pass for theirs, and carry over for good. `line` is oldest first. */
export async function refuseIfBuiltUpon(
  { scratch, options, advice }: Session<'forget'>,
  line: readonly Commit[],
  ids: ReadonlySet<string>,
  hasForgottenBefore: boolean,
): Promise<void> {
  const stays = ({ backupId }: Commit): boolean => !ids.has(backupId);
  const last = line.findLast(({ snapshot }) => snapshot);
  const tip = line.findLast(stays);
  if (!last || stays(last) || !tip || tip.snapshot) return;
  const below = line.findLast((one) => one.snapshot && stays(one));
  // Otherwise it may have the files of a snapshot that was forgotten before.
  const isOnTop = line.indexOf(tip) > line.indexOf(last);
  if (!isOnTop && !(below && hasForgottenBefore)) return;
  const [wasStored, wasEarlier] = [await holderOf(scratch, last), await holderOf(scratch, below)];
  const others = new Set([MANIFEST, ...committedPaths({ ...last.snapshot })]);
  const files = (await treeOf(scratch, tip)).entries.filter(
    (entry) => (!isOnTop || wasStored(entry)) && !wasEarlier(entry) && !others.has(entry.path),
  );
  if (files.length === 0) return;
  const from = shortId((line.find((one) => one === tip || !stays(one)) ?? tip).backupId);
  const at = shortId((isOnTop ? tip : last).backupId);
  throw new BadInput(
    `The person's commit ${nameOf(tip, options.clock)} has ${listPaths(files, 5)} from a snapshot that would be gone, and later ones would take those for the person's. ` +
      `Store a new backup first, which keeps what people committed, or names what it does not. Then use ${advice.command('forget', { from, at })}.`,
  );
}

/** Only the signed snapshot below it vouches for a person's commit. */
export async function tellOfUnvouched(
  { scratch, graph, observer, options, advice }: Session<'forget'>,
  line: readonly Commit[],
  ids: ReadonlySet<string>,
): Promise<void> {
  for (const commit of line.filter(({ backupId }) => !ids.has(backupId))) {
    const below = lastSnapshotOf(graph, commit);
    if (!below?.snapshot?.signed || !ids.has(below.backupId)) continue;
    // The snapshot that it was made on may be gone, so that an earlier one lies below it.
    const manifest = findManifest(below, (await treeOf(scratch, below)).entries);
    if (!manifest || !(await holderOf(scratch, commit))(manifest)) continue;
    observer.warn(
      `The person's commit ${nameOf(commit, options.clock)} has the files of a forgotten snapshot, and no signature. ` +
        `With a key, verify may fail until you remove it too, with ${advice.command('forget', { at: shortId(commit.backupId) })}.`,
    );
  }
}

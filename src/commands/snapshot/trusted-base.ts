import { shortId } from '../../base/words.js';
import { otherConfsAmong } from '../../content/carry-over/committed-policies.js';
import type { Keyring } from '../../content/crypto/keys.js';
import { fileAt, isCiFile, isInOwnFolder, TakenPaths } from '../../content/format/layout.js';
import type { Manifest } from '../../content/format/manifest.js';
import {
  downFrom,
  findManifest,
  lastSnapshotOf,
  snapshotsBelow,
  type Tree,
  treeOf,
} from '../../content/format/snapshot-tree.js';
import { findDamaged } from '../../content/read/damage.js';
import { listPaths } from '../../git/plumbing/paths.js';
import { MODE } from '../../git/plumbing/trees.js';
import { type Commit, nameOf } from '../../rules/history/commit.js';
import { altersStored, isSetUp } from '../../sets/backups/trust/own-files.js';
import { signedBy } from '../../sets/backups/trust/signers.js';
import type { Session } from '../session.js';
import { readBelow } from './target-branch.js';

interface TrustedBase {
  /** The tree to build on. */
  tip: Tree;
  /** The last snapshot, and those on the other sides of a merge. */
  last: Tree | undefined;
  merged: Tree[];
  /** Those of the tree's blobs that had to be fetched, and are damaged or missing. */
  damaged: string[];
}

/** The branch's tip, or the job's own snapshot below it where the tip is someone else's. */
export async function findBase(
  session: Session<'snapshot'>,
  backup: Commit,
  keys: Keyring | undefined,
): Promise<TrustedBase> {
  const tip = await treeOf(session.scratch, backup);
  if (!backup.snapshot) await readBelow(session, backup);
  const below = backup.snapshot ? [] : snapshotsBelow(session.graph, backup);
  const [last, ...merged] = backup.snapshot
    ? [tip]
    : await Promise.all(below.map((one) => treeOf(session.scratch, one)));
  const isAltered = last !== undefined && last !== tip && altersStored(tip, [last, ...merged]);
  const own = last && (await findOwnBelow(session, isAltered ? backup : last.backup, keys));
  if (!own) return { tip, last, merged, damaged: [] };
  const signed = await treeOf(session.scratch, own);
  const base = await lastHarmless(session, backup, signed);
  // A push leaves out only what the tip has, so the rest must be at hand.
  const atTip = new Set(tip.entries.map(({ id }) => id));
  const damaged = await findDamaged(
    session,
    base.entries.filter(({ id, mode }) => !atTip.has(id) && mode !== MODE.submodule).map(({ id }) => id),
  );
  return { tip: await withSetUpOf(session, tip, base), last: signed, merged: [], damaged };
}

/** The newest of people's commits on that snapshot that leaves its files alone, or else the snapshot. It may have set a longer policy. */
async function lastHarmless(session: Session<'snapshot'>, tip: Commit, signed: Tree): Promise<Tree> {
  const { graph } = session;
  for (
    let commit: Commit | undefined = tip;
    commit && commit !== signed.backup;
    commit = graph.get(commit.parents[0] ?? '')
  ) {
    if (lastSnapshotOf(graph, commit) !== signed.backup) continue;
    const tree = await treeOf(session.scratch, commit);
    if (!altersStored(tree, [signed])) return tree;
  }
  return signed;
}

/** No signature covers workflows and policies. An earlier policy, or none, could expire backups. */
async function withSetUpOf(session: Session<'snapshot'>, tip: Tree, base: Tree): Promise<Tree> {
  const { observer } = session;
  const own = new Map(base.entries.map((entry) => [entry.path, entry]));
  const places = new TakenPaths([...own.keys()]);
  const changed = tip.entries.filter(({ path, id }) => own.get(path)?.id !== id);
  const fitting = changed.filter(({ path }) => isSetUp(path) && (own.has(path) || places.isFree(path)));
  const others = await otherConfsAmong(session, fitting);
  const taken = fitting.filter((entry) => !others.includes(entry));
  const dropped = changed.filter(
    (entry) =>
      !taken.includes(entry) && !isInOwnFolder(entry.path) && fileAt(entry.path, true) === entry.path,
  );
  if (dropped.length > 0) {
    observer.warn(`These do not carry over, so commit again any that is yours: ${listPaths(dropped, 5)}.`);
  }
  const paths = new Set(tip.entries.map(({ path }) => path));
  const deleted = base.entries.filter(({ path }) => isSetUp(path) && !paths.has(path));
  const workflows = deleted.filter(({ path }) => isCiFile(path));
  const policies = deleted.filter(({ path }) => !isCiFile(path));
  if (taken.length + workflows.length > 0) {
    observer.warn(
      `Check who changed these, which stay as they are on the branch: ${listPaths([...taken, ...workflows], 5)}.`,
    );
  }
  if (policies.length > 0) {
    observer.warn(
      `These were deleted and come back, so delete again any that you meant to: ${listPaths(policies, 5)}.`,
    );
  }
  for (const entry of taken) own.set(entry.path, entry);
  for (const { path } of workflows) own.delete(path);
  return { ...base, entries: [...own.values()] };
}

/** Anyone with the public key can write a manifest, which could pass off any blob as a part of tonight's. */
export function mayBuildOn(
  { observer }: Session<'snapshot'>,
  { tip, last, manifest }: { tip: Tree; last: Tree | undefined; manifest: Manifest | undefined },
  keys: Keyring | undefined,
): boolean {
  if (!keys?.signingKeys.length || !manifest?.recipients.length) return true;
  const isSigned = manifest.signer !== undefined || last?.backup.snapshot?.signed !== undefined;
  if (!isSigned || (last && isOwn(last.backup, keys) && manifestIn(last) === manifestIn(tip))) return true;
  observer.warn(
    "No signature of this job's key covers the previous backup's manifest, so everything is sent anew.",
  );
  return false;
}

/**
 * The job's own last snapshot, where the last one, or a commit that has altered its files, is someone else's. A backup that built on that would take over
 * its parts and preserved files, and sign them.
 */
async function findOwnBelow(
  session: Session<'snapshot'>,
  last: Commit,
  keys: Keyring | undefined,
): Promise<Commit | undefined> {
  const { graph, observer, options, advice } = session;
  if (!keys?.signingKeys.length || isOwn(last, keys)) return undefined;
  await readBelow(session, last);
  const own = [...downFrom(graph, [last])].find((snapshot) => isOwn(snapshot, keys));
  if (own) {
    observer.warn(
      `Backup ${nameOf(last, options.clock)} is not signed by this job's key, so this one builds on ${nameOf(own, options.clock)} instead. ` +
        `If it is not yours, find out who can push, and remove it with ${advice.command('forget', { at: shortId(last.backupId) })}.`,
    );
  }
  return own;
}

function isOwn(snapshot: Commit, { signingKeys }: Keyring): boolean {
  const signer = signedBy(snapshot)?.signer;
  return signingKeys.some((key) => key.signer === signer);
}

function manifestIn(tree: Tree | undefined): string | undefined {
  return tree && findManifest(tree.backup, tree.entries)?.id;
}

import type { Keyring } from '../../content/crypto/keys.js';
import { filesInTree, findManifest, isEncrypted } from '../../content/format/snapshot-tree.js';
import { Locked, readContents, whereUnreadable } from '../../content/restore/contents.js';
import type { Base } from '../../content/store/blob-writer.js';
import { matcherOf } from '../../content/store/patterns.js';
import { extendGraph } from '../../git/graph.js';
import { listTree, type TreeEntry } from '../../git/trees.js';
import { type Commit, nameOf } from '../../history/commit.js';
import type { Session } from '../../session/session.js';
import { findTip } from './target-branch.js';

/** The source as a snapshot finds it. All lists are empty where it has no backup yet. */
export interface Previous extends Base {
  source: string;
  backup: Commit | undefined;
  encrypted: boolean;
  /** By the user's names. */
  files: TreeEntry[];
  /** The entries that are neither parts nor the manifest. */
  plainFiles: TreeEntry[];
}

export async function readPrevious(
  session: Session<'snapshot'>,
  keys: Keyring | undefined,
): Promise<Previous> {
  const { source, backup } = await findTip(session);
  if (!backup) {
    return { source, backup, encrypted: false, entries: [], files: [], plainFiles: [], manifest: undefined };
  }
  const entries = await listTree(session.scratch.git, backup.tree, { recursive: true });
  const encrypted = isEncrypted(backup, entries);
  const files = filesInTree(backup, entries);
  const names = new Set(files.map(({ path }) => path));
  const plainFiles = entries.filter(({ path }) => names.has(path));

  // A backup that cannot be built on must not stand in the way of the next one.
  const withoutIt = whereUnreadable((error) => {
    session.observer.warn(
      error instanceof Locked
        ? 'The key does not open the previous backup, so all is sent anew. Keep the old key: the earlier backups need it.'
        : `${error.message} Nothing was taken over from it.`,
    );
  });
  const isOfUse = findManifest(backup, entries) && encrypted === (keys !== undefined);
  const title = `backup ${nameOf(backup, session.options.clock)}`;
  const contents = isOfUse
    ? await readContents(session, { backup, entries, title }, keys).catch(withoutIt)
    : undefined;
  return { source, backup, encrypted, entries, files, plainFiles, manifest: contents?.manifest };
}

/** Far more than people commit between two backups. */
const LOOK_BACK = 100;

/** Those of the previous backup's files that no snapshot stored. */
export async function committedByPeople(
  { repository, scratch, graph, mirrors }: Session<'snapshot'>,
  { backup }: Previous,
  files: readonly TreeEntry[],
): Promise<TreeEntry[]> {
  if (!backup || files.length === 0) return [];
  if (!backup.snapshot && mirrors.length === 0) {
    await repository.fetchCommits([backup.id], { depth: LOOK_BACK });
  }
  let last: Commit | undefined = backup;
  if (!backup.snapshot) {
    const ids = await scratch.git.lines(['rev-list', `--max-count=${LOOK_BACK}`, backup.id]);
    await extendGraph(scratch.git, graph, ids, { tipsOnly: true });
    last = ids.map((id) => graph.get(id)).find((commit) => commit?.snapshot);
  }
  const wasPreserved = matcherOf(last?.snapshot?.preserve ?? []);
  if (last === backup) return files.filter(({ path }) => wasPreserved(path));
  const stored = last ? filesInTree(last, await listTree(scratch.git, last.tree, { recursive: true })) : [];
  const storedIds = new Map(stored.map(({ path, id }) => [path, id]));
  return files.filter(({ path, id }) => storedIds.get(path) !== id || wasPreserved(path));
}

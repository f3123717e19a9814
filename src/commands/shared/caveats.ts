import { NONE, theInput, withValue } from '../../base/front-end.js';
import { listOf, shortId } from '../../base/words.js';
import { ENCRYPTED_MANIFEST } from '../../content/format/layout.js';
import { listPaths, readablePath } from '../../git/plumbing/paths.js';
import { walkTrees } from '../../git/plumbing/trees.js';
import { type Commit, nameOf } from '../../rules/history/commit.js';
import type { Skipped } from '../../rules/history/snapshot-facts.js';
import type { Session } from '../session.js';

const MOST_TREES_READ = 100;

export function warnOfSkipped({ observer }: Session, skipped: readonly Skipped[]): void {
  if (skipped.length === 0) return;
  const names = listOf(skipped.map(({ path, reason }) => `${readablePath(path)} (${reason})`));
  observer.warn(
    `This backup is incomplete: its snapshot skipped ${names}. Another backup may have what is missing.`,
  );
}

/** Anyone who may push can commit such a file, with no key. */
export function warnOfOverrides({ observer }: Session, overrides: readonly { path: string }[]): void {
  if (overrides.length === 0) return;
  observer.warn(
    `Someone committed a plain ${listPaths(overrides)} after the last snapshot, and this backup has that instead of the file that the snapshot stored. ` +
      `For the snapshot's own version, choose an earlier backup with ${theInput('at')}.`,
  );
}

/** For a plain backup. Anyone who may push can write one, with no key. `earlier` is oldest first. */
export async function warnIfEarlierWereEncrypted(
  session: Session,
  earlier: readonly Commit[],
): Promise<void> {
  const { observer, options } = session;
  const last = await lastEncrypted(session, earlier);
  if (!last) return;
  observer.warn(
    'This backup is not encrypted, but earlier ones are. Unless encryption was turned off on purpose, someone else may ' +
      `have written it. The last encrypted backup is ${nameOf(last, options.clock)}. For that one, use ${withValue('at', shortId(last.backupId))}.`,
  );
}

/** For a run with a key. Where the job has never stored a backup, the branch's own files would pass for one. */
export async function complaintOfIdleKey(
  session: Session,
  source: string,
  backups: readonly Commit[],
): Promise<string | undefined> {
  if (await lastEncrypted(session, backups)) return undefined;
  const finding = backups.some(({ snapshot }) => snapshot)
    ? `no backup of ${source} is encrypted`
    : `no snapshot was ever stored on ${source}, so this has only files that were committed there with git`;
  return `A key was given, but ${finding}. Check that the job has run, and on which source. If these plain files are the backups, leave the key out, or use ${withValue('key', NONE)}.`;
}

async function lastEncrypted({ scratch }: Session, backups: readonly Commit[]): Promise<Commit | undefined> {
  // Earlier releases recorded only that there is a manifest, so its name must tell.
  const unrecorded = backups
    .filter(({ snapshot }) => snapshot?.hasManifest && snapshot.encrypted === undefined)
    .slice(-MOST_TREES_READ);
  const encryptedTrees = new Set<string>();
  let isEncrypted = false;
  await walkTrees(
    scratch,
    unrecorded.map(({ tree }) => tree),
    {
      onChange: ({ path, after }) => {
        if (path === ENCRYPTED_MANIFEST) isEncrypted = after !== undefined;
      },
      onTree: (tree) => isEncrypted && encryptedTrees.add(tree),
    },
  );
  return backups.findLast(({ snapshot, tree }) => snapshot?.encrypted ?? encryptedTrees.has(tree));
}

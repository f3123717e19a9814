import { createHash } from 'node:crypto';
import { getOrCreate, unique } from '../../base/collections.js';
import { theInput } from '../../base/front-end.js';
import { count, listOf } from '../../base/words.js';
import type { Keyring } from '../../content/crypto/keys.js';
import { fileOfPart, isInOwnFolder } from '../../content/format/layout.js';
import { filesInTree } from '../../content/format/snapshot-tree.js';
import { assembleFiles, type Chunked, Damaged } from '../../content/restore/assemble.js';
import { blobsOf, Locked, readContents, whereUnreadable } from '../../content/restore/contents.js';
import { nowhere } from '../../content/restore/streams.js';
import type { Git } from '../../git/run.js';
import { listTree, readablePath, walkTrees } from '../../git/trees.js';
import { type Commit, nameOf } from '../../history/commit.js';
import type { Session } from '../../session/session.js';

export interface ChunkedCheck {
  packedFiles: number;
  locked: number;
  /** The hashes of files, and the ids of backups whose manifest is at fault. */
  damaged: string[];
}

/** Puts each version of a split or encrypted file together once, as a restore would. The objects must have been fetched. */
export async function checkChunkedFiles(
  session: Session<'verify'>,
  backups: readonly Commit[],
  keys: Keyring | undefined,
  damagedObjects: ReadonlySet<string>,
): Promise<ChunkedCheck> {
  const { scratch, observer, options } = session;
  const findings = new Map<string, string | undefined>();
  const damaged = new Map<string, { id: string; what: string; backups: string[] }>();
  const locked: Commit[] = [];
  const note = (id: string, what: string, backup: Commit): void => {
    getOrCreate(damaged, id + what, () => ({ id, what, backups: [] })).backups.push(
      nameOf(backup, options.clock),
    );
  };

  for (const backup of await worthOpening(session, backups, damagedObjects)) {
    const entries = await listTree(scratch.git, backup.tree, { recursive: true });
    for (const { path, id } of filesInTree(backup, entries)) {
      if (id.split(',').some((blob) => damagedObjects.has(blob))) {
        note('', `${readablePath(path)} is damaged`, backup);
      }
    }
    const contents = await readContents(session, { backup, entries, title: 'a backup' }, keys).catch(
      whereUnreadable((error) => {
        if (error instanceof Locked) locked.push(backup);
        else note(backup.backupId, error.message.replace(/\. Another backup.*/, ''), backup);
      }),
    );
    for (const file of contents?.files ?? []) {
      if (!file.chunked || blobsOf(file).some((blob) => damagedObjects.has(blob))) continue;
      const version = createHash('sha256')
        .update(JSON.stringify([file.id, file.damage, file.chunked.parts]))
        .digest('hex');
      if (!findings.has(version)) {
        findings.set(version, file.damage ?? (await damageOf(scratch.git, file.chunked, keys)));
      }
      const damage = findings.get(version);
      if (damage !== undefined) note(file.id, `${readablePath(file.path)} is damaged: ${damage}`, backup);
      observer.tick(`Put ${count(findings.size, 'file')} together`);
    }
  }
  for (const { what, backups: names } of damaged.values()) {
    observer.problem(`${what} (in ${listOf(names, 3)}).`);
  }
  reportLocked(session, locked, backups.at(-1));
  const ids = unique([...damaged.values()].map(({ id }) => id).filter(Boolean));
  return { packedFiles: findings.size, locked: locked.length, damaged: ids };
}

/** A long plain history must not cost a process for each backup. */
async function worthOpening(
  { scratch }: Session,
  backups: readonly Commit[],
  damagedObjects: ReadonlySet<string>,
): Promise<Commit[]> {
  const telling = new Set<string>();
  const trees = new Set<string>();
  await walkTrees(scratch, unique(backups.map(({ tree }) => tree)), {
    onChange: ({ path, after }) => {
      const tells =
        after !== undefined &&
        (isInOwnFolder(path) || fileOfPart(path) !== undefined || damagedObjects.has(after));
      telling[tells ? 'add' : 'delete'](path);
    },
    onTree: (tree) => telling.size > 0 && trees.add(tree),
  });
  return backups.filter(({ tree, snapshot }) => trees.has(tree) || snapshot?.stats);
}

async function damageOf(git: Git, file: Chunked, keys: Keyring | undefined): Promise<string | undefined> {
  try {
    await assembleFiles(git, [file], keys, nowhere, () => undefined);
    return undefined;
  } catch (error) {
    if (error instanceof Damaged) return error.damage;
    throw error;
  }
}

function reportLocked(
  { observer, options }: Session<'verify'>,
  locked: readonly Commit[],
  newest: Commit | undefined,
): void {
  if (locked.length === 0) return;
  const checked = 'were checked only as they are stored, and not decrypted';
  const some = count(locked.length, 'encrypted backup');
  if (options.key === undefined) {
    observer.notice(
      `Without a key, the files of ${some} ${checked}. Use ${theInput('key')} to check them fully.`,
    );
  } else {
    const names = listOf(locked.map((backup) => nameOf(backup, options.clock)).reverse(), 3);
    // Older backups may have an older key. A key that cannot open the newest would also fail in an emergency.
    observer[locked.at(-1) === newest ? 'problem' : 'warn'](
      `The key is wrong for ${some} (${names}), whose files ${checked}. Add their key to ${theInput('key')}, which may hold several.`,
    );
  }
}

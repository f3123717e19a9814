import { unique } from '../../base/collections.js';
import { Failure, isDamage } from '../../base/failure.js';
import { theInput } from '../../base/front-end.js';
import { byteSize, count, figure, listOf } from '../../base/words.js';
import type { Keyring } from '../../content/crypto/keys.js';
import type { BackupFile } from '../../content/format/join-parts.js';
import { holdsEncryptedManifest } from '../../content/format/layout.js';
import { filesInTree } from '../../content/format/snapshot-tree.js';
import { blobsOf } from '../../content/read/contents.js';
import { findDamaged } from '../../content/read/damage.js';
import { ObjectCheck } from '../../content/read/object-check.js';
import { readFiles } from '../../content/read/read-files.js';
import { nowhere } from '../../content/read/streams.js';
import {
  listObjects,
  type ObjectHeader,
  type ObjectSink,
  streamObjects,
} from '../../git/plumbing/objects.js';
import { readablePath } from '../../git/plumbing/paths.js';
import { blobsOfTrees, listTree, walkTrees } from '../../git/plumbing/trees.js';
import type { LfsPointer } from '../../git/repository/lfs.js';
import type { VerifyResult } from '../../report/results/verify.js';
import type { Catalog } from '../../rules/history/catalog.js';
import { type Commit, nameOf } from '../../rules/history/commit.js';
import type { Session, SessionContext } from '../session.js';
import { type ChunkedVersion, openBackups, type Opened, type Opening } from './file-versions.js';
import { Findings, wayOutOfDamage } from './findings.js';
import { checkLfs, pointerFinder } from './lfs.js';

/** Reads every kept object once, and checks each backup as a restore would. */
export async function verifyContent(
  session: Session<'verify' | 'copy'>,
  catalog: Catalog,
  opening: Opening,
): Promise<VerifyResult['content']> {
  try {
    return await checkContent(session, catalog, opening);
  } catch (error) {
    if (!isDamage(error)) throw error;
    // Git gives up on an object that it cannot unpack, so all that can still be learnt is which those are.
    const spoiled = await findSpoiled(session, catalog).catch(whereFailing);
    if (!spoiled?.ids.length) throw new Failure(`${error.message} ${wayOutOfDamage()}`);
    spoiled.findings.report(session, { isWayOutTold: true });
    throw new Failure(
      `Missing or damaged objects: ${listOf(spoiled.ids)}. ${error.message} ${wayOutOfDamage()}`,
    );
  }
}

async function findSpoiled(
  session: SessionContext,
  { entries }: Catalog,
): Promise<{ ids: string[]; findings: Findings }> {
  const backups = entries.map(({ backup }) => backup);
  const blobs = await blobsOfTrees(session.scratch, unique(backups.map(({ tree }) => tree)));
  session.observer.progress('Looking for the damaged objects');
  const ids = await findDamaged(session, blobs, { firstUnsized: Math.ceil(blobs.length / backups.length) });
  const findings = new Findings();
  await nameDamagedFiles(session, backups, new Set(ids), findings);
  return { ids, findings };
}

function whereFailing(error: unknown): undefined {
  if (!(error instanceof Failure)) throw error;
}

async function checkContent(
  session: Session<'verify' | 'copy'>,
  { entries }: Catalog,
  opening: Opening,
): Promise<VerifyResult['content']> {
  const { scratch, observer } = session;
  const { keys } = opening;
  const backups = entries.map(({ backup }) => backup);
  const findings = new Findings();
  const opened = await openBackups(session, backups, opening, findings);

  const commits = entries.flatMap((entry) => entry.commits.map(({ id }) => id));
  const { all, absent } = await listObjects(scratch.git, commits);
  observer.progress(`Fetching and hashing ${count(all.length, 'object')}`);
  const pointers = new Map<string, LfsPointer>();
  const objects = new ObjectCheck(scratch, all, { readers: (header) => pointerFinder(header, pointers) });
  await checkVersions(session, opened.versions, { keys, objects, findings, absent, backups: backups.length });
  await checkTheRest(session, objects);

  if (objects.damaged.size > 0) {
    observer.problem(`Missing or damaged objects: ${listOf([...objects.damaged])}. ${wayOutOfDamage()}`);
    await nameDamagedFiles(session, backups, objects.damaged, findings);
  }
  const { lfsObjects, lost } = await checkLfs(session, backups, pointers);
  findings.report(session, { isWayOutTold: objects.damaged.size > 0 });
  reportLocked(session, opened, backups.at(-1));
  return {
    objects: objects.objects,
    bytes: objects.bytes,
    lfsObjects,
    packedFiles: opened.versions.length,
    locked: opened.locked.length + opened.writeOnly.length,
    damaged: [...objects.damaged, ...lost, ...findings.ids()],
  };
}

/** Puts each version of a split or encrypted file together, and fetches the other blobs in the same batches. */
async function checkVersions(
  session: SessionContext,
  versions: readonly ChunkedVersion[],
  context: {
    keys: Keyring | undefined;
    objects: ObjectCheck;
    findings: Findings;
    absent: readonly string[];
    backups: number;
  },
): Promise<void> {
  const { keys, objects, findings, absent, backups } = context;
  const notParts = new Set(absent);
  for (const version of versions) for (const id of blobsOf(version)) notParts.delete(id);
  const damages = new Map<BackupFile, string>();
  await readFiles(session, versions, {
    keys,
    target: nowhere,
    verb: 'Checked',
    // About what one backup adds.
    firstUnsized: Math.ceil(notParts.size / backups),
    inspector: { further: [...notParts], open: objects.open, onMissing: objects.onMissing },
    onDamage: (file, damage) => damages.set(file, damage),
  });
  for (const version of versions) {
    const damage = damages.get(version);
    if (damage === undefined || blobsOf(version).some((id) => objects.damaged.has(id))) continue;
    for (const [path, inBackups] of version.places) findings.noteFile(version.id, path, damage, inBackups);
  }
}

/** The objects that needed no download: commits, trees, and all the files of a local repository. */
function checkTheRest({ scratch, observer }: SessionContext, objects: ObjectCheck): Promise<void> {
  const total = objects.objects + objects.unread.size;
  const counting = (header: ObjectHeader): ObjectSink => {
    observer.tick(
      `Hashed ${figure(objects.objects)} of ${count(total, 'object')} (${byteSize(objects.bytes)})`,
      { done: objects.objects, total },
    );
    return objects.open(header);
  };
  return streamObjects(scratch.git, [...objects.unread], counting, { onMissing: objects.onMissing });
}

async function nameDamagedFiles(
  { scratch }: SessionContext,
  backups: readonly Commit[],
  damaged: ReadonlySet<string>,
  findings: Findings,
): Promise<void> {
  const [paths, trees] = [new Set<string>(), new Set<string>()];
  await walkTrees(scratch, unique(backups.map(({ tree }) => tree)), {
    onChange: ({ path, after }) => paths[after !== undefined && damaged.has(after) ? 'add' : 'delete'](path),
    onTree: (tree) => paths.size > 0 && trees.add(tree),
  });
  for (const backup of backups.filter(({ tree }) => trees.has(tree))) {
    const entries = await listTree(scratch.git, backup.tree, { recursive: true });
    if (entries.some(({ path, id }) => holdsEncryptedManifest(path) && damaged.has(id))) {
      findings.note(undefined, 'The manifest is damaged', [backup]);
    }
    for (const { path, pieces } of filesInTree({ backup, entries })) {
      if (pieces.some(({ id }) => damaged.has(id))) {
        findings.note(undefined, `${readablePath(path)} is damaged`, [backup]);
      }
    }
  }
}

function reportLocked(
  { observer, options }: Session<'verify' | 'copy'>,
  { locked, writeOnly }: Opened,
  newest: Commit | undefined,
): void {
  const checked = 'were checked only as they are stored, and not decrypted';
  if (writeOnly.length > 0) {
    observer.notice(
      `This key only writes, so the files of ${count(writeOnly.length, 'write-only backup')} ${checked}. ` +
        `To check them fully, give a recipient's secret key as ${theInput('key')}.`,
    );
  }
  if (locked.length === 0) return;
  const some = count(locked.length, 'encrypted backup');
  if (options.key === undefined) {
    observer.notice(
      `Without a key, the files of ${some} ${checked}. Use ${theInput('key')} to check them fully.`,
    );
    return;
  }
  const names = listOf(locked.map((backup) => nameOf(backup, options.clock)).reverse(), 3);
  // Older backups may have an older key. A key that cannot open the newest would also fail in an emergency.
  observer[locked.at(-1) === newest ? 'problem' : 'warn'](
    `The key is wrong for ${some} (${names}), whose files ${checked}. Add their key to ${theInput('key')}, which may hold several.`,
  );
}

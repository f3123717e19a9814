import { createHash } from 'node:crypto';
import { getOrCreate } from '../../base/collections.js';
import { type Failure, isDamage } from '../../base/failure.js';
import { count } from '../../base/words.js';
import type { Keyring } from '../../content/crypto/keys.js';
import type { BackupFile } from '../../content/format/join-parts.js';
import { blobsInTree, type Part } from '../../content/format/manifest.js';
import { BadBackup, canReadFiles, readListing, whereUnreadable } from '../../content/read/contents.js';
import { Locked } from '../../content/read/read-manifest.js';
import { quotePath } from '../../git/plumbing/paths.js';
import { listTree } from '../../git/plumbing/trees.js';
import type { Commit } from '../../rules/history/commit.js';
import type { Session } from '../session.js';
import type { Trust } from '../shared/trust.js';
import type { Findings } from './findings.js';
import { surveyTrees, whyUnwritable } from './survey.js';

/** One content of a split or encrypted file, with the paths and backups that have it. */
export interface ChunkedVersion extends BackupFile {
  places: Map<string, Commit[]>;
}

export interface Opening {
  keys: Keyring | undefined;
  trust: Trust;
}

export interface Opened {
  versions: ChunkedVersion[];
  /** The backups that no given key opens. */
  locked: Commit[];
  /** The backups whose manifest the key opens, but not their files. */
  writeOnly: Commit[];
}

/** Opens backups as a restore would, and notes what would stop one before it reads any file. */
export async function openBackups(
  session: Session<'verify' | 'copy'>,
  backups: readonly Commit[],
  { keys, trust }: Opening,
  findings: Findings,
): Promise<Opened> {
  const { scratch, repository, observer } = session;
  const { worthOpening, manifests } = await surveyTrees(scratch, backups);
  await repository.fetchBlobs(keys ? [...manifests.plain, ...manifests.encrypted] : manifests.plain);
  const versions = new ChunkedVersions();
  const [locked, writeOnly]: [Commit[], Commit[]] = [[], []];

  for (const [done, backup] of worthOpening.entries()) {
    observer.tick(`Opened ${done} of ${count(worthOpening.length, 'backup')}`, {
      done,
      total: worthOpening.length,
    });
    const entries = await listTree(scratch.git, backup.tree, { recursive: true });
    const contents = await readListing(session, { backup, entries, title: 'a backup' }, keys).catch(
      whereUnreadable((error) => {
        if (error instanceof Locked) locked.push(backup);
        else findings.note(backup.backupId, findingOf(error), [backup]);
      }),
    );
    if (trust.isStripped(backup, contents?.manifest)) {
      findings.note(backup.backupId, 'A signature was taken off', [backup]);
    }
    const isReadable = !contents?.manifest || canReadFiles(contents.manifest, keys);
    if (!isReadable) writeOnly.push(backup);
    for (const file of contents?.files ?? []) {
      const obstacle = whyUnwritable(file.path);
      if (obstacle) {
        findings.note(backup.backupId, `${quotePath(file.path)} cannot be restored: ${obstacle}`, [backup]);
      }
      if (file.damage !== undefined) findings.noteFile(file.id, file.path, file.damage, [backup]);
      else if (isReadable) versions.add(file, backup);
    }
  }
  return { versions: versions.all(), locked, writeOnly };
}

/** A restore's way out is another backup, which is no advice for a check of them all. */
function findingOf(fault: Failure): string {
  if (fault instanceof BadBackup) return fault.finding;
  if (isDamage(fault)) return 'The manifest of a backup is damaged in the repository';
  throw fault;
}

class ChunkedVersions {
  private readonly byContent = new Map<string, ChunkedVersion>();
  /** Backups share most of their parts, so each is held in memory once. */
  private readonly parts = new Map<string, Part>();

  add(file: BackupFile, backup: Commit): void {
    const { chunked } = file;
    if (!chunked) return;
    const keyOf = ({ id, size }: Part): string => `${id} ${size}`;
    const content = createHash('sha256')
      .update([file.id, chunked.encrypted, ...blobsInTree(chunked).map(keyOf)].join())
      .digest('base64');
    const shared = (part: Part): Part => getOrCreate(this.parts, keyOf(part), () => part);
    const { places } = getOrCreate(this.byContent, content, (): ChunkedVersion => ({
      ...file,
      chunked: {
        ...chunked,
        parts: chunked.parts.map(shared),
        chain: chunked.chain && { ...chunked.chain, pieces: [] },
      },
      places: new Map(),
    }));
    getOrCreate(places, file.path, () => []).push(backup);
  }

  all(): ChunkedVersion[] {
    return [...this.byContent.values()];
  }
}

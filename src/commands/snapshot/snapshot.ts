import { Failure } from '../../base/failure.js';
import { byteSize, count, isoTime, listOf } from '../../base/words.js';
import { type FolderFile, importFiles, listFolder } from '../../content/read-folder.js';
import { commitBytes, parseCommit } from '../../git/commit-format.js';
import { BRANCHES } from '../../git/refs.js';
import { SNAPSHOT_AUTHOR, snapshotTrailers } from '../../git/snapshot-trailers.js';
import { readablePath, type TreeEntry, writeTree } from '../../git/trees.js';
import { demand } from '../../inputs/options.js';
import type { Commit } from '../../plan/commit.js';
import type { SnapshotResult } from '../../report/report.js';
import { summariseBackup } from '../../report/summaries.js';
import { gitHubSlug } from '../../repository/remote/address.js';
import { updateMirrors } from '../../steps/mirrors.js';
import { type Session, untilSettled } from '../../steps/session.js';
import { chooseSource } from '../../steps/source.js';
import { readRefs } from '../../steps/survey.js';
import { carryOver } from './carry-over.js';

const GITHUB_FILE_LIMIT = 100 * 2 ** 20;

export async function snapshot(session: Session<'snapshot'>): Promise<SnapshotResult> {
  const { options, observer, scratch, repository } = session;
  const folder = demand(options.path, 'snapshot needs the folder to store: the input path.');
  const files = listFolder(folder, observer);
  if (files.length === 0) {
    throw new Failure(`${folder} holds no file. Check the job that should have filled it.`);
  }
  checkSizes(session, files);

  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  let own: TreeEntry[] | undefined;
  const stored = await untilSettled(session, async () => {
    const { source, previous } = await findTip(session);
    observer.progress(`Storing ${count(files.length, 'file')}`);
    // Only now is it known which hash function the repository uses.
    own ??= await importFiles(scratch, folder, files, observer);
    const carried = previous ? await carryOver(session, source, previous, own) : [];
    const backup = writeBackup(session, await writeTree(scratch, [...own, ...carried]), previous, bytes);
    const changes = [{ ref: BRANCHES + source, from: previous?.id, to: backup.id }];
    if (!options.dryRun) await repository.publish({ changes, hasNewFiles: true });
    return {
      source,
      backup: summariseBackup(backup),
      sameAsPrevious: backup.tree === previous?.tree,
      carriedOver: carried.map(({ path }) => readablePath(path)),
    };
  });
  return {
    command: 'snapshot',
    ...stored,
    changed: !options.dryRun,
    files: files.length,
    bytes,
    mirrors: await updateMirrors(session, stored),
  };
}

function checkSizes(
  { options, repository, observer }: Session<'snapshot'>,
  files: readonly FolderFile[],
): void {
  if (files.every(({ size }) => size === 0)) {
    observer.warn('Every file is empty. Check the job that wrote them.');
  }
  const large = files.filter(({ size }) => size > GITHUB_FILE_LIMIT);
  if (large.length === 0) return;
  const names = listOf(large.map(({ path, size }) => `${readablePath(path)} (${byteSize(size)})`));
  const complaint = `Over GitHub's limit of 100 MiB for a file: ${names}.`;
  if (gitHubSlug(repository.url, options.serverUrl) === undefined) {
    observer.warn(`${complaint} Other hosts may take it.`);
  } else throw new Failure(`${complaint} Split or compress it.`, 'Nothing was uploaded.');
}

async function findTip(
  session: Session<'snapshot'>,
): Promise<{ source: string; previous: Commit | undefined }> {
  const { repository, options, observer, mirrors } = session;
  observer.progress(`Reading ${repository.label}`);
  const refs = await repository.listRefs();
  // Mirrors are sent whatever history they lack, so with them it has to be read.
  const reading = await readRefs(session, repository, refs, mirrors.length === 0);
  const { tips, graph } = reading;
  const first = tips.size === 0 ? await repository.firstBranch() : undefined;
  const source = options.source ?? first ?? (await chooseSource(session, reading, refs.defaultBranch));
  if (tips.size > 0 && !tips.has(source)) {
    observer.notice(`There was no branch ${source}, so this backup starts it.`);
  }
  return { source, previous: graph.get(tips.get(source) ?? '') };
}

function writeBackup(
  { scratch, options }: Session<'snapshot'>,
  tree: string,
  previous: Commit | undefined,
  size: number,
): Commit {
  const { now } = options.clock;
  const { message = `Backup of ${isoTime(now)}` } = options;
  const author = `${SNAPSHOT_AUTHOR} ${now} +0000`;
  const parents = previous ? [previous.id] : [];
  const bytes = commitBytes({
    tree,
    parents,
    author,
    committer: author,
    message: [Buffer.from(`${message}\n${snapshotTrailers(size, undefined)}`)],
  });
  return parseCommit(scratch.writeObject('commit', bytes), bytes);
}

import { createHash } from 'node:crypto';
import { chunks } from '../../base/collections.js';
import { Failure } from '../../base/failure.js';
import { objectHeaders, readObjects } from '../plumbing/objects.js';
import { type Git, inGitsWords } from '../plumbing/run.js';
import { isRegularFile, listTree } from '../plumbing/trees.js';
import { withCredentialHelpers } from './credentials.js';
import type { Repository } from './repository.js';

const POINTER =
  /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid sha256:([0-9a-f]{64})\r?\nsize (\d+)\s*$/;
export const LONGEST_POINTER = 1024;
const OBJECTS_PER_PUSH = 200;

/** What git holds in place of a file that is stored in Git LFS. */
export interface LfsPointer {
  oid: string;
  size: number;
  text: Buffer;
}

export function parsePointer(text: Buffer): LfsPointer | undefined {
  const [, oid, size] = POINTER.exec(text.toString('latin1')) ?? [];
  // A copy, since `text` may be a slice of a much larger buffer.
  return oid === undefined ? undefined : { oid, size: Number(size), text: Buffer.from(text) };
}

/** The pointers among some fetched objects, by object id. */
export async function findPointers(git: Git, ids: readonly string[]): Promise<Map<string, LfsPointer>> {
  const headers = await objectHeaders(git, ids);
  const small = headers
    .filter(({ type, size }) => type === 'blob' && size <= LONGEST_POINTER)
    .map(({ id }) => id);
  const pointers = new Map<string, LfsPointer>();
  for (const [id, text] of await readObjects(git, small)) {
    const pointer = parsePointer(text);
    if (pointer) pointers.set(id, pointer);
  }
  return pointers;
}

/** Whether the attributes in these trees hand files to Git LFS. If not, a pointer in them is just a file. */
export async function tracksLfs(
  git: Git,
  repository: Repository,
  trees: readonly string[],
): Promise<boolean> {
  const ids = new Set<string>();
  for (const tree of new Set(trees)) {
    for (const entry of await listTree(git, tree, { recursive: true })) {
      if (isRegularFile(entry) && /(^|\/)\.gitattributes$/.test(entry.path)) ids.add(entry.id);
    }
  }
  await repository.fetchBlobs([...ids]);
  return [...(await readObjects(git, [...ids])).values()].some((text) => text.includes('filter=lfs'));
}

/** Streams the real content. Its hash is checked, since some settings make git-lfs answer with the pointer. */
export async function downloadLfsObject(
  repository: Repository,
  pointer: LfsPointer,
  write: (chunk: Buffer) => void = () => undefined,
): Promise<void> {
  const hash = createHash('sha256');
  const git = withCredentialHelpers(await repository.lfsGit()).with({
    config: [
      ['lfs.fetchInclude', ''],
      ['lfs.fetchExclude', ''],
      ['lfs.skipDownloadErrors', 'false'],
    ],
  });
  const { status, stderr } = await git.attempt(['lfs', 'smudge'], {
    input: pointer.text,
    onOutput: (chunk) => {
      hash.update(chunk);
      write(chunk);
    },
  });
  if (status !== 0) throw lfsFailure(`git-lfs could not get it from ${repository.label}`, stderr);
  if (hash.digest('hex') !== pointer.oid) {
    throw lfsFailure('what git-lfs returned has the wrong hash', stderr);
  }
}

export async function copyLfsObjects(
  from: Repository,
  to: { git: Git; pushName: string; label: string },
  pointers: readonly LfsPointer[],
): Promise<void> {
  for (const pointer of pointers) await downloadLfsObject(from, pointer);
  const git = withCredentialHelpers(to.git).with({
    config: [
      ['lfs.storage', from.lfsStorage],
      ['lfs.locksVerify', 'false'],
      ['lfs.allowIncompletePush', 'false'],
    ],
  });
  for (const batch of chunks(pointers, OBJECTS_PER_PUSH)) {
    const { status, stderr } = await git.attempt(
      ['lfs', 'push', '--object-id', to.pushName, ...batch.map(({ oid }) => oid)],
      { stoppable: true },
    );
    if (status !== 0) throw lfsFailure(`git-lfs could not send it to ${to.label}`, stderr);
  }
}

function lfsFailure(cause: string, stderr: string): Failure {
  return new Failure(
    stderr.includes('is not a git command')
      ? 'Content is stored in Git LFS, and git-lfs is not installed. Install it and run again.'
      : `Content is stored in Git LFS, and ${cause}${inGitsWords(stderr)}`,
  );
}

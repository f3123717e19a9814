import { existsSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { unescape } from 'node:querystring';
import { Failure } from '../../base/failure.js';
import type { Observer } from '../../base/observer.js';
import { byteSize, shellWord } from '../../base/words.js';
import type { Git } from '../plumbing/run.js';
import { isBeingPushedTo, LEAVE_THE_REST, reflogsOf } from './local/compact.js';

/** A push's objects belong to no ref until its end. None takes this long between the two. */
const GRACE = '1.hour.ago';
/** Collecting garbage writes all that is kept anew, so it waits until that pays. */
const WORTH_FREEING = { bytes: 256 * 1024, share: 0.1 };
const INDEX_BYTES_PER_OBJECT = 40;

/** The git folder of a remote that is a path, found as git finds it. */
export function gitFolderOf(url: string): string | undefined {
  const path = url.startsWith('file:///') ? unescape(url.slice('file://'.length)) : url;
  if (!isAbsolute(path)) return undefined;
  return [join(path, '.git'), path, join(`${path}.git`, '.git'), `${path}.git`].find(
    (folder) => existsSync(join(folder, 'HEAD')) && existsSync(join(folder, 'objects')),
  );
}

/** No host collects the garbage of a remote that is a path. This frees what is safe beside a push, and says how to free the rest. */
export async function freeSpace(
  neutralGit: Git,
  { gitDir, label }: { gitDir: string; label: string },
  refs: readonly string[],
  observer: Observer,
): Promise<void> {
  const git = neutralGit.inRepository(gitDir);
  try {
    let spare = await spareBytes(git, ['--all']);
    if (spare === 0) return;
    if (mayCollect(gitDir) && (await spareBytes(git, ['--all', '--reflog', '--indexed-objects'])) > 0) {
      observer.progress(`Compacting ${label}`);
      // A period that the repository's owner has set counts instead of ours.
      const ownPeriod = (await git.attempt(['config', 'gc.pruneExpire'])).status === 0;
      const args = ['gc', '--quiet', '--cruft', ...(ownPeriod ? [] : [`--prune=${GRACE}`])];
      await git.with({ config: LEAVE_THE_REST }).run(args, { stoppable: true });
      spare = await spareBytes(git, ['--all']);
    }
    if (spare === 0) return;
    observer.notice(
      `${label} has ${byteSize(spare)} on disk that no branch needs any more. To free that now, when nothing pushes there, run ${await howToFree(git, refs, gitDir)}.`,
    );
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    observer.warn(`${label} was not compacted: ${error.message} The next rotation tries again.`);
  }
}

/** A rotation of a clone's remote leaves the clone alone, whose reflogs then hold what has expired. */
export async function noteCloneReflogs(git: Git, refs: readonly string[], observer: Observer): Promise<void> {
  // The clone is not what this run works on, and may be in any state.
  const [withReflogs = 0, without = 0] = await Promise.all(
    [['--all', '--reflog'], ['--all']].map((roots) => diskUsage(git, roots)),
  ).catch(() => []);
  if (!isWorthFreeing(withReflogs - without, withReflogs)) return;
  observer.notice(
    `This clone's reflogs hold ${byteSize(withReflogs - without)} that no branch has any more. To free that, run ${await howToFree(git, refs)}.`,
  );
}

export async function howToFree(git: Git, refs: readonly string[], gitDir?: string): Promise<string> {
  const call = gitDir === undefined ? 'git' : `git --git-dir ${shellWord(gitDir)}`;
  const logged = (await reflogsOf(git, refs)).map(shellWord);
  const expire =
    logged.length > 0 ? `${call} reflog expire --expire-unreachable=now ${logged.join(' ')} && ` : '';
  return `\`${expire}${call} gc --prune=now\``;
}

/** Files that we wrote into another user's repository would lock that user out. */
function mayCollect(gitDir: string): boolean {
  return statSync(join(gitDir, 'objects')).uid === (process.getuid?.() ?? 0) && !isBeingPushedTo(gitDir);
}

/** The bytes on disk beyond what these roots reach, or 0 where they are too few to matter. */
async function spareBytes(git: Git, roots: readonly string[]): Promise<number> {
  const lines = await git.lines(['count-objects', '-v']);
  const figure = (name: string): number =>
    Number(lines.find((line) => line.startsWith(`${name}: `))?.split(' ')[1]);
  const total = (figure('size') + figure('size-pack')) * 1024 - figure('in-pack') * INDEX_BYTES_PER_OBJECT;
  if (total < WORTH_FREEING.bytes) return 0;
  const spare = total - (await diskUsage(git, roots));
  return isWorthFreeing(spare, total) ? spare : 0;
}

function isWorthFreeing(spare: number, total: number): boolean {
  return spare >= Math.max(WORTH_FREEING.bytes, total * WORTH_FREEING.share);
}

async function diskUsage(git: Git, roots: readonly string[]): Promise<number> {
  const [bytes] = await git.lines(['rev-list', '--objects', '--disk-usage', '--missing=allow-any', ...roots]);
  return Number(bytes);
}

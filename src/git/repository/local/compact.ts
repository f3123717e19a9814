import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../../../base/failure.js';
import { shortRef } from '../../plumbing/refs.js';
import type { Git } from '../../plumbing/run.js';

/** Collecting garbage must expire nothing else of the user's. */
export const LEAVE_THE_REST = Object.entries({
  'gc.reflogExpire': 'never',
  'gc.reflogExpireUnreachable': 'never',
  'gc.worktreePruneExpire': 'never',
  'gc.rerereResolved': 'never',
  'gc.rerereUnresolved': 'never',
  'gc.packRefs': 'false',
});

/** The reflogs that a rotation of `refs` may expire: their own, their remote-tracking branches', and HEAD's. A stash is a reflog too. */
export async function reflogsOf(git: Git, refs: readonly string[]): Promise<string[]> {
  const patterns = [...refs.map(shortRef), 'HEAD'].map((name) => `refs/remotes/*/${name}`);
  const tracking = await git.lines(['for-each-ref', '--format=%(refname)', ...patterns]);
  const logged: string[] = [];
  for (const ref of [...refs, ...tracking, 'HEAD']) {
    if ((await git.attempt(['reflog', 'exists', ref])).status === 0) logged.push(ref);
  }
  return logged;
}

export function isBeingPushedTo(gitDir: string): boolean {
  return readdirSync(join(gitDir, 'objects')).some((name) => name.includes('incoming-'));
}

/** Forgets where `refs` were before the rewrite, and deletes what nothing else holds. */
export async function compactRepository(git: Git, gitDir: string, refs: readonly string[]): Promise<void> {
  const logged = await reflogsOf(git, refs);
  if (logged.length > 0) {
    await git.run(['reflog', 'expire', '--expire=never', '--expire-unreachable=now', ...logged]);
  }

  // For a moment, no ref holds the files of a backup that is being made. Those written from now on are not pruned.
  const began = Math.floor(Date.now() / 1000);
  if (isBeingPushedTo(gitDir) || existsSync(join(gitDir, 'index.lock'))) {
    throw new Failure('another git command is running.');
  }
  await git
    .with({ config: LEAVE_THE_REST })
    .run(['gc', '--quiet', `--prune=@${began} +0000`], { stoppable: true });
}

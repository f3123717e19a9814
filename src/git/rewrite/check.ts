import { required } from '../../base/collections.js';
import { Failure, messageOf } from '../../base/failure.js';
import { shortId } from '../../base/words.js';
import type { Commit } from '../../rules/history/commit.js';
import { readCommits } from '../plumbing/graph.js';
import type { Git } from '../plumbing/run.js';
import type { Draft, DraftBranch } from './compose.js';

/** Reads the written commits back from git, and compares each with its original and its place in the plan. */
export async function checkWritten(git: Git, branches: readonly DraftBranch[]): Promise<void> {
  const expected = branches.flatMap(({ drafts }) => drafts);
  const ids = expected.map(({ id }) => id);
  let position = 0;
  try {
    await readCommits(git, ids, (commit) => {
      const difference = differenceOf(commit, required(expected[position], 'a draft'));
      if (difference !== undefined) throw new Failure(`Its ${difference} is not the planned one.`);
      position++;
    });
  } catch (error) {
    const draft = expected[position];
    const branch = branches.find(({ drafts }) => draft && drafts.includes(draft))?.branch ?? '';
    throw new Failure(
      `The commit for backup ${shortId(draft?.step.trailers.backupId ?? '')} on ${branch} ` +
        `did not come out as planned (${messageOf(error)})`,
    );
  }
}

function differenceOf(commit: Commit, { step, parents }: Draft): string | undefined {
  if (commit.tree !== step.original.tree) return 'tree';
  if (commit.author !== step.original.author) return 'author or date';
  if (commit.backupId !== step.original.backupId) return 'Backup-Id';
  return commit.parents.join() === parents.join() ? undefined : 'parent';
}

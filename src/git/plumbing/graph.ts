import { Failure } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import { count } from '../../base/words.js';
import type { Commit } from '../../rules/history/commit.js';
import { parseCommit } from './commit-format.js';
import { collecting, streamObjects } from './objects.js';
import { asLines, type Git } from './run.js';

/** Adds the commits that `tips` reach to a graph. Ids of anything but a commit are passed over. */
export async function extendGraph(
  git: Git,
  graph: Map<string, Commit>,
  tips: readonly string[],
  { tipsOnly = false } = {},
): Promise<void> {
  const unread = tips.filter((id) => !graph.has(id));
  if (unread.length === 0) return;
  const extent = tipsOnly ? '--no-walk' : `--max-count=${LIMITS.commits + 1}`;
  const ids = await git.lines(['rev-list', extent, '--stdin'], { input: asLines(unread) });
  if (ids.length > LIMITS.commits) {
    throw new Failure(
      `The repository has over ${count(LIMITS.commits, 'commit')}, which is the limit. ` +
        'Move its oldest history to another repository, or start a new one.',
    );
  }
  const fresh = ids.filter((id) => !graph.has(id));
  await readCommits(git, fresh, (commit) => graph.set(commit.id, commit));
}

export async function readCommits(
  git: Git,
  ids: readonly string[],
  take: (commit: Commit) => void,
): Promise<void> {
  await streamObjects(git, ids, ({ id }) =>
    collecting((raw) => {
      take(parseCommit(id, raw));
    }),
  );
}

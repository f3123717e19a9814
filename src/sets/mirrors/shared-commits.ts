import { isDefined, unique } from '../../base/collections.js';
import type { Commit, Graph } from '../../rules/history/commit.js';
import { historyOf } from '../../rules/history/history.js';

/**
 * The commits of the receiving repository that spare a push from sending files again: its tips, and its commits with
 * the trees that are being sent. The order of its tips is kept, since git takes the first as the base for deltas.
 */
export function sharedCommits(
  graph: Graph,
  sent: readonly string[],
  receiverTips: readonly string[],
): string[] {
  const backupsOn = (tips: readonly string[]): Commit[] =>
    unique(tips).flatMap((tip) => historyOf(graph, tip).backups);
  const received = backupsOn(receiverTips);
  const byTree = new Map(received.map(({ tree, id }) => [tree, id]));
  const alreadyThere = new Set(received);
  const sameTrees = backupsOn(sent)
    .filter((commit) => !alreadyThere.has(commit))
    .map(({ tree }) => byTree.get(tree));
  return unique([...receiverTips.filter((id) => graph.has(id)), ...sameTrees.filter(isDefined)]);
}

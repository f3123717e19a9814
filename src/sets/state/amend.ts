import { isDefined } from '../../base/collections.js';
import { extendGraph } from '../../git/plumbing/graph.js';
import { BRANCHES } from '../../git/plumbing/refs.js';
import { writeCommits } from '../../git/rewrite/engines.js';
import { originalsOf, type Rewrite } from '../../rules/plan/rewrites.js';
import type { SetReader } from '../reader.js';
import { type RefState, withSets } from './repository-state.js';

/** The repository as it would be after these rewrites, which are written in the scratch repository only. */
export async function amend<State extends RefState>(
  reader: SetReader,
  state: State,
  rewrites: readonly Rewrite[],
): Promise<State> {
  if (rewrites.length === 0) return state;
  const { scratch, graph, options } = reader;
  const { branches } = await writeCommits(scratch, rewrites, options.engine ?? 'auto');
  await extendGraph(scratch.git, graph, branches.map(({ newTip }) => newTip).filter(isDefined));
  const [tips, targets] = [new Map(state.tips), new Map(state.targets)];
  for (const { branch, newTip } of branches) {
    if (newTip === undefined) {
      tips.delete(branch);
      targets.delete(BRANCHES + branch);
    } else {
      tips.set(branch, newTip);
      targets.set(BRANCHES + branch, newTip);
    }
  }
  return withSets({
    ...state,
    tips,
    targets,
    originals: [...state.originals, ...originalsOf(rewrites)],
  });
}

import { isDefined } from '../../base/collections.js';
import { extendGraph } from '../../git/plumbing/graph.js';
import { BRANCHES } from '../../git/plumbing/refs.js';
import type { Options } from '../../inputs/options.js';
import { originalsOf, type Rewrite } from '../../rules/plan/rewrites.js';
import { writeCommits } from '../../git/rewrite/engines.js';
import { type RefState, withSets } from './repository-state.js';
import type { Session } from '../../commands/session.js';

/** The repository as it would be after these rewrites, which are written in the scratch repository only. */
export async function amend<State extends RefState>(
  session: Session,
  state: State,
  rewrites: readonly Rewrite[],
): Promise<State> {
  if (rewrites.length === 0) return state;
  const { scratch, graph } = session;
  const options = session.options as Options;
  const { branches } = await writeCommits(scratch, rewrites, 'engine' in options ? options.engine : 'auto');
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
  return withSets(session, {
    ...state,
    tips,
    targets,
    originals: [...state.originals, ...originalsOf(rewrites)],
  });
}

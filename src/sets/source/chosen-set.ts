import { required, unique } from '../../base/collections.js';
import { withValue } from '../../base/front-end.js';
import { listOf } from '../../base/words.js';
import { tipOf } from '../../rules/history/commit.js';
import { branchHistory } from '../../rules/history/history.js';
import { STANDARD_TIERS } from '../../rules/policy/policy.js';
import type { SetReader } from '../reader.js';
import { readRefState, type RepositoryState } from '../state/repository-state.js';
import { sourceToRead } from './choose-source.js';
import { withRemoteTracking } from './remote-tracking.js';

/** For the commands that look backups up. */
export async function readStateOfSet(reader: SetReader): Promise<RepositoryState> {
  const own = await readRefState(reader);
  const { remote, tracked, state } = withRemoteTracking(own);
  const source = await sourceToRead(reader, state);
  if (remote === undefined) return { ...state, source };

  const branches = [
    source,
    ...[...state.tips.keys()].filter(
      (name) => state.sets.isFed(name) && state.sets.owningSource(name) === source,
    ),
    ...STANDARD_TIERS.filter((name) => state.tips.has(name)),
  ];
  const borrowed = unique(branches).filter((name) => !own.tips.has(name));
  const isBehind = (tipOf({ ...own, tips: tracked }, source)?.time ?? 0) > (tipOf(state, source)?.time ?? 0);
  const useRemote = withValue('repository', remote);
  if (isBehind) {
    // The newest backup may be only there, and an expired one only on the clone's own branch.
    const ahead = `${remote}/${source}`;
    reader.observer.notice(
      `Read ${ahead} too, as last fetched, since it has later backups. For what is there now, use ${useRemote}.`,
    );
    return {
      ...state,
      source,
      ahead,
      tips: new Map(state.tips).set(ahead, required(tracked.get(source), 'a tip')),
    };
  }
  if (borrowed.length > 0) {
    reader.observer.notice(
      `Read ${listOf(borrowed)} as last fetched from ${remote}. For what is there now, use ${useRemote}.`,
    );
  } else if (branches.length === 1 && branchHistory(state, source).backups.some(({ folded }) => folded)) {
    reader.observer.notice(`This clone has no tier. If ${remote} has some, use ${useRemote}.`);
  }
  return { ...state, source };
}

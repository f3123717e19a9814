import { unique } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { withValue } from '../../base/front-end.js';
import { listOf } from '../../base/words.js';
import { refsUnder, REMOTES } from '../../git/plumbing/refs.js';
import { type RefState, withSets } from '../state/repository-state.js';
import { knownSources } from './other-sources.js';

/** A fresh clone has all but its default branch only as remote-tracking branches. `state` has those too. */
export function withRemoteTracking(own: RefState): {
  remote: string | undefined;
  tracked: Map<string, string>;
  state: RefState;
} {
  const { targets, tips } = own;
  const remotes = unique([...refsUnder(targets, REMOTES).keys()].map((name) => name.split('/')[0]));
  const remote = remotes.includes('origin') || remotes.length > 1 ? 'origin' : remotes[0];
  const tracked = refsUnder(targets, `${REMOTES}${remote ?? ''}/`);
  return {
    remote,
    tracked,
    state: tracked.size > 0 ? withSets({ ...own, tips: new Map([...tracked, ...tips]) }) : own,
  };
}

/** In a fresh clone, the code on the default branch is all that there seems to be. */
export function refuseIfSourcesAreElsewhere(own: RefState, defaultBranch: string): void {
  const { remote, state } = withRemoteTracking(own);
  if (remote === undefined) return;
  const known = knownSources(state);
  const here = knownSources(own);
  const elsewhere = known.filter((source) => !own.tips.has(source) && !here.includes(source));
  if (elsewhere.length === 0 || known.includes(state.sets.owningSource(defaultBranch))) return;
  throw new BadInput(
    `${defaultBranch} is no source, and this clone has ${listOf(elsewhere)} only as fetched from ${remote}. To work on those backups, use ${withValue('repository', remote)}. ` +
      `If you mean ${defaultBranch}, use ${withValue('source', defaultBranch)}.`,
  );
}

import { maxBy } from '../../base/collections.js';
import { withValue } from '../../base/front-end.js';
import { nearMissOf } from '../../base/near-miss.js';
import type { Observer } from '../../base/observer.js';
import { listOf } from '../../base/words.js';
import { backupIds, foldedStretches, tipOf } from '../../rules/history/commit.js';
import { branchHistory } from '../../rules/history/history.js';
import { STANDARD_TIERS } from '../../rules/policy/policy.js';
import type { RefState } from '../state/repository-state.js';

const LONG_IDLE = 2 * 86_400;

/** The sources of the repository's other sets, or of all where none is named. */
export function otherSources({ sets, records }: RefState, source?: string): string[] {
  return sets
    .sources()
    .filter((other) => other !== source && (records.has(other) || !STANDARD_TIERS.includes(other)));
}

/** The sources that a rotation or a snapshot has shown to be one. */
export function knownSources(state: RefState): string[] {
  return otherSources(state).filter((source) => isJob(state, source));
}

/** False for a branch that someone has cut from a recorded set, and that has no later snapshot of its own. */
function isJob(state: RefState, source: string): boolean {
  const { tips, sets, records } = state;
  if (records.has(source)) return true;
  const recorded = [...tips.keys()].filter((branch) => records.has(sets.owningSource(branch)));
  const theirs = recorded.flatMap((branch) => branchHistory(state, branch).backups);
  const [ids, wasFolded] = [backupIds(theirs), foldedStretches(theirs)];
  const { backups } = branchHistory(state, source);
  // Once the set has let go of all that they shared, only the start of their folded history shows it.
  const start = backups[0]?.folded?.since;
  const hasSameStart = start !== undefined && theirs.some(({ folded }) => folded?.since === start);
  if (!hasSameStart && !backups.some(({ backupId }) => ids.has(backupId))) return true;
  return backups.some(({ snapshot, backupId, time }) => snapshot && !ids.has(backupId) && !wasFolded(time));
}

export function mentionOtherSets(observer: Observer, state: RefState, source: string): void {
  const others = otherSources(state, source);
  const timeOf = (branch: string): number => tipOf(state, branch)?.time ?? 0;
  const newest = maxBy(others, timeOf);
  if (newest === undefined) return;
  const message = `These are the backups of ${source}. The repository also has those of ${listOf(others)}`;
  const wayOut = `To read those, use ${withValue('source', newest)}.`;
  const goesOn = branchHistory(state, newest)
    .backups.slice(0, -1)
    .some(({ backupId }) => backupId === tipOf(state, source)?.backupId);
  if (goesOn || timeOf(newest) > timeOf(source) + LONG_IDLE) {
    observer.warn(`${message}, which are newer. ${wayOut}`);
  } else observer.notice(`${message}. ${wayOut}`);
}

/** For a source that is new. A misspelt one would collect backups that nothing rotates or mirrors. */
export function warnOfNearMiss(observer: Observer, source: string, known: readonly string[]): void {
  const others = known.filter((name) => name !== source);
  const inOtherCase = others.find((name) => name.toLowerCase() === source.toLowerCase());
  const meant = inOtherCase ?? nearMissOf(source, others);
  if (meant === undefined) return;
  observer.warn(
    `${source} is a new source, and its name is close to that of ${meant}. If you meant that one, use ${withValue('source', meant)}.`,
  );
}

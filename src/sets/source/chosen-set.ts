import { required, unique } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { inputName, withValue } from '../../base/front-end.js';
import { didYouMean } from '../../base/near-miss.js';
import { listOf } from '../../base/words.js';
import { tipOf } from '../../rules/history/commit.js';
import { branchHistory } from '../../rules/history/history.js';
import { ifRenamed } from '../../rules/history/renames.js';
import { STANDARD_TIERS } from '../../rules/policy/policy.js';
import type { Purpose, SetReader } from '../reader.js';
import { readRefState, type RefState, type RepositoryState } from '../state/repository-state.js';
import { chooseSource } from './choose-source.js';
import { mentionOtherSets } from './other-sources.js';
import { withRemoteTracking } from './remote-tracking.js';
import { questionRename } from './unstated-renames.js';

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

/** A recorded tier with backups of its own stands for the source that it is attached to. */
async function chooseSet(reader: SetReader, state: RefState, purpose: Purpose): Promise<string> {
  const branch = await chooseSource(reader, state, purpose);
  const owner = state.sets.owningSource(branch);
  // If that source is gone, the tier must not become a second one.
  const isOwned = state.tips.has(owner) || (purpose === 'rotate' && state.records.has(owner));
  return reader.options.source === undefined && isOwned ? owner : branch;
}

/** The source of a rotation, which must exist. */
export async function sourceToRotate(reader: SetReader, state: RefState): Promise<string> {
  const source = await chooseSet(reader, state, 'rotate');
  reader.advice.nameSource(source);
  if (!state.tips.has(source)) throw noSuchSource(reader, state, source);
  return source;
}

/** The source of the set that a command is to read. Of a retired one, only its tiers and pins are left. */
export async function sourceToRead(reader: SetReader, state: RefState): Promise<string> {
  const { observer, options, advice } = reader;
  const { tips, sets, pins } = state;
  const name = await chooseSet(reader, state, 'read');
  const source = sets.isOldName(name) ? sets.branchWhereMade(name) : name;
  if (source !== name) observer.notice(`${name} was renamed to ${source}, so that is the source.`);
  advice.nameSource(source);
  questionRename(reader, { ...state, source });
  if (options.source === undefined) mentionOtherSets(observer, state, source);
  if (tips.has(source)) return source;
  if (![...tips.keys(), ...pins.values()].some((owned) => sets.owningSource(owned) === source)) {
    throw noSuchSource(reader, state, source);
  }
  observer.warn(`There is no branch ${source} any more, so only its tiers and pins were read.`);
  return source;
}

function noSuchSource({ repository }: SetReader, { tips, sets }: RefState, source: string): BadInput {
  const current = sets.branchWhereMade(source);
  let hint = didYouMean(source, [...tips.keys()]);
  if (current !== source) hint = ` It was renamed: use ${withValue('source', current)}.`;
  else if (sets.isSource(source)) hint += ` ${ifRenamed(source, '<branch>')}`;
  return new BadInput(`${inputName('source')}: ${repository.label} has no branch ${source}.${hint}`);
}

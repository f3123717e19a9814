import { withValue } from '../../base/front-end.js';
import { isoTime, secondsOf } from '../../base/words.js';
import { BRANCHES, deletion, RECORDS, type RefChange } from '../../git/plumbing/refs.js';
import { recordChange } from '../../git/repository/records.js';
import { retryOnRefChange } from '../../git/repository/refs-moved.js';
import { changesOf, expiryOf, writeUndoPoint } from '../../git/repository/undo-points.js';
import { writeMoves } from '../../git/rewrite/engines.js';
import { requireInput } from '../../inputs/options.js';
import type { ForgetResult } from '../../report/results/forget.js';
import { summariseBackup, summariseMove } from '../../report/summaries.js';
import { branchesOfSet } from '../../rules/history/catalog.js';
import { backupIds } from '../../rules/history/commit.js';
import { datesToForget } from '../../rules/history/forgotten.js';
import { branchHistory } from '../../rules/history/history.js';
import { planForget } from '../../rules/plan/forget.js';
import { likeNewTip, originalsOf, type Rewrite } from '../../rules/plan/rewrites.js';
import { type Forgetting, withForgettings } from '../../rules/policy/forgettings.js';
import { NO_RECORD } from '../../rules/policy/record.js';
import { catalogOf } from '../../sets/backups/catalog.js';
import { findHolders } from '../../sets/backups/forgotten/holders.js';
import { withBareMerges } from '../../sets/backups/forgotten/keep-out.js';
import { undoPointsOf } from '../../sets/backups/undo-points.js';
import { forgetOnMirror, leftOnMirror } from '../../sets/mirrors/removals.js';
import { updateMirrors } from '../../sets/mirrors/update.js';
import { loadPolicyIfSound } from '../../sets/policy/policy.js';
import { sourceToRead } from '../../sets/source/chosen-set.js';
import { refuseUnstatedRename } from '../../sets/source/unstated-renames.js';
import { readRefState, type RepositoryState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';
import { describeInherited } from '../shared/forgotten.js';
import { refuseIfBuiltUpon, tellOfUnvouched } from './built-upon.js';
import { chooseToForget } from './choose.js';
import { tellHowToPrune, tellWhatBuildsOn, tellWhatRemains } from './remains.js';

type Published = Pick<ForgetResult, 'changed' | 'moves' | 'undoPoint'>;

export async function forget(session: Session<'forget'>): Promise<ForgetResult> {
  const { options, repository } = session;
  const at = requireInput(
    options.at,
    `forget needs to know which backup to remove. Use ${withValue('at', '<id>')}, with an id that list shows.`,
  );
  const { state, ids, result } = await retryOnRefChange(session, () => forgetOnPrimary(session, at));
  const mirrors = await updateMirrors(session, {
    source: state.source,
    expired: ids,
    prepare: (mirror) => forgetOnMirror(session, mirror, state, ids),
    check: async (mirror) => {
      // A branch that held nothing else can get a neighbour only now that the mirror has one.
      await forgetOnMirror(session, mirror, state, ids);
      return leftOnMirror(session, mirror, state, ids);
    },
  });
  const rewritten = result.moves.map(({ branch }) => BRANCHES + branch);
  const isFinal = result.changed && !options.undoWindow;
  if (isFinal) await repository.compact(rewritten);
  const updated = session.mirrors.filter((_, position) => mirrors[position]?.status === 'updated');
  await tellHowToPrune(session, [...(isFinal ? [repository] : []), ...updated], rewritten);
  return { ...result, mirrors };
}

async function forgetOnPrimary(
  session: Session<'forget'>,
  at: string,
): Promise<{ state: RepositoryState; ids: Set<string>; result: Omit<ForgetResult, 'mirrors'> }> {
  const { options } = session;
  // Not `readCatalog`: that also sees a clone's remote-tracking branches, which are not ours to move.
  const stored = await readRefState(session);
  const state = { ...stored, source: await sourceToRead(session, stored) };
  // Until a rename is stated, the backup would stay on the tiers.
  refuseUnstatedRename(session, state);
  const catalog = await catalogOf(session, state, await loadPolicyIfSound(session, state));
  const { chosen, backups, range, done } = await chooseToForget(session, state, catalog, at);
  // When forgetting again, also remove merges that only brought it back. Any other backup goes only if it is named.
  const again = new Set([...backupIds(backups)].filter((id) => catalog.forgotten.has(id)));
  const line = catalog.entries.map(({ backup }) => backup);
  const ids = new Set([
    ...backupIds(backups),
    ...(done ?? []),
    ...(await withBareMerges(session, line, again)),
  ]);
  const staying = branchesOfSet(state)
    .flatMap((branch) => branchHistory(state, branch).backups)
    .concat(line)
    .filter(({ backupId }) => !ids.has(backupId));
  const unrecorded = new Set([...ids].filter((id) => !done?.includes(id)));
  await refuseIfBuiltUpon(
    session,
    line,
    new Set([...unrecorded].filter((id) => !again.has(id))),
    !!state.records.get(state.source)?.forgettings.size,
  );
  const records = recordOfForgetting(
    session,
    state,
    unrecorded,
    datesToForget(backups, range?.start, staying),
  );

  const rewrites = planForget(state, catalog, ids);
  const time = secondsOf(chosen.backup.time);
  const dates = range ? { first: range.start, last: range.end - 1 } : { first: time, last: time };
  const kept = line.filter(({ backupId }) => !ids.has(backupId));
  const { holders, builtOn } = await findHolders(session, state, { kept, ids }, { backups, ...dates });
  const points = options.undoWindow ? [] : await undoPointsOf(session, state);
  const obsolete = points.filter(({ ref }) => holders.includes(ref)).map(({ ref, id }) => deletion(ref, id));
  const published = await publish(session, state, { rewrites, ids, obsolete, records });
  const gone = [...rewrites.map(({ branch }) => BRANCHES + branch), ...obsolete.map(({ ref }) => ref)];
  tellWhatRemains(
    session,
    { state, ids },
    holders.filter((ref) => !gone.includes(ref)),
    published.undoPoint,
  );
  tellWhatBuildsOn(session, kept, builtOn);
  await tellOfUnvouched(session, line, ids);
  const inherited = await describeInherited(session, line, ids);
  if (inherited !== undefined) session.observer.notice(inherited);
  const expires = expiryOf(options);
  const result = {
    command: 'forget' as const,
    source: state.source,
    ...chosen,
    wasForgotten: done !== undefined,
    backups: backups.map(summariseBackup),
    ...published,
    undoExpires: published.undoPoint !== null && Number.isFinite(expires) ? isoTime(expires) : null,
  };
  return { state, ids, result };
}

async function publish(
  session: Session<'forget'>,
  state: RepositoryState,
  {
    rewrites,
    ids,
    obsolete,
    records,
  }: { rewrites: Rewrite[]; ids: Set<string>; obsolete: RefChange[]; records: RefChange[] },
): Promise<Published> {
  const { options, scratch, repository, observer } = session;
  const planned = rewrites.map(({ branch, oldTip }) => summariseMove({ branch, before: oldTip }));
  if (options.dryRun) {
    const changes = rewrites.map((one) => ({
      ref: BRANCHES + one.branch,
      from: one.oldTip,
      to: likeNewTip(one),
    }));
    await repository.rehearse({ changes });
    return { changed: false, moves: planned, undoPoint: null };
  }

  const moves = rewrites.length > 0 ? await writeMoves(scratch, rewrites, options.engine) : [];
  const point = writeUndoPoint(scratch, state.refs, {
    command: 'forget',
    moves,
    originals: originalsOf(rewrites),
    records,
    forgot: [...ids],
    now: options.clock.now,
    expires: expiryOf(options),
  });
  const temporary = !options.undoWindow;
  const carrier = moves.length > 0 ? { ...point, temporary } : undefined;
  await repository.publish({ changes: changesOf(moves, state.source), carrier, records, obsolete });

  const { ids: refs } = await repository.listRefs();
  if (state.brokenRecords.has(state.source) || records.some(({ ref, from }) => refs.get(ref) === from)) {
    observer.warn(
      `${RECORDS}${state.source} could not be written, so nothing records what was forgotten. ` +
        `If an old clone or a recovery brings it back to ${state.source}, no rotation will notice. ` +
        `Store the next encrypted backup with ${withValue('resend')}, or it may build on what was forgotten.`,
    );
  }
  const undoPoint = carrier && !temporary ? point.ref : null;
  return { changed: moves.length + obsolete.length > 0, moves: moves.map(summariseMove), undoPoint };
}

/** A record that cannot be read may be a later release's, and is left as it is. */
function recordOfForgetting(
  session: Session,
  state: RepositoryState,
  ids: ReadonlySet<string>,
  dates: ReadonlyMap<string, Forgetting['dates']>,
): RefChange[] {
  if (state.brokenRecords.has(state.source)) return [];
  const record = state.records.get(state.source) ?? NO_RECORD;
  const forgettings = withForgettings(
    record.forgettings,
    [...ids].map((id) => [id, { time: session.options.clock.now, isUndone: false, dates: dates.get(id) }]),
  );
  const change = recordChange(session.scratch, state.refs, state.source, { ...record, forgettings });
  return change ? [change] : [];
}

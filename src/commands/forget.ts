import { isDefined, required, unique } from '../base/collections.js';
import { BadInput, Failure } from '../base/failure.js';
import { commandCall, inputName, theInput, withValue } from '../base/front-end.js';
import { count, listOf, quote, shortId } from '../base/words.js';
import { BRANCHES } from '../git/refs.js';
import { branchesOfSet, buildCatalog, type Catalog } from '../history/catalog.js';
import type { Choice } from '../history/choice.js';
import { type Commit, nameOf } from '../history/commit.js';
import { historyOf } from '../history/history.js';
import { requireInput } from '../inputs/options.js';
import { updateMirrors } from '../mirrors/update.js';
import { planForget } from '../plan/forget.js';
import { originalsOf, type Rewrite } from '../plan/rewrites.js';
import type { Move } from '../plan/undo.js';
import type { BranchMove } from '../report/results/common.js';
import type { ForgetResult } from '../report/results/forget.js';
import { summariseChoice, summariseMove } from '../report/summaries.js';
import { temporaryCarrier } from '../repository/carrier.js';
import type { RemoteRepository } from '../repository/remote/remote-repository.js';
import { changesOf, writeUndoPoint } from '../repository/undo-points.js';
import { writeCommits } from '../rewrite/engines.js';
import { catalogOf, chooseAndTell } from '../session/catalog.js';
import { loadPolicyIfSound } from '../session/policy.js';
import { readRefs, readRefState, type RepositoryState } from '../session/repository-state.js';
import { retryOnRefChange, type Session } from '../session/session.js';
import { chooseSet } from '../session/source.js';
import type { Clock } from '../time/calendar.js';

export async function forget(session: Session<'forget'>): Promise<ForgetResult> {
  const { options, observer, mirrors } = session;
  const at = requireInput(
    options.at,
    `forget needs to know which backup to remove. Use ${withValue('at', '<id>')}, with an id that list shows.`,
  );
  const { state, choice, moves, undoPoint } = await retryOnRefChange(session, () =>
    forgetOnPrimary(session, at),
  );
  const { source } = state;
  const { backupId } = choice.entry.backup;
  warnOfOtherRefs(session, state, moves, backupId);
  if (undoPoint !== null) {
    observer.notice(
      `Undo points hold the backup until they expire. A host, a clone or a fork may keep it longer.`,
    );
  }
  if (mirrors.length === 0) {
    observer.notice(
      `If these backups have a mirror, it keeps this one. To remove it there too, add ${theInput('mirrors')}.`,
    );
  }
  return {
    command: 'forget',
    source,
    ...summariseChoice(choice),
    changed: undoPoint !== null,
    moves,
    undoPoint,
    mirrors: await updateMirrors(session, {
      source,
      expired: new Set([backupId]),
      prepare: (mirror) => forgetOnMirror(session, mirror, state, backupId),
    }),
  };
}

async function forgetOnPrimary(
  session: Session<'forget'>,
  at: string,
): Promise<{ state: RepositoryState; choice: Choice } & Pick<ForgetResult, 'moves' | 'undoPoint'>> {
  const { options, scratch, repository } = session;
  // Not `readCatalog`: that also sees a clone's remote-tracking branches, which are not ours to move.
  const stored = await readRefState(session);
  const state = { ...stored, source: await chooseSet(session, stored) };
  const catalog = await catalogOf(session, state, await loadPolicyIfSound(session, state));
  const everywhere = await withMirrors(session, state, catalog);
  const choice = chooseAndTell(session, everywhere, at);
  refuseDoubtfulChoice(everywhere, choice, at, options.clock);
  refuseLastOrPinned(catalog, choice.entry.backup, options.clock);

  const rewrites = planForget(state, catalog, choice.entry.backup.backupId);
  if (options.dryRun || rewrites.length === 0) {
    return {
      state,
      choice,
      moves: rewrites.map(({ branch, oldTip }) => summariseMove({ branch, before: oldTip })),
      undoPoint: null,
    };
  }
  const moves = await writeMoves(session, rewrites);
  const undoable = { moves, originals: originalsOf(rewrites), records: [], now: options.clock.now };
  const point = writeUndoPoint(scratch, state.refs, { command: 'forget', ...undoable });
  await repository.publish({
    changes: changesOf(moves, state.source),
    carrier: { ...point, temporary: false },
  });
  return { state, choice, moves: moves.map(summariseMove), undoPoint: point.ref };
}

/** The catalog with the backups that only the given mirrors still have. */
async function withMirrors(session: Session, state: RepositoryState, catalog: Catalog): Promise<Catalog> {
  const tips = new Map(state.tips);
  const branches = [...catalog.histories.keys()];
  for (const mirror of session.mirrors) {
    // The update of the mirrors reports one that cannot be read.
    const there = await readMirror(session, mirror, state.source).catch((error: unknown) => {
      if (!(error instanceof Failure)) throw error;
    });
    for (const branch of there?.catalog.histories.keys() ?? []) {
      const name = `${branch} on ${mirror.label}`;
      tips.set(name, required(there?.state.tips.get(branch), 'a tip'));
      branches.push(name);
    }
  }
  return tips.size === state.tips.size ? catalog : buildCatalog({ ...state, tips }, branches);
}

async function readMirror(
  session: Session,
  mirror: RemoteRepository,
  source: string,
): Promise<{ state: RepositoryState; catalog: Catalog }> {
  const state = { ...(await readRefs(session, mirror, await mirror.listRefs())), source };
  // A mirror keeps the branch that a renamed source had, and that holds the set's backups too.
  const oldNames = [...state.tips.keys()].filter((branch) => state.sets.originOf(branch) === source);
  return { state, catalog: buildCatalog(state, unique([...branchesOfSet(state), ...oldNames])) };
}

/** A mirror's branch may be in dispute, or be gone from the primary, so the usual update would not reach it. */
async function forgetOnMirror(
  session: Session<'forget'>,
  mirror: RemoteRepository,
  { source, tips }: RepositoryState,
  backupId: string,
): Promise<boolean> {
  const { state, catalog } = await readMirror(session, mirror, source);
  const pins = catalog.entries.find(({ backup }) => backup.backupId === backupId)?.pins ?? [];
  if (pins.length > 0) {
    session.observer.warn(
      `On ${mirror.label}, the pin ${listOf(pins)} still holds the backup. Delete that tag there to be rid of it.`,
    );
  }
  // The update that follows replaces a branch which holds nothing else, so that needs no neighbour.
  const histories = new Map(
    [...catalog.histories].filter(([branch, backups]) => backups.length > 1 || !tips.has(branch)),
  );
  const rewrites = planForget(state, { ...catalog, histories }, backupId);
  if (rewrites.length === 0) return false;
  const oldTips = rewrites.map(({ oldTip }) => oldTip).filter(isDefined);
  await mirror.publish({
    changes: changesOf(await writeMoves(session, rewrites), source),
    carrier: temporaryCarrier(session.scratch, [...oldTips, ...originalsOf(rewrites)]),
  });
  return true;
}

async function writeMoves(
  { scratch, options }: Session<'forget'>,
  rewrites: readonly Rewrite[],
): Promise<Move[]> {
  const { branches } = await writeCommits(scratch, rewrites, options.engine);
  return branches.map(({ branch, oldTip, newTip }) => ({
    branch,
    before: oldTip,
    after: required(newTip, 'a new tip'),
  }));
}

/** A time chooses the nearest earlier backup. That suits a restore, but a second `forget` would take a second backup. */
function refuseDoubtfulChoice(
  { entries }: Catalog,
  { by, entry, asked = 0 }: Choice,
  at: string,
  clock: Clock,
): void {
  if (by !== 'time') return;
  const { calendar, now } = clock;
  const { start, end } = required(calendar.parse(at, now), 'a time');
  const byId = `Choose by id, as in ${withValue('at', shortId(entry.backup.backupId))}.`;
  const within = entries.filter(({ backup }) => backup.time >= start && backup.time < end);
  if (within.length > 1) {
    const names = listOf(within.map(({ backup }) => nameOf(backup, clock)).reverse(), 5);
    throw new BadInput(
      `${inputName('at')}: ${quote(at)} has ${count(within.length, 'backup')}: ${names}. ${byId}`,
    );
  }
  if (entry.backup.time < Math.min(start, calendar.periodOf(asked, 'day').start)) {
    throw new Failure(
      `No backup is kept of ${quote(at)}. The last one before it is ${nameOf(entry.backup, clock)}. ${byId}`,
    );
  }
}

function refuseLastOrPinned({ entries, source }: Catalog, backup: Commit, clock: Clock): void {
  const entry = entries.find((other) => other.backup.backupId === backup.backupId);
  const [pin] = entry?.pins ?? [];
  if (pin !== undefined) {
    throw new BadInput(
      `Backup ${nameOf(backup, clock)} is pinned as ${pin}. Remove the pin first, with ${commandCall('pin', { name: pin, remove: true, source })}. Give that the same mirrors.`,
    );
  }
  if (entry && entries.length === 1) {
    throw new BadInput(
      `Backup ${nameOf(backup, clock)} is the only one of ${source}. Store another first, or delete the branches.`,
    );
  }
}

function warnOfOtherRefs(
  { observer }: Session,
  { graph, targets }: RepositoryState,
  moves: readonly BranchMove[],
  backupId: string,
): void {
  const holding = [...targets]
    .filter(([ref]) => !moves.some(({ branch }) => ref === BRANCHES + branch))
    .filter(([, id]) => historyOf(graph, id).backups.some((backup) => backup.backupId === backupId))
    .map(([ref]) => ref);
  if (holding.length === 0) return;
  observer.warn(
    `The backup is still in the history of ${listOf(holding)}, which forget does not change. Delete those to be rid of it.`,
  );
}

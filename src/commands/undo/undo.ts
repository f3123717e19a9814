import { isDefined, required, unique } from '../../base/collections.js';
import { BadInput, Failure } from '../../base/failure.js';
import { theInput } from '../../base/front-end.js';
import { isoTime, listOf, quote, shortId } from '../../base/words.js';
import { extendGraph } from '../../git/plumbing/graph.js';
import { BRANCHES, deletion, type RefChange } from '../../git/plumbing/refs.js';
import { temporaryCarrier } from '../../git/repository/carrier.js';
import { retryOnRefChange } from '../../git/repository/refs-moved.js';
import type { Rotation, UndoPoint } from '../../git/repository/undo-points.js';
import type { UndoPointSummary, UndoResult } from '../../report/results/undo.js';
import { summariseMove } from '../../report/summaries.js';
import type { CatalogEntry } from '../../rules/history/catalog.js';
import { type Commit, nameOf } from '../../rules/history/commit.js';
import { planUndo, type Reversal } from '../../rules/plan/undo.js';
import { withoutForgotten } from '../../sets/backups/forgotten/keep-out.js';
import { readUndoPoints } from '../../sets/backups/undo-points.js';
import { updateMirrors } from '../../sets/mirrors/update.js';
import { sourceToRead } from '../../sets/source/chosen-set.js';
import { otherSources } from '../../sets/source/other-sources.js';
import { amend } from '../../sets/state/amend.js';
import { readRefState, type RefState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';
import { recordsBefore } from './records.js';

export async function undo(session: Session<'undo'>): Promise<UndoResult> {
  const result = await retryOnRefChange(session, () => undoOnce(session));
  if (result.undone === null) return result;
  if (
    result.undone.some(({ command }) => command === 'rotate') &&
    result.branches.some(({ restored }) => restored > 0)
  ) {
    session.observer.notice(
      'The next rotation expires these backups again, unless the policy changes. To keep one for good, pin it.',
    );
  }
  return { ...result, mirrors: await updateMirrors(session, { source: result.source, goesBack: true }) };
}

async function undoOnce(session: Session<'undo'>): Promise<UndoResult> {
  const { options, scratch, graph } = session;
  const stored = await readRefState(session);
  const all = await readUndoPoints(session, stored);
  const wanted = options.name;
  const source = await chooseSetToUndo(session, stored, all, wanted);
  session.advice.nameSource(source);
  const state = { ...stored, source };
  const others = otherSources(state, source);
  const isOwn = (point: { source: string }): boolean => !others.includes(point.source);
  const rotations = options.source === undefined ? all : all.filter(isOwn);
  const result = { command: 'undo', source, changed: false, mirrors: [] } satisfies Partial<UndoResult>;
  if (options.list) return { ...result, undoPoints: rotations.map(summarise), undone: null, branches: [] };

  // The set's later rotations built on the chosen one, so they are undone with it.
  const undone = rotations.slice(positionOf(rotations, wanted)).filter(isOwn);
  const moves = undone.flatMap((rotation) => rotation.moves);
  await extendGraph(scratch.git, graph, moves.map(({ before }) => before).filter(isDefined));
  const reversals = planUndo(state, moves);
  const { records, forgotten } = await recordsBefore(session, state, undone);
  // A forget whose own undo point is gone cannot be undone, though an older point still has its backup.
  const cleaned = await withoutForgotten(session, await amend(session, state, reversals), forgotten);
  const changes = reversals
    .map(({ branch }) => ({
      ref: BRANCHES + branch,
      from: state.tips.get(branch),
      to: cleaned.state.tips.get(branch),
    }))
    .filter(({ from, to }) => from !== to);
  if (options.dryRun) await session.repository.rehearse({ changes });
  else await publish(session, { changes, records, undone, originals: cleaned.state.originals });
  tellOfForgotten(session, undone, reversals, cleaned.returned);
  return {
    ...result,
    changed: !options.dryRun && changes.length > 0,
    undoPoints: rotations.filter((rotation) => options.dryRun || !undone.includes(rotation)).map(summarise),
    undone: undone.map(summarise),
    branches: reversals.map(({ branch, restored, onto, steps }) => ({
      branch,
      restored: restored.filter(({ backupId }) => !forgotten.has(backupId)).length,
      deleted: !onto && steps.length === 0,
    })),
  };
}

function tellOfForgotten(
  { observer, advice, options: { clock } }: Session<'undo'>,
  undone: readonly Rotation[],
  reversals: readonly Reversal[],
  keptOut: readonly CatalogEntry[],
): void {
  const restored = reversals.flatMap((reversal) => reversal.restored);
  const namesOf = (backups: readonly Commit[]): string =>
    listOf(unique(backups.map((backup) => nameOf(backup, clock))), 3);
  for (const { time, forgot } of undone.filter(({ command }) => command === 'forget')) {
    const back = restored.filter(({ backupId }) => forgot.includes(backupId));
    const again =
      back[0] &&
      ` To remove ${forgot.length > 1 ? 'each' : 'it'} again, use ${advice.command('forget', { at: shortId(back[0].backupId) })}.`;
    observer.warn(
      `This goes back past the forget of ${clock.calendar.format(time)}, so what that removed is back${again ? `: ${namesOf(back)}` : ''}.${again ?? ''}`,
    );
  }
  if (keptOut.length === 0) return;
  observer.warn(
    `This goes back past a forget, but what that removed stays out: ${namesOf(keptOut.map(({ backup }) => backup))}.`,
  );
}

/** Without a source, the undo point says which set is meant. */
async function chooseSetToUndo(
  session: Session<'undo'>,
  state: RefState,
  points: readonly (UndoPoint & { source: string })[],
  wanted: string | undefined,
): Promise<string> {
  const { source, list } = session.options;
  const sources = state.sets.sources();
  if (source !== undefined || sources.length < 2) return sourceToRead(session, state);
  const owner = (list ? points.at(-1) : points[positionOf(points, wanted)])?.source;
  // With no undo point at all, any set has the same empty list.
  if (owner === undefined) return required(sources[0], 'a source');
  return otherSources(state).includes(owner) ? owner : sourceToRead(session, state);
}

function positionOf(points: readonly UndoPoint[], wanted: string | undefined): number {
  if (points.length === 0) {
    throw new Failure(
      `There is no undo point. A rotation makes one only if it changes a branch, and deletes those older than ${theInput('undo-window')}.`,
    );
  }
  if (wanted === undefined) return points.length - 1;
  const position = points.findIndex(({ name, ref, number }) => [name, ref, String(number)].includes(wanted));
  if (position >= 0) return position;
  throw new BadInput(
    `There is no undo point ${quote(wanted)}. There are: ${listOf(points.map(({ name }) => name).reverse())}.`,
  );
}

async function publish(
  { scratch, repository }: Session<'undo'>,
  {
    changes,
    records,
    undone,
    originals,
  }: Record<'changes' | 'records', RefChange[]> & { undone: Rotation[]; originals: string[] },
): Promise<void> {
  await repository.publish({
    records,
    // Deletions come last: until the branches are back, a deleted ref may hold the only copy of a backup.
    changes: [
      ...changes.filter(({ to }) => to !== undefined),
      ...changes.filter(({ to }) => to === undefined),
      ...undone.map(({ ref, id }) => deletion(ref, id)),
    ],
    carrier: originals.length > 0 ? temporaryCarrier(scratch, originals) : undefined,
  });
}

function summarise({ name, ref, time, command, expires, moves }: Rotation): UndoPointSummary {
  const expiry = expires === undefined ? null : expires === Infinity ? 'never' : isoTime(expires);
  return { name, ref, time: isoTime(time), command, expires: expiry, moves: moves.map(summariseMove) };
}

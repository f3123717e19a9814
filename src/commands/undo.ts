import { isDefined } from '../base/collections.js';
import { BadInput, Failure } from '../base/failure.js';
import { theInput } from '../base/front-end.js';
import { isoTime, listOf, quote } from '../base/words.js';
import { extendGraph } from '../git/graph.js';
import { BRANCHES, deletion, type RefChange } from '../git/refs.js';
import { updateMirrors } from '../mirrors/update.js';
import { originalsOf } from '../plan/rewrites.js';
import { planUndo, type Reversal } from '../plan/undo.js';
import type { UndoPointSummary, UndoResult } from '../report/results/undo.js';
import { summariseMove } from '../report/summaries.js';
import { temporaryCarrier } from '../repository/carrier.js';
import type { Rotation, UndoPoint } from '../repository/undo-points.js';
import { writeCommits } from '../rewrite/engines.js';
import { readRefState, type RefState } from '../session/repository-state.js';
import { retryOnRefChange, type Session } from '../session/session.js';
import { chooseSet, otherSources, usualSource } from '../session/source.js';
import { readUndoPoints } from '../session/undo-points.js';

export async function undo(session: Session<'undo'>): Promise<UndoResult> {
  const { result, removals } = await retryOnRefChange(session, () => undoOnce(session));
  if (result.undone === null) return result;
  if (
    result.undone.some(({ command }) => command === 'rotate') &&
    result.branches.some(({ restored }) => restored > 0)
  ) {
    session.observer.notice(
      'The next rotation expires these backups again, unless the policy changes. To keep one for good, pin it.',
    );
  }
  return { ...result, mirrors: await updateMirrors(session, { source: result.source, removals }) };
}

async function undoOnce(session: Session<'undo'>): Promise<{ result: UndoResult; removals: RefChange[] }> {
  const { options, scratch, graph } = session;
  const state = await readRefState(session);
  const all = await readUndoPoints(session, state);
  const wanted = options.name ?? options.at;
  const source = await chooseSetToUndo(session, state, all, wanted);
  const others = otherSources(state, source);
  const isOwn = (point: { source: string }): boolean => !others.includes(point.source);
  const rotations = options.source === undefined ? all : all.filter(isOwn);
  const result = { command: 'undo', source, changed: false, mirrors: [] } satisfies Partial<UndoResult>;
  if (options.list) {
    return {
      result: { ...result, undoPoints: rotations.map(summarise), undone: null, branches: [] },
      removals: [],
    };
  }

  // The set's later rotations built on the chosen one, so they are undone with it.
  const undone = rotations.slice(positionOf(rotations, wanted)).filter(isOwn);
  const moves = undone.flatMap((rotation) => rotation.moves);
  await extendGraph(scratch.git, graph, moves.map(({ before }) => before).filter(isDefined));
  const reversals = planUndo(state, moves);
  const records = recordsBefore(state, undone);
  if (!options.dryRun) await publish(session, state, reversals, undone, records);
  return {
    removals: records.filter(({ to }) => to === undefined),
    result: {
      ...result,
      changed: !options.dryRun && reversals.length > 0,
      undoPoints: rotations.filter((rotation) => options.dryRun || !undone.includes(rotation)).map(summarise),
      undone: undone.map(summarise),
      branches: reversals.map(({ branch, restored, onto, steps }) => ({
        branch,
        restored: restored.length,
        deleted: !onto && steps.length === 0,
      })),
    },
  };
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
  if (source !== undefined || sources.length < 2) return chooseSet(session, state);
  const owner = (list ? points.at(-1) : points[positionOf(points, wanted)])?.source;
  return owner !== undefined && otherSources(state, '').includes(owner) ? owner : usualSource(session, state);
}

/** The changes that put each record back as it was before the first of these rotations. */
function recordsBefore({ refs }: RefState, undone: readonly Rotation[]): RefChange[] {
  return [...new Map(undone.toReversed().flatMap(({ records }) => records))]
    .map(([ref, to]) => ({ ref, from: refs.ids.get(ref), to }))
    .filter(({ from, to }) => from !== to);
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
  { scratch, repository, options }: Session<'undo'>,
  { tips }: RefState,
  reversals: readonly Reversal[],
  undone: readonly Rotation[],
  records: readonly RefChange[],
): Promise<void> {
  const { branches } = await writeCommits(scratch, reversals, options.engine);
  const originals = originalsOf(reversals);
  const changes = branches.map(({ branch, newTip }) => ({
    ref: BRANCHES + branch,
    from: tips.get(branch),
    to: newTip,
  }));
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

function summarise({ name, ref, time, command, moves }: Rotation): UndoPointSummary {
  return { name, ref, time: isoTime(time), command, moves: moves.map(summariseMove) };
}

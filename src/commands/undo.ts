import { isDefined } from '../base/collections.js';
import { BadInput, Failure } from '../base/failure.js';
import { isoTime, listOf, quote } from '../base/words.js';
import { extendGraph } from '../git/graph.js';
import { BRANCHES, deletion } from '../git/refs.js';
import { originOf, sourcesOf } from '../history/sets.js';
import { updateMirrors } from '../mirrors/update.js';
import { originalsOf } from '../plan/rewrites.js';
import { planUndo, type Reversal } from '../plan/undo.js';
import { STANDARD_TIERS } from '../policy/policy.js';
import type { UndoPointSummary, UndoResult } from '../report/results/undo.js';
import { summariseMove } from '../report/summaries.js';
import { temporaryCarrier } from '../repository/carrier.js';
import { listUndoPoints, readRotations, type Rotation, type UndoPoint } from '../repository/undo-points.js';
import { writeCommits } from '../rewrite/engines.js';
import { readRefState, type RepositoryState } from '../session/repository-state.js';
import { retryOnRefChange, type Session } from '../session/session.js';
import { chooseSet, chooseSource } from '../session/source.js';

export async function undo(session: Session<'undo'>): Promise<UndoResult> {
  const result = await retryOnRefChange(session, () => undoOnce(session));
  if (result.undone === null) return result;
  session.observer.notice(
    'The next rotation expires these backups again, unless the policy changes. To keep one for good, pin it.',
  );
  return { ...result, mirrors: await updateMirrors(session, result) };
}

async function undoOnce(session: Session<'undo'>): Promise<UndoResult> {
  const { options, repository, scratch, graph } = session;
  const refState = await readRefState(session);
  const state = {
    ...refState,
    source: await chooseSet(session, refState, refState.refs.defaultBranch).catch(unlessSeveralSets),
  };
  // Without a source, the last rotation of any set is meant.
  function unlessSeveralSets(error: unknown): Promise<string> {
    if (!(error instanceof BadInput)) throw error;
    return chooseSource(session, refState, refState.refs.defaultBranch);
  }
  const points = listUndoPoints(state.refs);
  await repository.fetchCommits(points.map(({ id }) => id));
  const others =
    options.source === undefined
      ? []
      : sourcesOf(state).filter((other) => other !== state.source && !STANDARD_TIERS.includes(other));
  const rotations = (await readRotations(scratch, points)).filter(
    ({ moves }) => !moves.every(({ branch }) => others.includes(originOf(state, branch))),
  );
  const result = {
    command: 'undo',
    source: state.source,
    changed: false,
    mirrors: [],
  } satisfies Partial<UndoResult>;
  if (options.list) return { ...result, undoPoints: rotations.map(summarise), undone: null, branches: [] };

  // Later rotations built on the chosen one, so they are undone with it.
  const undone = rotations.slice(positionOf(rotations, options.name ?? options.at));
  const moves = undone.flatMap((rotation) => rotation.moves);
  await extendGraph(scratch.git, graph, moves.map(({ before }) => before).filter(isDefined));
  const reversals = planUndo(state, moves);
  if (!options.dryRun) await publish(session, state, reversals, undone);
  return {
    ...result,
    changed: !options.dryRun && reversals.length > 0,
    undoPoints: rotations.filter((rotation) => options.dryRun || !undone.includes(rotation)).map(summarise),
    undone: undone.map(summarise),
    branches: reversals.map(({ branch, restored, onto, steps }) => ({
      branch,
      restored: restored.length,
      deleted: !onto && steps.length === 0,
    })),
  };
}

function positionOf(points: readonly UndoPoint[], wanted: string | undefined): number {
  if (points.length === 0) {
    throw new Failure('There is no undo point: no rotation has changed anything within its undo-window.');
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
  { tips, refs }: RepositoryState,
  reversals: readonly Reversal[],
  undone: readonly Rotation[],
): Promise<void> {
  const { branches } = await writeCommits(scratch, reversals, options.engine);
  const originals = originalsOf(reversals);
  const changes = branches.map(({ branch, newTip }) => ({
    ref: BRANCHES + branch,
    from: tips.get(branch),
    to: newTip,
  }));
  const earliestRecords = new Map(undone.toReversed().flatMap(({ records }) => records));
  await repository.publish({
    records: [...earliestRecords]
      .map(([ref, to]) => ({ ref, from: refs.ids.get(ref), to }))
      .filter(({ from, to }) => from !== to),
    // What is deleted may hold the only copy until the branches are back.
    changes: [
      ...changes.filter(({ to }) => to !== undefined),
      ...changes.filter(({ to }) => to === undefined),
      ...undone.map(({ ref, id }) => deletion(ref, id)),
    ],
    carrier: originals.length > 0 ? temporaryCarrier(scratch, originals) : undefined,
  });
}

function summarise({ name, ref, time, moves }: Rotation): UndoPointSummary {
  return { name, ref, time: isoTime(time), moves: moves.map(summariseMove) };
}

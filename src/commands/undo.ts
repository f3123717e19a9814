import { isDefined } from '../base/collections.js';
import { BadInput, Failure } from '../base/failure.js';
import { isoTime, listOf, quote } from '../base/words.js';
import { extendGraph } from '../git/graph.js';
import { BRANCHES, deletion } from '../git/refs.js';
import { originalsOf } from '../plan/rewrites.js';
import { type Move, planUndo, type Reversal } from '../plan/undo.js';
import type { UndoPointSummary, UndoResult } from '../report/report.js';
import { summariseMove } from '../report/summaries.js';
import { temporaryCarrier } from '../repository/carrier.js';
import { listUndoPoints, readMoves, type UndoPoint } from '../repository/undo-points.js';
import { writeCommits } from '../rewrite/engines.js';
import { updateMirrors } from '../steps/mirrors.js';
import { type Session, untilSettled } from '../steps/session.js';
import { type Survey, takeSurvey } from '../steps/survey.js';

type Rotation = UndoPoint & { moves: Move[] };

export async function undo(session: Session<'undo'>): Promise<UndoResult> {
  const result = await untilSettled(session, () => undoOnce(session));
  if (result.undone === null) return result;
  session.observer.notice(
    'The next rotation expires these backups again, unless the policy changes. To keep one for good, pin it.',
  );
  return { ...result, mirrors: await updateMirrors(session) };
}

async function undoOnce(session: Session<'undo'>): Promise<UndoResult> {
  const { options, repository, scratch, graph } = session;
  const survey = await takeSurvey(session);
  const points = listUndoPoints(survey.refs);
  await repository.fetchCommits(points.map(({ id }) => id));
  const allMoves = await readMoves(scratch, points);
  const rotations = points.map((point, index) => ({ ...point, moves: allMoves[index] ?? [] }));
  const result = {
    command: 'undo',
    source: survey.source,
    changed: false,
    mirrors: [],
  } satisfies Partial<UndoResult>;
  if (options.list) return { ...result, undoPoints: rotations.map(summarise), undone: null, branches: [] };

  // Later rotations built on the chosen one, so they are undone with it.
  const undone = rotations.slice(positionOf(rotations, options.name ?? options.at));
  const moves = undone.flatMap((rotation) => rotation.moves);
  await extendGraph(scratch.git, graph, moves.map(({ before }) => before).filter(isDefined));
  const reversals = planUndo(survey, moves);
  if (!options.dryRun) await publish(session, survey, reversals, undone);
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
  { tips }: Survey,
  reversals: readonly Reversal[],
  undone: readonly UndoPoint[],
): Promise<void> {
  const { branches } = await writeCommits(scratch, reversals, options.engine);
  const originals = originalsOf(reversals);
  const changes = branches.map(({ branch, newTip }) => ({
    ref: BRANCHES + branch,
    from: tips.get(branch),
    to: newTip,
  }));
  await repository.publish({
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

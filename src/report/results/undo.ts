import { listOf } from '../../base/words.js';
import { type Block, type Page, sentence } from '../blocks.js';
import type { BranchMove, Writing } from './common.js';

export interface UndoPointSummary {
  name: string;
  ref: string;
  time: string;
  /** The command that made it. */
  command: 'rotate' | 'forget';
  /** A time, or "never". Null where its release did not say. */
  expires: string | null;
  moves: BranchMove[];
}

export interface UndoResult extends Writing {
  command: 'undo';
  source: string;
  /** Those that remain. */
  undoPoints: UndoPointSummary[];
  /** Null where the points were only listed. */
  undone: UndoPointSummary[] | null;
  branches: { branch: string; restored: number; deleted: boolean }[];
}

export function describeUndo({ undoPoints, undone, branches }: UndoResult, page: Page): Block[] {
  const remaining = page.table(
    ['Undo point', 'Time', 'Made by', 'Expires', 'Branches'],
    undoPoints,
    ({ name, time, command, expires, moves }) => [
      name,
      page.time(time),
      command,
      expires === 'never' ? expires : page.time(expires),
      moves.map(({ branch }) => branch).join(', '),
    ],
  );
  if (undone === null) return remaining.length > 0 ? remaining : [sentence('There is no undo point.')];
  const runs = listOf(
    undone.map(
      ({ command, time }) => `the ${command === 'rotate' ? 'rotation' : 'forget'} of ${page.time(time)}`,
    ),
  );
  return [
    sentence(`${page.dryRun ? 'Would undo' : 'Undid'} ${runs}.`),
    ...page.table(['Branch', 'Backups brought back'], branches, ({ branch, restored, deleted }) => [
      deleted ? `${branch} (deleted: the rotation had created it)` : branch,
      restored,
    ]),
    ...remaining,
  ];
}

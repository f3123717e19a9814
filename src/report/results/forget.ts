import { listOf } from '../../base/words.js';
import { type Block, type Page, sentence } from '../blocks.js';
import { type BranchMove, type ChosenBackup, describeChoice, type Writing } from './common.js';

export interface ForgetResult extends Writing, ChosenBackup {
  command: 'forget';
  source: string;
  /** Empty if only mirrors still had the backup. */
  moves: BranchMove[];
  undoPoint: string | null;
}

export function describeForget(result: ForgetResult, page: Page): Block[] {
  const { moves, undoPoint } = result;
  const branches = listOf(moves.map(({ branch }) => branch));
  const done = `${page.dryRun ? 'Would remove' : 'Removed'} it from ${branches}.${undoPoint === null ? '' : ` Undo point: ${undoPoint}`}`;
  return [describeChoice(result, page), sentence(moves.length > 0 ? done : 'Only mirrors had it.')];
}

import { count, listOf, shorten, shortId } from '../../base/words.js';
import { type Block, type Page, sentence } from '../blocks.js';
import {
  type BackupSummary,
  type BranchMove,
  type ChosenBackup,
  describeChoice,
  type Writing,
} from './common.js';

export interface ForgetResult extends Writing, ChosenBackup {
  command: 'forget';
  source: string;
  /** All that it removed, oldest first. `backup` is the last of them. */
  backups: BackupSummary[];
  /** Whether an earlier run had removed them from the branches. If nothing holds them any more, `backups` is empty. */
  wasForgotten: boolean;
  /** Empty if only mirrors or undo points still had the backup. */
  moves: BranchMove[];
  undoPoint: string | null;
  /** Null if there is no undo point, or it never expires. */
  undoExpires: string | null;
}

export function describeForget(result: ForgetResult, page: Page): Block[] {
  const { moves, backups, undoPoint, undoExpires } = result;
  if (result.wasForgotten && moves.length === 0) {
    return [
      sentence(
        `Already done: backup ${shortId(result.backup.id)} was forgotten before, and no branch here has it.`,
      ),
    ];
  }
  const isOne = backups.length === 1;
  const chosen = isOne
    ? [describeChoice(result, page)]
    : page.table(['Time', 'Backup', 'Subject'], backups, ({ time, id, subject }) => [
        page.time(time),
        shortId(id),
        shorten(subject, 72),
      ]);
  const what = isOne ? 'it' : `these ${count(backups.length, 'backup')}`;
  const branches = listOf(moves.map(({ branch }) => branch));
  const until = undoExpires === null ? '' : `, until ${page.time(undoExpires)}`;
  const done = `${page.dryRun ? 'Would remove' : 'Removed'} ${what} from ${branches}.${undoPoint === null ? '' : ` Undo point: ${undoPoint}${until}`}`;
  return [...chosen, sentence(moves.length > 0 ? done : `No branch here had ${what}.`)];
}

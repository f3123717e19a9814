import { shorten, shortId } from '../../base/words.js';
import { type Block, type Page, sentence } from '../blocks.js';
import { type BackupSummary, type ChosenBackup, describeChoice, type Writing } from './common.js';

export interface PinResult extends Writing {
  command: 'pin';
  source: string;
  /** As they are after the run. */
  pins: { name: string; backup: BackupSummary }[];
  added: (ChosenBackup & { name: string }) | null;
  removed: string | null;
}

export function describePin({ pins, added, removed }: PinResult, page: Page): Block[] {
  const table = page.table(['Pin', 'Time', 'Backup', 'Subject'], pins, ({ name, backup }) => [
    name,
    page.time(backup.time),
    shortId(backup.id),
    shorten(backup.subject, 72),
  ]);
  return [
    ...(added ? [describeChoice(added, page)] : []),
    ...(added ? [sentence(`${page.dryRun ? 'Would pin' : 'Pinned'} it as ${added.name}.`)] : []),
    ...(removed === null
      ? []
      : [sentence(`${page.dryRun ? 'Would remove' : 'Removed'} the pin ${removed}.`)]),
    ...(table.length > 0 ? table : [sentence('There is no pin.')]),
  ];
}

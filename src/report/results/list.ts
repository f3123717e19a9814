import { groupBy } from '../../base/collections.js';
import { byteSize, count, figure, listOf, shorten, shortId } from '../../base/words.js';
import type { FileChangeSummary } from '../../sets/backups/file-history.js';
import { type Block, type Page, sentence } from '../blocks.js';
import { timeline } from '../timeline.js';
import type { ListedBackup } from './common.js';

export interface ListResult {
  command: 'list';
  source: string;
  tiers: string[];
  /** Where files were named, only the backups that changed them, and how. */
  backups: (ListedBackup & { changes?: FileChangeSummary[] })[];
  /** Only where files were named: how many of the kept backups hold any of them. */
  held?: { by: number; of: number };
}

export function describeList({ backups, tiers, held }: ListResult, page: Page): Block[] {
  const last = backups.some(({ changes }) => changes) ? 'Changes' : 'Subject';
  const describeChanges = (changes: readonly FileChangeSummary[]): string =>
    [...groupBy(changes, ({ change }) => change)]
      .map(
        ([change, files]) =>
          `${change} ${listOf(
            files.map(({ path }) => path),
            3,
          )}`,
      )
      .join('; ');
  return [
    ...page.table(['Time', 'Backup', 'Size', 'Added', 'Tiers', last], backups, (backup) => [
      page.time(backup.time),
      shortId(backup.id),
      backup.bytes === null ? '' : byteSize(backup.bytes),
      backup.added === null ? '' : byteSize(backup.added),
      [...backup.tiers, ...backup.pins.map((pin) => `pin:${pin}`)].join(', '),
      (backup.verdict && backup.verdict !== 'good' ? `(${backup.verdict}) ` : '') +
        (backup.changes ? describeChanges(backup.changes) : shorten(backup.subject, 72)),
    ]),
    { kind: 'picture', lines: timeline(tiers, backups, page.now) },
    sentence(
      held
        ? `Held by ${figure(held.by)} of ${count(held.of, 'kept backup')}, and changed in ${figure(backups.length)}.`
        : `${count(backups.length, 'backup')}.`,
    ),
  ];
}

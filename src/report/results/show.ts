import { sumOf } from '../../base/collections.js';
import { byteSize, count } from '../../base/words.js';
import { type Block, type Page, sentence } from '../blocks.js';
import { type ChosenBackup, describeChoice, type FileType, type ItemSummary } from './common.js';

export interface ShownFile {
  path: string;
  type: FileType;
  /** Null where only a download would tell. */
  bytes: number | null;
  split: boolean;
  encrypted: boolean;
  /** Whether it was not in the stored folder, but came from the backup before. */
  carriedOver: boolean;
}

export interface ShowResult extends ChosenBackup {
  command: 'show';
  source: string;
  /** Empty for a backup that does not record them. `tables` is null unless the item is a database. */
  items: (ItemSummary & { tables: { name: string; rows: number }[] | null })[];
  files: ShownFile[];
  /** What the backup lacks of the files asked for, because `best-effort` left it out. */
  skipped: { path: string; reason: string }[];
}

export function describeShow(result: ShowResult, page: Page): Block[] {
  const { items, files, skipped } = result;
  const tables = items.flatMap((item) => item.tables?.map((table) => ({ ...table, item: item.name })) ?? []);
  const isSized = files.every(({ bytes }) => bytes !== null);
  const total = isSized ? ` (${byteSize(sumOf(files, ({ bytes }) => bytes ?? 0))})` : '';
  return [
    describeChoice(result, page),
    ...page.table(['Item', 'Kind', 'Files', 'Size'], items, (item) => [
      item.name || '.',
      item.kind,
      item.files,
      byteSize(item.bytes),
    ]),
    ...page.table(['Dump', 'Table', 'Rows'], tables, ({ item, name, rows }) => [item, name, rows]),
    ...page.table(['File', 'Size', 'Notes'], files, (file) => [
      file.path,
      file.bytes === null ? '' : byteSize(file.bytes),
      notesOn(file),
    ]),
    ...page.table(['Skipped', 'Reason'], skipped, ({ path, reason }) => [path, reason]),
    sentence(`${count(files.length, 'file')}${total}.`),
  ];
}

function notesOn({ type, split, encrypted, carriedOver }: ShownFile): string {
  return [type !== 'file' && type, split && 'split', encrypted && 'encrypted', carriedOver && 'carried over']
    .filter(Boolean)
    .join(', ');
}
